//! Searchable selects and options with details. `&options=10000` shows one select with that many options.

use demo::forms::countries::countries;
use gloo::timers::future::TimeoutFuture;
use serde_json::json;
use yew::prelude::*;
use yew_form_stepper::kind::SingleStep;
use yew_form_stepper::prelude::*;
use yew_form_stepper::{Combobox, OptionLabel, OptionSearch, Options};

use crate::preset::WithPreset;
use crate::query::param;
use crate::result::Outcome;

const CITIES: &[&str] =
    &["Berlin", "Bern", "Bergen", "Lisbon", "London", "Lund", "Lyon", "Madrid", "Malmö", "Paris", "Porto", "Zürich"];
const REPLY_MS: u32 = 250;
const MOST_OPTIONS: u32 = 100_000;

struct Booking {
    country: &'static str,
    city: Option<String>,
    topics: Vec<&'static str>,
    keywords: Vec<String>,
    ticket: &'static str,
    meals: Vec<&'static str>,
}

/// Stands for a server, which fails for the text `fail`.
async fn search_cities(text: String) -> Result<Vec<(String, &'static str)>, ()> {
    TimeoutFuture::new(REPLY_MS).await;
    let text = text.to_lowercase();
    let found = CITIES.iter().filter(|city| city.to_lowercase().contains(&text));
    if text == "fail" { Err(()) } else { Ok(found.map(|city| (city.to_string(), *city)).collect()) }
}

async fn find_city(name: String) -> Result<Option<String>, ()> {
    TimeoutFuture::new(REPLY_MS).await;
    Ok(CITIES.contains(&name.as_str()).then_some(name))
}

fn booking() -> Form<Booking, SingleStep> {
    let (arts, sciences) =
        (|text| OptionLabel::new(text).group("Arts"), |text| OptionLabel::new(text).group("Sciences"));
    form!(Booking {
        Step::new("") => {
            country: Input::select("Country", countries())
                .searchable()
                .autocomplete("country")
                .validate(required("Choose a country")),
            city: Input::fetched_select("City", OptionSearch::new(search_cities, find_city).min_chars(2))
                .hint("Fetched as you type. Try “ber”, or “fail”.")
                .no_results("No city has that name"),
            topics: Input::checkbox_group("Topics", options![
                "history" => arts("History"),
                "music" => arts("Music").hint("With an evening concert"),
                "theatre" => arts("Théâtre").synonyms(["Drama"]),
                "biology" => sciences("Biology"),
                "chemistry" => sciences("Chemistry").note("Full").disabled(true),
                "maths" => sciences("Mathematics"),
            ])
            .searchable(),
            keywords: Input::tags("Keywords").hint("Press Enter after each"),
            ticket: Input::radio_group("Ticket", options![
                "day" => OptionLabel::new("One day").hint("Talks and lunch on the day you pick").note("$40"),
                "full" => OptionLabel::new("Both days").hint("Everything, and the recordings").note("$70"),
                "early" => OptionLabel::new("Early bird").hint("Sold out").note("$50").disabled(true),
            ])
            .cards()
            .validate(required("Choose a ticket")),
            meals: Input::checkbox_group("Meals", options![
                "lunch" => OptionLabel::new("Lunch").hint("Served from noon"),
                "dinner" => OptionLabel::new("Dinner").hint("Three courses").note("$25"),
                "none" => OptionLabel::new("None of these").exclusive(),
            ]),
        },
    })
    .buttons(SingleStepButton::new("Book"))
    .with_preset()
}

#[component]
fn Booked() -> Html {
    let form = use_form(booking);
    let result = use_state(|| None);
    let outcome = html! { <Outcome value={(*result).clone()} /> };
    let on_complete = move |Booking { country, city, topics, keywords, ticket, meals }| {
        result.set(Some(json!({
            "country": country, "city": city, "topics": topics, "keywords": keywords, "ticket": ticket, "meals": meals,
        })));
    };
    html! {
        <>
            <FormStepper<Booking> {form} {on_complete} />
            { outcome }
            <OutsideAForm />
        </>
    }
}

#[component]
fn OutsideAForm() -> Html {
    let options = use_memo((), |()| countries());
    let chosen = use_state(|| vec!["PT"]);
    let (value, hint) = ((*chosen).clone(), format!("Codes: {}", chosen.join(", ")));
    let on_change = move |codes| chosen.set(codes);
    html! {
        <section class="outside-a-form">
            <h2>{ "Outside a form" }</h2>
            <Combobox<&'static str> label="Visited" options={(*options).clone()} multiple=true {value} {hint} {on_change}
                class_names={SingleStepClassNames::new().with_preset()} />
        </section>
    }
}

struct Order {
    part: Option<u32>,
}

fn order(count: u32) -> Form<Order, SingleStep> {
    const METALS: [&str; 5] = ["Steel", "Brass", "Copper", "Zinc", "Titanium"];
    const SHAPES: [&str; 7] = ["bolt", "washer", "hinge", "bracket", "rivet", "spring", "écrou"];
    let name = |number: u32| format!("{} {} {number}", METALS[number as usize % 5], SHAPES[number as usize % 7]);
    let parts = Options::new((1..=count).map(|number| (number, name(number)))).expect("each number stands once");
    form!(Order { Step::new("") => { part: Input::select("Part", parts).searchable() } })
        .buttons(SingleStepButton::new("Order"))
        .with_preset()
}

#[derive(PartialEq, Properties)]
struct ManyProps {
    count: u32,
}

#[component]
fn Many(&ManyProps { count }: &ManyProps) -> Html {
    let form = use_form(move || order(count));
    let result = use_state(|| None);
    let outcome = html! { <Outcome value={(*result).clone()} /> };
    let on_complete = move |Order { part }| result.set(Some(json!({ "part": part })));
    html! {
        <>
            <FormStepper<Order> {form} {on_complete} />
            { outcome }
        </>
    }
}

#[component]
pub fn Page() -> Html {
    match param("options").and_then(|count| count.parse::<u32>().ok()) {
        Some(count) => html! { <Many count={count.clamp(1, MOST_OPTIONS)} /> },
        None => html! { <Booked /> },
    }
}
