//! One mounted form: its answers, its stepper, and what passes between the two.

use std::any::Any;
use std::cell::{Cell, RefCell};
use std::rc::Rc;

use yew::{AttrValue, Callback};

use super::define::{Definition, Look};
use super::problem::Problem;
use crate::a11y::Announcer;
use crate::class_names::ClassMap;
use crate::flow::{Move, Reason, StepState, StepStatus, Validity};
use crate::form::{FormErrors, Store};
use crate::stepper::{Action, Cause, Focus, PastStep, RefusedMove, StepperHandle};
use crate::strings::{Phrase, Strings};
use crate::util::markup::{join, numbered};
use crate::util::watchers::Watchers;

/// It is replaced when the definition, the texts or the classes change, and its answers are carried over.
pub(super) struct Session {
    pub definition: Rc<Definition>,
    pub store: Rc<Store>,
    pub stepper: StepperHandle,
    /// Are told when an answer, or what is shown about it, changes.
    pub watchers: Rc<Watchers>,
    pub id: AttrValue,
    pub classes: ClassMap,
    pub announcer: Announcer,
    pub on_link: RefCell<Option<Callback<AttrValue>>>,
    /// A review's request to change an answer, until the move is made: its step, the review, and the field.
    pub changing: RefCell<Option<(usize, usize, Focus)>>,
    /// The review that Next returns to.
    pub return_to: Cell<Option<usize>>,
    /// The step whose error summary shows.
    pub summarised: Cell<Option<usize>>,
    /// The struct that was sent, until the form completes.
    pub result: Cell<Option<Box<dyn Any>>>,
}

impl Session {
    pub fn strings(&self) -> &Strings {
        &self.store.env.strings
    }

    pub fn step_id(&self, step: usize) -> &AttrValue {
        &self.store.schema.steps[step].id
    }

    pub fn status(&self, step: usize) -> Option<StepStatus> {
        self.stepper.step(self.step_id(step))
    }

    /// The tag of a heading `depth` levels under the form's first.
    pub fn heading(&self, depth: usize) -> &'static str {
        let level = usize::from(self.definition.settings.heading_level.unwrap_or(2)).max(1) + depth;
        ["h1", "h2", "h3", "h4", "h5", "h6"][level.min(6) - 1]
    }

    /// How far under the form's first heading a step's title is.
    pub fn step_depth(&self) -> usize {
        usize::from(self.definition.settings.title.is_some())
    }

    /// The id of a field's control, in the form or in a row.
    pub fn field_id(&self, store: &Store, index: usize) -> AttrValue {
        match store.group() {
            Some((parent, group)) => {
                numbered(&numbered(&self.field_id(&parent, group), "-", store.serial.get()), "-", index)
            }
            None => numbered(&self.id, "-field", index),
        }
    }

    pub fn looks(&self, store: &Store) -> Rc<Vec<Look>> {
        let row = store.group().and_then(|(parent, group)| self.looks(&parent)[group].row.clone());
        row.map_or_else(|| self.definition.looks.clone(), |(_, looks)| looks)
    }

    pub fn summary_id(&self, step: usize) -> AttrValue {
        numbered(&self.id, "-summary", step)
    }

    /// Next, from the button or from Enter.
    pub fn advance(&self, step: usize) {
        self.store.prepare_step(step);
        let review = self.return_to.get().map(|review| Move::Toward(self.step_id(review).clone()));
        self.stepper.request(Action::Move(review.unwrap_or(Move::Next)), Cause::Next);
    }

    /// Goes on from where the form stood before it was made again.
    pub fn take_over(&self, old: &Self) {
        let ours = |step: Option<usize>| self.store.schema.find_step(old.step_id(step?));
        let changing = old.changing.take();
        self.changing
            .replace(changing.and_then(|(step, review, field)| Some((ours(Some(step))?, ours(Some(review))?, field))));
        self.return_to.set(ours(old.return_to.get()));
        self.summarised.set(ours(old.summarised.get()));
        self.result.set(old.result.take());
        self.skip_steps(&self.stepper.statuses());
    }

    /// Tells the store which steps are skipped.
    pub fn skip_steps(&self, statuses: &[StepStatus]) {
        for status in statuses {
            if let Some(step) = self.store.schema.find_step(&status.id) {
                self.store.skip_step(step, matches!(status.state, StepState::Skipped | StepState::Disabled));
            }
        }
    }

    /// Runs whenever the stepper changes.
    pub fn follow_stepper(&self) {
        self.skip_steps(&self.stepper.statuses());
        let current = self.stepper.current().and_then(|status| self.store.schema.find_step(&status.id));
        let open = current.filter(|_| !self.stepper.is_finished());
        (0..self.store.schema.steps.len())
            .filter(|step| Some(*step) != open)
            .for_each(|step| self.store.commit_step(step));
        if self.stepper.is_settled()
            && !self.stepper.awaits_its_owner()
            && let Some((_, review, field)) = self.changing.take().filter(|(step, ..)| current == Some(*step))
        {
            self.return_to.set(Some(review));
            self.stepper.place_focus(field);
        }
        if current >= self.return_to.get() {
            self.return_to.set(None);
        }
    }

    /// Runs once the stepper knows its steps, and after a reset.
    pub fn start(&self) {
        self.definition.settings.on_start.inspect(|on_start| on_start(self));
    }

    /// An edit form's steps count as gone through, but for an optional one that the value has nothing of.
    pub fn mark_prefilled(&self) {
        if let Some(values) = &self.definition.settings.prefill {
            let mut passed = Vec::new();
            for step in &self.store.schema.steps {
                let left_out = step.optional && values[step.fields.clone()].iter().all(Option::is_none);
                passed.push(PastStep { id: step.id.clone(), left_out });
            }
            self.stepper.mark_passed(&passed);
        }
    }

    pub fn refused(&self, refused: &RefusedMove) {
        let step = refused.step.as_ref().and_then(|id| self.store.schema.find_step(id));
        match (step, refused.cause, refused.reason) {
            (Some(step), Cause::Next | Cause::Skip, Reason::Invalid) => _ = self.show_problems(step),
            (Some(step), Cause::Next | Cause::Skip, Reason::Unvisited) => self.open(step),
            _ => {}
        }
    }

    fn open(&self, step: usize) {
        self.stepper.request(Action::Move(Move::To(self.step_id(step).clone())), Cause::Errors);
    }

    pub fn problems(&self, step: usize) -> Vec<Problem> {
        let mut problems = Vec::new();
        self.store.walk(step, &mut |store, index| problems.extend(self.problem(store, index)));
        problems
    }

    pub fn problem(&self, store: &Store, index: usize) -> Option<Problem> {
        let message = store.field(index).shown_errors().first()?.clone();
        Some(Problem { id: self.field_id(store, index), label: self.looks(store)[index].label.clone(), message })
    }

    /// Opens a step, shows its errors and moves focus to the first. Returns `false` if that can't be done.
    pub fn show_problems(&self, step: usize) -> bool {
        self.store.walk(step, &mut |store, index| _ = store.reveal(index));
        let Some(status) = self.status(step).filter(|status| !status.locked) else { return false };
        if !status.current {
            self.open(step);
        }
        let Some(first) = self.problems(step).into_iter().next() else { return false };
        self.summarised.set(Some(step));
        self.watchers.notify();
        let words = first.spoken(self.strings());
        let id = if self.definition.settings.summary.is_some() { self.summary_id(step) } else { first.id };
        self.stepper.place_focus(Focus::Error { id, words });
        true
    }

    /// The first step that is not known to be valid.
    pub fn first_unfinished_step(&self) -> Option<usize> {
        (0..self.store.schema.steps.len()).find(|&step| self.store.step_validity(step) != Validity::Valid)
    }

    /// Shows the reply to a submission, less what it says of answers that have been changed since.
    pub fn show_reply(&self, reply: &FormErrors) {
        let is_current = |path: &str| {
            let top = self.store.resolve(path).map(|(store, index)| store.top_index(index));
            top.is_none_or(|index| !self.store.field(index).edited_since_sent)
        };
        let general = reply.form_message().into_iter().fold(FormErrors::new(), FormErrors::form);
        let current = reply.fields().filter(|(path, _)| is_current(path));
        self.show_errors(&current.fold(general, |errors, (path, message)| errors.field(path, message)));
    }

    /// Shows what a server said. A message that no reachable field can show joins the one for the whole form.
    pub fn show_errors(&self, errors: &FormErrors) {
        let mut general = errors.form_message().map(|message| join(&[message]));
        let mut first = None::<usize>;
        for (path, message) in errors.fields() {
            let message = join(&[message]);
            let reachable = |step| self.status(step).is_some_and(|status| !status.locked);
            match self.store.object(path, &message, &reachable) {
                Some(step) => {
                    self.stepper.mark_failed(self.step_id(step));
                    first = Some(first.map_or(step, |first| first.min(step)));
                }
                None => general = Some(general.map_or(message.clone(), |general| join(&[&general, " ", &message]))),
            }
        }
        first.map(|step| self.show_problems(step));
        let unexplained = first.is_none().then(|| self.strings().get(Phrase::SummaryTitle));
        general.or(unexplained).into_iter().for_each(|message| self.stepper.show_failure(message));
    }
}
