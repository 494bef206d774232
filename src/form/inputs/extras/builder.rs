//! What the builder methods of all extras share.

use crate::answer::Number;
use crate::form::define::Input;
use crate::form::input_type::{Extras, InputType, TextExtras};
use crate::form::inputs::number;
use crate::form::model::kind::{self, Kind};

/// The kinds of input that may be typed in a text box.
#[diagnostic::on_unimplemented(message = "a `{Self}` input is not typed as text")]
pub trait Typed: Kind {
    /// Tells the input's type of a new prefix or suffix.
    #[doc(hidden)]
    fn follow_affixes<P, Used>(_: &mut Input<Self, P, Used>)
    where
        Self: Sized,
    {
    }
}

impl Typed for kind::Text {}
impl Typed for kind::Password {}
impl Typed for kind::Email {}
impl Typed for kind::Tel {}
impl Typed for kind::Url {}
impl Typed for kind::Date {}
impl<T: Number> Typed for kind::Number<T> {
    fn follow_affixes<P, Used>(input: &mut Input<Self, P, Used>) {
        number::renew::<T>(&mut input.field);
    }
}
impl<T: Clone + 'static> Typed for kind::Parsed<T> {}
impl<T: Clone + 'static> Typed for kind::Of<T> {}
#[diagnostic::do_not_recommend]
impl<I: InputType> Typed for I {}

impl<K, P, Used> Input<K, P, Used> {
    pub(in crate::form::inputs) fn with_extras(mut self, change: impl FnOnce(&mut Extras)) -> Self {
        let slot = &mut self.field.presentation.texts.extras;
        let mut extras = slot.get::<Extras>().cloned().unwrap_or_default();
        change(&mut extras);
        *slot = TextExtras::new(extras);
        self
    }
}
