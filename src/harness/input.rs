//! Keys, modifiers, and the presses and moves that every environment plays.

use serde_json::{Value, json};

use crate::keys::{Modifiers, PointerButton};

/// A key on the keyboard.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[expect(missing_docs, reason = "each is named after its `KeyboardEvent.key`")]
pub enum Key {
    /// The key that types this character.
    Char(char),
    ArrowDown,
    ArrowLeft,
    ArrowRight,
    ArrowUp,
    Backspace,
    Delete,
    End,
    Enter,
    Escape,
    Home,
    Insert,
    PageDown,
    PageUp,
    Space,
    Tab,
    Alt,
    Control,
    Meta,
    Shift,
    F1,
    F2,
    F3,
    F4,
    F5,
    F6,
    F7,
    F8,
    F9,
    F10,
    F11,
    F12,
}

impl Key {
    /// The value of `KeyboardEvent.key`.
    pub fn name(self) -> String {
        match self {
            Self::Char(character) => character.into(),
            Self::Space => " ".into(),
            named => format!("{named:?}"),
        }
    }
}

impl From<char> for Key {
    fn from(character: char) -> Self {
        match character {
            '\n' => Self::Enter,
            '\t' => Self::Tab,
            other => Self::Char(other),
        }
    }
}

/// Keys to press one after another: text, a [`Key`], or an array of keys.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Keys(Vec<Key>);

impl From<Key> for Keys {
    fn from(key: Key) -> Self {
        Self(vec![key])
    }
}

impl<const N: usize> From<[Key; N]> for Keys {
    fn from(keys: [Key; N]) -> Self {
        Self(keys.into())
    }
}

impl From<&[Key]> for Keys {
    fn from(keys: &[Key]) -> Self {
        Self(keys.into())
    }
}

impl From<&str> for Keys {
    fn from(text: &str) -> Self {
        Self(text.chars().map(Key::from).collect())
    }
}

impl Keys {
    /// A press and a release of each key, with the modifiers held throughout.
    pub(super) fn strokes(self, modifiers: Modifiers) -> Vec<Stroke> {
        with_modifiers(modifiers, self.0.into_iter().flat_map(|key| [Stroke::KeyDown(key), Stroke::KeyUp(key)]))
    }
}

/// The strokes, with the modifiers going down before them and coming up after.
pub(super) fn with_modifiers(modifiers: Modifiers, strokes: impl IntoIterator<Item = Stroke>) -> Vec<Stroke> {
    let keys = [
        (Modifiers::SHIFT, Key::Shift),
        (Modifiers::CONTROL, Key::Control),
        (Modifiers::ALT, Key::Alt),
        (Modifiers::META, Key::Meta),
    ];
    let held = keys.into_iter().filter_map(|(modifier, key)| modifiers.contains(modifier).then_some(key));
    held.clone().map(Stroke::KeyDown).chain(strokes).chain(held.rev().map(Stroke::KeyUp)).collect()
}

/// A position in CSS pixels, from the top left corner of the viewport or of an element.
#[derive(Clone, Copy)]
pub(super) struct Point {
    pub x: f64,
    pub y: f64,
}

impl Point {
    pub fn to_json(self) -> Value {
        json!({ "x": self.x, "y": self.y })
    }
}

/// The number of a button in `MouseEvent.button` and in WebDriver.
pub(super) fn button_number(button: PointerButton) -> u8 {
    match button {
        PointerButton::Primary => 0,
        PointerButton::Middle => 1,
        PointerButton::Secondary => 2,
        PointerButton::Back => 3,
        PointerButton::Forward => 4,
    }
}

/// The smallest thing that a person does with a keyboard or a mouse. An [`Environment`](super::Environment) plays them.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Stroke {
    /// A key goes down. A modifier is a key like any other.
    KeyDown(Key),
    /// A key comes up.
    KeyUp(Key),
    /// The pointer moves to a point of the viewport.
    PointerMove {
        /// CSS pixels from the left edge.
        x: f64,
        /// CSS pixels from the top edge.
        y: f64,
    },
    /// A button goes down where the pointer is.
    PointerDown(PointerButton),
    /// A button comes up.
    PointerUp(PointerButton),
}
