//! Keys, modifiers, and the presses and moves that both environments play.

use crate::keys::Modifiers;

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
    pub(super) fn name(self) -> String {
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

impl Modifiers {
    /// The strokes with these modifiers going down before them and coming up after.
    pub(super) fn around(self, strokes: impl IntoIterator<Item = Stroke>) -> Vec<Stroke> {
        let held =
            [(Self::SHIFT, Key::Shift), (Self::CONTROL, Key::Control), (Self::ALT, Key::Alt), (Self::META, Key::Meta)]
                .into_iter()
                .filter_map(|(modifier, key)| self.contains(modifier).then_some(key));
        held.clone().map(Stroke::KeyDown).chain(strokes).chain(held.rev().map(Stroke::KeyUp)).collect()
    }
}

/// A mouse button, numbered as in `MouseEvent.button`.
#[derive(Clone, Copy)]
pub(super) enum Button {
    Main = 0,
    Secondary = 2,
}

/// The smallest thing that a person does with a keyboard or a mouse.
#[derive(Clone, Copy)]
pub(super) enum Stroke {
    KeyDown(Key),
    KeyUp(Key),
    PointerMove([f64; 2]),
    PointerDown(Button),
    PointerUp(Button),
}

impl Keys {
    pub(super) fn strokes(self, modifiers: Modifiers) -> Vec<Stroke> {
        modifiers.around(self.0.into_iter().flat_map(|key| [Stroke::KeyDown(key), Stroke::KeyUp(key)]))
    }
}
