//! What lets the compiler refuse a validator on the wrong input, or one used twice.

use yew::AttrValue;

use crate::form::model::kind::Presence;
use crate::form::model::kind::sealed::Sealed;
use crate::form::schema::{Confirmation, FieldSpec};

/// The field that a pipeline is added to.
pub struct Target<'a> {
    pub(crate) spec: &'a mut FieldSpec,
    pub(crate) confirmation: &'a mut Option<Confirmation>,
    /// The file types that the browser's picker offers.
    pub(crate) accept: &'a mut Option<AttrValue>,
}

/// Implemented by a validator for each [kind](crate::kind) of input that it makes sense on.
#[diagnostic::on_unimplemented(
    message = "the validator `{Self}` can't be used on a `{K}` input",
    label = "not a validator for this input",
    note = "each validator's documentation lists its inputs; a limit or a rule of your own must be of the input's type",
    note = "on a type of your own, `required` needs `impl Requirable` and `confirm` needs `impl Confirmable`"
)]
pub trait Validates<K>: Sealed {}

/// A validator, an `Option` or a `Vec` of pipelines, or a tuple of up to 12, for an input of kind `K` that has presence `P` and the validators `Used`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a validator or a tuple of validators",
    label = "a tuple holds up to 12 validators; put more in inner tuples, as in `((a, b), (c, d))`",
    note = "write `.validate(required(\"…\"))` or `.validate((required(\"…\"), min_length(2, \"…\")))`"
)]
pub trait Pipeline<K, P, Used> {
    /// The input's presence afterwards.
    type Presence: Presence;
    /// The validators used afterwards.
    type Used;

    #[doc(hidden)]
    const CONFIRMS: bool = false;
    #[doc(hidden)]
    const RUNS_TASK: bool = false;
    #[doc(hidden)]
    const WARNS: bool = false;

    #[doc(hidden)]
    fn add_to(self, target: &mut Target<'_>);
}

#[diagnostic::on_unimplemented(
    message = "the validator `{Self}` is used twice on this input",
    label = "used a second time here",
    note = "remove one of the two"
)]
pub trait DiffersFrom<Other> {}

/// `List` is nested pairs, with the latest validator first.
#[diagnostic::on_unimplemented(message = "the validator `{Self}` may be used twice on this input")]
pub trait NotAmong<List> {}

impl<V> NotAmong<()> for V {}

impl<V: DiffersFrom<Latest> + NotAmong<Earlier>, Latest, Earlier> NotAmong<(Latest, Earlier)> for V {}

/// A pipeline that only looks at the answer and says at once what it finds, so that its message can go elsewhere.
#[diagnostic::on_unimplemented(
    message = "`{Self}` can't be a warning or be put on a member",
    note = "`confirm`, `integer`, `background` and stored `Rules` are always errors of their own field"
)]
pub trait Immediate {}

/// Makes a type a validator that may be used once on each of the listed kinds of input.
macro_rules! validator {
    (
        $name:ident $(<$item:ident>)?, presence $presence:ty, $(sets $flag:ident,)? on $([$($bound:tt)*] $kind:ty),+;
        |$this:ident, $target:ident| $add:expr
    ) => {
        impl $(<$item>)? $crate::form::model::kind::sealed::Sealed for $name $(<$item>)? {}

        $crate::form::rules::pipeline::validator!(@kinds $name $(<$item>)?; $([$($bound)*] $kind),+);

        impl<K: $crate::form::model::kind::Kind, P: $crate::form::model::kind::Presence, Used $(, $item)?> $crate::form::rules::Pipeline<K, P, Used>
            for $name $(<$item>)?
        where
            Self: $crate::form::rules::Validates<K> + $crate::form::rules::pipeline::NotAmong<Used>,
        {
            type Presence = $presence;
            type Used = (Self, Used);
            $(const $flag: bool = true;)?

            fn add_to(self, $target: &mut $crate::form::rules::Target<'_>) {
                let $this = self;
                $add
            }
        }
    };
    (@kinds $name:ty; $([$($bound:tt)*] $kind:ty),+) => {
        $(#[diagnostic::do_not_recommend] impl<$($bound)*> $crate::form::rules::Validates<$kind> for $name {})+
    };
}

/// Declares a validator that is one rule and nothing more.
macro_rules! plain_validator {
    ($function:ident -> $name:ident $(<$item:ident>)?, on $($kinds:tt)+) => {
        #[doc = concat!("What [`", stringify!($function), "`](super::", stringify!($function), "()) returns.")]
        #[derive(Clone)]
        #[must_use]
        pub struct $name $(<$item>)? (pub(super) $crate::form::schema::Rule $(, pub(super) std::marker::PhantomData<$item>)?);

        impl $(<$item>)? $crate::form::rules::pipeline::Immediate for $name $(<$item>)? {}

        $crate::form::rules::pipeline::validator!(
            $name $(<$item>)?, presence P, on $($kinds)+; |this, target| target.spec.rules.push(this.0)
        );
    };
}

pub(super) use {plain_validator, validator};

impl<K, P: Presence, Used> Pipeline<K, P, Used> for () {
    type Presence = P;
    type Used = Used;

    fn add_to(self, _: &mut Target<'_>) {}
}

impl Immediate for () {}

/// An `Option` or a `Vec` may hold no `required`, so the answer stays as optional as it was.
macro_rules! collections {
    ($($collection:ident),*) => {$(
        impl<K, P: Presence, Used, V: Pipeline<K, P, Used>> Pipeline<K, P, Used> for $collection<V> {
            type Presence = P;
            type Used = V::Used;
            const CONFIRMS: bool = V::CONFIRMS;
            const RUNS_TASK: bool = V::RUNS_TASK;
            const WARNS: bool = V::WARNS;

            fn add_to(self, target: &mut Target<'_>) {
                self.into_iter().for_each(|pipeline| pipeline.add_to(target));
            }
        }

        impl<V: Immediate> Immediate for $collection<V> {}
    )*};
}

collections!(Option, Vec);

macro_rules! tuples {
    () => {};
    ($first:ident $first_value:ident $(, $rest:ident $rest_value:ident)*) => {
        impl<K, P, Used, $first, $($rest),*> Pipeline<K, P, Used> for ($first, $($rest,)*)
        where
            $first: Pipeline<K, P, Used>,
            ($($rest,)*): Pipeline<K, $first::Presence, $first::Used>,
        {
            type Presence = <($($rest,)*) as Pipeline<K, $first::Presence, $first::Used>>::Presence;
            type Used = <($($rest,)*) as Pipeline<K, $first::Presence, $first::Used>>::Used;
            const CONFIRMS: bool =
                $first::CONFIRMS || <($($rest,)*) as Pipeline<K, $first::Presence, $first::Used>>::CONFIRMS;
            const RUNS_TASK: bool =
                $first::RUNS_TASK || <($($rest,)*) as Pipeline<K, $first::Presence, $first::Used>>::RUNS_TASK;
            const WARNS: bool =
                $first::WARNS || <($($rest,)*) as Pipeline<K, $first::Presence, $first::Used>>::WARNS;

            fn add_to(self, target: &mut Target<'_>) {
                let ($first_value, $($rest_value,)*) = self;
                $first_value.add_to(target);
                ($($rest_value,)*).add_to(target);
            }
        }

        impl<$first: Immediate, $($rest: Immediate),*> Immediate for ($first, $($rest,)*) {}

        tuples!($($rest $rest_value),*);
    };
}

tuples!(A a, B b, C c, D d, E e, F f, G g, H h, I i, J j, L l, M m);
