use std::fmt;
use std::rc::Rc;

use yew::AttrValue;

use super::{KeyPress, Modifiers, PointerButton, PointerPress};

/// The left-hand side of a binding in an [`EventMap`].
pub trait Trigger {
    /// The kind of press that it looks at.
    type Press;

    /// Whether `press` sets it off.
    fn matches(&self, press: &Self::Press) -> bool;
}

/// Bindings from presses to actions of any type. The first binding that matches wins.
///
/// ```
/// use yew_form_stepper::keys::{KeyMap, KeyPress, Modifiers, Shortcut};
///
/// let map = KeyMap::new().on("Escape", "close").on(Shortcut::new("s").with_control_or_meta(), "save");
/// assert_eq!(map.action(&KeyPress::new("s").with(Modifiers::META)), Some(&"save"));
/// assert_eq!(map.action(&KeyPress::new("Escape").with(Modifiers::ALT)), None);
/// ```
#[derive(Clone, Debug)]
pub struct EventMap<T, A> {
    bindings: Vec<(T, A)>,
}

/// An [`EventMap`] for the keyboard.
pub type KeyMap<A> = EventMap<Shortcut, A>;

/// An [`EventMap`] for a mouse, pen or finger.
pub type PointerMap<A> = EventMap<Click, A>;

impl<T: Trigger, A> EventMap<T, A> {
    /// A map with no bindings.
    pub fn new() -> Self {
        Self { bindings: Vec::new() }
    }

    /// Adds a binding.
    #[must_use]
    pub fn on(mut self, trigger: impl Into<T>, action: A) -> Self {
        self.bindings.push((trigger.into(), action));
        self
    }

    /// The action that `press` is bound to.
    pub fn action(&self, press: &T::Press) -> Option<&A> {
        self.bindings.iter().find(|(trigger, _)| trigger.matches(press)).map(|(_, action)| action)
    }
}

impl<T: Trigger, A> Default for EventMap<T, A> {
    fn default() -> Self {
        Self::new()
    }
}

/// The modifier combinations that a trigger accepts: one bit for each of the sixteen.
#[derive(Clone, Copy)]
struct Combinations(u16);

impl Combinations {
    const ANY: Self = Self(u16::MAX);

    fn only(modifiers: Modifiers) -> Self {
        Self(1 << modifiers.bits())
    }

    fn or(self, modifiers: Modifiers) -> Self {
        Self(self.0 | Self::only(modifiers).0)
    }

    fn accept(self, modifiers: Modifiers) -> bool {
        self.0 & Self::only(modifiers).0 != 0
    }
}

macro_rules! modifier_builders {
    () => {
        /// Asks for exactly these modifiers.
        #[must_use]
        pub fn with(mut self, modifiers: Modifiers) -> Self {
            self.combinations = Combinations::only(modifiers);
            self
        }

        /// Accepts exactly these modifiers as well.
        #[must_use]
        pub fn or_with(mut self, modifiers: Modifiers) -> Self {
            self.combinations = self.combinations.or(modifiers);
            self
        }

        /// Asks for Ctrl alone or Meta alone, which suits every platform.
        #[must_use]
        pub fn with_control_or_meta(self) -> Self {
            self.with(Modifiers::CONTROL).or_with(Modifiers::META)
        }

        /// Accepts whichever modifiers are held.
        #[must_use]
        pub fn with_any_modifiers(mut self) -> Self {
            self.combinations = Combinations::ANY;
            self
        }
    };
}

/// A key and its modifiers: none, unless it asks for some. A `&str` converts to one.
///
/// Letters match in either case. A digit or symbol matches with or without Shift, because layouts differ on which
/// need it.
#[derive(Clone)]
pub struct Shortcut {
    key: Rc<dyn Fn(&KeyPress) -> bool>,
    combinations: Combinations,
}

impl fmt::Debug for Shortcut {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Shortcut").finish_non_exhaustive()
    }
}

impl Shortcut {
    /// The key with this `KeyboardEvent.key` name.
    pub fn new(key: impl Into<AttrValue>) -> Self {
        let key = key.into();
        Self::when(move |press| is_key(press, &key))
    }

    /// The key that `choose` names at the time of the press.
    pub fn chosen<K: AsRef<str>>(choose: impl Fn() -> K + 'static) -> Self {
        Self::when(move |press| is_key(press, choose().as_ref()))
    }

    /// Any key that `predicate` accepts.
    pub fn when(predicate: impl Fn(&KeyPress) -> bool + 'static) -> Self {
        Self { key: Rc::new(predicate), combinations: Combinations::only(Modifiers::NONE) }
    }

    /// The arrow that points along the text: Right, or Left in right-to-left text.
    pub fn arrow_forward() -> Self {
        Self::when(|press| press.logical_key() == "ArrowRight")
    }

    /// The arrow that points against the text: Left, or Right in right-to-left text.
    pub fn arrow_back() -> Self {
        Self::when(|press| press.logical_key() == "ArrowLeft")
    }

    modifier_builders!();
}

fn is_key(press: &KeyPress, key: &str) -> bool {
    // Ctrl+A must work on a Russian or Greek layout, where that key types another letter.
    let on_other_layout = || {
        press.text().is_none()
            && !press.key().is_ascii()
            && matches!(key.as_bytes(), [letter] if letter.is_ascii_alphabetic()
                && u32::from(letter.to_ascii_uppercase()) == press.key_code)
    };
    press.key().eq_ignore_ascii_case(key) || on_other_layout()
}

impl From<&'static str> for Shortcut {
    fn from(key: &'static str) -> Self {
        Self::new(key)
    }
}

impl Trigger for Shortcut {
    type Press = KeyPress;

    fn matches(&self, press: &KeyPress) -> bool {
        let is_symbol =
            matches!(press.key().as_bytes(), [byte] if byte.is_ascii_punctuation() || byte.is_ascii_digit());
        let held = press.modifiers();
        let accepted =
            self.combinations.accept(held) || is_symbol && self.combinations.accept(held.without(Modifiers::SHIFT));
        accepted && (self.key)(press)
    }
}

/// A pointer button and its modifiers: none, unless it asks for some. A [`PointerButton`] converts to one.
#[derive(Clone)]
pub struct Click {
    button: Rc<dyn Fn(&PointerPress) -> bool>,
    combinations: Combinations,
}

impl fmt::Debug for Click {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Click").finish_non_exhaustive()
    }
}

impl Click {
    /// A press of `button`.
    pub fn new(button: PointerButton) -> Self {
        Self::when(move |press| press.button() == button)
    }

    /// Any press that `predicate` accepts.
    pub fn when(predicate: impl Fn(&PointerPress) -> bool + 'static) -> Self {
        Self { button: Rc::new(predicate), combinations: Combinations::only(Modifiers::NONE) }
    }

    modifier_builders!();
}

impl From<PointerButton> for Click {
    fn from(button: PointerButton) -> Self {
        Self::new(button)
    }
}

impl Trigger for Click {
    type Press = PointerPress;

    fn matches(&self, press: &PointerPress) -> bool {
        self.combinations.accept(press.modifiers()) && (self.button)(press)
    }
}
