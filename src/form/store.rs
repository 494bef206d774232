//! The answers of one form, or of one row of a repeated group.

use std::any::Any;
use std::cell::{Cell, Ref, RefCell, RefMut};
use std::ops::Range;
use std::rc::{Rc, Weak};

use yew::AttrValue;

use super::evaluate::Trigger;
use super::{Answers, Env, FieldSpec, Outcome, Raw, Schema, Value};
use crate::flow::Validity;

/// What a store tells its owner.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Event {
    /// A step's validity, visibility or unsaved state changed.
    Steps,
    /// An answer changed.
    Answer,
    /// Something else changed that the app may be showing: an error, or which answers count.
    Shown,
}

/// What a store tells the view of one field.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Cue {
    /// What is shown about the field changed.
    Redraw,
    /// Its answer was set from code, so the control must be given it.
    Overwritten,
    /// Its answer changed in any way.
    Changed,
    /// A background job ended.
    Settled,
    /// The control may hold something that no event reported.
    Collect,
}

pub(crate) struct FieldState {
    /// Unused while `rows` holds the answer.
    pub raw: Raw,
    pub rows: Vec<Rc<Store>>,
    /// The answer when its step was last left.
    pub committed: Raw,
    pub unsaved: bool,
    pub value: Option<Value>,
    pub errors: Vec<AttrValue>,
    pub server_error: Option<AttrValue>,
    pub validity: Validity,
    pub hidden: bool,
    /// Whether it is validated and submitted.
    pub active: bool,
    pub edited: bool,
    pub edited_since_sent: bool,
    /// It was left after an edit, or refused a move.
    pub touched: bool,
    /// Whether its errors are shown.
    pub revealed: bool,
    pub loaded: Option<Value>,
    pub outcome: Option<Outcome>,
    /// Whether a job of its own has yet to end.
    pub waiting: bool,
    /// Dropping this stops the job.
    pub task: Option<Rc<dyn Any>>,
    /// The nodes that read this answer.
    pub readers: Vec<usize>,
    pub view: Option<Weak<dyn Fn(Cue)>>,
}

impl FieldState {
    pub fn shown_errors(&self) -> &[AttrValue] {
        if self.revealed { &self.errors } else { &[] }
    }

    pub fn has_failed_job(&self) -> bool {
        self.active && matches!(self.outcome, Some(Outcome::Failed))
    }
}

#[derive(Default)]
pub(super) struct StepState {
    pub hidden: Cell<bool>,
    pub skipped: Cell<bool>,
    /// How many of its fields have each validity.
    pub tally: [Cell<usize>; 3],
    pub unsaved: Cell<usize>,
}

pub(crate) struct Store {
    pub schema: Rc<Schema>,
    pub env: Rc<Env>,
    pub fields: Vec<RefCell<FieldState>>,
    pub initial: Vec<Raw>,
    /// Tells the rows of a group apart.
    pub serial: Cell<usize>,
    /// Whether anyone asks which steps are unsaved. If not, a change to that is no news.
    pub reports_unsaved: Cell<bool>,
    /// Jobs run only in a live store: one that is mounted in a browser.
    pub(super) live: Cell<bool>,
    pub(super) steps: Vec<StepState>,
    /// The nodes to evaluate again. Each step is a node, followed by one for each of its fields.
    pub(super) stale: Vec<Cell<bool>>,
    pub(super) parent: Option<(Weak<Store>, usize)>,
    pub(super) this: Weak<Store>,
    pub(super) rows_made: Cell<usize>,
    /// An answer that the server did not object to has changed, which may be what it took.
    pub(super) other_answer_changed: Cell<bool>,
    observer: RefCell<Option<Weak<dyn Fn(Event)>>>,
}

impl Store {
    pub fn new(schema: Rc<Schema>, env: Rc<Env>, initial: Vec<Raw>) -> Rc<Self> {
        Self::create(schema, env, initial, None, 0)
    }

    pub(super) fn create(
        schema: Rc<Schema>,
        env: Rc<Env>,
        initial: Vec<Raw>,
        parent: Option<(Weak<Store>, usize)>,
        serial: usize,
    ) -> Rc<Self> {
        let mut steps = Vec::new();
        let mut stale = Vec::new();
        let mut fields = Vec::new();
        for step in &schema.steps {
            let state = StepState::default();
            state.tally[Validity::Valid as usize].set(step.fields.len());
            state.skipped.set(step.disabled);
            steps.push(state);
            stale.push(Cell::new(true));
        }
        for raw in &initial {
            stale.push(Cell::new(true));
            fields.push(RefCell::new(FieldState {
                raw: raw.clone(),
                rows: Vec::new(),
                committed: raw.clone(),
                unsaved: false,
                value: None,
                errors: Vec::new(),
                server_error: None,
                validity: Validity::Valid,
                hidden: false,
                active: false,
                edited: false,
                edited_since_sent: false,
                touched: false,
                revealed: false,
                loaded: None,
                outcome: None,
                waiting: false,
                task: None,
                readers: Vec::new(),
                view: None,
            }));
        }
        let store = Rc::new_cyclic(|this| Self {
            schema,
            env,
            fields,
            initial,
            serial: Cell::new(serial),
            reports_unsaved: Cell::new(false),
            live: Cell::new(false),
            steps,
            stale,
            parent,
            this: this.clone(),
            rows_made: Cell::new(0),
            other_answer_changed: Cell::new(false),
            observer: RefCell::new(None),
        });
        store.sweep(0, usize::MAX, Trigger::Start);
        store
    }

    // Not inlined: each copy would bring its own checks and panic locations into every page.
    #[inline(never)]
    pub fn spec(&self, index: usize) -> &FieldSpec {
        &self.schema.fields[index]
    }

    #[inline(never)]
    pub fn field(&self, index: usize) -> Ref<'_, FieldState> {
        self.fields[index].borrow()
    }

    #[inline(never)]
    pub fn field_mut(&self, index: usize) -> RefMut<'_, FieldState> {
        self.fields[index].borrow_mut()
    }

    #[inline(never)]
    pub(super) fn step(&self, step: usize) -> &StepState {
        &self.steps[step]
    }

    /// The indices of a step's fields.
    #[inline(never)]
    pub fn fields_of(&self, step: usize) -> Range<usize> {
        self.schema.steps[step].fields.clone()
    }

    pub fn observe(&self, observer: &Rc<dyn Fn(Event)>) {
        self.observer.replace(Some(Rc::downgrade(observer)));
    }

    pub(super) fn tell(&self, event: Event) {
        // A row that is being built, or looked at again by its group, has nothing to report.
        if let Some((parent, group)) = self.group().filter(|(parent, group)| !parent.stale[parent.node(*group)].get()) {
            match event {
                Event::Answer => parent.update(group, Trigger::Edit),
                Event::Steps => parent.update(group, Trigger::Refresh),
                Event::Shown => parent.tell(event),
            }
        }
        let observer = self.observer.borrow().as_ref().and_then(Weak::upgrade);
        if let Some(observer) = observer {
            observer(event);
        }
    }

    pub(super) fn cue(&self, index: usize, cue: Cue) {
        let view = self.field(index).view.as_ref().and_then(Weak::upgrade);
        if let Some(view) = view {
            view(cue);
        }
    }

    pub fn raw(&self, index: usize) -> Raw {
        let field = self.field(index);
        match self.spec(index).row {
            Some(_) => Raw::Rows(field.rows.iter().map(|row| row.raws()).collect()),
            None => field.raw.clone(),
        }
    }

    pub fn raws(&self) -> Vec<Raw> {
        (0..self.fields.len()).map(|index| self.raw(index)).collect()
    }

    pub fn value(&self, index: usize) -> Option<Value> {
        self.field(index).value.clone()
    }

    pub fn rows(&self, index: usize) -> Vec<Rc<Store>> {
        self.field(index).rows.clone()
    }

    /// Every answer, for a reader that needn't be asked again.
    pub fn answers(&self) -> Answers<'_> {
        Answers { store: self, reader: None, horizon: self.fields.len() }
    }

    /// For a row, the store around it and the index of its group there.
    pub fn group(&self) -> Option<(Rc<Store>, usize)> {
        let (parent, group) = self.parent.as_ref()?;
        Some((parent.upgrade()?, *group))
    }

    pub fn top_index(&self, index: usize) -> usize {
        self.group().map_or(index, |(parent, group)| parent.top_index(group))
    }

    /// The field that a path such as `guests.0.name` names.
    pub fn resolve(&self, path: &str) -> Option<(Rc<Store>, usize)> {
        if let Some(index) = self.schema.find(path) {
            return Some((self.this.upgrade()?, index));
        }
        let (key, rest) = path.split_once('.')?;
        let (row, rest) = rest.split_once('.')?;
        let row = self.fields[self.schema.find(key)?].borrow().rows.get(row.parse::<usize>().ok()?)?.clone();
        row.resolve(rest)
    }
}
