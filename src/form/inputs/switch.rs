//! A switch.

use yew::{AttrValue, Html};

use super::checkbox::{OnOrOff, TICKED};
use crate::class_names::Part;
use crate::form::define::Input;
use crate::form::input_type::FieldView;
use crate::form::model::kind::{self, Present};
use crate::util::markup::{aria, el, flag};
use crate::util::sheets::Sheet;

impl Input<kind::Checkbox, Present> {
    /// A switch that is on or off, which gives a `bool`. In all but its look and its role it is a checkbox.
    pub fn switch(label: impl Into<AttrValue>) -> Self {
        Self::of_type(label, OnOrOff(draw))
    }
}

fn draw(field: &FieldView<'_>) -> Html {
    Sheet::Text.require();
    let input = el!("input",
        "type" => "checkbox",
        "role" => "switch",
        "id" => field.id(),
        "name" => field.name(),
        "value" => TICKED,
        "class" => field.host.classes().of_all(&[Some(Part::SwitchInput), field.is_invalid().then_some(Part::InputInvalid)]),
        "checked" => flag(field.markup_answer().text() == TICKED),
        "aria-describedby" => field.described_by(),
        "aria-invalid" => aria(field.is_invalid()),
        "aria-required" => aria(field.is_required()),
        "aria-readonly" => aria(field.is_read_only()),
        "disabled" => flag(field.is_disabled()),
    );
    el!("span", "class" => field.class_of(Part::Switch)).child(input.node(field.node_ref())).into()
}
