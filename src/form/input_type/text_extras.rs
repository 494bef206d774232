//! What an app has added to a text box.

use yew::AttrValue;

/// What an app has added to a field's text box or text area.
#[derive(Clone, Default)]
pub(crate) struct TextExtras {}

impl TextExtras {
    /// The ids of the extras that describe the control with this id.
    pub fn described_by(&self, _control_id: &str) -> Option<AttrValue> {
        None
    }
}
