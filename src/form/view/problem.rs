//! A field that shows an error, and how that is said.

use yew::AttrValue;

use crate::a11y::dom::{find_beside, focused_element, new_descriptions_are_spoken};
use crate::form::input_type::ERRORS;
use crate::form::state::FieldId;
use crate::strings::{Phrase, Strings};
use crate::util::markup::join;

pub(crate) struct Problem {
    pub field: FieldId,
    /// The control's id.
    pub id: AttrValue,
    pub label: AttrValue,
    pub message: AttrValue,
}

impl Problem {
    /// What to announce. Ask before the field renders: a message that the screen reader will say itself is left out.
    pub fn spoken(&self, strings: &Strings) -> AttrValue {
        let said_anyway = self.is_news_to_the_focused_control() && new_descriptions_are_spoken();
        let detail = if said_anyway { strings.get(Phrase::HasErrors) } else { self.message.clone() };
        strings.fill(Phrase::About, &[&self.label, &detail])
    }

    fn is_news_to_the_focused_control(&self) -> bool {
        let control = focused_element().filter(|focused| find_beside(focused, &self.id).as_ref() == Some(focused));
        control.is_some_and(|control| {
            let shown = find_beside(&control, &join(&[&self.id, ERRORS])).and_then(|errors| errors.text_content());
            shown.is_none_or(|shown| !shown.starts_with(&*self.message))
        })
    }
}
