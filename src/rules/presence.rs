//! The validators that an empty answer can fail.

use std::rc::Rc;

use yew::AttrValue;

use super::pipeline::{plain_validator, validator};
use crate::form::{Answers, FieldSpec, Probe, Rule, Twin};
use crate::kind::{self, Kind};

fn answered(message: AttrValue) -> Rule {
    Rule { passes: Rc::new(|probe: &Probe<'_>| !probe.blank), message }
}

fn demand(spec: &mut FieldSpec, rule: Rule) {
    spec.required = true;
    spec.rules.push(rule);
}

/// Something other than white space is there. For every input but a checkbox; turns `Option<T>` into `T`.
pub fn required(message: impl Into<AttrValue>) -> Required {
    Required(answered(message.into()))
}

/// What [`required`] returns.
#[derive(Clone)]
#[must_use]
pub struct Required(Rule);

validator!(
    Required, presence P::Required,
    on [] kind::Text, [] kind::Password, [] kind::Email, [] kind::Tel, [] kind::Url, [T] kind::Number<T>, [] kind::Date,
        [T] kind::Select<T>, [T] kind::CheckboxGroup<T>, [] kind::File, [T] kind::Repeat<T>;
    |this, target| demand(target.spec, this.0)
);

/// Like [`required`], but only while earlier answers meet a condition. The answer stays an `Option`.
pub fn required_when(
    condition: impl Fn(&Answers<'_>) -> bool + 'static,
    message: impl Into<AttrValue>,
) -> RequiredWhen {
    let passes = move |probe: &Probe<'_>| !probe.blank || !condition(probe.answers);
    RequiredWhen(Rule { passes: Rc::new(passes), message: message.into() })
}

plain_validator!(required_when -> RequiredWhen, on [K: Kind] K);

/// The checkbox is ticked.
pub fn check(message: impl Into<AttrValue>) -> Check {
    Check(answered(message.into()))
}

/// What [`check`] returns.
#[derive(Clone)]
#[must_use]
pub struct Check(Rule);

validator!(Check, presence P, on [] kind::Checkbox; |this, target| demand(target.spec, this.0));

/// Adds a second input with this label, which must hold the same value and is not in the result.
///
/// For text, password, email, number, tel and date inputs.
pub fn confirm(label: impl Into<AttrValue>, message: impl Into<AttrValue>) -> Confirm {
    Confirm { label: label.into(), message: message.into() }
}

/// What [`confirm`] returns.
#[derive(Clone)]
#[must_use]
pub struct Confirm {
    label: AttrValue,
    message: AttrValue,
}

validator!(
    Confirm, presence P, sets CONFIRMS,
    on [] kind::Text, [] kind::Password, [] kind::Email, [T] kind::Number<T>, [] kind::Tel, [] kind::Date;
    |this, target| target.spec.twin = Some(this.into_twin())
);

impl Confirm {
    fn into_twin(self) -> Twin {
        let Self { label, message } = self;
        let spec = move |first: &FieldSpec, index: usize| {
            let codec = first.codec.clone();
            // Values are erased, so two are compared by how they are written.
            let passes = move |probe: &Probe<'_>| {
                let written = |value| codec.write(value, probe.answers.env());
                probe.answers.value(index).as_deref().and_then(written) == probe.value.and_then(written)
            };
            FieldSpec {
                key: [&first.key, ".confirm"].concat().into(),
                rules: vec![Rule { passes: Rc::new(passes), message: message.clone() }],
                is_twin: true,
                twin: None,
                check: None,
                ..first.clone()
            }
        };
        Twin { label, spec: Rc::new(spec) }
    }
}
