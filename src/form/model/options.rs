//! The options of a select, a radio group or a checkbox group.

use std::collections::HashSet;
use std::fmt;
use std::marker::PhantomData;
use std::rc::Rc;

use yew::AttrValue;

use super::Value;
use super::kind::{MayBeEmpty, Present};
use crate::answer::is_blank;

/// One option, with its value's type erased.
#[derive(Clone)]
pub(crate) struct Choice {
    /// Stands for the option in the page, in drafts and in submissions.
    pub key: AttrValue,
    pub label: AttrValue,
    pub value: Value,
    /// What it has beside its label. The type is erased, so that a page of plain options links none of it.
    pub details: Option<Value>,
}

impl Choice {
    pub fn new(key: AttrValue, label: AttrValue, value: Value) -> Self {
        Self { key, label, value, details: None }
    }
}

pub(crate) type Choices = Rc<[Choice]>;

/// One or more labelled values of type `T`. `P` says whether one is chosen at the start.
///
/// Write fixed ones with [`options!`](crate::options!), which the compiler checks. Those that arrive at run time are
/// checked here.
///
/// ```
/// use yew_form_stepper::{Options, OptionsError};
///
/// let sizes = Options::new([(1, "Small"), (2, "Large")])?;
/// assert_eq!(sizes.with_default(3).err(), Some(OptionsError::DefaultNotAmongOptions));
/// # Ok::<(), OptionsError>(())
/// ```
pub struct Options<T, P = MayBeEmpty> {
    pub(crate) choices: Choices,
    pub(crate) default: Option<Value>,
    types: PhantomData<(T, P)>,
}

impl<T, P> Clone for Options<T, P> {
    fn clone(&self) -> Self {
        Self { choices: self.choices.clone(), default: self.default.clone(), types: PhantomData }
    }
}

/// Options are equal to their own clones only, which keeps a comparison of thousands quick.
impl<T> PartialEq for Options<T> {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.choices, &other.choices)
    }
}

impl<T, P> fmt::Debug for Options<T, P> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_map()
            .entries(self.choices.iter().map(|choice| (choice.key.as_str(), choice.label.as_str())))
            .finish()
    }
}

impl<T: PartialEq + 'static> Options<T> {
    /// Options from values and labels. Each value's text is its key in drafts and submissions.
    pub fn new<L: Into<AttrValue>>(options: impl IntoIterator<Item = (T, L)>) -> Result<Self, OptionsError>
    where
        T: ToString,
    {
        Self::keyed(options.into_iter().map(|(value, label)| (value.to_string(), value, label)))
    }

    /// Options from keys, values and labels.
    pub fn keyed<K: Into<AttrValue>, L: Into<AttrValue>>(
        options: impl IntoIterator<Item = (K, T, L)>,
    ) -> Result<Self, OptionsError> {
        let choice = |(key, value, label): (K, T, L)| Choice::new(key.into(), label.into(), Rc::new(value));
        Self::checked(options.into_iter().map(choice).collect())
    }

    pub(crate) fn checked(choices: Choices) -> Result<Self, OptionsError> {
        check_keys(&choices)?;
        Ok(Self::unchecked(choices))
    }

    pub(crate) fn unchecked(choices: Choices) -> Self {
        Self { choices, default: None, types: PhantomData }
    }

    /// Chooses one at the start. There is then no empty option, so the answer is a `T` and not an `Option<T>`.
    pub fn with_default(self, value: T) -> Result<Options<T, Present>, OptionsError> {
        if self.choices.iter().any(|choice| choice.value.downcast_ref() == Some(&value)) {
            Ok(self.__default(value))
        } else {
            Err(OptionsError::DefaultNotAmongOptions)
        }
    }

    #[doc(hidden)]
    pub fn __default(self, value: T) -> Options<T, Present> {
        Options { choices: self.choices, default: Some(Rc::new(value)), types: PhantomData }
    }
}

fn check_keys(choices: &[Choice]) -> Result<(), OptionsError> {
    let mut seen = HashSet::new();
    for Choice { key, .. } in choices {
        if is_blank(key) || key.contains(['\n', '\r']) {
            return Err(OptionsError::UnusableKey(key.to_string()));
        }
        if !seen.insert(key) {
            return Err(OptionsError::DuplicateKey(key.to_string()));
        }
    }
    if choices.is_empty() { Err(OptionsError::Empty) } else { Ok(()) }
}

/// `Plan::Free` gives `Free`, `"us"` and `"us".into()` give `us`, `1_000_u32` gives `1000`, and anything else its own
/// spelling. That is without spaces, which compilers place differently.
pub(crate) fn key_from(spelling: &'static str) -> String {
    let quoted = |mark| spelling.strip_prefix(mark).and_then(|rest| rest.rsplit_once(mark)).map(|(inside, _)| inside);
    if let Some(inside) = quoted('"').or(quoted('\'')) {
        return if is_blank(inside) { spelling } else { inside }.into();
    }
    let mut key: String = spelling.chars().filter(|character| !character.is_ascii_whitespace()).collect();
    let only = |others: &[u8]| key.bytes().all(|byte| byte.is_ascii_alphanumeric() || others.contains(&byte));
    if only(b"_.-") && key.trim_start_matches('-').starts_with(|first: char| first.is_ascii_digit()) {
        let is_hex = key.bytes().any(|byte| byte == b'x');
        key.truncate(key.find(|letter| matches!(letter, 'i' | 'u') || (letter == 'f' && !is_hex)).unwrap_or(key.len()));
        key.retain(|character| character != '_');
    } else if only(b"_:") {
        key.drain(..key.rfind(':').map_or(0, |colon| colon + 1));
    }
    key
}

#[doc(hidden)]
pub const fn spelled_among(wanted: &str, spellings: &[&str]) -> usize {
    const fn same(ours: &[u8], theirs: &[u8]) -> bool {
        let mut index = 0;
        while index < ours.len() && index < theirs.len() && ours[index] == theirs[index] {
            index += 1;
        }
        index == ours.len() && index == theirs.len()
    }
    let (mut index, mut count) = (0, 0);
    while index < spellings.len() {
        count += same(wanted.as_bytes(), spellings[index].as_bytes()) as usize;
        index += 1;
    }
    count
}

/// Why some options can't be used.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum OptionsError {
    /// There are none.
    Empty,
    /// Two have this key.
    DuplicateKey(String),
    /// This key is blank or holds a line break.
    UnusableKey(String),
    /// The default is not one of them.
    DefaultNotAmongOptions,
}

impl fmt::Display for OptionsError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Empty => formatter.write_str("there must be at least one option"),
            Self::DuplicateKey(key) => write!(formatter, "two options have the key \"{key}\""),
            Self::UnusableKey(key) => write!(formatter, "the option key \"{key}\" is blank or holds a line break"),
            Self::DefaultNotAmongOptions => formatter.write_str("the default is not one of the options"),
        }
    }
}

impl std::error::Error for OptionsError {}

/// Fixed options for a select, a radio group or a checkbox group, checked by the compiler.
///
/// ```
/// use yew_form_stepper::prelude::*;
///
/// #[derive(Clone, PartialEq)]
/// enum Plan { Free, Team }
///
/// let none_chosen = Input::select("Plan", options![Plan::Free => "Free", Plan::Team => "Team"]);
/// let free_chosen = Input::select("Plan", options![Plan::Free => "Free", Plan::Team => "Team"; default Plan::Free]);
/// ```
///
/// A label is text, or an [`OptionLabel`](crate::OptionLabel) with a hint, a price and the like.
///
/// An option's key in drafts and submissions is the last name of a path (`Free`), the content of a string or a
/// character, a number without its type or underscores, or else the value as it is spelled, without spaces.
#[macro_export]
macro_rules! options {
    ($(; default $default:expr)?) => {
        ::core::compile_error!("a select needs at least one option")
    };
    ($($value:expr => $label:expr),+ $(,)? $(; default $default:expr)?) => {{
        const SPELLINGS: &[&str] = &[$(::core::stringify!($value)),+];
        $(const _: () = ::core::assert!(
            $crate::__private::spelled_among(::core::stringify!($default), SPELLINGS) > 0,
            "the default must be one of the options, spelled the same way",
        );)?
        $(const _: () = ::core::assert!(
            $crate::__private::spelled_among(::core::stringify!($value), SPELLINGS) == 1,
            "an option is listed twice",
        );)+
        $crate::Options::__literal(::std::vec![$((::core::stringify!($value), $value, ::core::convert::Into::into($label))),+])
            $(.__default($default))?
    }};
}
