//! The state of one field, split by concern.

use std::rc::Rc;

use yew::AttrValue;

use crate::flow::Validity;
use crate::form::model::{FieldIndex, RawAnswer, StepNumber, Value};
use crate::form::schema::{Outcome, Terms};
use crate::util::in_use::NESTING;

/// Names one group of fields in a tree. A tree never uses an id again, so that of a removed row finds nothing.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct GroupId(u32);

impl GroupId {
    /// The form's own fields.
    pub const ROOT: Self = Self(0);

    pub(super) fn next(self) -> Self {
        Self(self.0.wrapping_add(1))
    }

    pub fn number(self) -> usize {
        self.0 as usize
    }
}

/// Names one step in a tree: one of the form's own, or one that a row brings along.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct StepId {
    pub group: GroupId,
    pub number: StepNumber,
}

impl StepId {
    pub fn of_form(number: StepNumber) -> Self {
        Self { group: GroupId::ROOT, number }
    }
}

/// Names one field in a tree for as long as its group lasts, wherever that group moves.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct FieldId {
    group: GroupId,
    index: FieldIndex,
}

impl FieldId {
    pub fn new(group: GroupId, index: FieldIndex) -> Self {
        Self { group, index }
    }

    pub fn group(self) -> GroupId {
        self.group
    }

    pub fn index(self) -> FieldIndex {
        self.index
    }
}

/// One node of the tree. A [`Change`](super::Change) writes all but the judgement, which follows from the rest.
#[derive(Clone)]
pub(super) struct FieldState {
    /// In a field that holds groups, at most the key of the chosen variant.
    pub answer: RawAnswer,
    pub groups: Vec<GroupId>,
    pub terms: Option<Rc<Terms>>,
    pub interaction: Interaction,
    pub background: Background,
    pub judgement: Judgement,
    /// The fields that its condition, rules and tasks have read.
    pub dependencies: Vec<FieldId>,
    pub due: Causes,
}

impl FieldState {
    pub fn new() -> Self {
        Self {
            answer: RawAnswer::BLANK,
            groups: Vec::new(),
            terms: None,
            interaction: Interaction::default(),
            background: Background::default(),
            judgement: Judgement::default(),
            dependencies: Vec::new(),
            due: Causes { refresh: true, ..Causes::default() },
        }
    }

    pub fn held_groups(&self) -> &[GroupId] {
        if NESTING.is_on() { &self.groups } else { &[] }
    }
}

/// What a person and a server have done to a field.
#[derive(Clone, Default)]
pub(super) struct Interaction {
    pub edited: bool,
    /// Focus has been in it, and has gone.
    pub was_left: bool,
    /// It was left after an edit, or it refused a move.
    pub touched: bool,
    pub shows_errors: bool,
    pub server_error: Option<AttrValue>,
    /// A server holds its answer, which is a secret and so is not in the page.
    pub withheld: bool,
}

/// What a field's tasks have given.
#[derive(Clone, Default)]
pub(super) struct Background {
    pub loaded: Option<Value>,
    /// How its check ended, or that its load failed.
    pub outcome: Option<Outcome>,
}

/// Whether a field takes part in the form. Later cases win over earlier ones: a row in a hidden group is hidden.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Standing {
    /// It is validated and submitted.
    #[default]
    Active,
    /// It is shown, but disabled or in a step that is left out.
    Inactive,
    Hidden,
}

/// What a field's answer comes to.
#[derive(Clone, Default)]
pub(super) struct Judgement {
    pub standing: Standing,
    pub value: Option<Value>,
    pub errors: Vec<AttrValue>,
    pub warning: Option<AttrValue>,
    /// The errors that a group's rules have for its members.
    pub for_members: Vec<(FieldId, AttrValue)>,
    /// Its input type refused the answer, so no rule has seen it.
    pub unreadable: bool,
    pub waiting: Option<TaskKind>,
    /// The worst validity among the fields in its groups.
    pub inner: Validity,
}

impl Judgement {
    pub fn validity(&self) -> Validity {
        match (self.errors.is_empty(), self.waiting) {
            _ if self.standing != Standing::Active => Validity::Valid,
            (false, _) => Validity::Invalid,
            (true, Some(_)) => self.inner.max(Validity::Pending),
            (true, None) => self.inner,
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum TaskKind {
    Load,
    Check,
}

/// Why a field is to be judged again.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct Causes {
    /// Its answer changed, or a value in one of its groups did.
    pub answer: bool,
    /// Something that it read changed, or whether its step or group takes part.
    pub dependency: bool,
    /// Its task is to run again.
    pub retry: bool,
    /// A task or a server has something new to say.
    pub refresh: bool,
}

impl Causes {
    pub fn any(self) -> bool {
        self != Self::default()
    }

    /// Whether what a task has said, or is about to, no longer holds.
    pub fn outdate_task(self) -> bool {
        self.answer || self.dependency || self.retry
    }
}
