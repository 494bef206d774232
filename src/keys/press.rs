use std::time::Duration;

use super::Modifiers;

/// The direction in which text runs.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Direction {
    /// Left to right.
    #[default]
    Ltr,
    /// Right to left.
    Rtl,
}

/// One press of a key. [`key_press`](crate::a11y::key_press) reads it from a browser event.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct KeyPress {
    pub(crate) key: String,
    pub(crate) modifiers: Modifiers,
    pub(crate) direction: Direction,
    pub(crate) time_ms: u64,
    pub(crate) repeat: bool,
    /// Windows reports AltGr as Ctrl+Alt, though it only picks a character.
    pub(crate) alt_graph: bool,
    /// Names the Latin letter on the key, whatever the layout.
    pub(crate) key_code: u32,
}

impl KeyPress {
    /// A press of `key`, named as in `KeyboardEvent.key`: `"ArrowDown"`, `"a"`, `" "`.
    pub fn new(key: impl Into<String>) -> Self {
        Self {
            key: key.into(),
            modifiers: Modifiers::NONE,
            direction: Direction::Ltr,
            time_ms: 0,
            repeat: false,
            alt_graph: false,
            key_code: 0,
        }
    }

    /// Sets the modifiers that are held.
    #[must_use]
    pub fn with(mut self, modifiers: Modifiers) -> Self {
        self.modifiers = modifiers;
        self
    }

    /// Sets the direction of the text around the widget.
    #[must_use]
    pub fn in_direction(mut self, direction: Direction) -> Self {
        self.direction = direction;
        self
    }

    /// Sets when the key was pressed, on any clock that doesn't run backwards. Typeahead reads it.
    #[must_use]
    pub fn at(mut self, time: Duration) -> Self {
        self.time_ms = milliseconds(time);
        self
    }

    /// Marks the press as coming from a key that is held down.
    #[must_use]
    pub fn repeated(mut self) -> Self {
        self.repeat = true;
        self
    }

    /// The key's name.
    pub fn key(&self) -> &str {
        &self.key
    }

    /// The key's name as if text ran left to right: Left and Right change places in right-to-left text.
    pub fn logical_key(&self) -> &str {
        match (self.direction, self.key()) {
            (Direction::Rtl, "ArrowLeft") => "ArrowRight",
            (Direction::Rtl, "ArrowRight") => "ArrowLeft",
            (_, key) => key,
        }
    }

    /// The modifiers that are held.
    pub fn modifiers(&self) -> Modifiers {
        self.modifiers
    }

    /// Whether the key is being held down.
    pub fn is_repeat(&self) -> bool {
        self.repeat
    }

    /// The text that the press would type: nothing for a named key or a shortcut.
    pub fn text(&self) -> Option<&str> {
        let typing =
            if self.alt_graph { Modifiers::SHIFT | Modifiers::CONTROL | Modifiers::ALT } else { Modifiers::SHIFT };
        // Names of keys are ASCII words, while one key of an Arabic or Indic layout can type several characters.
        let printable = match self.key.as_bytes() {
            [byte] => !byte.is_ascii_control(),
            _ => !self.key.is_ascii(),
        };
        (printable && typing.contains(self.modifiers)).then_some(self.key())
    }
}

pub(super) fn milliseconds(time: Duration) -> u64 {
    time.as_secs().saturating_mul(1000).saturating_add(time.subsec_millis().into())
}

/// A button of a mouse or pen. A touch counts as the primary button.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum PointerButton {
    /// Usually the left button.
    #[default]
    Primary,
    /// Usually the wheel.
    Middle,
    /// Usually the right button.
    Secondary,
    /// Browser back.
    Back,
    /// Browser forward.
    Forward,
}

/// One press of a pointer. [`pointer_press`](crate::a11y::pointer_press) reads it from a browser event.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct PointerPress {
    button: PointerButton,
    modifiers: Modifiers,
}

impl PointerPress {
    /// A press of `button`.
    pub fn new(button: PointerButton) -> Self {
        Self { button, modifiers: Modifiers::NONE }
    }

    /// Sets the modifiers that are held.
    #[must_use]
    pub fn with(mut self, modifiers: Modifiers) -> Self {
        self.modifiers = modifiers;
        self
    }

    /// The button that was pressed.
    pub fn button(&self) -> PointerButton {
        self.button
    }

    /// The modifiers that are held.
    pub fn modifiers(&self) -> Modifiers {
        self.modifiers
    }
}
