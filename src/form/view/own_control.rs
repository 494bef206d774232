//! A control that the app draws.

use std::fmt;

use wasm_bindgen::JsCast;
use web_sys::{Element, Event};
use yew::{AttrValue, Callback, Html};

use crate::a11y::dom::{find_beside, focus, matches};
use crate::form::input_type::{Drawing, FieldView};
use crate::form::model::RawAnswer;
use crate::util::markup::{On, join};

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

/// `label_operates` is for a checkbox, which a click on its label should tick.
pub(crate) fn draw_own_control(field: &FieldView<'_>, view: &dyn Fn(Control) -> Html, label_operates: bool) -> Drawing {
    let (id, label_id) = (field.id().clone(), field.part_id("-label"));
    let mut label = field.label_element(Some(&label_id));
    if !label_operates {
        label = label.on(On::Click, move |click| _ = focus_without_choosing(&click, &id));
    }
    let control = view(Control {
        id: field.id().clone(),
        label_id,
        described_by: field.described_by(),
        name: field.name().clone(),
        class: field.class(),
        text: join(&[field.answer().text()]),
        on_input: field.on_input().reform(RawAnswer::new),
        invalid: field.is_invalid(),
        required: field.is_required(),
        disabled: field.is_disabled(),
        read_only: field.is_read_only(),
    });
    field.below(label, control)
}

/// In a group the field's id is on one of the options, which a click on the group's label would choose.
fn focus_without_choosing(click: &Event, id: &str) -> Option<()> {
    let control = find_beside(click.target()?.unchecked_ref::<Element>(), id)?;
    if matches(&control, "[type=radio],[type=checkbox],button") {
        click.prevent_default();
        focus(&control);
    }
    Some(())
}
