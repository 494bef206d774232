//! Rules whose message is a warning, or stands on a member of their group.

use yew::AttrValue;

use super::pipeline::Immediate;
use super::{Pipeline, Target};
use crate::form::model::kind::{self, Presence};
use crate::form::schema::Consequence;

/// Adds a pipeline's rules with another consequence. None of them marks the field as required.
fn add_as<K, P>(pipeline: impl Pipeline<K, P, ()>, consequence: Consequence, target: &mut Target<'_>) {
    let (earlier_rules, required) = (target.spec.rules.len(), target.spec.required);
    pipeline.add_to(target);
    target.spec.required = required;
    target.spec.rules[earlier_rules..].iter_mut().for_each(|rule| rule.consequence = consequence.clone());
}

/// Turns validators into warnings, which show under the field and in the review, and stop nothing.
///
/// ```
/// use yew_form_stepper::{prelude::*, rules::warn};
///
/// Input::number::<u32>("Quantity").validate((max(999, "Enter 999 or fewer"), warn(max(20, "That is a large order"))));
/// ```
pub fn warn<V: Immediate>(pipeline: V) -> Warn<V> {
    Warn(pipeline)
}

/// What [`warn`] returns.
#[derive(Clone)]
#[must_use]
pub struct Warn<V>(V);

impl<K, P: Presence, Used, V: Pipeline<K, P, ()>> Pipeline<K, P, Used> for Warn<V> {
    type Presence = P;
    type Used = Used;
    const WARNS: bool = true;

    fn add_to(self, target: &mut Target<'_>) {
        add_as(self.0, Consequence::Warning, target);
    }
}

/// Puts the error of a group's rule on one of its members. While that member is hidden, the error is the group's.
///
/// ```
/// use yew_form_stepper::{prelude::*, rules::at_member};
///
/// #[derive(Clone)]
/// struct Contact { email: Option<String>, phone: Option<String> }
///
/// let either = custom(|it: &Contact| it.email.is_some() || it.phone.is_some(), "Give an email or a phone number");
/// Input::group("Contact", fields!(Contact { email: Input::email("Email"), phone: Input::tel("Phone") }))
///     .validate(at_member("email", either));
/// ```
pub fn at_member<V: Immediate>(path: impl AsRef<str>, pipeline: V) -> AtMember<V> {
    AtMember { path: path.as_ref().to_owned().into(), pipeline }
}

/// What [`at_member`] returns.
#[derive(Clone)]
#[must_use]
pub struct AtMember<V> {
    path: AttrValue,
    pipeline: V,
}

#[diagnostic::on_unimplemented(
    message = "a `{Self}` input has no members to put an error on",
    note = "`at_member` is for `Input::group` and `Input::variant`"
)]
pub trait HasMembers {}

impl<T> HasMembers for kind::Group<T> {}
impl<T> HasMembers for kind::Variant<T> {}

impl<K: HasMembers, P: Presence, Used, V: Pipeline<K, P, ()>> Pipeline<K, P, Used> for AtMember<V> {
    type Presence = P;
    type Used = Used;

    fn add_to(self, target: &mut Target<'_>) {
        #[cfg(debug_assertions)]
        if let Some(members) = &target.spec.inner {
            crate::form::schema::check_path(members, &self.path, None);
        }
        add_as(self.pipeline, Consequence::ErrorAt(self.path), target);
    }
}
