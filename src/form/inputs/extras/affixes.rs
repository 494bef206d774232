//! A prefix and a suffix.

use yew::{AttrValue, Html};

use super::builder::Typed;
use crate::a11y::dom::focus;
use crate::class_names::Part;
use crate::form::define::Input;
use crate::form::input_type::{Extras, FieldView, PREFIX, SUFFIX};
use crate::form::model::kind::Presence;
use crate::util::markup::{El, On, el};

impl<K: Typed, P: Presence, Used> Input<K, P, Used> {
    /// Shows a sign or a word before the text box, and before the answer in the review. It is no part of the answer,
    /// though a number may be typed with it.
    ///
    /// ```
    /// use yew_form_stepper::Input;
    ///
    /// Input::number::<u32>("Rent").prefix("$").suffix("a month");
    /// ```
    pub fn prefix(self, prefix: impl Into<AttrValue>) -> Self {
        self.with_extras(|extras| extras.prefix = unless_empty(prefix.into())).framed()
    }

    /// As [`prefix`](Self::prefix), after the text box.
    pub fn suffix(self, suffix: impl Into<AttrValue>) -> Self {
        self.with_extras(|extras| extras.suffix = unless_empty(suffix.into())).framed()
    }

    fn framed(mut self) -> Self {
        K::follow_affixes(&mut self);
        self.with_extras(|extras| extras.frame = Some(frame))
    }
}

fn unless_empty(text: AttrValue) -> Option<AttrValue> {
    (!text.is_empty()).then_some(text)
}

fn frame(extras: &Extras, field: &FieldView<'_>, control: Html) -> Html {
    el!("div", "class" => field.class_of(Part::InputAffixed))
        .maybe(extras.prefix.as_ref().map(|text| affix(field, Part::InputPrefix, PREFIX, text)))
        .html(control)
        .maybe(extras.suffix.as_ref().map(|text| affix(field, Part::InputSuffix, SUFFIX, text)))
        .into()
}

/// It describes the control, so a screen reader must not also find it as text of the page.
fn affix(field: &FieldView<'_>, part: Part, id: &str, text: &AttrValue) -> El {
    let control = field.node_ref().clone();
    el!("span", "id" => field.part_id(id), "class" => field.class_of(part), "aria-hidden" => "true")
        .on(On::Click, move |_| control.cast().iter().for_each(focus))
        .child(el!("bdi").text(text.clone()))
}
