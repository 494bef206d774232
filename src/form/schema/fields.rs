//! Fields and steps.

use std::any::{Any, TypeId};
use std::ops::Range;
use std::rc::Rc;

use yew::AttrValue;

use super::{BackgroundTask, Condition, Rule, SetTerms};
use crate::form::input_type::{AnyInputType, InputContext, Sent};
use crate::form::model::{Answers, FieldIndex, PerField, PerStep, RawAnswer, SchemaId, Sought, StepNumber, Value};

/// Asks for a second input, the confirm field, which must hold the same value.
#[derive(Clone)]
pub(crate) struct Confirmation {
    pub label: AttrValue,
    /// `None` for the built-in one.
    pub message: Option<AttrValue>,
}

/// How a field holds further fields.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Nesting {
    /// Any number of groups, which a path names by position: `guests.0.name`.
    Rows,
    /// Always one group: `shipping.city`.
    Group,
    /// One group with a field for each variant, of which the holder's own answer chooses one: `payment.Card.number`.
    Variants,
}

/// Makes the answer of a field that has no value to start with, such as a group's empty members.
type MakeAnswer = Rc<dyn Fn(&InputContext<'_>) -> RawAnswer>;

/// Everything about one field that decides its value and validity. It doesn't change once its form is made.
#[derive(Clone)]
pub(crate) struct FieldSpec {
    pub key: AttrValue,
    pub step: StepNumber,
    pub input_type: Rc<dyn AnyInputType>,
    pub sought: Sought,
    /// The fields of each group that this field holds, such as its rows.
    pub inner: Option<Rc<Schema>>,
    /// It means nothing without `inner`.
    pub nesting: Nesting,
    /// For the field of a variant, the key of the option that shows it.
    pub variant: Option<AttrValue>,
    pub default: Option<Value>,
    pub without_value: Option<MakeAnswer>,
    pub when: Option<Condition>,
    pub terms: Option<SetTerms>,
    pub rules: Vec<Rule>,
    pub load: Option<Rc<BackgroundTask>>,
    pub check: Option<Rc<BackgroundTask>>,
    /// Replaces the built-in message for a fraction in a field of an integer type.
    pub fraction_message: Option<AttrValue>,
    /// For a confirm field, the field that it repeats.
    pub confirms: Option<FieldIndex>,
    pub shows_all_errors: bool,
    pub required: bool,
    /// It is not `required`, but a blank answer may still be refused.
    pub may_need_answer: bool,
    /// It has options with a default, and so no way to be blank.
    pub always_answered: bool,
    pub disabled: bool,
    pub read_only: bool,
    pub sensitive: bool,
    /// Its terms give its answer until a person does.
    pub follows: bool,
    /// Its terms can make it read-only.
    pub may_lock: bool,
    /// It is never shown, sent or saved.
    pub is_constant: bool,
}

impl FieldSpec {
    pub fn new(input_type: Rc<dyn AnyInputType>) -> Self {
        Self {
            key: AttrValue::Static(""),
            step: StepNumber::default(),
            input_type,
            sought: Sought::Anything,
            inner: None,
            nesting: Nesting::Group,
            variant: None,
            default: None,
            without_value: None,
            when: None,
            terms: None,
            rules: Vec::new(),
            load: None,
            check: None,
            fraction_message: None,
            confirms: None,
            shows_all_errors: false,
            required: false,
            may_need_answer: false,
            always_answered: false,
            disabled: false,
            read_only: false,
            sensitive: false,
            follows: false,
            may_lock: false,
            is_constant: false,
        }
    }

    /// Whether the answer is the app's to give, and never a person's.
    pub fn is_fixed(&self) -> bool {
        self.read_only || self.disabled
    }

    /// Whether it can drop out of a submission while the fields beside it are sent.
    pub fn may_be_absent(&self) -> bool {
        self.when.is_some() || self.terms.is_some() || self.variant.is_some() || self.step != StepNumber::default()
    }

    /// The fields of its one group, unless it holds rows or nothing.
    pub fn members(&self) -> Option<&Rc<Schema>> {
        self.inner.as_ref().filter(|_| self.nesting != Nesting::Rows)
    }

    /// The answer with nothing in it, which for a group is that of each member.
    pub fn emptied(&self, answer: &RawAnswer) -> RawAnswer {
        let (Some(schema), Some(members)) = (self.members(), answer.members()) else { return RawAnswer::BLANK };
        let emptied = |(spec, answer): (&Self, &RawAnswer)| {
            if spec.is_fixed() { answer.clone() } else { spec.emptied(answer) }
        };
        RawAnswer::of_members(schema.fields().iter().zip(members.iter()).map(emptied).collect())
    }

    /// An answer as it would be sent, judged without the field's rules, its condition or what it loads.
    pub fn send_alone(&self, answer: &RawAnswer, context: &InputContext<'_>) -> Sent {
        self.send(answer, self.input_type.read(answer, context).ok().flatten().as_ref(), context)
    }

    /// An answer with no value is sent as it was typed, for the server to refuse.
    pub fn send(&self, answer: &RawAnswer, value: Option<&Value>, context: &InputContext<'_>) -> Sent {
        match value.and_then(|value| self.input_type.send(&**value, context)) {
            Some(sent) => sent,
            None if answer.is_blank() => Sent::Empty,
            None => Sent::Text(answer.text().to_owned()),
        }
    }

    /// The answer that reads as `given`, or without one, as the default.
    pub fn starting_answer(&self, given: Option<&Option<Value>>, context: &InputContext<'_>) -> RawAnswer {
        let value = match given {
            // Nobody could bring a read-only answer up to date, so it follows even in a prefilled form.
            _ if self.follows && (given.is_none() || self.read_only) => return RawAnswer::FOLLOWING,
            Some(None) if self.always_answered => &self.default,
            Some(value) => value,
            None => &self.default,
        };
        match value {
            // A value that is no longer an option is asked for again, unless nobody could answer.
            Some(value) if !self.is_fixed() || self.input_type.can_hold(&**value) => {
                self.input_type.write(&**value, context).unwrap_or(RawAnswer::BLANK)
            }
            _ => self.without_value.as_ref().map_or(RawAnswer::BLANK, |make| make(context)),
        }
    }
}

/// Gives a step's title from earlier answers, or `None` for the one that it was defined with.
type Title = Rc<dyn Fn(&Answers<'_>) -> Option<AttrValue>>;

/// Everything about one step that the gate and a server need.
#[derive(Clone, Default)]
pub(crate) struct StepSpec {
    pub id: AttrValue,
    pub label: AttrValue,
    pub title: Option<Title>,
    pub when: Option<Condition>,
    /// While it is shown, the form ends here and can't be sent.
    pub exits: bool,
    /// The review has one Change button for it, and none for its fields.
    pub has_one_change: bool,
    pub optional: bool,
    /// Next and Back pass over it until it is opened.
    pub opt_in: bool,
    pub disabled: bool,
    /// It can't be opened again once it is complete.
    pub seals: bool,
    /// A header may pass it unseen.
    pub counts_as_completed: bool,
    field_range: Range<usize>,
}

impl StepSpec {
    pub fn fields(&self) -> impl Iterator<Item = FieldIndex> + use<> {
        self.field_range.clone().map(FieldIndex::from)
    }

    /// Only fields before this one are in sight of the step's condition.
    pub fn first_field(&self) -> FieldIndex {
        self.field_range.start.into()
    }
}

/// Goes between the values of a schema's fields and the app's struct.
pub(crate) trait Binding {
    /// The struct, unless an answer that it needs is missing.
    fn assemble(&self, values: &PerField<Option<Value>>, schema: &Rc<Schema>) -> Option<Box<dyn Any>>;
    fn take_apart(&self, whole: &dyn Any, schema: &Schema) -> PerField<Option<Value>>;
}

/// The steps and fields of a form, or of a group inside one. A group's first step is drawn in the field that holds
/// it, and any others become steps of the form.
///
/// A builder owns it while it grows. From then on it is shared and never changes.
pub(crate) struct Schema {
    id: SchemaId,
    /// The struct that its fields make, unless they were described at run time.
    pub owner: Option<TypeId>,
    steps: PerStep<StepSpec>,
    fields: PerField<FieldSpec>,
    /// In the order of their keys. A `HashMap` would add its code to every page.
    by_key: Vec<FieldIndex>,
}

impl Schema {
    pub fn new() -> Self {
        Self {
            id: SchemaId::unique(),
            owner: None,
            steps: PerStep::default(),
            fields: PerField::default(),
            by_key: Vec::new(),
        }
    }

    pub fn add_step(&mut self, step: StepSpec) {
        let start = self.fields.len();
        self.steps.push(StepSpec { field_range: start..start, ..step });
    }

    /// Adds a field to the last step. Returns `false` if its key was taken, and then still names the earlier field.
    pub fn add_field(&mut self, mut field: FieldSpec) -> bool {
        let slot = self.search(&field.key);
        if let Err(slot) = slot {
            self.by_key.insert(slot, self.fields.end());
        }
        field.step = self.steps.len().saturating_sub(1).into();
        self.fields.push(field);
        if let Some(step) = self.steps.last_mut() {
            step.field_range.end += 1;
        }
        slot.is_err()
    }

    pub fn name_step(&mut self, step: StepNumber, id: AttrValue) {
        self.steps[step].id = id;
    }

    pub fn id(&self) -> SchemaId {
        self.id
    }

    pub fn steps(&self) -> &PerStep<StepSpec> {
        &self.steps
    }

    pub fn fields(&self) -> &PerField<FieldSpec> {
        &self.fields
    }

    pub fn find(&self, key: &str) -> Option<FieldIndex> {
        self.by_key.get(self.search(key).ok()?).copied()
    }

    /// The field that a path starts with, and the rest of the path. A confirm field's key has a dot of its own.
    pub fn split_path<'p>(&self, path: &'p str) -> Option<(FieldIndex, &'p str)> {
        if let Some(index) = self.find(path) {
            return Some((index, ""));
        }
        let (key, rest) = split_at_dot(path)?;
        Some((self.find(key)?, rest))
    }

    fn search(&self, key: &str) -> Result<usize, usize> {
        self.by_key.binary_search_by(|index| self.fields[*index].key.as_str().cmp(key))
    }

    /// Whether a group of these fields adds steps to the form.
    #[cfg(feature = "json")]
    pub fn has_further_steps(&self) -> bool {
        self.steps.len() > 1
            || self.fields.iter().filter_map(|field| field.inner.as_deref()).any(Self::has_further_steps)
    }

    pub fn find_step(&self, id: &str) -> Option<StepNumber> {
        self.steps.enumerate().find(|(_, step)| step.id == id).map(|(number, _)| number)
    }

    /// The answers that read as `values`, or without any, as the defaults.
    pub fn answers_for(
        &self,
        values: Option<&PerField<Option<Value>>>,
        context: &InputContext<'_>,
    ) -> PerField<RawAnswer> {
        let answer = |(index, field): (FieldIndex, &FieldSpec)| {
            field.starting_answer(values.map(|values| &values[field.confirms.unwrap_or(index)]), context)
        };
        self.fields.enumerate().map(answer).collect()
    }
}

/// As `split_once('.')`, without the searcher that it would add to every page.
pub(crate) fn split_at_dot(path: &str) -> Option<(&str, &str)> {
    let dot = path.bytes().position(|byte| byte == b'.')?;
    Some((path.get(..dot)?, path.get(dot + 1..)?))
}
