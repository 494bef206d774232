//! One person's way through a served form, between two requests.

use std::rc::Rc;

use yew::AttrValue;

use crate::flow::{Move, StepStatus, TaskRole};
use crate::form::form_state::FormState;
use crate::form::inputs::search::posted::search;
use crate::form::state::{AnswerTree, Change, FieldRef, StepRef};
use crate::form::view::{Definition, FormPresentation};
use crate::strings::{Phrase, Strings};
use crate::util::in_use::SERVED;

/// The answers and the progress, with what the next page is to say and where its focus goes.
#[derive(Clone)]
pub(super) struct Filling {
    pub definition: Rc<Definition>,
    pub state: FormState<()>,
    /// Goes into each page, and comes back with its post.
    pub id: String,
    /// How many posts it has taken.
    pub revision: u64,
    /// The id of the review that Next returns to.
    pub review: Option<AttrValue>,
    /// The address of the field that gets focus.
    pub focus: Option<AttrValue>,
    /// A message for the whole form.
    pub failure: Option<AttrValue>,
}

impl Filling {
    /// The form as it starts. Its checks and loads have yet to run.
    pub fn new(definition: &Rc<Definition>, id: String) -> Self {
        SERVED.turn_on();
        let with_task_list = definition.presentation.task_list().map(|_| definition.clone());
        let state = FormState::starting(definition.blueprint.clone(), with_task_list);
        Self { definition: definition.clone(), state, id, revision: 0, review: None, focus: None, failure: None }
    }

    pub fn tree(&self) -> &AnswerTree {
        &self.state.tree
    }

    pub fn strings(&self) -> &Strings {
        &self.tree().conventions().strings
    }

    pub fn change<R>(&mut self, make: impl FnOnce(&mut Change) -> R) -> R {
        self.state.change(make)
    }

    pub fn step(&self) -> Option<StepRef<'_>> {
        self.tree().find_step(self.state.flow.current()?)
    }

    pub fn status(&self) -> Option<StepStatus> {
        self.state.steps().into_iter().find(|step| step.current)
    }

    /// The fields of the open step.
    pub fn fields(&self) -> Vec<FieldRef<'_>> {
        self.step().map(StepRef::fields_deep).unwrap_or_default()
    }

    pub fn shows_errors(&self) -> bool {
        self.step().is_some_and(shows_errors)
    }

    /// Opens a step if the gate allows it, and otherwise the one that is in the way. Returns whether it is open.
    pub fn head_for(&mut self, step: &str) -> bool {
        let (before, step) = (self.state.flow.current().cloned(), AttrValue::from(step.to_owned()));
        if before.as_ref() != Some(&step) {
            let flow = &mut self.state.flow;
            let _ = flow.go(&Move::To(step.clone())).or_else(|_| flow.go(&Move::Toward(step.clone())));
            self.state.follow_flow();
        }
        if self.state.flow.current() != before.as_ref() {
            (self.focus, self.failure) = (None, None);
            self.forget_review_if_reached();
        }
        self.state.flow.current() == Some(&step)
    }

    /// The trip from the review ends at the review, or at a task list.
    pub fn forget_review_if_reached(&mut self) {
        let steps = self.state.steps();
        let mut ahead = steps.iter().skip_while(|step| !step.current);
        let is_in_a_step = ahead.next().is_some_and(|step| step.task_role != TaskRole::List);
        self.review.take_if(|review| !is_in_a_step || ahead.all(|step| step.id != *review));
    }

    /// Runs the searches, loads and checks that are due.
    pub async fn run_tasks(&mut self) {
        let tree = self.tree().clone();
        for field in tree.all_fields().filter(|field| field.is_active()) {
            if let Some(answer) = search(field).await {
                self.change(|change| change.enter(field.id(), &answer));
            }
        }
        self.state.run_tasks().await;
    }

    pub fn title(&self) -> String {
        title(&self.definition.presentation, self.strings(), self.step(), self.failure.is_some())
    }
}

/// A page's title as text: the step, the form, and whether something is wrong.
pub(super) fn title(form: &FormPresentation, strings: &Strings, step: Option<StepRef<'_>>, has_failed: bool) -> String {
    let title = with_title_of(form, step.map_or("", |step| step.label()));
    if has_failed || step.is_some_and(shows_errors) {
        strings.fill(Phrase::ErrorTitle, &[&title]).to_string()
    } else {
        title
    }
}

pub(super) fn with_title_of(form: &FormPresentation, page: &str) -> String {
    let parts = [page, form.title.as_deref().unwrap_or_default()];
    parts.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(" – ")
}

fn shows_errors(step: StepRef<'_>) -> bool {
    step.fields_deep().iter().any(|field| !field.shown_errors().is_empty())
}
