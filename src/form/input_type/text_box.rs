//! The `<input>` that most types are typed in.

use yew::{AttrValue, Html};

use super::{Extras, FieldView};
use crate::util::markup::{aria, el, flag};

/// An `<input>` with its field's id, name, classes, starting text and ARIA states.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct TextBox {
    input_type: &'static str,
    input_mode: Option<&'static str>,
    max: Option<&'static str>,
    is_prose: bool,
}

impl TextBox {
    /// An input with this `type`, which is neither spell-checked nor capitalised.
    pub const fn new(input_type: &'static str) -> Self {
        Self { input_type, input_mode: None, max: None, is_prose: false }
    }

    /// Sets `inputmode`, which chooses a phone's keyboard.
    pub const fn input_mode(self, input_mode: &'static str) -> Self {
        Self { input_mode: Some(input_mode), ..self }
    }

    /// Sets `max`.
    pub const fn max(self, max: &'static str) -> Self {
        Self { max: Some(max), ..self }
    }

    /// Leaves capitals and spelling to the browser. A sensitive field is still not spell-checked.
    pub const fn prose(self) -> Self {
        Self { is_prose: true, ..self }
    }

    /// The element, with any prefix, suffix and attributes that the app gave its field, for [`FieldView::below_label`].
    pub fn draw(self, field: &FieldView<'_>) -> Html {
        Extras::around(field, self.draw_alone(field))
    }

    /// The `<input>` itself, which is yet to be given to [`Extras::around`].
    pub(crate) fn draw_alone(self, field: &FieldView<'_>) -> Html {
        let text = on_one_line(field.markup_answer().text());
        el!("input",
            "id" => field.id(),
            "class" => field.class(),
            "type" => self.input_type,
            "name" => field.name(),
            "value" => (!text.is_empty(), AttrValue::from(text)),
            "inputmode" => self.input_mode,
            "placeholder" => field.placeholder(),
            "autocomplete" => field.autocomplete(),
            "autocapitalize" => (!self.is_prose, "none"),
            "spellcheck" => (!self.is_prose || field.is_sensitive(), "false"),
            "max" => self.max,
            "readonly" => flag(field.is_read_only()),
            "disabled" => flag(field.is_disabled()),
            // The native attribute would have an untouched field reported as invalid.
            "aria-required" => aria(field.is_required()),
            "aria-invalid" => aria(field.is_invalid()),
            "aria-describedby" => field.described_by(),
        )
        .node(field.node_ref())
        .into()
    }
}

/// An `<input>` drops line breaks, which would join two words, so each becomes a space.
pub(super) fn on_one_line(text: &str) -> String {
    let mut line = String::new();
    let mut previous = ' ';
    for character in text.chars() {
        match character {
            '\n' if previous == '\r' => {}
            '\n' | '\r' => line.push(' '),
            other => line.push(other),
        }
        previous = character;
    }
    line
}
