//! A form as plain data, with its types erased.

use std::any::Any;
use std::ops::Range;
use std::rc::Rc;

use yew::AttrValue;

use super::codec::Codec;
use super::{Answers, Job, Limits};
use crate::answer::{Locale, is_blank};
use crate::strings::Strings;
use crate::util::hash::hash;

pub(crate) type Value = Rc<dyn Any>;
pub(crate) type Condition = Rc<dyn Fn(&Answers<'_>) -> bool>;

/// An answer as it was given, before it is read.
#[derive(Clone)]
pub(crate) enum Raw {
    /// Typed text, `on` for a tick, or the keys of the chosen options, one a line.
    Text(AttrValue),
    /// Each row's answers, in the order of the row's fields.
    Rows(Vec<Vec<Raw>>),
    /// An `Upload`.
    File(Value),
}

impl Raw {
    pub const EMPTY: Self = Self::Text(AttrValue::Static(""));
    pub const TICKED: &str = "on";
    /// Stands for a native date that the browser holds but won't hand over.
    pub const PARTIAL_DATE: &str = "?";

    pub fn text(&self) -> &str {
        match self {
            Self::Text(text) => text,
            _ => "",
        }
    }

    pub fn is_blank(&self) -> bool {
        match self {
            Self::Text(text) => is_blank(text),
            Self::Rows(rows) => rows.is_empty(),
            Self::File(_) => false,
        }
    }
}

impl PartialEq for Raw {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Text(ours), Self::Text(theirs)) => ours == theirs,
            (Self::Rows(ours), Self::Rows(theirs)) => ours == theirs,
            (Self::File(ours), Self::File(theirs)) => Rc::ptr_eq(ours, theirs),
            _ => false,
        }
    }
}

/// What sort of answer a field takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum FieldKind {
    Text,
    TextArea,
    Password,
    Email,
    Tel,
    Url,
    Number,
    Checkbox,
    Date,
    TypedDate,
    OneOf,
    SomeOf,
    File,
    Rows,
}

/// What a rule looks at.
pub(crate) struct Probe<'a> {
    pub value: Option<&'a dyn Any>,
    pub blank: bool,
    pub answers: &'a Answers<'a>,
}

#[derive(Clone)]
pub(crate) struct Rule {
    pub passes: Rc<dyn Fn(&Probe<'_>) -> bool>,
    pub message: AttrValue,
}

/// Asks for a second input that must hold the same value.
#[derive(Clone)]
pub(crate) struct Twin {
    pub label: AttrValue,
    /// Makes the second field from the first and its index.
    pub spec: Rc<dyn Fn(&FieldSpec, usize) -> FieldSpec>,
}

#[derive(Clone)]
pub(crate) struct FieldSpec {
    pub key: AttrValue,
    pub kind: FieldKind,
    pub step: usize,
    pub codec: Rc<dyn Codec>,
    pub rules: Vec<Rule>,
    /// Replaces the built-in message for a fraction in a field of an integer type.
    pub fraction_message: Option<AttrValue>,
    pub all_errors: bool,
    pub required: bool,
    /// It has options with a default, and so no way to be empty.
    pub always_answered: bool,
    pub disabled: bool,
    pub read_only: bool,
    pub sensitive: bool,
    pub default: Option<Value>,
    pub when: Option<Condition>,
    pub twin: Option<Twin>,
    /// Whether this field repeats the one before it.
    pub is_twin: bool,
    pub load: Option<Rc<Job>>,
    pub check: Option<Rc<Job>>,
    pub row: Option<Rc<Schema>>,
}

impl FieldSpec {
    pub fn new(kind: FieldKind, codec: Rc<dyn Codec>) -> Self {
        Self {
            key: AttrValue::Static(""),
            kind,
            step: 0,
            codec,
            rules: Vec::new(),
            fraction_message: None,
            all_errors: false,
            required: false,
            always_answered: false,
            disabled: false,
            read_only: false,
            sensitive: kind == FieldKind::Password,
            default: None,
            when: None,
            twin: None,
            is_twin: false,
            load: None,
            check: None,
            row: None,
        }
    }

    /// The answer that reads as `value`. `None` if the value is not one that this field can hold.
    pub fn write(&self, value: Option<&dyn Any>, env: &Env) -> Option<Raw> {
        match value {
            Some(value) => self.codec.write(value, env),
            None if self.row.is_some() => Some(Raw::Rows(Vec::new())),
            None => Some(Raw::EMPTY),
        }
    }
}

#[derive(Clone)]
pub(crate) struct StepSpec {
    pub id: AttrValue,
    pub when: Option<Condition>,
    pub optional: bool,
    pub disabled: bool,
    pub fields: Range<usize>,
}

#[derive(Clone, Default)]
pub(crate) struct Schema {
    /// Tells this form's keys from those of the form around it.
    pub identity: usize,
    pub steps: Vec<StepSpec>,
    pub fields: Vec<FieldSpec>,
    /// Field indices by the hash of their key. A `HashMap` of its own would cost every page a kilobyte.
    buckets: Vec<Vec<usize>>,
}

impl Schema {
    /// Indexes the keys, and returns one that stands twice.
    pub fn index_keys(&mut self) -> Option<AttrValue> {
        self.buckets.clear();
        self.buckets.resize_with(self.fields.len() + 1, Vec::new);
        for (index, field) in self.fields.iter().enumerate() {
            if self.find(&field.key).is_some() {
                return Some(field.key.clone());
            }
            let bucket = self.bucket(&field.key);
            self.buckets[bucket].push(index);
        }
        None
    }

    pub fn find(&self, key: &str) -> Option<usize> {
        self.buckets[self.bucket(key)].iter().copied().find(|&index| self.fields[index].key == key)
    }

    pub fn find_step(&self, id: &str) -> Option<usize> {
        self.steps.iter().position(|step| step.id == id)
    }

    fn bucket(&self, key: &str) -> usize {
        hash(0, key) as usize % self.buckets.len()
    }

    /// The answers that a form starts with: `values` where there are some, and otherwise the defaults.
    pub fn starting_answers(&self, values: Option<&[Option<Value>]>, env: &Env) -> Vec<Raw> {
        let mut answers: Vec<Raw> = Vec::new();
        for (index, field) in self.fields.iter().enumerate() {
            let given = values.map(|values| &values[index - usize::from(field.is_twin)]);
            let value = given.filter(|value| value.is_some() || !field.always_answered).unwrap_or(&field.default);
            answers.push(field.write(value.as_deref(), env).unwrap_or(Raw::EMPTY));
        }
        answers
    }
}

/// What reading and wording an answer depend on.
#[derive(Clone, PartialEq)]
pub(crate) struct Env {
    pub strings: Strings,
    pub locale: Locale,
    pub limits: Limits,
}
