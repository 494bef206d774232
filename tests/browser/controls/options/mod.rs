//! Options and searchable selects.

mod contract;
mod details;
mod fetched;
mod keys;
mod outside;
mod searching;
mod several;

use yew::prelude::*;
use yew_form_stepper::harness::*;
use yew_form_stepper::kind::{Kind, Presence};
use yew_form_stepper::prelude::*;
use yew_form_stepper::{FormBuilder, FormHandle, OptionLabel, Options, Record};

use crate::support::{Log, Server, focus, wait_until_spoken};

const NOT_AN_OPTION: &str = "Choose one of the options.";
const NONE: [&str; 0] = [];

fn countries() -> Options<&'static str> {
    options![
        "AX" => "Åland Islands",
        "CI" => "Côte d’Ivoire",
        "FI" => "Finland",
        "GW" => "Guinea-Bissau",
        "LA" => "Laos",
        "NG" => "Nigeria",
        "NE" => "Niger",
        "SE" => "Sweden",
        "SU" => OptionLabel::new("Soviet Union").disabled(true),
        "GB" => OptionLabel::new("United Kingdom").synonyms(["Britain", "UK"]),
    ]
}

/// A form of one input, whose key is `it`.
fn form_of<K: Kind, P: Presence, Used>(input: Input<K, P, Used>) -> Form<Record> {
    let mut builder = FormBuilder::new();
    builder.step(Step::new("")).field("it", input);
    builder.build().unwrap()
}

/// A mounted form of one input.
struct Lone {
    page: Fixture,
    form: FormStepperHarness,
    field: FieldHarness,
    handle: FormHandle,
    results: Log<Record>,
}

impl Lone {
    async fn of<K: Kind, P: Presence, Used>(input: Input<K, P, Used>) -> Result<Self> {
        Self::mount(form_of(input)).await
    }

    async fn mount(form: Form<Record>) -> Result<Self> {
        let (handle, results) = (FormHandle::default(), Log::new());
        let view = html! { <FormStepper<Record> {form} handle={handle.clone()} on_complete={results.listener()} /> };
        let page = Fixture::mount(view).await?;
        let (form, field) = (page.get(FormStepperHarness::filter()).await?, page.get(FieldHarness::filter()).await?);
        Ok(Self { page, form, field, handle, results })
    }

    async fn combobox(&self) -> Result<ComboboxHarness> {
        self.page.get(ComboboxHarness::filter()).await
    }

    fn value<V: Clone + 'static>(&self) -> Option<V> {
        self.handle.get("it")
    }

    fn has_completed(&self) -> bool {
        !self.results.take().is_empty()
    }
}
