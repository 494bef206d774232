//! What an app has added to a text box.

use std::any::Any;
use std::rc::Rc;

use yew::AttrValue;

use super::Wording;
use crate::util::in_use::Switch;
use crate::util::sheets::Sheet;

/// Whether any field has extras. It keeps the code that asks for them out of a page that has none.
static IN_USE: Switch = Switch::off();

/// Extras, whose code a page links only once it has made some.
pub(crate) trait AnyExtras: Any {
    fn described_by(&self, control_id: &str) -> Option<AttrValue>;
    fn around_words(&self, words: Wording) -> Wording;
}

/// What an app has added to a field's text box or text area.
#[derive(Clone, Default)]
pub(crate) struct TextExtras(Option<Rc<dyn AnyExtras>>);

impl TextExtras {
    pub fn new(extras: impl AnyExtras) -> Self {
        IN_USE.turn_on();
        Sheet::Text.require();
        Self(Some(Rc::new(extras)))
    }

    /// The extras, if there are some of this type.
    pub fn get<E: AnyExtras>(&self) -> Option<&E> {
        let extras: &dyn Any = self.any()?;
        extras.downcast_ref()
    }

    /// The ids of the extras that describe the control with this id.
    pub fn described_by(&self, control_id: &str) -> Option<AttrValue> {
        self.any()?.described_by(control_id)
    }

    /// An answer's words between the prefix and the suffix.
    pub fn around_words(&self, words: Wording) -> Wording {
        match self.any() {
            Some(extras) if !words.is_empty() => extras.around_words(words),
            _ => words,
        }
    }

    #[inline]
    fn any(&self) -> Option<&dyn AnyExtras> {
        if IN_USE.is_on() { self.0.as_deref() } else { None }
    }
}
