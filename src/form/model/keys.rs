//! The ways to name a field.

use std::any::TypeId;
use std::fmt;
use std::marker::PhantomData;

use super::{FieldIndex, SchemaId};

/// Names an earlier field whose answer is a `T`. [`form!`](crate::form!) binds one to each field's name.
///
/// A key is not the answer. Give it to [`Answers::get`](crate::Answers::get) in a condition or a rule, which gives the
/// answer as it stands then. A key is `Copy`, so any number of `move` closures can take it, and so can a function.
///
/// ```
/// use yew_form_stepper::{FieldKey, OptionalField, prelude::*};
///
/// fn guardian(age: FieldKey<u8>) -> OptionalField<String> {
///     Input::text("Guardian").when(move |answers| answers.get(age).is_some_and(|age| age < 18)).into_field()
/// }
///
/// struct Member { age: Option<u8>, guardian: Option<String> }
///
/// let form = form!(Member { Step::new("Member") => { age: Input::number("Age"), guardian: guardian(age) } });
/// ```
pub struct FieldKey<T> {
    schema: SchemaId,
    index: FieldIndex,
    /// The path on from that field to one of its members, or nothing.
    member: &'static str,
    answer: PhantomData<fn() -> T>,
}

impl<T> FieldKey<T> {
    pub(crate) fn new(schema: SchemaId, index: FieldIndex) -> Self {
        Self { schema, index, member: "", answer: PhantomData }
    }

    #[doc(hidden)]
    pub fn __member<M>(self, member: &'static str, _: fn(TypeProbe<T>) -> TypeProbe<M>) -> FieldKey<M> {
        FieldKey { schema: self.schema, index: self.index, member, answer: PhantomData }
    }
}

impl<T> Clone for FieldKey<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for FieldKey<T> {}

impl<T> fmt::Debug for FieldKey<T> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_tuple("FieldKey").field(&usize::from(self.index)).finish()
    }
}

/// Nothing implements this. It bounds the next two impls, so that the compiler explains a key that is used as text.
/// The bound is not on the key itself, for which the compiler would name `Into` in place of this message.
#[diagnostic::on_unimplemented(
    message = "this name is the key of an earlier field, and not a value",
    label = "a field hides any variable of the same name",
    note = "to use your variable, rename it, or give the field an alias: `name as name_key: Input::text(..)`",
    note = "to use the field's answer, call `answers.get(..)` in a closure, such as that of `hint_with`"
)]
pub trait UsableAsText {}

#[doc(hidden)]
impl<T> fmt::Display for FieldKey<T>
where
    PhantomData<T>: UsableAsText,
{
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(self, formatter)
    }
}

#[doc(hidden)]
impl<T> From<FieldKey<T>> for yew::AttrValue
where
    PhantomData<T>: UsableAsText,
{
    fn from(key: FieldKey<T>) -> Self {
        key.to_string().into()
    }
}

/// Names a field whose answer is a `T`, from anywhere in the app. [`field_path!`](crate::field_path!) makes one.
pub struct FieldPath<T> {
    owner: TypeId,
    path: &'static str,
    answer: PhantomData<fn() -> T>,
}

impl<T> FieldPath<T> {
    /// The path as text, such as `shipping.city`.
    pub const fn as_str(&self) -> &'static str {
        self.path
    }

    #[doc(hidden)]
    pub const fn __new<Owner: 'static>(path: &'static str, _: fn(TypeProbe<Owner>) -> TypeProbe<T>) -> Self {
        Self { owner: TypeId::of::<Owner>(), path, answer: PhantomData }
    }
}

impl<T> Clone for FieldPath<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for FieldPath<T> {}

impl<T> AsRef<str> for FieldPath<T> {
    fn as_ref(&self) -> &str {
        self.path
    }
}

impl<T> From<FieldPath<T>> for String {
    fn from(path: FieldPath<T>) -> Self {
        path.path.to_owned()
    }
}

impl<T> fmt::Debug for FieldPath<T> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_tuple("FieldPath").field(&self.path).finish()
    }
}

mod sealed {
    use super::{FieldIndex, SchemaId, TypeId};

    #[derive(Clone, Copy)]
    pub enum Address<'a> {
        Key {
            schema: SchemaId,
            index: FieldIndex,
            member: &'a str,
        },
        /// With an owner, the path starts at the fields of that struct and of no other.
        Path {
            owner: Option<TypeId>,
            path: &'a str,
        },
    }

    pub trait Addressed {
        fn address(&self) -> Address<'_>;
    }
}

pub(crate) use sealed::Address;
use sealed::Addressed;

/// What [`Answers::get`](crate::Answers::get) takes: a [`FieldKey`], a [`FieldPath`], or a field's path as text.
#[diagnostic::on_unimplemented(
    message = "this is not the key of an earlier field",
    label = "expected a field's name",
    note = "a field that is named like a validator is read through an alias: `email as address: Input::email(..)`"
)]
pub trait AnswerKey<T>: Addressed {}

impl<T> AnswerKey<T> for FieldKey<T> {}

impl<T> Addressed for FieldKey<T> {
    fn address(&self) -> Address<'_> {
        Address::Key { schema: self.schema, index: self.index, member: self.member }
    }
}

impl<T> AnswerKey<T> for FieldPath<T> {}

impl<T> Addressed for FieldPath<T> {
    fn address(&self) -> Address<'_> {
        Address::Path { owner: Some(self.owner), path: self.path }
    }
}

impl<T> AnswerKey<T> for &str {}

impl Addressed for &str {
    fn address(&self) -> Address<'_> {
        Address::Path { owner: None, path: self }
    }
}

/// Follows a path through the app's types, so that the compiler checks it and finds the type at its end.
#[doc(hidden)]
pub struct TypeProbe<T>(PhantomData<fn() -> T>);

impl<T> TypeProbe<T> {
    pub fn field<F>(self, _: fn(&T) -> &F) -> TypeProbe<F> {
        TypeProbe(PhantomData)
    }
}

/// An inherent method wins over a trait's, so an `Option` is looked through and any other type stays as it is.
impl<T> TypeProbe<Option<T>> {
    pub fn answer(self) -> TypeProbe<T> {
        TypeProbe(PhantomData)
    }
}

#[doc(hidden)]
pub trait AlwaysAnswered: Sized {
    fn answer(self) -> Self {
        self
    }
}

impl<T> AlwaysAnswered for TypeProbe<T> {}

/// The key of one member of an earlier group, for a condition or a rule in [`form!`](crate::form!).
///
/// The group's own key gives an answer only once the whole group can be made. This one needs only its member.
///
/// ```
/// use yew_form_stepper::prelude::*;
///
/// #[derive(Clone)]
/// struct Address { city: String, country: String }
/// struct Order { shipping: Address, customs_number: Option<String> }
///
/// form!(Order {
///     Step::new("Shipping") => {
///         shipping: Input::group("Address", fields!(Address {
///             city: Input::text("City").validate(required("Enter a city")),
///             country: Input::text("Country").validate(required("Enter a country")),
///         })),
///         customs_number: Input::text("Customs number")
///             .when(move |answers| answers.get(member!(shipping.country)).is_some_and(|it| it != "Sweden")),
///     },
/// });
/// ```
#[macro_export]
macro_rules! member {
    ($group:ident . $($path:ident).+) => {
        $group.__member($crate::__path_text!($($path)+), $crate::__probe!($($path)+))
    };
}

/// A typed key for use outside [`form!`](crate::form!), checked against your struct. It can be a constant.
///
/// It looks through an `Option`, so `Order.billing.city` names a member of a group that may be absent.
///
/// ```
/// use yew_form_stepper::{FieldPath, FormHandle, field_path};
///
/// struct Address { city: String }
/// struct Order { billing: Option<Address> }
///
/// const CITY: FieldPath<String> = field_path!(Order.billing.city);
///
/// fn city(handle: &FormHandle) -> Option<String> {
///     handle.answer(CITY)
/// }
/// assert_eq!(CITY.as_str(), "billing.city");
/// ```
#[macro_export]
macro_rules! field_path {
    ($($name:ident)::+ $($(::)? <$($generic:ty),+>)? . $($path:ident).+) => {
        $crate::FieldPath::__new::<$($name)::+ $(<$($generic),+>)?>(
            $crate::__path_text!($($path)+),
            $crate::__probe!($($path)+),
        )
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __probe {
    ($($field:ident)+) => {
        |probe| {
            #[allow(unused_imports)]
            use $crate::__private::AlwaysAnswered as _;
            probe$(.field(|whole| &whole.$field).answer())+
        }
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __path_text {
    ($first:ident $($rest:ident)*) => {{
        const SPELLED: &str = ::core::concat!(::core::stringify!($first) $(, ".", ::core::stringify!($rest))*);
        const PLAIN: ([u8; SPELLED.len()], usize) = $crate::__private::without_raw_marks(SPELLED);
        const TEXT: &str = match ::core::str::from_utf8(PLAIN.0.split_at(PLAIN.1).0) {
            ::core::result::Result::Ok(text) => text,
            ::core::result::Result::Err(_) => SPELLED,
        };
        TEXT
    }};
}

/// The bytes of a path without the `r#` of names such as `r#type`, and how many those are.
#[doc(hidden)]
pub const fn without_raw_marks<const N: usize>(path: &str) -> ([u8; N], usize) {
    let (spelled, mut plain) = (path.as_bytes(), [0; N]);
    let (mut position, mut length) = (0, 0);
    while position < spelled.len() {
        if spelled[position] == b'#' {
            length -= 1;
        } else {
            plain[length] = spelled[position];
            length += 1;
        }
        position += 1;
    }
    (plain, length)
}
