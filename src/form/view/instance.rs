//! One mounted form: what passes between its answers and its stepper.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use yew::{AttrValue, Callback};

use super::errand::Errand;
use super::live_answers::LiveAnswers;
use super::presentation::FormPresentation;
use super::press::PressGuard;
use super::problem::Problem;
use crate::a11y::Announcer;
use crate::class_names::ClassMap;
use crate::flow::{Move, Reason, StepStatus};
use crate::form::model::{FormErrors, StepNumber};
use crate::form::schema::{Blueprint, StepSpec};
use crate::form::state::{AnswerTree, FieldEvent, FieldRef};
use crate::stepper::{Action, Cause, Focus, PastStep, RefusedMove, StepperHandle};
use crate::strings::{Phrase, Strings};
use crate::util::markup::{join, numbered};

/// What a `FormStepper` keeps for as long as it is mounted, whatever form it shows.
pub(crate) struct Surroundings {
    /// The root element's id, and the start of every other.
    pub id: AttrValue,
    pub stepper: StepperHandle,
    pub announcer: Announcer,
    pub presses: Rc<PressGuard>,
    pub on_link: RefCell<Option<Callback<AttrValue>>>,
    pub errand: RefCell<Option<Errand>>,
}

/// One definition of a form while it is in the page. The handle owns it, and every part of the view shares it.
///
/// It is replaced when the definition, the texts or the classes change, and the answers are carried over.
pub(crate) struct FormInstance {
    pub blueprint: Rc<Blueprint>,
    pub presentation: Rc<FormPresentation>,
    /// Names the record that the answers are for: its draft's key.
    pub record: Option<AttrValue>,
    pub answers: Rc<LiveAnswers>,
    pub around: Rc<Surroundings>,
    strings: Strings,
    /// The form's own, or else those of the stepper's options.
    classes: ClassMap,
    /// The id of the step whose error summary shows.
    summarised: RefCell<Option<AttrValue>>,
    open_step: Cell<Option<StepNumber>>,
}

impl FormInstance {
    pub fn new(
        blueprint: Rc<Blueprint>,
        presentation: Rc<FormPresentation>,
        classes: ClassMap,
        record: Option<AttrValue>,
        answers: Rc<LiveAnswers>,
        around: Rc<Surroundings>,
        earlier: Option<&Self>,
    ) -> Self {
        Self {
            strings: answers.tree().conventions().strings.clone(),
            summarised: RefCell::new(earlier.and_then(|earlier| earlier.summarised.take())),
            open_step: Cell::new(earlier.and_then(|earlier| earlier.open_step.get())),
            blueprint,
            presentation,
            classes,
            record,
            answers,
            around,
        }
    }

    pub fn tree(&self) -> Rc<AnswerTree> {
        self.answers.tree()
    }

    pub fn stepper(&self) -> &StepperHandle {
        &self.around.stepper
    }

    pub fn strings(&self) -> &Strings {
        &self.strings
    }

    pub fn classes(&self) -> &ClassMap {
        &self.classes
    }

    pub fn step(&self, step: StepNumber) -> &StepSpec {
        &self.blueprint.schema.steps()[step]
    }

    pub fn status(&self, step: StepNumber) -> Option<StepStatus> {
        self.stepper().step(&self.step(step).id)
    }

    pub fn is_open(&self, step: StepNumber) -> bool {
        self.status(step).is_some_and(|status| status.current)
    }

    /// The id of a field's control.
    pub fn control_id(&self, field: FieldRef<'_>) -> AttrValue {
        let index = field.id().index().into();
        match field.group().holder() {
            Some(holder) => numbered(&numbered(&self.control_id(holder), "-", field.group().serial()), "-", index),
            None => numbered(&self.around.id, "-field", index),
        }
    }

    pub fn title_id(&self) -> AttrValue {
        join(&[&self.around.id, "-title"])
    }

    pub fn summary_id(&self, step: StepNumber) -> AttrValue {
        numbered(&self.around.id, "-summary", step.into())
    }

    /// Next, from the button or from Enter.
    pub fn advance(&self, step: StepNumber) {
        for field in self.tree().step_fields_deep(step) {
            self.answers.tell(field.id(), FieldEvent::BeforeNext);
        }
        self.answers.hide_secrets();
        self.answers.change(&mut |change| change.prepare_step(step));
        let wanted = self.around.errand.borrow().as_ref().and_then(Errand::way_back).map_or(Move::Next, Move::Toward);
        self.stepper().request(Action::Move(wanted), Cause::Next);
    }

    /// The answers are left out first, since that can hide the step that would have come next.
    pub fn skip(&self, step: StepNumber) {
        if !self.stepper().is_busy() {
            self.answers.change(&mut |change| change.leave_out_step(step, true));
        }
        self.stepper().skip();
    }

    /// Leaves out the answers of the steps that `statuses` has as skipped, and commits them all at a move.
    pub fn follow_steps(&self, statuses: &[StepStatus]) {
        let schema = &self.blueprint.schema;
        let current = statuses.iter().find(|status| status.current).and_then(|status| schema.find_step(&status.id));
        let open = if self.stepper().is_finished() { None } else { current };
        self.answers.change(&mut |change| change.follow_statuses(statuses));
        if self.open_step.replace(open) != open {
            self.answers.hide_secrets();
            self.answers.commit();
        }
    }

    /// An edit form's steps count as gone through. Call this once the stepper knows them, and after a reset.
    pub fn mark_prefilled_steps(&self) {
        if self.blueprint.prefill.is_some() {
            for (step, spec) in self.blueprint.schema.steps().enumerate() {
                self.stepper()
                    .mark_passed(&[PastStep { id: spec.id.clone(), left_out: !self.blueprint.is_prefilled(step) }]);
            }
        }
    }

    pub fn reset(&self) {
        self.summarised.take();
        self.around.errand.take();
        self.answers.hide_secrets();
        self.mark_prefilled_steps();
        self.answers.change(&mut |change| change.reset());
        self.answers.commit();
    }

    pub fn explain_refusal(&self, refused: &RefusedMove) {
        let step = refused.step.as_ref().and_then(|id| self.blueprint.schema.find_step(id));
        match (step, refused.cause, refused.reason) {
            (Some(step), Cause::Next | Cause::Skip, Reason::Invalid) => self.show_problems(step),
            (Some(step), Cause::Next | Cause::Skip, Reason::Unvisited) => self.open_for_errors(step),
            _ => {}
        }
    }

    pub fn problem(&self, field: FieldRef<'_>) -> Option<Problem> {
        let message = field.shown_errors().first()?.clone();
        Some(Problem { id: self.control_id(field), label: self.presentation.of(field).texts.label.clone(), message })
    }

    /// What a step's error summary lists.
    pub fn summarised_problems(&self, step: StepNumber) -> Vec<Problem> {
        if self.summarised.borrow().as_ref() != Some(&self.step(step).id) {
            return Vec::new();
        }
        let problems = self.problems(step);
        if problems.is_empty() {
            // It must not come back, and move the page, at the next error that someone leaves behind.
            self.summarised.take();
        }
        problems
    }

    /// Opens a step, shows its errors and moves focus to the first.
    pub fn show_problems(&self, step: StepNumber) {
        self.answers.change(&mut |change| change.reveal_step(step));
        let Some(status) = self.status(step).filter(|status| !status.locked) else { return };
        if !status.current {
            self.open_for_errors(step);
        }
        let first = self.tree().step_fields_deep(step).iter().find_map(|field| self.problem(*field));
        let Some(first) = first else { return };
        let words = first.spoken(self.strings());
        let id = if self.presentation.has_summary { self.summary_id(step) } else { first.id };
        self.stepper().place_focus(Focus::Error { id, words });
        let is_news = self.summarised.replace(Some(status.id.clone())) != Some(status.id);
        self.answers.dispatcher().flush(is_news);
    }

    /// Shows what a server said. A message for a field that nobody could correct joins the one for the whole form.
    pub fn show_server_errors(&self, errors: &FormErrors) {
        let mut general: Vec<&str> = Vec::from_iter(errors.form_message());
        let (tree, mut placed, mut first) = (self.tree(), Vec::new(), None::<StepNumber>);
        for (path, message) in errors.fields() {
            let is_reachable = |step| self.status(step).is_some_and(|status| !status.locked);
            match tree.find(path) {
                Some(field) if field.is_active() && !field.is_read_only() && is_reachable(field.step()) => {
                    self.stepper().mark_failed(&self.step(field.step()).id);
                    first = Some(first.map_or(field.step(), |first| first.min(field.step())));
                    // A field shows one such message, the last.
                    placed.retain(|(id, _)| *id != field.id());
                    placed.push((field.id(), AttrValue::from(message.to_owned())));
                }
                _ => general.push(message),
            }
        }
        self.answers.change(&mut |change| {
            placed.iter().for_each(|(id, message)| change.set_server_error(*id, message));
            placed.iter().for_each(|(id, _)| change.reveal(*id));
        });
        if let Some(step) = first {
            self.show_problems(step);
        }
        if !general.is_empty() {
            self.stepper().show_failure(general.join(" ").into());
        } else if first.is_none() {
            self.stepper().show_failure(self.strings().get(Phrase::SummaryTitle));
        }
    }

    fn problems(&self, step: StepNumber) -> Vec<Problem> {
        self.tree().step_fields_deep(step).into_iter().filter_map(|field| self.problem(field)).collect()
    }

    fn open_for_errors(&self, step: StepNumber) {
        self.stepper().request(Action::Move(Move::To(self.step(step).id.clone())), Cause::Errors);
    }
}
