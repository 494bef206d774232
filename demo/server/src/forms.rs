//! The forms as this site shows them. The server and the browser must call the same functions.

use demo::forms::{apply::Application, shop::Order};
use serde::{Deserialize, Serialize};
use yew::prelude::*;
use yew_form_stepper::{Record, prelude::*};

use crate::registration::Registration;

pub fn registration() -> Form<Registration> {
    crate::registration::registration()
        .title("Register for the conference")
        .heading_level(1)
        .success(|registration| thanks(&format!("See you there, {}.", registration.name), registration))
}

pub fn shop() -> Form<Order> {
    demo::forms::shop::shop().title("Checkout").heading_level(1).success(|order| thanks("Thank you", order))
}

pub fn apply() -> Form<Application> {
    demo::forms::apply::apply()
        .title("Apply for a grant")
        .heading_level(1)
        .success(|application| thanks("Application sent", application))
}

fn thanks(heading: &str, answers: &impl Serialize) -> Html {
    html! {
        <>
            <h2>{ heading }</h2>
            <output id="result" aria-live="off" translate="no">{ serde_json::to_string_pretty(answers).ok() }</output>
        </>
    }
}

pub fn bench(BenchSize { steps, fields }: BenchSize) -> Form<Record> {
    demo::bench::bench(steps, fields).expect("a step and a field")
}

/// The `?steps=S&fields=F` of the bench form.
#[derive(Clone, Copy, Deserialize)]
#[serde(default)]
pub struct BenchSize {
    steps: usize,
    fields: usize,
}

impl BenchSize {
    pub const MOST: usize = 100;

    pub fn from_query(query: &str) -> Option<Self> {
        let size: Self = serde_urlencoded::from_str(query).ok()?;
        [size.steps, size.fields].iter().all(|count| (1..=Self::MOST).contains(count)).then_some(size)
    }
}

impl Default for BenchSize {
    fn default() -> Self {
        Self { steps: 3, fields: 4 }
    }
}
