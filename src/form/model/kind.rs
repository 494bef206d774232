//! The markers in the types of inputs, steps and forms. You name them only to store one of those, or to return it.

use std::marker::PhantomData;

use chrono::NaiveDate;

use super::{Sought, Upload};

pub(crate) mod sealed {
    pub trait Sealed {}
}

use sealed::Sealed;

/// A kind of input: one of the markers here, or an [`InputType`](crate::input::InputType) of your own.
pub trait Kind: Sealed + 'static {
    /// The type of its answer.
    type Value: Clone + 'static;

    #[doc(hidden)]
    const SOUGHT: Sought = Sought::Anything;
}

macro_rules! kinds {
    ($($(#[$doc:meta])* $name:ident $(<$item:ident>)? => $value:ty $(| $sought:ident)?,)*) => {$(
        $(#[$doc])*
        pub struct $name $(<$item>)? (PhantomData<($($item,)?)>);

        impl $(<$item>)? Sealed for $name $(<$item>)? {}

        impl $(<$item: Clone + 'static>)? Kind for $name $(<$item>)? {
            type Value = $value;
            $(const SOUGHT: Sought = Sought::$sought;)?
        }
    )*};
}

kinds! {
    /// A text input or a text area.
    Text => String,
    /// A password input.
    Password => String,
    /// An email input.
    Email => String | Email,
    /// A phone number input.
    Tel => String | Phone,
    /// A web address input.
    Url => String,
    /// A number input.
    Number<T> => T | Number,
    /// A checkbox.
    Checkbox => bool | Tick,
    /// A date input, native, typed or in three boxes.
    Date => NaiveDate | Date,
    /// A select or a radio group.
    Select<T> => T | Choice,
    /// A checkbox group.
    CheckboxGroup<T> => Vec<T> | Choices,
    /// A file input.
    File => Upload | File,
    /// A repeated group.
    Repeat<T> => Vec<T> | Rows,
    /// A group of fields.
    Group<T> => T,
    /// A choice among an enum's variants, each with its own fields.
    Variant<T> => T | Choice,
    /// Text that is parsed as a type of your own.
    Parsed<T> => T,
    /// An input of which only the answer's type is known: a constant, a mapped input, or a [`Field`](crate::Field).
    Of<T> => T,
}

/// A time input.
pub struct Time(pub(crate) ());

/// An input of a date with a time.
pub struct DateTime(pub(crate) ());

/// An input of several files.
pub struct Files {
    pub(crate) uploads_at_once: bool,
}

/// Whether a valid form is sure to hold an answer, which decides between `T` and `Option<T>`.
pub trait Presence: Sealed + 'static {
    /// The type of the struct's field.
    type Of<T: 'static>: 'static;
    /// The presence once `required` is added.
    type Required: Presence;
    /// The presence of an input `P` within a step of this presence.
    type Around<P: Presence>: Presence;
    /// The presence once no more validators are to be added.
    type Settled: Presence;

    #[doc(hidden)]
    fn wrap<T: 'static>(answer: Option<T>) -> Option<Self::Of<T>>;
    #[doc(hidden)]
    fn peek<T: 'static>(field: &Self::Of<T>) -> Option<&T>;
}

/// There is always an answer: a `T`.
pub enum Present {}

impl Sealed for Present {}

impl Presence for Present {
    type Of<T: 'static> = T;
    type Required = Self;
    type Around<P: Presence> = P;
    type Settled = Self;

    fn wrap<T: 'static>(answer: Option<T>) -> Option<T> {
        answer
    }

    fn peek<T: 'static>(field: &T) -> Option<&T> {
        Some(field)
    }
}

macro_rules! optional_presences {
    ($($(#[$doc:meta])* $name:ident, once required $required:ty;)*) => {$(
        $(#[$doc])*
        pub enum $name {}

        impl Sealed for $name {}

        impl Presence for $name {
            type Of<T: 'static> = Option<T>;
            type Required = $required;
            type Around<P: Presence> = Self;
            type Settled = MayBeAbsent;

            fn wrap<T: 'static>(answer: Option<T>) -> Option<Option<T>> {
                Some(answer)
            }

            fn peek<T: 'static>(field: &Option<T>) -> Option<&T> {
                field.as_ref()
            }
        }
    )*};
}

optional_presences! {
    /// It may be left empty: an `Option<T>`, until `required` is added.
    MayBeEmpty, once required Present;
    /// It may be hidden, disabled or skipped: an `Option<T>`, even with `required`.
    MayBeAbsent, once required Self;
}

/// A form with one step.
pub enum SingleStep {}

/// A form with several steps.
pub enum MultiStep {}

/// Implemented by the type of a struct's field when it is the input's output.
#[diagnostic::on_unimplemented(
    message = "this input gives `{Output}`, but the struct's field is `{Self}`",
    label = "gives `{Output}`",
    note = "an input gives `Option<T>` unless it has `required(..)`, and always if it or its step can be hidden or skipped"
)]
pub trait Fits<Output> {}

#[diagnostic::do_not_recommend]
impl<T> Fits<T> for T {}
