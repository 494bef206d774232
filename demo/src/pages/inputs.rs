use serde::Serialize;
use serde_json::{Value, json};
use yew::prelude::*;
use yew_form_stepper::chrono::NaiveTime;
use yew_form_stepper::kind::SingleStep;
use yew_form_stepper::prelude::*;
use yew_form_stepper::{Mask, Slider, Width};

use crate::controls::use_controls;
use crate::preset::WithPreset;
use crate::result::Outcome;

struct Settings {
    time: Option<NaiveTime>,
    code: Option<String>,
    volume: u8,
    notifications: bool,
    topics: Vec<&'static str>,
    title: Option<String>,
    slug: Option<String>,
}

fn settings() -> Form<Settings, SingleStep> {
    let subjects =
        options!["Art" => "Art", "Biology" => "Biology", "Chemistry" => "Chemistry", "Économie" => "Économie"];
    form!(Settings {
        Step::new("") => {
            time: Input::time("Time").width(Width::Chars(12)),
            code: Input::one_time_code("One-time code", 6).width(Width::Chars(12)).hint("Type or paste the 6 digits"),
            volume: Input::slider("Volume", 0..=10),
            notifications: Input::switch("Notifications"),
            topics: Input::checkbox_group("Topics", subjects).searchable(),
            title: Input::text("Title"),
            slug: Input::text("Slug")
                .hint("Filled in for you until you change it")
                .attribute("autocapitalize", "none")
                .follows(move |answers| answers.get(title).as_deref().map(slug_of)),
        },
    })
    .buttons(SingleStepButton::new("Send"))
    .with_preset()
}

fn slug_of(title: &str) -> String {
    let title = title.to_lowercase();
    title.split(|it: char| !it.is_alphanumeric()).filter(|word| !word.is_empty()).collect::<Vec<_>>().join("-")
}

fn printed(settings: Settings) -> Value {
    json!({
        "time": settings.time.map(|time| time.to_string()),
        "code": settings.code,
        "volume": settings.volume,
        "notifications": settings.notifications,
        "topics": Some(settings.topics).filter(|topics| !topics.is_empty()),
        "title": settings.title,
        "slug": settings.slug,
    })
}

#[derive(Serialize)]
struct Parcel {
    worth: Option<u32>,
    weight: Option<f64>,
    days: u8,
    tracking: Option<String>,
    postcode: Option<String>,
    instructions: Option<String>,
}

fn parcel() -> Form<Parcel, SingleStep> {
    let within = Slider::new(1..=7).value_text(|days| if days == 1 { "1 day".into() } else { format!("{days} days") });
    let in_fours = Mask::new("#### #### #### #### ###").at_least(12).bare().message("Enter 12 to 19 digits");
    let british = Mask::new("A# #AA").or("A** #AA").or("AA#* #AA").message("Enter a postcode, like SW1A 1AA");
    form!(Parcel {
        Step::new("") => {
            worth: Input::number("Worth").prefix("$").width(Width::Chars(8)),
            weight: Input::number("Weight").keypad().suffix("kg").width(Width::Chars(5)),
            days: Input::slider("Deliver within", within).default(3),
            tracking: Input::text("Tracking number").hint("From 12 to 19 digits").mask(in_fours),
            postcode: Input::text("Postcode").width(Width::Chars(10)).autocomplete("postal-code").mask(british),
            instructions: Input::text_area("Instructions")
                .counted(100, "Use 100 characters or fewer")
                .growing()
                .attribute("rows", "2"),
        },
    })
    .buttons(SingleStepButton::new("Send"))
    .with_preset()
}

#[component]
pub fn Page() -> Html {
    let mut controls = use_controls();
    let shows_extras = controls.switch("extras", "Show text with extras", false);
    let (settings, parcel) = (use_form(settings), use_form(parcel));
    let result = use_state(|| None);
    let print = {
        let result = result.setter();
        Callback::from(move |value| result.set(value))
    };
    let on_refuse = print.reform(|_| None);
    html! {
        <>
            if shows_extras {
                <FormStepper<Parcel> form={parcel} {on_refuse} on_complete={print.reform(|it: Parcel| Some(json!(it)))} />
            } else {
                <FormStepper<Settings> form={settings} {on_refuse} on_complete={print.reform(|it| Some(printed(it)))} />
            }
            <Outcome value={(*result).clone()} />
            <div class="which-form">{ controls.take() }</div>
        </>
    }
}
