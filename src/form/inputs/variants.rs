//! The variants of an enum, as [`variants!`](crate::variants!) collects them.

use std::fmt;
use std::marker::PhantomData;
use std::rc::Rc;

use yew::AttrValue;

use super::choices::OptionLabel;
use crate::form::define::{FieldDefinition, Fields, Input};
use crate::form::model::kind::{self, Fits, Kind, MayBeEmpty, Presence, Present};
use crate::form::model::{Value, key_from};

/// Makes the enum from the value of the variant's field, unless that needs one and has none.
type Construct<T> = Rc<dyn Fn(Option<&Value>) -> Option<T>>;

/// The value for the variant's field, if the enum is of this variant.
type Peek<T> = Rc<dyn Fn(&T) -> Option<Option<Value>>>;

/// One variant. Whatever it holds is one field, which for a variant with named fields is a group.
pub(super) struct Variant<T> {
    pub key: AttrValue,
    pub label: OptionLabel,
    pub field: Option<Box<FieldDefinition>>,
    pub construct: Construct<T>,
    pub peek: Peek<T>,
}

/// The variants of an enum `T`, each with a label and its own fields. `P` says whether one is chosen at the start.
/// See [`variants!`](crate::variants!).
#[must_use]
pub struct Variants<T, P = MayBeEmpty> {
    pub(super) all: Vec<Variant<T>>,
    pub(super) default: Option<AttrValue>,
    presence: PhantomData<P>,
}

impl<T: Clone + 'static> Variants<T> {
    #[doc(hidden)]
    pub fn __new() -> Self {
        Self { all: Vec::new(), default: None, presence: PhantomData }
    }

    #[doc(hidden)]
    pub fn __unit(self, path: &'static str, label: impl Into<OptionLabel>, value: T, is: fn(&T) -> bool) -> Self {
        let peek = move |whole: &T| is(whole).then_some(None);
        self.with(path, label.into(), None, Rc::new(move |_| Some(value.clone())), Rc::new(peek))
    }

    #[doc(hidden)]
    pub fn __holding<C: VariantContent, F>(
        self,
        path: &'static str,
        label: impl Into<OptionLabel>,
        content: C,
        construct: fn(F) -> T,
        peek: fn(&T) -> Option<&F>,
    ) -> Self
    where
        F: Fits<<C::Presence as Presence>::Of<<C::Kind as Kind>::Value>> + 'static,
    {
        let construct = move |value: Option<&Value>| {
            let held =
                C::Presence::wrap(value.and_then(|value| value.downcast_ref::<<C::Kind as Kind>::Value>().cloned()))?;
            let held: Box<dyn std::any::Any> = Box::new(held);
            Some(construct(*held.downcast().ok()?))
        };
        let peek = move |whole: &T| {
            let held: &dyn std::any::Any = peek(whole)?;
            let value = C::Presence::peek::<<C::Kind as Kind>::Value>(held.downcast_ref()?);
            Some(value.map(|value| -> Value { Rc::new(value.clone()) }))
        };
        self.with(path, label.into(), Some(content.into_input().field), Rc::new(construct), Rc::new(peek))
    }

    #[doc(hidden)]
    pub fn __default(self, path: &'static str) -> Variants<T, Present> {
        Variants { all: self.all, default: Some(key_from(path).into()), presence: PhantomData }
    }

    fn with(
        mut self,
        path: &'static str,
        label: OptionLabel,
        field: Option<Box<FieldDefinition>>,
        construct: Construct<T>,
        peek: Peek<T>,
    ) -> Self {
        self.all.push(Variant { key: key_from(path).into(), label, field, construct, peek });
        self
    }
}

impl<T, P> fmt::Debug for Variants<T, P> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_list().entries(self.all.iter().map(|variant| &variant.key)).finish()
    }
}

/// What can stand in the brackets of a variant.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is neither an input nor `fields!`",
    note = "write `Payment::Voucher(Input::text(..))` or `Payment::Card(fields!(Card {{ .. }}))`"
)]
pub trait VariantContent {
    type Kind: Kind;
    type Presence: Presence;

    fn into_input(self) -> Input<Self::Kind, Self::Presence>;
}

#[diagnostic::do_not_recommend]
impl<K: Kind, P: Presence, Used> VariantContent for Input<K, P, Used> {
    type Kind = K;
    type Presence = P;

    fn into_input(self) -> Input<K, P> {
        Input::of(self.field)
    }
}

#[diagnostic::do_not_recommend]
impl<T: Clone + 'static> VariantContent for Fields<T> {
    type Kind = kind::Group<T>;
    type Presence = Present;

    fn into_input(self) -> Input<kind::Group<T>, Present> {
        Input::group("", self)
    }
}

/// The variants of an enum for [`Input::variant`](crate::Input::variant), each under the label of its option.
///
/// A variant is written as in a pattern, with inputs in place of its values. Its name is its key in drafts and
/// submissions. After the last, `; default Payment::Cash` chooses one at the start. A label is text, or an
/// [`OptionLabel`].
///
/// ```
/// use yew_form_stepper::prelude::*;
///
/// #[derive(Clone)]
/// enum Payment { Invoice { purchase_order: String }, Voucher(String), Cash }
///
/// let payment = Input::variant("Pay by", variants![
///     "Invoice" => Payment::Invoice {
///         purchase_order: Input::text("Purchase order").validate(required("Enter the order's number")),
///     },
///     "Voucher" => Payment::Voucher(Input::text("Code").validate(required("Enter the code"))),
///     "Cash" => Payment::Cash,
/// ])
/// .validate(required("Choose how to pay"));
/// ```
#[macro_export]
macro_rules! variants {
    ($(; default $($default:ident)::+)?) => {
        ::core::compile_error!("there must be at least one variant")
    };
    (
        $($label:expr => $($name:ident)::+ $({ $($fields:tt)* })? $(($content:expr $(,)?))?),+ $(,)?
        $(; default $($default:ident)::+)?
    ) => {{
        const SPELLINGS: &[&str] = &[$(::core::stringify!($($name)::+)),+];
        $(const _: () = ::core::assert!(
            $crate::__private::spelled_among(::core::stringify!($($default)::+), SPELLINGS) > 0,
            "the default must be one of the variants, spelled the same way",
        );)?
        $(const _: () = ::core::assert!(
            $crate::__private::spelled_among(::core::stringify!($($name)::+), SPELLINGS) == 1,
            "a variant is listed twice",
        );)+
        let all = $crate::Variants::__new();
        $(let all = $crate::__variant!(all, $label, [$($name)::+] $({ $($fields)* })? $(($content))?);)+
        all$(.__default(::core::stringify!($($default)::+)))?
    }};
}

#[doc(hidden)]
#[macro_export]
macro_rules! __variant {
    ($all:ident, $label:expr, [$($name:tt)+]) => {
        $all.__unit(::core::stringify!($($name)+), $label, $($name)+ {}, |whole| ::core::matches!(whole, $($name)+ { .. }))
    };
    ($all:ident, $label:expr, [$($name:tt)+] ($content:expr)) => {
        $all.__holding(::core::stringify!($($name)+), $label, $content, $($name)+, $crate::__peek!([$($name)+] 0))
    };
    ($all:ident, $label:expr, [$($name:tt)+] { $($fields:tt)* }) => {
        $all.__holding(
            ::core::stringify!($($name)+),
            $label,
            $crate::fields!($($name)+ { $($fields)* }),
            |whole| whole,
            |whole| ::core::matches!(whole, $($name)+ { .. }).then_some(whole),
        )
    };
}
