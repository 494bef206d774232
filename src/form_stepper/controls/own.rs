//! A control that the app draws.

use std::fmt;
use std::rc::Rc;

use yew::{AttrValue, Callback, Html};

use super::Widget;
use crate::class_names::Part;
use crate::form::Raw;
use crate::form_stepper::field::Field;
use crate::util::markup::{El, el, join};

/// What [a control of your own](crate::Input::control) is drawn from. `Debug` leaves out the text.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub struct Control {
    /// For the element that takes focus. The label is tied to it, and a refused Next focuses it.
    pub id: AttrValue,
    /// The label's id, for `aria-labelledby` on an element that a `<label>` can't name.
    pub label_id: AttrValue,
    /// For `aria-describedby`: the errors, hint and note that are shown.
    pub described_by: Option<AttrValue>,
    /// The field's name in a submission.
    pub name: AttrValue,
    /// The classes that the built-in control would have.
    pub class: AttrValue,
    /// The answer as it was given: text, `on` for a tick, or the chosen options' keys, one a line.
    pub text: AttrValue,
    /// Takes a new answer, written as `text` is.
    pub on_input: Callback<String>,
    /// For `aria-invalid`: whether an error is shown.
    pub invalid: bool,
    /// For `aria-required`.
    pub required: bool,
    /// Whether the field is disabled.
    pub disabled: bool,
    /// Whether the field is read-only.
    pub read_only: bool,
}

impl fmt::Debug for Control {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Control").field("id", &self.id).field("name", &self.name).finish_non_exhaustive()
    }
}

pub(in crate::form_stepper) struct OwnWidget(pub Box<dyn Fn(Control) -> Html>);

impl Widget for OwnWidget {
    fn view(&self, field: &Rc<Field>) -> El {
        let (spec, label_id) = (field.spec(), field.part_id("-label"));
        let label =
            el!("label", "id" => &label_id, "class" => field.classes().of(Part::InputLabel), "for" => &field.id);
        let (store, index) = (field.store.clone(), field.index);
        let control = self.0(Control {
            id: field.id.clone(),
            label_id,
            described_by: field.described_by(),
            name: field.name.clone(),
            class: field.classes().of_control(None, field.is_invalid()),
            text: join(&[store.raw(index).text()]),
            on_input: Callback::from(move |text: String| store.edit(index, Raw::Text(text.into()))),
            invalid: field.is_invalid(),
            required: spec.required,
            disabled: spec.disabled,
            read_only: spec.read_only,
        });
        field.container().child(field.caption(label)).maybe(field.hint()).html(control)
    }

    fn follows_answer(&self) -> bool {
        true
    }
}
