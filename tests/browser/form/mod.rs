//! The form stepper.

mod auto_messages;
mod background;
mod conditions;
mod config;
mod controlled;
mod endings;
mod errors;
mod following;
mod groups;
mod inputs;
mod lost_options;
mod nesting;
mod number_readings;
mod other_calendars;
mod phones;
mod plurals;
mod remaking;
mod renders;
mod repeat;
mod review;
mod row_settings;
mod row_steps;
mod secrets;
mod sending;
mod skipping;
mod spellings;
mod starting_options;
mod status;
mod step_details;
mod steps;
mod translation;
mod validators;

use yew::prelude::*;
use yew_form_stepper::harness::*;
use yew_form_stepper::kind::{Kind, Presence, Present, Text};
use yew_form_stepper::prelude::*;
use yew_form_stepper::rules::Required;
use yew_form_stepper::{FormBuilder, FormHandle, Record};

use crate::support::{Log, Server, System, click, focus, wait_until_spoken};

/// A mounted form, and what it completes with.
pub struct Mounted<T> {
    pub page: Fixture,
    pub form: FormStepperHarness,
    pub handle: FormHandle,
    pub results: Log<T>,
}

impl<T: 'static> Mounted<T> {
    pub async fn of(form: impl yew::html::IntoPropValue<yew_form_stepper::AnyForm<T>>) -> Result<Self> {
        Self::with(|handle, on_complete| html! { <FormStepper<T> {form} {handle} {on_complete} /> }).await
    }

    pub async fn with(view: impl FnOnce(FormHandle, Callback<T>) -> Html) -> Result<Self> {
        let (handle, results) = (FormHandle::default(), Log::new());
        let page = Fixture::mount(view(handle.clone(), results.listener())).await?;
        Ok(Self { form: page.get(FormStepperHarness::filter()).await?, page, handle, results })
    }

    pub async fn fill(&self, label: &str, text: &str) -> Result {
        self.form.field(label).await?.fill(text).await
    }

    pub async fn value(&self, label: &str) -> Result<String> {
        self.form.field(label).await?.value().await
    }

    pub async fn step(&self) -> Result<String> {
        self.form.current_step().await?.label().await
    }

    /// Each label of the review with its answer.
    pub async fn review(&self) -> Result<Vec<String>> {
        let mut lines = Vec::new();
        for row in self.page.get_all(by_selector(".yfs-review-row")).await? {
            let value = row.get(by_role("definition").selector(".yfs-review-value")).await?;
            let (label, value) =
                (row.get(by_role("term")).await?.text().await?, value.text_excluding("[aria-hidden]").await?);
            lines.push(format!("{label} = {value}"));
        }
        Ok(lines)
    }

    /// Presses the last button, which must complete the form.
    pub async fn finish(&self) -> Result<T> {
        self.form.next().await?;
        let (errors, mut results) = (self.form.errors().await?, self.results.take());
        assert_eq!(results.len(), 1, "the form should complete once; it shows {errors:?}");
        Ok(results.remove(0))
    }
}

/// A form of one input, whose key is `it`.
pub async fn lone<K: Kind, P: Presence, Used>(input: Input<K, P, Used>) -> Result<Mounted<Record>> {
    let mut builder = FormBuilder::new();
    builder.step(Step::new("")).field("it", input);
    mount_record(builder).await
}

pub async fn mount_record(builder: FormBuilder) -> Result<Mounted<Record>> {
    Mounted::of(builder.build().unwrap()).await
}

/// Required text under a label, with the message `Enter <label>`.
pub fn needed(label: &'static str) -> Input<Text, Present, (Required, ())> {
    Input::text(label).validate(required(format!("Enter {label}")))
}
