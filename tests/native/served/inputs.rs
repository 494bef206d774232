//! The plain form of each built-in input, and the work that a server does for it.

use std::sync::atomic::{AtomicUsize, Ordering};

use yew_form_stepper::chrono::NaiveTime;
use yew_form_stepper::prelude::*;
use yew_form_stepper::{Mask, OptionSearch};

use super::visitor::Visitor;

#[derive(Debug)]
struct Everything {
    born: Option<NaiveDate>,
    time: Option<NaiveTime>,
    code: Option<String>,
    card: Option<String>,
    volume: u8,
    alerts: bool,
    country: Option<u8>,
    topics: Vec<u8>,
    title: Option<String>,
    slug: Option<String>,
}

#[test]
fn every_control_posts_and_comes_back_as_it_was_left() {
    let mut visitor = Visitor::new(|| {
        form!(Everything {
            Step::new("All") => {
                born: Input::date_boxes("Born"),
                time: Input::time("Time"),
                code: Input::one_time_code("Code", 6),
                card: Input::text("Card").mask(Mask::new("#### ####").bare()),
                volume: Input::slider("Volume", 0..=10),
                alerts: Input::switch("Alerts").default(true),
                country: Input::select("Country", options![1 => "Peru", 2 => "Chad"]).searchable(),
                topics: Input::checkbox_group("Topics", options![1 => "Art", 2 => "Law", 3 => "Zen"]).searchable(),
                title: Input::text("Title"),
                slug: Input::text("Slug").follows(move |answers| Some(answers.get(title)?.to_lowercase())),
            },
            Step::review("Review"),
        })
    });
    assert_eq!(visitor.find("name", "country").unwrap().tag, "select");
    assert!(!visitor.html.contains("role=\"combobox\""));
    let typed = [("born.day", "31"), ("born.month", "Feb"), ("born.year", "1990"), ("time", "14:30"), ("volume", "7")];
    for (name, text) in typed.into_iter().chain([("card", "12345678"), ("country", "2"), ("title", "Old")]) {
        visitor.fill(name, text);
    }
    visitor.choose("alerts", &[]).choose("topics", &["1", "3"]).enter();
    assert_eq!((visitor.errors(), visitor.value("slug")), (vec!["Enter a day from 1 to 28."], Some("old")));
    typed.iter().for_each(|(name, text)| assert_eq!(visitor.value(name), Some(*text)));
    visitor.fill("born.day", "3").fill("code", "123 456").fill("title", "New").enter().enter();
    let expected = "Everything { born: Some(1990-02-03), time: Some(14:30:00), code: Some(\"123456\"), \
        card: Some(\"12345678\"), volume: 7, alerts: false, country: Some(2), topics: [1, 3], title: Some(\"New\"), \
        slug: Some(\"new\") }";
    assert_eq!(visitor.sent(), [expected]);
}

#[derive(Debug)]
struct Place {
    country: Option<String>,
    city: String,
}

#[test]
fn options_load_on_the_server_and_new_ones_are_asked_for() {
    let mut visitor = Visitor::new(|| {
        form!(Place { Step::new("") => {
            country: Input::text("Country"),
            city: Input::loaded_select("City", move |answers| {
                let cities = answers.get(country).map(|it| (format!("{it}-1"), format!("Capital of {it}")));
                async move { Ok::<_, ()>(Vec::from_iter(cities)) }
            })
            .validate(required("Choose a city")),
        } })
    });
    visitor.fill("country", "Peru").enter();
    assert!(visitor.html.contains("Capital of Peru"));
    assert_eq!((visitor.focus(), visitor.errors().len()), (Some("city"), 0));
    assert_eq!(visitor.enter().errors(), ["Choose a city"]);
    assert_eq!(visitor.fill("city", "Peru-1").fill("country", "Chad").enter().sent().len(), 0);
    assert_eq!(visitor.fill("city", "Chad-1").enter().sent(), [r#"Place { country: Some("Chad"), city: "Chad-1" }"#]);
}

#[test]
fn a_check_runs_when_its_answer_is_posted_and_again_before_the_form_is_sent() {
    static RUNS: AtomicUsize = AtomicUsize::new(0);
    let mut visitor = Visitor::new(|| {
        let is_free = background(|name: String, _| async move {
            // The second run stands for a name that someone else has taken meanwhile.
            let is_taken = name == "taken" || RUNS.fetch_add(1, Ordering::Relaxed) == 1;
            if is_taken { Verdict::Invalid("Taken".into()) } else { Verdict::Valid }
        });
        form!(Place {
            Step::new("Name") => { city: Input::text("City").validate((required("Enter it"), is_free)) },
            Step::new("More") => { country: Input::text("Country") },
            Step::review("Review"),
        })
    });
    assert_eq!(visitor.fill("city", "taken").enter().errors(), ["Taken"]);
    assert_eq!(visitor.fill("city", "Lund").enter().enter().title(), "Review");
    assert_eq!(RUNS.load(Ordering::Relaxed), 1);
    assert_eq!((visitor.enter().step().to_owned(), visitor.errors()), ("city".to_owned(), vec!["Taken"]));
}

#[derive(Debug)]
struct Searches {
    town: Option<usize>,
    tags: Vec<String>,
    fruit: Option<String>,
}

#[test]
fn a_select_that_needs_text_has_a_text_box_and_the_server_searches() {
    const TOWNS: [&str; 3] = ["Lund", "Luleå", "Malmö"];
    let mut visitor = Visitor::new(|| {
        let search = |text: String| async move {
            Ok::<_, ()>(TOWNS.into_iter().enumerate().filter(|(_, town)| town.contains(&text)).collect())
        };
        let towns = OptionSearch::new(search, |id: usize| async move { Ok::<_, ()>(TOWNS.get(id).copied()) });
        form!(Searches {
            Step::new("Find") => {
                town: Input::fetched_select("Town", towns),
                tags: Input::tags("Tags"),
                fruit: Input::select("Fruit", options!["Fig".to_owned() => "Fig"]).free_text(),
            },
            Step::review("Review"),
        })
    });
    assert!(!visitor.html.contains("role=\"combobox\""));
    assert!(visitor.clone().fill("town.@typed", "Malmö").enter().with_class("yfs-review-value").contains(&"Malmö"));
    assert_eq!(visitor.clone().fill("town.@typed", "Oslo").enter().errors(), ["Choose one of the options."]);
    visitor.fill("town.@typed", "Lu").enter();
    assert_eq!((visitor.focus(), visitor.errors().len()), (Some("town.@typed"), 0));
    assert_eq!(visitor.find("value", "1").unwrap().text, "Luleå");
    visitor.fill("town", "1").fill("tags.@typed", "red").press("Add Tags");
    assert_eq!((visitor.value("town.@typed"), visitor.value("tags.@typed")), (Some(""), Some("")));
    visitor.fill("tags.@typed", "green").fill("fruit.@typed", "Quince").enter().enter();
    assert_eq!(visitor.sent(), [r#"Searches { town: Some(1), tags: ["red", "green"], fruit: Some("Quince") }"#]);
}

#[test]
fn a_text_is_searched_for_once_in_a_request() {
    static SEARCHES: AtomicUsize = AtomicUsize::new(0);
    let visitor = Visitor::new(|| {
        let search = |text: String| async move {
            SEARCHES.fetch_add(1, Ordering::Relaxed);
            Ok::<_, ()>(Vec::from_iter((text == "Lu").then_some(("lund".to_owned(), "Lund"))))
        };
        let towns = OptionSearch::new(search, |_: String| async { Ok::<_, ()>(Some("Lund")) });
        form!(Place { Step::new("") => { country: Input::fetched_select("Town", towns), city: Input::constant(String::new()) } })
    });
    for text in ["Lu", "Oslo"] {
        visitor.clone().fill("country.@typed", text).enter();
        assert_eq!(SEARCHES.swap(0, Ordering::Relaxed), 2, "one for the post and one for the page, for {text}");
    }
}
