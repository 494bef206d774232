//! The markup of one header.

use yew::{AttrValue, Html};

use super::choices::{HeaderContent, Indicator, IndicatorContext, LabelPosition};
use super::dom_effects::pass_to_headers;
use super::identity::Identity;
use super::options::StepperOptions;
use super::panel::StepPanelProps;
use super::plain::{OPEN_STEP, plain_form_id};
use super::shape::Shape;
use crate::a11y::ListHandle;
use crate::class_names::{ClassMap, Part};
use crate::flow::{StepState, StepStatus};
use crate::strings::{Phrase, Strings};
use crate::util::in_use::SERVED;
use crate::util::markup::{El, On, aria, either, el, join, numbered, text_node};

/// What the headers of one render have in common.
pub(super) struct HeaderView<'a> {
    pub identity: &'a Identity,
    pub options: &'a StepperOptions,
    pub strings: &'a Strings,
    pub classes: &'a ClassMap,
    pub shape: Shape,
    pub list: &'a ListHandle,
    /// No script has taken the stepper over, so the arrow keys do nothing.
    pub is_plain: bool,
}

impl HeaderView<'_> {
    pub fn connector(&self, after: &StepStatus) -> El {
        let reached = after.visited || after.complete;
        el!("span",
            "class" => self.classes.of(Part::Connector),
            "aria-hidden" => "true",
            "data-state" => if reached { "done" } else { "upcoming" },
        )
        .key(&numbered("", "c", after.serial.number()))
    }

    pub fn header(&self, step: &StepPanelProps, status: &StepStatus) -> El {
        let shape = self.shape;
        let navigable = shape.draws_buttons();
        let posts = navigable && SERVED.is_on() && self.is_plain;
        let tab = navigable && !shape.is_stacked() && !posts;
        let state = status.state;
        let (state_part, indicator_part) = match state {
            StepState::Upcoming => (Part::HeaderUpcoming, Part::IndicatorUpcoming),
            StepState::Locked | StepState::Disabled => (Part::HeaderLocked, Part::IndicatorUpcoming),
            StepState::Current => (Part::HeaderCurrent, Part::IndicatorCurrent),
            StepState::Done => (Part::HeaderDone, Part::IndicatorDone),
            StepState::Error => (Part::HeaderError, Part::IndicatorError),
            StepState::Skipped => (Part::HeaderSkipped, Part::IndicatorUpcoming),
        };
        let id = self.identity.header(status.serial);
        let note_id = join(&[&id, "-note"]);
        let spoken = state_in_words(status, self.strings, true, navigable);
        // The tick says that a step is done, and a step that is merely not reached yet needs no remark.
        let shown = state_in_words(status, self.strings, false, false);

        let note = el!("span", "class" => self.classes.of(Part::HeaderNote), "aria-hidden" => "true").ignore_pointer();
        // On a button it is the description, and no part of the name.
        let state_text = el!("span", "id" => &note_id, "aria-hidden" => aria(navigable)).visually_hidden(true);
        let words = el!("span", "class" => self.classes.of(Part::HeaderText))
            .visually_hidden(shape.content == HeaderContent::Indicator)
            .child(self.label(step, status))
            .maybe(shown.map(|shown| note.text(shown)))
            .maybe(spoken.clone().map(|spoken| state_text.text(spoken)));
        let below = (shape.label_position == LabelPosition::Bottom).then_some(Part::HeaderLabelBelow);
        let indicator = (shape.content != HeaderContent::Label).then(|| self.indicator(step, status, indicator_part));

        let mut header = el!(if navigable { "button" } else { "div" },
            "id" => &id,
            "class" => self.classes.of_all(&[Some(Part::Header), Some(state_part), below]),
            "type" => (navigable, "button"),
            "role" => (!shape.is_stacked() && !posts, if tab { "tab" } else { "listitem" }),
            "tabindex" => if posts { status.locked.then_some("-1") } else { navigable.then(|| self.list.tabindex(status.index)) },
            "aria-describedby" => (navigable && spoken.is_some(), note_id),
            "aria-controls" => (navigable && !posts).then(|| self.identity.panel(status.serial)),
            "aria-selected" => (tab, either(status.current)),
            "aria-expanded" => (navigable && shape.is_stacked() && !posts, either(status.current)),
            "aria-current" => (status.current && !tab, "step"),
            "aria-disabled" => aria(navigable && status.locked),
            "data-state" => state.as_str(),
        );
        if navigable {
            header = header.node(&self.list.item_ref(status.index));
        }
        if posts {
            header =
                header.posting(join(&[OPEN_STEP, &status.id])).when_served("form", plain_form_id(self.identity.base()));
        } else if navigable && !tab {
            // With no list around them, the headers listen for themselves.
            for kind in [On::KeyDown, On::Click, On::FocusIn, On::FocusOut] {
                let headers = self.list.clone();
                header = header.on(kind, move |event| pass_to_headers(&headers, &event));
            }
        }
        header.key(&id).maybe(indicator).child(words)
    }

    fn label(&self, step: &StepPanelProps, status: &StepStatus) -> El {
        let label = el!("span", "class" => self.classes.of(Part::HeaderLabel));
        let own = step.rich_label.clone().or_else(|| self.options.own_label(status));
        let shown = own.unwrap_or_else(|| text_node(status.label.clone()));
        let Some(spoken) = step.spoken_label() else { return label.html(shown) };
        // It is text, since screen readers often pass over the `aria-label` of a list item.
        let spoken = el!("span").visually_hidden(true).text(spoken.clone());
        label.child(el!("span", "aria-hidden" => "true").html(shown)).child(spoken)
    }

    fn indicator(&self, step: &StepPanelProps, status: &StepStatus, part: Part) -> El {
        let number = || text_node(numbered("", "", status.index + 1));
        let (indicator, name, glyph) = match (&step.indicator, status.state) {
            (_, StepState::Error) => (Indicator::Error, "error".into(), text_node("!".into())),
            (Some(name), _) => (Indicator::Named(name.clone()), name.clone(), number()),
            (None, StepState::Done) => (Indicator::Done, "done".into(), mark("✓")),
            (None, StepState::Current) if status.complete => (Indicator::Edit, "edit".into(), mark("✎")),
            _ => (Indicator::Number, "number".into(), number()),
        };
        let context = IndicatorContext { index: status.index, active: status.current, optional: status.optional };
        let content = self.options.own_indicator(&indicator, context).unwrap_or(glyph);
        let classes = self.classes.of_all(&[Some(Part::Indicator), Some(part)]);
        el!("span", "class" => classes, "aria-hidden" => "true", "data-indicator" => name)
            .ignore_pointer()
            .html(content)
    }
}

/// So that a state is never colour or shape alone. Only what can be pressed should be said to be locked.
pub(crate) fn state_in_words(
    step: &StepStatus,
    strings: &Strings,
    say_done: bool,
    say_locked: bool,
) -> Option<AttrValue> {
    let phrase = |phrase, applies: bool| applies.then(|| strings.get(phrase));
    let settled = matches!(step.state, StepState::Done | StepState::Skipped);
    let notes = [
        match step.state {
            StepState::Error => step.error.clone().or(phrase(Phrase::HasErrors, true)),
            StepState::Done => phrase(Phrase::Done, say_done),
            StepState::Skipped => phrase(Phrase::Skipped, true),
            StepState::Disabled => phrase(Phrase::Disabled, true),
            _ => None,
        },
        step.note.clone(),
        phrase(Phrase::Optional, step.optional && !settled),
        phrase(Phrase::Locked, step.locked && step.state != StepState::Disabled && say_locked),
    ];
    notes.into_iter().flatten().reduce(|all, note| join(&[&all, ", ", &note]))
}

/// A theme draws a shape in place of the character, which would send the browser through its fonts.
fn mark(character: &'static str) -> Html {
    el!("span", "class" => "yfs-mark").text(character.into()).into()
}
