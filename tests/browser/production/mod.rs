#[cfg(feature = "json")]
mod ambient_locale;
#[cfg(feature = "json")]
pub mod drafts;
mod hydration;
#[cfg(feature = "json")]
mod interrupted_sends;
#[cfg(feature = "json")]
mod outgoing;
#[cfg(feature = "json")]
#[path = "../../shared/random_form.rs"]
mod random_form;
#[cfg(feature = "json")]
mod reentry;
#[cfg(feature = "server")]
mod served;
#[cfg(feature = "json")]
mod server_agreement;
#[cfg(feature = "json")]
mod starting_answers;
mod unload;
mod url;

use yew::prelude::*;
use yew_form_stepper::harness::{Fixture, Locate, Result, by_label, by_role};
use yew_form_stepper::prelude::*;
use yew_form_stepper::{AnyForm, FormHandle};

/// A form in the page, with its handle.
struct Mounted {
    page: Fixture,
    handle: FormHandle,
}

impl Mounted {
    async fn new<T: 'static>(form: impl yew::html::IntoPropValue<AnyForm<T>>) -> Result<Self> {
        Self::with_options(form, StepperOptions::new()).await
    }

    async fn with_options<T: 'static>(
        form: impl yew::html::IntoPropValue<AnyForm<T>>,
        options: StepperOptions,
    ) -> Result<Self> {
        let handle = FormHandle::default();
        let page = Fixture::mount(html! { <FormStepper<T> {form} {options} handle={handle.clone()} /> }).await?;
        Ok(Self { page, handle })
    }

    async fn fill(&self, label: &str, text: &str) -> Result {
        self.page.get(by_label(label)).await?.set_value(text).await
    }

    async fn value(&self, label: &str) -> Result<String> {
        self.page.get(by_label(label)).await?.value().await
    }

    async fn press(&self, button: &str) -> Result {
        self.page.get(by_role("button").name(button)).await?.click().await
    }

    fn step(&self) -> AttrValue {
        self.handle.stepper().label()
    }

    async fn until_step(&self, label: &str) -> Result {
        self.page.wait_for(&format!("the step {label}"), async || Ok(self.step() == label)).await?;
        self.page.settle().await
    }
}

struct Letter {
    to: String,
    subject: String,
    body: Option<String>,
}

/// The steps have the ids `to`, `subject` and `body`.
fn letter() -> Form<Letter> {
    form!(Letter {
        Step::new("Recipient") => { to: Input::text("To").validate(required("Enter a name")) },
        Step::new("Topic") => { subject: Input::text("Subject").validate(required("Enter a subject")) },
        Step::new("Message") => { body: Input::text("Body") },
    })
}

impl Mounted {
    /// Takes a [`letter`] from its first step to its last.
    async fn address_letter(&self) -> Result {
        self.fill("To", "Ada").await?;
        self.press("Next").await?;
        self.fill("Subject", "Engines").await?;
        self.press("Next").await
    }
}

fn window() -> web_sys::Window {
    web_sys::window().unwrap()
}

/// Gives the page an address for one test, and its own back afterwards.
struct Address(String);

impl Address {
    fn set(address: &str) -> Self {
        let before = window().location().href().unwrap();
        window().history().unwrap().push_state_with_url(&"the app's own".into(), "", Some(address)).unwrap();
        Self(before)
    }
}

impl Drop for Address {
    fn drop(&mut self) {
        window().history().unwrap().replace_state_with_url(&wasm_bindgen::JsValue::NULL, "", Some(&self.0)).unwrap();
    }
}

fn query() -> String {
    window().location().search().unwrap()
}
