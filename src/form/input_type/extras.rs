//! Draws a text box with what an app has added to it.

use std::rc::Rc;

use yew::virtual_dom::AttributeOrProperty;
use yew::{AttrValue, Html};

use super::text_extras::AnyExtras;
use super::{FieldView, Wording};
use crate::util::markup::{join, list};

/// Each of these ends the id of an element that describes the control.
pub(crate) const PREFIX: &str = "-prefix";
pub(crate) const SUFFIX: &str = "-suffix";
pub(crate) const LIMIT: &str = "-limit";

/// Draws what follows the control, or a component that only works it.
type Companion = Rc<dyn Fn(&FieldView<'_>) -> Html>;

/// Puts the control between its prefix and its suffix.
type Frame = fn(&Extras, &FieldView<'_>, Html) -> Html;

/// One field's extras. Each is drawn through a pointer, so that a page links only those that it asks for.
#[derive(Clone, Default)]
pub(crate) struct Extras {
    /// A later one replaces an earlier one of its name, and any replaces the control's own.
    pub attributes: Vec<(AttrValue, AttrValue)>,
    pub prefix: Option<AttrValue>,
    pub suffix: Option<AttrValue>,
    pub frame: Option<Frame>,
    /// The control says the prefix and suffix along with its value, as a slider does.
    pub affixes_are_in_value: bool,
    pub count: Option<Companion>,
    pub mask: Option<Companion>,
    pub growth: Option<Companion>,
}

impl Extras {
    #[inline]
    pub fn of<'a>(field: &'a FieldView<'_>) -> Option<&'a Self> {
        field.host.texts().extras.get()
    }

    /// A text box or a text area with all of its field's extras.
    #[inline]
    pub fn around(field: &FieldView<'_>, control: Html) -> Html {
        match Self::of(field) {
            Some(extras) => extras.draw(field, control),
            None => control,
        }
    }

    pub fn add_attributes(&self, field: &FieldView<'_>, mut control: Html) -> Html {
        if let (Html::VTag(tag), false) = (&mut control, self.attributes.is_empty()) {
            let attributes = Rc::make_mut(tag).attributes.get_mut_index_map();
            // A spell checker may send the text to a server.
            for (name, value) in
                self.attributes.iter().filter(|(name, _)| name != "spellcheck" || !field.is_sensitive())
            {
                attributes.insert(name.clone(), AttributeOrProperty::Attribute(value.clone()));
            }
        }
        control
    }

    /// `$5`, `5%` and `5 kg`: only a letter is set apart from the answer.
    pub fn between_affixes(&self, answer: &str) -> AttrValue {
        let (prefix, suffix) = (self.prefix.as_deref().unwrap_or(""), self.suffix.as_deref().unwrap_or(""));
        let gap = |beside: Option<char>| if beside.is_some_and(is_letter) { " " } else { "" };
        join(&[prefix, gap(prefix.chars().next_back()), answer, gap(suffix.chars().next()), suffix])
    }

    fn draw(&self, field: &FieldView<'_>, control: Html) -> Html {
        let control = self.add_attributes(field, control);
        let mut parts = vec![match self.frame {
            Some(frame) => frame(self, field, control),
            None => control,
        }];
        for companion in [&self.count, &self.mask, &self.growth] {
            parts.push(companion.as_ref().map(|draw| draw(field)).unwrap_or_default());
        }
        list(parts)
    }
}

/// The scripts that put spaces between words, by range, since Unicode's tables would add kilobytes to the page.
fn is_letter(character: char) -> bool {
    character.is_ascii_alphabetic() || matches!(character, 'µ' | 'À'..='\u{dff}')
}

impl AnyExtras for Extras {
    fn described_by(&self, control_id: &str) -> Option<AttrValue> {
        if self.affixes_are_in_value {
            return None;
        }
        let parts = [(self.prefix.is_some(), PREFIX), (self.suffix.is_some(), SUFFIX), (self.count.is_some(), LIMIT)];
        let ids = parts.into_iter().filter(|(is_there, _)| *is_there).map(|(_, end)| join(&[control_id, end]));
        ids.reduce(|all, id| join(&[&all, " ", &id]))
    }

    fn around_words(&self, words: Wording) -> Wording {
        if self.frame.is_some() { Wording::verbatim(self.between_affixes(words.text())) } else { words }
    }
}
