//! What selects, radio groups and checkbox groups have in common.

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlInputElement};
use yew::Html;

use super::tick_box::{TickBox, holds_key, keys};
use crate::answer::clean_text;
use crate::class_names::Part;
use crate::form::input_type::{FieldView, Saved};
use crate::form::model::{Choice, RawAnswer};
use crate::util::markup::{el, list};

/// The key of a starting value that is no longer an option. No option can have it, so the person is asked again.
pub(super) const GONE: &str = "\rgone";

pub(super) fn choice_of<'a, T: PartialEq + 'static>(choices: &'a [Choice], value: &T) -> Option<&'a Choice> {
    choices.iter().find(|choice| choice.value.downcast_ref() == Some(value))
}

pub(super) fn save_keys(answer: &RawAnswer) -> Saved {
    Saved::Chosen(keys(answer).map(str::to_owned).collect())
}

/// The keys in a draft. If the field used to take text, that may be one.
pub(super) fn saved_keys(saved: &Saved) -> Option<Vec<String>> {
    match saved {
        Saved::Chosen(keys) => Some(keys.clone()),
        other => Some(vec![clean_text(other.typed()?)]),
    }
}

/// A labelled tick box for each option. The one at `entry` has the field's id.
pub(super) fn draw_options(field: &FieldView<'_>, input_type: &'static str, choices: &[Choice], entry: usize) -> Html {
    let option = |(position, choice): (usize, &Choice)| {
        let place = if position == entry { TickBox::Entry } else { TickBox::OtherOption };
        el!("label", "class" => field.class_of(Part::InputChoice))
            .key(&choice.key)
            .child(place.draw(field, input_type, choice.key.clone()))
            .child(el!("span", "class" => field.class_of(Part::InputChoiceLabel)).text(choice.label.clone()))
            .into()
    };
    el!("div").node(field.node_ref()).html(list(choices.iter().enumerate().map(option).collect())).into()
}

pub(super) fn read_options(group: &Element) -> RawAnswer {
    let ticked: Vec<_> = tick_boxes(group).filter(HtmlInputElement::checked).map(|input| input.value()).collect();
    RawAnswer::new(ticked.join("\n"))
}

pub(super) fn write_options(group: &Element, answer: &RawAnswer) {
    tick_boxes(group).for_each(|input| input.set_checked(holds_key(answer, &input.value())));
}

fn tick_boxes(group: &Element) -> impl Iterator<Item = HtmlInputElement> {
    let found = group.query_selector_all("input").ok();
    (0..).map_while(move |position| found.as_ref()?.get(position)).map(JsCast::unchecked_into)
}
