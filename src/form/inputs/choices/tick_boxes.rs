//! Options as radio buttons or checkboxes.

use wasm_bindgen::JsCast;
use web_sys::{Element, Event, HtmlInputElement};
use yew::virtual_dom::VList;
use yew::{AttrValue, Html, NodeRef};

use super::description::Description;
use super::label::Detailed;
use crate::class_names::Part;
use crate::form::input_type::FieldView;
use crate::form::inputs::tick_box::{OptionTraits, TickBox, holds_key};
use crate::form::model::{Choice, RawAnswer};
use crate::strings::Phrase;
use crate::util::markup::{El, On, el, join, list, numbered};

/// Draws what stands straight after the option with a key.
type After<'a> = &'a dyn Fn(&str) -> Html;

/// A labelled tick box for each option.
pub(crate) struct TickBoxes<'a> {
    field: &'a FieldView<'a>,
    choices: &'a [Choice],
    input_type: &'static str,
    as_cards: bool,
    /// The option that has the field's id, which is where focus goes.
    entry: usize,
}

impl<'a> TickBoxes<'a> {
    pub fn checkboxes(field: &'a FieldView<'a>, choices: &'a [Choice], as_cards: bool) -> Self {
        let entry = choices.iter().position(|choice| !choice.is_disabled()).unwrap_or(0);
        Self { field, choices, input_type: "checkbox", as_cards, entry }
    }

    /// Among radios, focus goes to the chosen one.
    pub fn radios(field: &'a FieldView<'a>, choices: &'a [Choice], as_cards: bool) -> Self {
        let boxes = Self::checkboxes(field, choices, as_cards);
        let chosen = choices.iter().position(|choice| choice.key == field.answer().text() && !choice.is_disabled());
        Self { input_type: "radio", entry: chosen.unwrap_or(boxes.entry), ..boxes }
    }

    pub fn draw(&self, after: After<'_>) -> Html {
        let (mut parts, mut start) = (Vec::new(), 0);
        for run in self.choices.chunk_by(|one, next| one.group() == next.group()) {
            let options = (start..start + run.len()).map(|position| self.entry_at(position, after));
            match run[0].group() {
                Some(name) => parts.push(self.group(name, start, options.collect())),
                None => parts.extend(options),
            }
            start += run.len();
        }
        let mut all = el!("div").node(self.field.node_ref()).html(list(parts));
        if self.choices.iter().any(Detailed::is_exclusive) {
            let node = self.field.node_ref().clone();
            // A click comes before the `input` event at which the form reads the boxes. Space sends one too.
            all = all.on(On::Click, move |click| _ = keep_exclusive(&node, &click));
        }
        all.into()
    }

    fn group(&self, name: &AttrValue, start: usize, options: Vec<Html>) -> Html {
        let id = numbered(self.field.id(), "-group", start);
        let heading = el!("div", "id" => &id, "class" => self.field.class_of(Part::OptionGroupLabel));
        el!("div", "class" => self.field.class_of(Part::OptionGroup), "role" => "group", "aria-labelledby" => id)
            // No option's key holds a line break.
            .key(&join(&["\n", name]))
            .child(heading.text(name.clone()))
            .html(list(options))
            .into()
    }

    /// One option, with what stands before and after it.
    fn entry_at(&self, position: usize, after: After<'_>) -> Html {
        let choice = &self.choices[position];
        let is_set_apart = choice.is_exclusive() && position > 0 && !self.choices[position - 1].is_exclusive();
        let divider = is_set_apart.then(|| {
            let word = self.field.context().strings().get(Phrase::Or);
            Html::from(el!("div", "class" => self.field.class_of(Part::OptionDivider)).text(word))
        });
        let parts = vec![divider.unwrap_or_default(), self.option(position).into(), after(&choice.key)];
        VList::with_children(parts, Some(choice.key.as_str().into())).into()
    }

    fn option(&self, position: usize) -> El {
        let (field, choice) = (self.field, &self.choices[position]);
        let place = if position == self.entry { TickBox::Entry } else { TickBox::OtherOption };
        let mut own =
            OptionTraits { disabled: choice.is_disabled(), exclusive: choice.is_exclusive(), ..Default::default() };
        let words = match choice.details().filter(|details| details.has_description()) {
            Some(details) => {
                let id = numbered(field.id(), "-option", position);
                let description = Description::of(&choice.label, details, &id, field.host.classes(), false);
                (own.labelled_by, own.described_by) = (Some(description.label_id), Some(description.ids));
                description.body
            }
            None => el!("span", "class" => field.class_of(Part::InputChoiceLabel)).text(choice.label.clone()),
        };
        let class = field.class_of(if self.as_cards { Part::OptionCard } else { Part::InputChoice });
        el!("label", "class" => class)
            .child(place.draw_with(field, self.input_type, choice.key.clone(), own))
            .child(words)
    }
}

/// Once a box is ticked, clears those that can't stand with it.
fn keep_exclusive(group: &NodeRef, click: &Event) -> Option<()> {
    let (group, target) = (group.cast::<Element>()?, click.target()?);
    let ticked =
        tick_boxes(&group).find(|input| input.checked() && *input.unchecked_ref::<web_sys::EventTarget>() == target)?;
    let is_exclusive = |input: &HtmlInputElement| input.has_attribute("data-exclusive");
    for other in tick_boxes(&group).filter(|other| *other != ticked) {
        if is_exclusive(&ticked) || is_exclusive(&other) {
            other.set_checked(false);
        }
    }
    Some(())
}

pub(crate) fn read_options(group: &Element) -> RawAnswer {
    let ticked: Vec<_> = tick_boxes(group).filter(HtmlInputElement::checked).map(|input| input.value()).collect();
    RawAnswer::new(ticked.join("\n"))
}

pub(crate) fn write_options(group: &Element, answer: &RawAnswer) {
    for input in tick_boxes(group) {
        // Nobody could untick a disabled option.
        input.set_checked(holds_key(answer, &input.value()) && !input.has_attribute("data-unavailable"));
    }
}

fn tick_boxes(group: &Element) -> impl Iterator<Item = HtmlInputElement> + use<> {
    // Further fields stand among the options, and may have tick boxes of their own.
    let found = group.query_selector_all(":scope > label > input, :scope > .yfs-option-group > label > input").ok();
    (0..).map_while(move |position| found.as_ref()?.get(position)).map(JsCast::unchecked_into)
}
