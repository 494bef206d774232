//! The list of a form's tasks, each with its state.

use std::rc::Rc;

use yew::{AttrValue, Html};

use super::command::Command;
use super::definition::Definition;
use super::instance::FormInstance;
use crate::class_names::Part;
use crate::flow::{StepState, StepStatus, TaskRole, Validity};
use crate::form::state::{StepId, StepRef};
use crate::strings::Phrase;
use crate::util::markup::{El, On, el, join, list, numbered};

/// What a step is to the form's task list, if there is one. The steps of rows and exits go with the step before.
pub(crate) fn role(definition: &Definition, step: StepRef<'_>) -> TaskRole {
    let Some(list) = definition.presentation.task_list() else { return TaskRole::None };
    let holder = step.group().holder().map(|holder| holder.outermost().spec().step);
    let is_further = step.spec().exits || definition.step(step).is_some_and(|it| it.task_role == TaskRole::Further);
    match holder.unwrap_or(step.id().number) {
        number if number == list && holder.is_none() => TaskRole::List,
        number if number >= list => TaskRole::After,
        _ if holder.is_some() || is_further => TaskRole::Further,
        _ => TaskRole::First,
    }
}

#[derive(Clone, Copy, PartialEq)]
enum TaskState {
    NotStarted,
    /// It is not started, and need never be.
    Optional,
    InProgress,
    HasErrors,
    Done,
    Skipped,
    Unavailable,
}

impl TaskState {
    /// Its `data-state`, and its words.
    fn names(self) -> (&'static str, Phrase) {
        match self {
            Self::NotStarted => ("not-started", Phrase::NotStarted),
            Self::Optional => ("optional", Phrase::Optional),
            Self::InProgress => ("in-progress", Phrase::InProgress),
            Self::HasErrors => ("error", Phrase::HasErrors),
            Self::Done => ("done", Phrase::Done),
            Self::Skipped => ("skipped", Phrase::Skipped),
            Self::Unavailable => ("disabled", Phrase::Disabled),
        }
    }

    fn of(form: &FormInstance, task: &[StepStatus]) -> Self {
        let tree = form.tree();
        let steps = || task.iter().filter(|step| step.state != StepState::Disabled);
        let is_answered = |step: &StepStatus| {
            tree.find_step(&step.id).is_some_and(|step| step.fields().any(|field| field.answer() != field.start()))
        };
        if steps().next().is_none() {
            Self::Unavailable
        } else if steps().all(|step| step.state == StepState::Skipped) {
            Self::Skipped
        } else if steps().any(|step| step.state == StepState::Error) {
            Self::HasErrors
        } else if steps().any(|step| step.complete) && steps().all(|step| step.complete || step.optional) {
            Self::Done
        } else if steps().any(|step| step.complete || is_answered(step)) {
            Self::InProgress
        } else if steps().all(|step| step.optional) {
            Self::Optional
        } else {
            Self::NotStarted
        }
    }

    /// Whether it is among the tasks that the list counts.
    fn counts(self) -> bool {
        !matches!(self, Self::Optional | Self::Skipped | Self::Unavailable)
    }
}

pub(crate) fn view(form: &Rc<FormInstance>, _: StepId) -> Html {
    let (statuses, classes) = (form.stepper().statuses(), form.classes());
    let before_the_list = statuses.split(|step| step.task_role == TaskRole::List).next().unwrap_or_default();
    let before_the_list = with_prefill(form, before_the_list);
    let tasks = before_the_list.chunk_by(|one, next| one.task == next.task);
    let tasks: Vec<_> = tasks.map(|task| (task, TaskState::of(form, task))).collect();
    let count = |counts: fn(TaskState) -> bool| tasks.iter().filter(|(_, it)| counts(*it)).count().to_string();
    let done = form.strings().fill(Phrase::TasksDone, &[&count(|it| it == TaskState::Done), &count(TaskState::counts)]);
    let items = tasks.iter().map(|(task, progress)| item(form, task, *progress).into()).collect();
    // Safari drops the role of a list that has no markers.
    let items = el!("ul", "class" => classes.of(Part::TaskList), "role" => "list").html(list(items));
    list(vec![el!("p", "class" => classes.of(Part::TaskCount)).text(done).into(), items.into()])
}

/// A prefilled form's steps are marked as gone through only once it is in a page. A server's HTML must say so too.
fn with_prefill(form: &FormInstance, steps: &[StepStatus]) -> Vec<StepStatus> {
    let (tree, mut steps) = (form.tree(), steps.to_vec());
    if form.blueprint.prefill().is_none() || steps.iter().any(|step| step.visited) {
        return steps;
    }
    for status in steps.iter_mut().filter(|status| status.state != StepState::Disabled) {
        let is_prefilled = tree.find_step(&status.id).is_some_and(|step| step.is_prefilled(&form.blueprint));
        status.complete = is_prefilled && status.validity == Validity::Valid;
        if !is_prefilled {
            status.state = StepState::Skipped;
        } else if status.validity == Validity::Invalid {
            status.state = StepState::Error;
        }
    }
    steps
}

/// `task` is not empty.
fn item(form: &Rc<FormInstance>, task: &[StepStatus], progress: TaskState) -> El {
    let (classes, first) = (form.classes(), &task[0]);
    let id = numbered(&form.around.id, "-task", first.serial.number());
    let (state_id, note_id, (state, phrase)) = (join(&[&id, "-state"]), join(&[&id, "-note"]), progress.names());
    let described_by = if first.note.is_some() { join(&[&state_id, " ", &note_id]) } else { state_id.clone() };
    let name = match way_in(task) {
        Some(step) => {
            let (stepper, step) = (form.stepper().clone(), step.clone());
            let class = classes.of(Part::TaskButton);
            let button = el!("button", "type" => "button", "class" => class, "aria-describedby" => described_by);
            form.posting(button, || Some(Command::Open(step.clone()))).on(On::Click, move |click| {
                if !stepper.is_stray_click(&click) {
                    stepper.go_to(step.clone());
                }
            })
        }
        None => el!("span"),
    };
    let state_class = classes.of(Part::TaskState);
    el!("li", "class" => classes.of(Part::Task))
        .key(&first.id)
        .child(name.text(first.label.clone()))
        .child(
            el!("span", "id" => state_id, "class" => state_class, "data-state" => state)
                .text(form.strings().get(phrase)),
        )
        .maybe(
            first
                .note
                .clone()
                .map(|note| el!("span", "id" => note_id, "class" => classes.of(Part::TaskNote)).text(note)),
        )
}

/// The step that a task opens at: where it was left off, or else its first.
fn way_in(task: &[StepStatus]) -> Option<&AttrValue> {
    let open = || task.iter().filter(|step| !step.locked);
    Some(&open().find(|step| !step.complete && !step.optional).or_else(|| open().next())?.id)
}
