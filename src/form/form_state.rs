//! A form that is filled in with no page.

use std::fmt;
use std::marker::PhantomData;
use std::rc::Rc;

use yew::AttrValue;

use super::define::Form;
#[cfg(feature = "json")]
use super::draft::{Content, Extent, changed_answers, decode, encode, now, progress, refill};
use super::model::{AnswerError, FormErrors, RawAnswer};
use super::schema::{Blueprint, Nesting};
use super::server::{OutgoingSubmission, run_tasks};
use super::state::{AnswerTree, Change, FieldRef, Place, StepId, StepRef, written};
use super::view::{Definition, task_list};
use crate::flow::{Destination, Flow, Move, Reason, Refusal, StepInfo, StepStatus};
#[cfg(feature = "json")]
use crate::storage::DraftError;

/// The answers, the progress and the shown errors of one form, as a value that needs no browser. `Debug` shows no
/// answer.
///
/// It is the tree of answers and the gate that a [`FormStepper`](crate::FormStepper) runs on, so it serves to test a
/// form's rules and route natively. It is linear, and asks no guards.
///
/// ```
/// use yew_form_stepper::flow::Move;
/// use yew_form_stepper::{FormState, prelude::*};
///
/// struct Trip { from: String, to: Option<String> }
///
/// let form = form!(Trip {
///     Step::new("Start") => { from: Input::text("From").validate(required("Enter a place")) },
///     Step::new("End") => { to: Input::text("To") },
/// });
/// # futures::executor::block_on(async {
/// let mut state = FormState::new(&form);
/// assert!(state.go(&Move::Next).await.is_err());
/// assert_eq!(state.errors().get("from"), Some("Enter a place"));
///
/// state.enter("from", "Lund").unwrap();
/// state.go(&Move::Next).await.unwrap();
/// state.go(&Move::Next).await.unwrap();
/// assert_eq!(state.result().unwrap().from, "Lund");
/// # });
/// ```
pub struct FormState<T> {
    pub(super) blueprint: Rc<Blueprint>,
    pub(super) tree: AnswerTree,
    pub(super) flow: Flow,
    /// What the check of the finished struct said at the last move, and no field could show.
    pub(super) objection: Option<String>,
    /// The form, if its moves are to go by way of its task list.
    with_task_list: Option<Rc<Definition>>,
    result: PhantomData<fn() -> T>,
}

impl<T: 'static> FormState<T> {
    /// The form as it starts.
    pub fn new<Steps>(form: &Form<T, Steps>) -> Self {
        Self::starting(form.definition().blueprint.clone(), None)
    }

    pub(super) fn starting(blueprint: Rc<Blueprint>, with_task_list: Option<Rc<Definition>>) -> Self {
        let (tree, _) = Change::first(&blueprint, blueprint.conventions(None), Place::Page).finish();
        let flow = Flow::new(with_task_list.is_none());
        let mut state = Self { blueprint, tree, flow, objection: None, with_task_list, result: PhantomData };
        state.update_flow();
        if state.blueprint.prefill.is_some() {
            for step in state.tree.steps().filter(|step| !step.spec().exits) {
                state.flow.mark_passed(step.name(), !step.is_prefilled(&state.blueprint));
            }
        }
        state.follow_flow();
        state
    }

    /// Takes what a person typed into the field with this key: for an option its key, and for a checkbox `on`.
    ///
    /// A read-only or disabled field stays as it is.
    pub fn enter(&mut self, key: &str, text: impl Into<AttrValue>) -> Result<(), AnswerError> {
        let (id, answer) = written(&self.tree, key, Some(&RawAnswer::new(text)))?;
        self.change(|change| change.enter(id, &answer));
        Ok(())
    }

    /// Sets an answer from code, as [`FormHandle::set`](crate::FormHandle::set) does.
    pub fn set<V: 'static>(&mut self, key: &str, value: V) -> Result<(), AnswerError> {
        self.change(|change| change.set_value(key, Some(&value)))
    }

    /// An answer. `None` if it is empty, can't be read, is hidden, or is not a `V`.
    pub fn get<V: Clone + 'static>(&self, key: &str) -> Option<V> {
        self.tree.answer_at(key)
    }

    /// Adds an empty row to the repeated group with this key, as its Add button does.
    pub fn add_row(&mut self, key: &str) -> Result<(), AnswerError> {
        let field = self.tree.find(key).ok_or_else(|| AnswerError::NoSuchField(key.to_owned()))?;
        let rows = Some(field.id()).filter(|_| field.spec().nesting == Nesting::Rows);
        let added = rows.and_then(|rows| self.change(|change| change.add_row(rows)));
        added.map(drop).ok_or_else(|| AnswerError::WrongValue(key.to_owned()))
    }

    /// Runs the background checks and loads that are due, and then makes a move if the gate allows it.
    ///
    /// # Errors
    /// Why the move was refused. If a step was invalid, its [`errors`](Self::errors) are now shown.
    pub async fn go(&mut self, wanted: &Move) -> Result<Destination, Refusal> {
        if let Some(step) = self.step_with(self.flow.current()).filter(|_| *wanted == Move::Next) {
            self.change(|change| change.prepare_step(step));
        }
        // Leaving a step's answers out can hide the step that would have come next, or show another.
        if let Some(step) = self.step_with(self.flow.current())
            && *wanted == Move::Skip
            && self.tree.step(step).is_some_and(StepRef::can_be_skipped)
        {
            self.change(|change| change.leave_out_step(step, true));
        }
        self.objection = None;
        self.run_tasks().await;
        let before = self.flow.clone();
        let mut outcome = self.flow.go(wanted);
        self.follow_flow();
        if outcome == Ok(Destination::End) {
            // Skipping changes what later fields read, and a step may have been passed on the app's word.
            self.run_tasks().await;
            let unfinished = self.tree.first_unfinished_step().map(|step| Some(step.name().clone()));
            if let Some(step) = unfinished.or_else(|| self.run_final_check()) {
                outcome = Err(Refusal { reason: Reason::Invalid, step });
                self.flow = before;
                self.update_flow();
                self.follow_flow();
            }
        }
        if let Err(Refusal { reason: Reason::Invalid, step }) = &outcome
            && let Some(step) = self.step_with(step.as_ref())
        {
            self.change(|change| change.reveal_step(step));
        }
        outcome
    }

    /// The steps that are shown, in order.
    pub fn steps(&self) -> Vec<StepStatus> {
        self.flow.statuses()
    }

    /// The errors that a page would be showing.
    pub fn errors(&self) -> FormErrors {
        let errors = self.tree.errors_by_path(|field| field.shown_errors().to_vec());
        self.objection.iter().fold(errors, FormErrors::form)
    }

    /// The struct, once the last step has been passed and for as long as every answer is valid.
    pub fn result(&self) -> Option<T> {
        if self.flow.is_finished() { self.tree.finished(&self.blueprint).ok() } else { None }
    }

    /// The answers as a page would send them.
    pub fn submission(&self) -> OutgoingSubmission {
        OutgoingSubmission::of(&self.tree)
    }

    /// The state in the draft format, which a page can open too. As in any draft, secrets and files are left out.
    #[cfg(feature = "json")]
    pub fn to_json(&self) -> String {
        let mut shown: Vec<_> = self.errors().fields().map(|(path, _)| path.to_owned()).collect();
        shown.dedup();
        encode(&Content { answers: changed_answers(&self.tree), progress: progress(&self.steps()), shown }, now())
    }

    /// The state that [`to_json`](Self::to_json) or a page's draft holds. Its step goes through the gate, for which
    /// background checks run again.
    ///
    /// # Errors
    /// If the text, or an answer in it, is damaged, over the form's limits, or from a newer version.
    #[cfg(feature = "json")]
    pub async fn from_json<Steps>(form: &Form<T, Steps>, text: &str) -> Result<Self, DraftError> {
        let mut state = Self::new(form);
        let found = decode(text, state.blueprint.limits.payload_bytes)?;
        let Content { answers, progress, shown } = found.content;
        if found.incomplete {
            return Err(DraftError::Damaged);
        }
        if state.change(|change| refill(change, &answers, Extent::Draft)).too_many_rows {
            return Err(DraftError::TooLarge);
        }
        progress.passed.iter().for_each(|id| state.flow.mark_passed(id, false));
        progress.skipped.iter().for_each(|id| state.flow.mark_passed(id, true));
        state.follow_flow();
        state.run_tasks().await;
        // Moving on from a step would take its answers along.
        while progress.skipped.iter().any(|id| state.flow.current().is_some_and(|open| open == id.as_str()))
            && matches!(state.flow.check(&Move::Skip), Ok(Destination::Step(_)))
        {
            let _ = state.flow.go(&Move::Skip);
        }
        state.follow_flow();
        if let Some(step) = progress.step {
            // A step that has gone, or can't be reached, leaves the form where the gate stops.
            let _ = state.flow.go(&Move::Toward(step.into()));
        }
        state.follow_flow();
        let shown: Vec<_> = shown.iter().filter_map(|path| state.tree.find(path)).map(FieldRef::id).collect();
        state.change(|change| shown.into_iter().for_each(|id| change.reveal(id)));
        Ok(state)
    }

    pub(super) fn change<R>(&mut self, make: impl FnOnce(&mut Change) -> R) -> R {
        let mut change = Change::of(self.tree.clone());
        let result = make(&mut change);
        (self.tree, _) = change.finish();
        let open = self.flow.current().cloned();
        self.update_flow();
        // The change has hidden the open step, and the one that takes its place may have been skipped.
        if self.flow.current() != open.as_ref() {
            self.follow_flow();
        }
        result
    }

    pub(super) async fn run_tasks(&mut self) {
        let fields = self.tree.all_fields();
        let mut change = Change::of(self.tree.clone());
        for id in fields.map(FieldRef::id).collect::<Vec<_>>() {
            run_tasks(&mut change, id).await;
        }
        (self.tree, _) = change.finish();
        self.update_flow();
    }

    /// Shows what the app's check has against the finished struct, if anything, and gives the first step that it names.
    fn run_final_check(&mut self) -> Option<Option<AttrValue>> {
        let errors = self.blueprint.check(&*self.blueprint.assemble(&self.tree.root().values())?).err()?;
        self.place_errors(&errors);
        Some(self.tree.first_unfinished_step().map(|step| step.name().clone()))
    }

    /// Gives each error to its field. Those for a field that nobody could correct become the objection.
    pub(super) fn place_errors(&mut self, errors: &FormErrors) {
        let mut general = Vec::from_iter(errors.form_message());
        for (path, message) in errors.fields() {
            match self.tree.find(path).filter(|field| field.is_active() && !field.is_read_only()).map(FieldRef::id) {
                Some(id) => self.change(|change| change.set_server_error(id, &message.to_owned().into())),
                None => general.push(message),
            }
        }
        self.objection = (!general.is_empty()).then(|| general.join(" "));
    }

    fn step_with(&self, id: Option<&AttrValue>) -> Option<StepId> {
        self.tree.find_step(id?).map(StepRef::id)
    }

    /// Tells the gate what the answers say of each step.
    fn update_flow(&mut self) {
        let steps = self.tree.steps().map(|step| {
            let spec = step.spec();
            let mut info = StepInfo::new(step.name().clone())
                .label(step.label().clone())
                .optional(step.can_be_skipped())
                .editable(!spec.seals)
                .disabled(spec.disabled)
                .completed(spec.counts_as_completed.then_some(true))
                .hidden(step.is_hidden())
                .validity(step.validity());
            info.opt_in = spec.opt_in;
            if let Some(definition) = &self.with_task_list {
                info.task_role = task_list::role(definition, step);
            }
            info
        });
        self.flow.set_steps(steps.collect());
    }

    /// Leaves out the answers of the steps that the gate has as skipped.
    pub(super) fn follow_flow(&mut self) {
        let statuses = self.flow.statuses();
        self.change(|change| change.follow_statuses(&statuses));
    }
}

impl<T> Clone for FormState<T> {
    fn clone(&self) -> Self {
        Self {
            blueprint: self.blueprint.clone(),
            tree: self.tree.clone(),
            flow: self.flow.clone(),
            objection: self.objection.clone(),
            with_task_list: self.with_task_list.clone(),
            result: PhantomData,
        }
    }
}

impl<T> fmt::Debug for FormState<T> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("FormState").field("step", &self.flow.current()).finish_non_exhaustive()
    }
}
