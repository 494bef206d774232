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
    pub serial: usize,
    /// Jobs run only in a live store: one that is mounted in a browser.
    pub(super) live: Cell<bool>,
    pub(super) steps: Vec<StepState>,
    /// The nodes to evaluate again. Each step is a node, followed by one for each of its fields.
    pub(super) stale: Vec<Cell<bool>>,
    pub(super) parent: Option<(Weak<Store>, usize)>,
    pub(super) this: Weak<Store>,
    pub(super) rows_made: Cell<usize>,
    /// An answer that the server did not object to has changed, which may be what it took.
    other_answer_changed: Cell<bool>,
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
            serial,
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

    pub fn step_is_hidden(&self, step: usize) -> bool {
        self.step(step).hidden.get()
    }

    pub fn step_is_unsaved(&self, step: usize) -> bool {
        self.step(step).unsaved.get() > 0
    }

    pub fn step_validity(&self, step: usize) -> Validity {
        let has = |validity: &Validity| self.step(step).tally[*validity as usize].get() > 0;
        [Validity::Invalid, Validity::Pending].into_iter().find(has).unwrap_or_default()
    }

    /// Takes what a person entered.
    pub fn edit(&self, index: usize, raw: Raw) {
        let spec = self.spec(index);
        if self.field(index).raw == raw {
            return;
        }
        if spec.read_only || spec.disabled {
            return self.cue(index, Cue::Overwritten);
        }
        self.field_mut(index).raw = raw;
        self.update(index, Trigger::Edit);
    }

    /// Takes an answer from code.
    pub fn set(&self, index: usize, raw: Raw) {
        if self.raw(index) != raw {
            self.field_mut(index).raw = raw;
            self.update(index, Trigger::Set);
            self.cue(index, Cue::Overwritten);
        }
    }

    pub(super) fn note_change(&self, index: usize) {
        if self.field_mut(index).server_error.take().is_none() {
            self.other_answer_changed.set(true);
        }
    }

    /// Focus left a field. Returns whether that brought an error to light.
    pub fn leave(&self, index: usize) -> bool {
        let mut field = self.field_mut(index);
        field.touched |= field.edited;
        let edited = field.edited;
        drop(field);
        edited && self.reveal(index)
    }

    /// Shows a field's errors. Returns whether it has some that were not shown.
    pub fn reveal(&self, index: usize) -> bool {
        let mut field = self.field_mut(index);
        let news = !field.revealed && !field.errors.is_empty();
        field.revealed |= news;
        field.touched |= news;
        drop(field);
        if news {
            self.cue(index, Cue::Redraw);
            self.tell(Event::Shown);
        }
        news
    }

    /// Calls `visit` with each field of a step, those in rows included, in the order in which they are shown.
    pub fn walk(&self, step: usize, visit: &mut dyn FnMut(&Store, usize)) {
        for index in self.fields_of(step) {
            if self.field(index).active {
                for row in self.rows(index) {
                    row.walk(0, visit);
                }
            }
            visit(self, index);
        }
    }

    /// Gets a step ready to be judged: takes unreported values, and gives failed jobs and old verdicts another try.
    pub fn prepare_step(&self, step: usize) {
        self.walk(step, &mut |store, index| store.cue(index, Cue::Collect));
        let retry_server = self.other_answer_changed.get();
        self.walk(step, &mut |store, index| {
            let mut field = store.field_mut(index);
            let again = field.has_failed_job() || (retry_server && field.server_error.take().is_some());
            drop(field);
            if again {
                store.retry(index);
            }
        });
    }

    pub fn retry(&self, index: usize) {
        self.update(index, Trigger::Retry);
    }

    /// Shows the server's objection to the field at `path`. Returns its step, unless nobody could correct it there.
    pub fn object(&self, path: &str, message: &AttrValue, reachable: &dyn Fn(usize) -> bool) -> Option<usize> {
        let (store, index) = self.resolve(path)?;
        let step = self.schema.fields[store.top_index(index)].step;
        if !store.field(index).active || store.spec(index).read_only || !reachable(step) {
            return None;
        }
        store.field_mut(index).server_error = Some(message.clone());
        store.update(index, Trigger::Refresh);
        store.reveal(index);
        self.other_answer_changed.set(false);
        Some(step)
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

    /// Leaves an optional step's answers out, or takes them in again.
    pub fn skip_step(&self, step: usize, skipped: bool) {
        if self.step(step).skipped.replace(skipped) != skipped {
            let fields = &self.schema.steps[step].fields;
            let nodes = fields.start + step + 1..fields.end + step + 1;
            nodes.clone().for_each(|node| self.stale[node].set(true));
            self.sweep(nodes.start, nodes.end, Trigger::Dependency);
            self.tell(Event::Shown);
        }
    }

    /// Makes a step's answers the ones that discarding returns to.
    pub fn commit_step(&self, step: usize) {
        if self.step(step).unsaved.replace(0) > 0 {
            for index in self.fields_of(step) {
                let raw = self.raw(index);
                let mut field = self.field_mut(index);
                (field.committed, field.unsaved) = (raw, false);
            }
            self.tell(Event::Steps);
        }
    }

    pub fn discard_step(&self, step: usize) {
        for index in self.fields_of(step) {
            let committed = self.field(index).committed.clone();
            self.restore(index, committed);
        }
    }

    /// Returns every field to how it started.
    pub fn reset(&self) {
        for (step, spec) in self.schema.steps.iter().enumerate() {
            self.skip_step(step, spec.disabled);
            spec.fields.clone().for_each(|index| self.restore(index, self.initial[index].clone()));
            self.commit_step(step);
        }
    }

    /// Puts an answer back as though nobody had touched the field.
    fn restore(&self, index: usize, raw: Raw) {
        let mut field = self.field_mut(index);
        (field.edited, field.touched, field.revealed, field.server_error) = (false, false, false, None);
        field.raw = raw;
        drop(field);
        self.update(index, Trigger::Set);
        self.cue(index, Cue::Overwritten);
    }
}
