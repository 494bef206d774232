//! What selects, radio groups and checkbox groups have in common.

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlInputElement};
use yew::{AttrValue, Html};

use super::tick_box::{TickBox, holds_key, keys};
use crate::answer::clean_text;
use crate::class_names::Part;
use crate::form::input_type::{FieldView, InputContext, Saved, Wording};
use crate::form::model::{Choice, Choices, Options, RawAnswer};
use crate::strings::Phrase;
use crate::util::markup::{el, list};

/// The key of a starting value that is no longer an option. No option can have it, so the person is asked again.
pub(super) const GONE: &str = "\rgone";

/// Where a field's options come from.
pub(super) enum Source<T> {
    Fixed(Choices),
    /// A value needs a key before its options have arrived.
    Loaded {
        key_of: fn(&T) -> String,
    },
}

impl<T: PartialEq + 'static> Source<T> {
    /// `None` while the options have yet to load.
    pub fn choices<'a>(&'a self, context: &InputContext<'a>) -> Option<&'a [Choice]> {
        match self {
            Self::Fixed(choices) => Some(choices),
            Self::Loaded { .. } => context.loaded::<Choices>().map(|choices| &**choices),
        }
    }

    pub fn key_of(&self, value: &T) -> AttrValue {
        match self {
            Self::Fixed(choices) => choice_of(choices, value).map_or(GONE.into(), |choice| choice.key.clone()),
            Self::Loaded { key_of } => key_of(value).into(),
        }
    }

    /// Whether a draft's key may be an option. Options that load are not known yet; the field judges it when they are.
    pub fn may_have(&self, key: &str, context: &InputContext<'_>) -> bool {
        self.choices(context).is_none_or(|choices| choices.iter().any(|choice| choice.key == key))
    }

    /// Says that no options were loaded.
    pub fn note(&self, context: &InputContext<'_>) -> Option<Wording> {
        self.choices(context)?.is_empty().then(|| Wording::new(context.strings().get(Phrase::NoOptions)))
    }
}

/// The options that an app's loader gives. Having none is no failure, but having two with one key is.
pub(super) fn into_choices<T, L, E>(loaded: Result<Vec<(T, L)>, E>) -> Result<Choices, ()>
where
    T: PartialEq + ToString + 'static,
    L: Into<AttrValue>,
{
    match loaded {
        Ok(options) if options.is_empty() => Ok(Choices::default()),
        Ok(options) => Options::new(options).map(|options| options.choices).map_err(drop),
        Err(_) => Err(()),
    }
}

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
        draw_option(field, input_type, &choice.key, &choice.label, position == entry)
    };
    el!("div").node(field.node_ref()).html(list(choices.iter().enumerate().map(option).collect())).into()
}

pub(super) fn draw_option(
    field: &FieldView<'_>,
    input_type: &'static str,
    key: &AttrValue,
    label: &AttrValue,
    is_entry: bool,
) -> Html {
    let place = if is_entry { TickBox::Entry } else { TickBox::OtherOption };
    el!("label", "class" => field.class_of(Part::InputChoice))
        .key(key)
        .child(place.draw(field, input_type, key.clone()))
        .child(el!("span", "class" => field.class_of(Part::InputChoiceLabel)).text(label.clone()))
        .into()
}

pub(super) fn read_options(group: &Element) -> RawAnswer {
    let ticked: Vec<_> = tick_boxes(group).filter(HtmlInputElement::checked).map(|input| input.value()).collect();
    RawAnswer::new(ticked.join("\n"))
}

pub(super) fn write_options(group: &Element, answer: &RawAnswer) {
    tick_boxes(group).for_each(|input| input.set_checked(holds_key(answer, &input.value())));
}

fn tick_boxes(group: &Element) -> impl Iterator<Item = HtmlInputElement> {
    // The fields of a variant stand among the options, and may have tick boxes of their own.
    let found = group.query_selector_all(":scope > label input").ok();
    (0..).map_while(move |position| found.as_ref()?.get(position)).map(JsCast::unchecked_into)
}
