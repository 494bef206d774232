//! Text boxes with extras, sliders, switches and one-time codes.

mod extras;
mod mask;
mod slider;
mod table;

use yew::prelude::*;
use yew_form_stepper::harness::*;
use yew_form_stepper::kind::{Kind, Presence};
use yew_form_stepper::prelude::*;
use yew_form_stepper::{FormHandle, Mask, Record, Slider};

use crate::inputs::case::{KEY, LABEL, form_of};

/// One input in a mounted form.
struct Shown {
    page: Fixture,
    field: FieldHarness,
    control: TestElement,
    handle: FormHandle,
}

impl Shown {
    async fn of<K: Kind, P: Presence, Used>(input: Input<K, P, Used>) -> Result<Self> {
        Self::in_form(form_of(input)).await
    }

    async fn in_form(form: Form<Record>) -> Result<Self> {
        let handle = FormHandle::default();
        let page = Fixture::mount(html! { <FormStepper<Record> {form} handle={handle.clone()} /> }).await?;
        let field = page.get(FieldHarness::labelled(LABEL)).await?;
        Ok(Self { control: field.control().await?, page, field, handle })
    }

    async fn set<V: 'static>(&self, value: V) -> Result {
        self.handle.set(KEY, value).unwrap();
        self.page.settle().await
    }

    fn text(&self) -> Option<String> {
        self.handle.get(KEY)
    }
}

fn card() -> Mask {
    Mask::new("#### #### #### #### ###").at_least(12).bare()
}
