//! One line of text, parsed as a type of the app's own.

use std::fmt::Display;
use std::str::FromStr;

use yew::AttrValue;

use super::cleaned::read_cleaned;
use crate::answer::clean_text;
use crate::form::define::Input;
use crate::form::input_type::{Drawing, FieldView, InputContext, InputType, TextBox};
use crate::form::model::RawAnswer;
use crate::form::model::kind::{self, MayBeEmpty};

impl Input<kind::Parsed<()>> {
    /// Text that gives any type with `FromStr` and `Display`. The type's own error is the message.
    ///
    /// The text is parsed without the space around it. What `Display` writes must parse as the same value, since
    /// that is what a server is sent.
    pub fn parsed<T>(label: impl Into<AttrValue>) -> Input<kind::Parsed<T>>
    where
        T: FromStr<Err: Display> + Display + Clone + 'static,
    {
        Self::parsed_with(label, T::from_str, T::to_string)
    }

    /// As [`parsed`](Self::parsed), with your own message for text that the type refuses.
    ///
    /// ```
    /// use yew_form_stepper::Input;
    ///
    /// Input::parsed_or::<std::net::Ipv4Addr>("Gateway", "Enter an address such as 192.0.2.1");
    /// ```
    pub fn parsed_or<T>(label: impl Into<AttrValue>, message: impl Into<AttrValue>) -> Input<kind::Parsed<T>>
    where
        T: FromStr + Display + Clone + 'static,
    {
        let message = message.into();
        Self::parsed_with(label, move |text| text.parse().map_err(|_| message.clone()), T::to_string)
    }

    /// As [`parsed`](Self::parsed), for a type that is read and written by these two functions.
    ///
    /// ```
    /// use yew_form_stepper::Input;
    ///
    /// let read = |text: &str| u32::from_str_radix(text, 16).map_err(|_| "Enter hexadecimal digits");
    /// Input::parsed_with("Address", read, |address| format!("{address:08x}"));
    /// ```
    pub fn parsed_with<T: Clone + 'static, E: Display>(
        label: impl Into<AttrValue>,
        read: impl Fn(&str) -> Result<T, E> + 'static,
        write: impl Fn(&T) -> String + 'static,
    ) -> Input<kind::Parsed<T>> {
        let read = Box::new(move |text: &str| read(text).map_err(|error| error.to_string().into()));
        Input::of_type(label, ParsedText { read, write: Box::new(write) })
    }
}

type Read<T> = Box<dyn Fn(&str) -> Result<T, AttrValue>>;

struct ParsedText<T> {
    read: Read<T>,
    write: Box<dyn Fn(&T) -> String>,
}

impl<T: Clone + 'static> InputType for ParsedText<T> {
    type Value = T;
    type Presence = MayBeEmpty;

    fn read(&self, answer: &RawAnswer, _: &InputContext<'_>) -> Result<Option<T>, AttrValue> {
        read_cleaned(answer, clean_text).map(|text| (self.read)(&text)).transpose()
    }

    fn write(&self, value: &T, _: &InputContext<'_>) -> RawAnswer {
        RawAnswer::new((self.write)(value))
    }

    fn draw(&self, field: &FieldView<'_>) -> Drawing {
        field.below_label(TextBox::new("text").draw(field))
    }
}
