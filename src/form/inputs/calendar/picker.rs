//! The browser's own controls for dates and times.

use std::rc::Rc;

use wasm_bindgen::{JsCast, JsValue};
use web_sys::{Element, HtmlInputElement};
use yew::Html;

use crate::form::input_type::{Drawing, Extras, FieldView, TextBox};
use crate::form::model::RawAnswer;
use crate::form::view::MountedField;

/// Stands for a control that is half filled in, whose parts the browser holds but won't hand over.
const HALF_FILLED: &str = "?";

/// The limits of type `L` that the field's rules set.
pub fn limits<L: Copy + 'static>(field: &FieldView<'_>) -> Vec<L> {
    let Some(mounted) = MountedField::of(field) else { return Vec::new() };
    let tree = mounted.form().tree();
    tree.field(mounted.field_id()).map(|field| field.spec().demands().copied().collect()).unwrap_or_default()
}

/// The field with an `<input>` of this type, and with those of `attributes` that have a value.
pub fn draw(field: &FieldView<'_>, input_type: &'static str, attributes: &[(&'static str, Option<String>)]) -> Drawing {
    let mut control = TextBox::new(input_type).draw_alone(field);
    if let Html::VTag(input) = &mut control {
        for (name, value) in attributes {
            if let Some(value) = value {
                Rc::make_mut(input).add_attribute(name, value.clone());
            }
        }
    }
    field.below_label(Extras::around(field, control))
}

/// What the control holds. One that is half filled in is not blank, and can't be read.
pub fn read(control: &Element) -> RawAnswer {
    let text = control.unchecked_ref::<HtmlInputElement>().value();
    // Not by `:invalid`, which in WebKit goes on matching a date that code has emptied.
    let property = |of: &JsValue, name: &str| js_sys::Reflect::get(of, &name.into()).unwrap_or_default();
    if text.is_empty() && property(&property(control, "validity"), "badInput") == JsValue::TRUE {
        RawAnswer::new(HALF_FILLED)
    } else {
        RawAnswer::new(text)
    }
}

/// The text for a draft, which can't hold half of a control.
pub fn text_to_save(answer: &RawAnswer) -> String {
    if answer.text() == HALF_FILLED { String::new() } else { answer.text().to_owned() }
}
