//! One checkbox.

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlInputElement};
use yew::{AttrValue, Html};

use super::tick_box::TickBox;
use crate::form::define::Input;
use crate::form::input_type::{Drawing, FieldView, InputContext, InputType, Saved, Sent, Wording};
use crate::form::model::RawAnswer;
use crate::form::model::kind::{self, Present};
use crate::strings::Phrase;

pub(super) const TICKED: &str = "on";

impl Input<kind::Checkbox, Present> {
    /// A checkbox, which gives a `bool`.
    pub fn checkbox(label: impl Into<AttrValue>) -> Self {
        Self::of_type(
            label,
            OnOrOff(|field| TickBox::Alone.draw(field, "checkbox", TICKED.into()).node(field.node_ref()).into()),
        )
    }
}

/// A `bool` in a checkbox, which this function draws.
pub(super) struct OnOrOff(pub fn(&FieldView<'_>) -> Html);

fn answer_for(ticked: bool) -> RawAnswer {
    RawAnswer::new(if ticked { TICKED } else { "" })
}

fn is_one_of(value: &Sent, words: &[&str]) -> bool {
    value.spelling().is_some_and(|text| words.iter().any(|word| text.trim_ascii().eq_ignore_ascii_case(word)))
}

impl InputType for OnOrOff {
    type Value = bool;
    type Presence = Present;

    fn read(&self, answer: &RawAnswer, context: &InputContext<'_>) -> Result<Option<bool>, AttrValue> {
        match answer.text() {
            "" => Ok(Some(false)),
            TICKED => Ok(Some(true)),
            _ => Err(context.strings().get(Phrase::WrongShape)),
        }
    }

    fn write(&self, value: &bool, _: &InputContext<'_>) -> RawAnswer {
        answer_for(*value)
    }

    fn draw(&self, field: &FieldView<'_>) -> Drawing {
        field.before_label(self.0(field))
    }

    fn send(&self, value: &bool, _: &InputContext<'_>) -> Sent {
        Sent::Ticked(*value)
    }

    /// One tick among the values is enough. A hidden input often speaks for an empty checkbox, before it or after it.
    fn receive(&self, sent: &[Sent], _: &RawAnswer) -> Option<RawAnswer> {
        let values = if let [Sent::List(items)] = sent { items } else { sent };
        let ticked = values.iter().any(|value| is_one_of(value, &[TICKED, "true", "1", "yes", "t", "y", "checked"]));
        let is_clear = |value| is_one_of(value, &["", "off", "false", "0", "no", "f", "n"]);
        (ticked || values.iter().all(is_clear)).then(|| answer_for(ticked))
    }

    fn save(&self, answer: &RawAnswer, _: &InputContext<'_>) -> Option<Saved> {
        Some(Saved::Ticked(!answer.is_blank()))
    }

    fn restore(&self, saved: &Saved, _: &InputContext<'_>) -> Option<RawAnswer> {
        if let Saved::Ticked(ticked) = saved { Some(answer_for(*ticked)) } else { None }
    }

    fn review(&self, value: &bool, context: &InputContext<'_>) -> Wording {
        Wording::new(context.strings().get(if *value { Phrase::Yes } else { Phrase::No }))
    }

    fn read_control(&self, control: &Element) -> RawAnswer {
        answer_for(control.unchecked_ref::<HtmlInputElement>().checked())
    }

    fn write_control(&self, control: &Element, answer: &RawAnswer) {
        control.unchecked_ref::<HtmlInputElement>().set_checked(answer.text() == TICKED);
    }
}
