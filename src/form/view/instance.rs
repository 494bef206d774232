//! One mounted form: what passes between its answers and its stepper.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use yew::{AttrValue, Callback};

use super::command::Command;
use super::errand::Errand;
use super::live_answers::LiveAnswers;
use super::presentation::FormPresentation;
use super::press::PressGuard;
use super::problem::Problem;
use crate::a11y::Announcer;
use crate::class_names::ClassMap;
use crate::flow::{Move, Reason, StepStatus};
use crate::form::model::FormErrors;
use crate::form::schema::Blueprint;
use crate::form::state::{AnswerTree, FieldEvent, FieldRef, StepId, StepRef};
use crate::stepper::{Action, Cause, Focus, PastStep, RefusedMove, StepperHandle};
use crate::strings::{Phrase, Strings};
use crate::util::in_use::ADDITIONS;
use crate::util::markup::{El, join, numbered};

/// What a `FormStepper` keeps for as long as it is mounted, whatever form it shows.
pub(crate) struct Surroundings {
    /// The root element's id, and the start of every other.
    pub id: AttrValue,
    pub stepper: StepperHandle,
    pub announcer: Announcer,
    pub presses: Rc<PressGuard>,
    pub on_link: RefCell<Option<Callback<AttrValue>>>,
    pub on_exit: RefCell<Option<Callback<AttrValue>>>,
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
    open_step: Cell<Option<StepId>>,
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

    pub fn status(&self, step: StepId) -> Option<StepStatus> {
        self.stepper().step(self.tree().step(step)?.name())
    }

    pub fn is_open(&self, step: StepId) -> bool {
        self.status(step).is_some_and(|status| status.current)
    }

    /// Whether the form is a server's, and no script has taken it over yet.
    #[inline]
    pub fn is_plain(&self) -> bool {
        self.stepper().is_plain()
    }

    /// Has a button post a command for as long as the form is plain.
    #[inline]
    pub fn posting(&self, button: El, command: impl FnOnce() -> Option<Command>) -> El {
        match self.is_plain().then(command).flatten() {
            Some(command) => button.posting(command.spelling()),
            None => button,
        }
    }

    /// Has a step list its errors, as after a refused Next.
    #[cfg(feature = "server")]
    pub fn summarise(&self, step: AttrValue) {
        self.summarised.replace(Some(step));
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

    pub fn summary_id(&self, step: StepId) -> AttrValue {
        numbered(&numbered(&self.around.id, "-summary", step.group.number()), "-", step.number.into())
    }

    /// Next, from the button or from Enter.
    pub fn advance(&self, step: StepId) {
        for field in self.tree().step(step).map(StepRef::fields_deep).unwrap_or_default() {
            self.answers.tell(field.id(), FieldEvent::BeforeNext);
        }
        self.answers.tell_all(FieldEvent::HideSecret);
        self.answers.change(&mut |change| change.prepare_step(step));
        let wanted = self.around.errand.borrow().as_ref().and_then(Errand::way_back).map_or(Move::Next, Move::Toward);
        self.stepper().request(Action::Move(wanted), Cause::Next);
    }

    /// The answers are left out first, since that can hide the step that would have come next.
    pub fn skip(&self, step: StepId) {
        if !self.stepper().is_busy() {
            self.answers.change(&mut |change| change.leave_out_step(step, true));
        }
        self.stepper().skip();
    }

    /// Leaves out the answers of the steps that `statuses` has as skipped, and commits them all at a move.
    pub fn follow_steps(&self, statuses: &[StepStatus]) {
        let current = statuses.iter().find(|status| status.current).and_then(|status| self.find_step(&status.id));
        let open = if self.stepper().is_finished() { None } else { current };
        self.answers.change(&mut |change| change.follow_statuses(statuses));
        if self.open_step.replace(open) != open {
            self.answers.tell_all(FieldEvent::HideSecret);
            self.answers.commit();
        }
    }

    /// An edit form's steps count as gone through. Call this once the stepper knows them, and after a reset.
    pub fn mark_prefilled_steps(&self) {
        if self.blueprint.prefill().is_some() {
            for step in self.tree().steps().filter(|step| !step.spec().exits) {
                let left_out = !step.is_prefilled(&self.blueprint);
                self.stepper().mark_passed(&[PastStep { id: step.name().clone(), left_out }]);
            }
        }
    }

    pub fn reset(&self) {
        self.summarised.take();
        self.around.errand.take();
        self.answers.tell_all(FieldEvent::Reset);
        self.answers.change(&mut |change| change.reset());
        self.mark_prefilled_steps();
        self.answers.commit();
    }

    pub fn explain_refusal(&self, refused: &RefusedMove) {
        let step = refused.step.as_ref().and_then(|id| self.find_step(id));
        match (step, refused.cause, refused.reason) {
            (Some(step), Cause::Next | Cause::Skip, Reason::Invalid) => self.show_problems(step),
            (Some(step), Cause::Next | Cause::Skip, Reason::Unvisited) => self.open_for_errors(step),
            _ => {}
        }
    }

    pub fn problem(&self, field: FieldRef<'_>) -> Option<Problem> {
        let message = field.shown_errors().first()?.clone();
        let mut label = self.presentation.label(field).clone();
        if label.is_empty() {
            label = field.tree().step(field.step())?.label().clone();
        }
        Some(Problem { field: field.id(), id: self.control_id(field), label, message })
    }

    /// What a step's error summary lists.
    pub fn summarised_problems(&self, step: StepId) -> Vec<Problem> {
        if self.summarised.borrow().as_ref() != self.tree().step(step).map(StepRef::name) {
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
    pub fn show_problems(&self, step: StepId) {
        self.answers.change(&mut |change| change.reveal_step(step));
        let Some(status) = self.status(step).filter(|status| !status.locked) else { return };
        if !status.current {
            self.open_for_errors(step);
        }
        let Some(first) = self.problems(step).into_iter().next() else { return };
        let words = first.spoken(self.strings());
        let id = if ADDITIONS.is_on() && self.presentation.has_summary { self.summary_id(step) } else { first.id };
        self.stepper().place_focus(Focus::Error { id, words });
        let is_news = self.summarised.replace(Some(status.id.clone())) != Some(status.id);
        self.answers.dispatcher().flush(is_news);
    }

    /// Shows what a server said. A message for a field that nobody could correct joins the one for the whole form.
    pub fn show_server_errors(&self, errors: &FormErrors) {
        let mut general: Vec<&str> = Vec::from_iter(errors.form_message());
        let (tree, mut placed, mut first) = (self.tree(), Vec::new(), None::<(usize, StepId)>);
        for (path, message) in errors.fields() {
            let field = tree.find(path).filter(|field| field.is_active() && !field.is_read_only());
            match field.and_then(|field| Some((field, self.status(field.step())?))) {
                Some((field, step)) if !step.locked => {
                    self.stepper().mark_failed(&step.id);
                    if first.is_none_or(|(index, _)| step.index < index) {
                        first = Some((step.index, field.step()));
                    }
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
        if let Some((_, step)) = first {
            self.show_problems(step);
        }
        if !general.is_empty() {
            self.stepper().show_failure(general.join(" ").into());
        } else if first.is_none() {
            self.stepper().show_failure(self.strings().get(Phrase::SummaryTitle));
        }
    }

    fn problems(&self, step: StepId) -> Vec<Problem> {
        let tree = self.tree();
        let fields = tree.step(step).map(StepRef::fields_deep).unwrap_or_default();
        fields.into_iter().filter_map(|field| self.problem(field)).collect()
    }

    fn find_step(&self, name: &str) -> Option<StepId> {
        self.tree().find_step(name).map(StepRef::id)
    }

    fn open_for_errors(&self, step: StepId) {
        if let Some(step) = self.tree().step(step) {
            self.stepper().request(Action::Move(Move::To(step.name().clone())), Cause::Errors);
        }
    }
}
