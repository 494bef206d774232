//! Judges a submission with the engine that judges the page.

use std::collections::HashSet;

use super::Submission;
use super::body::SentGroup;
use super::fault::BodyFault;
use super::intake::{Faults, Intake};
use crate::flow::Validity;
use crate::form::input_type::InputContext;
use crate::form::model::{FormErrors, PerField, RawAnswer, StepNumber};
use crate::form::schema::Blueprint;
use crate::form::state::{AnswerTree, Change, FieldId, FieldRef, GroupId, Place, StepId, StepRef};
use crate::strings::Phrase;

/// The tree of the submitted answers, if all are valid.
pub(crate) async fn judge(submission: &Submission, blueprint: &Blueprint) -> Result<AnswerTree, FormErrors> {
    let (schema, conventions) = (&blueprint.schema, blueprint.conventions(None));
    let refusal = |phrase, values: &[&str]| FormErrors::new().form(conventions.strings.fill(phrase, values).as_str());
    if submission.size() > conventions.limits.payload_bytes {
        return Err(refusal(Phrase::SubmissionTooLarge, &[&conventions.limits.payload_bytes.to_string()]));
    }
    let mut change = Change::first(blueprint, conventions.clone(), Place::Server);

    let unreadable = |fault: BodyFault| FormErrors::new().form(fault.message(&conventions.strings));
    let bytes = submission.narrowed().map_err(unreadable)?;
    let sent = submission.sorted(&bytes, schema, conventions.limits).map_err(unreadable)?;
    let receiver = submission.receiver(InputContext::new(&conventions));
    let (answers, faults) = Intake::of(schema, &sent, change.recorded().start(), receiver);
    // As in the page, a prefilled step that is not editable keeps its answers unless they turn out to be invalid.
    let mut locked: Vec<_> = schema
        .steps()
        .positions()
        .filter(|step| step_of(change.recorded(), *step).is_some_and(StepRef::keeps_prefill))
        .collect();
    for step in schema.steps().positions().filter(|step| !locked.contains(step)) {
        take_step(&mut change, step, &answers, &sent);
    }
    let errors = loop {
        let faults = Refusals { faults: &faults, locked: &locked };
        let errors = run_until_refused(&mut change, faults).await;
        let Some(invalid) = locked.iter().position(|step| is_invalid(change.judged(), *step)) else {
            break errors;
        };
        take_step(&mut change, locked.remove(invalid), &answers, &sent);
    };

    let (tree, _) = change.finish();
    match tree.first_unfinished_step() {
        _ if !errors.is_empty() => Err(errors),
        Some(step) if step.ends_the_form() => Err(errors.form(step.label().as_str())),
        Some(_) => Err(refusal(Phrase::CheckFailed, &[])),
        None => Ok(tree),
    }
}

fn step_of(tree: &AnswerTree, number: StepNumber) -> Option<StepRef<'_>> {
    tree.step(StepId::of_form(number))
}

fn is_invalid(tree: &AnswerTree, number: StepNumber) -> bool {
    step_of(tree, number).is_some_and(|step| step.validity() == Validity::Invalid)
}

/// Gives a step its submitted answers. An optional one in which nothing is answered is left out.
fn take_step(change: &mut Change, step: StepNumber, answers: &PerField<RawAnswer>, sent: &SentGroup<'_>) {
    let schema = change.recorded().schema().clone();
    let spec = &schema.steps()[step];
    for index in spec.fields() {
        change.set(FieldId::new(GroupId::ROOT, index), &answers[index]);
    }
    if spec.optional && !spec.fields().any(|index| sent.fields[index].is_answered()) {
        // Form encoding writes an empty list as a blank, which is an answer if the step is valid with it.
        let tree = change.judged();
        let has_value = |field: FieldRef<'_>| sent.fields[field.id().index()].is_named() && field.value().is_some();
        if is_invalid(tree, step) || !tree.root().fields_of(step).any(has_value) {
            change.leave_out_step(StepId::of_form(step), true);
        }
    }
    if spec.fields().any(|index| schema.fields()[index].inner.is_some()) {
        let tree = change.judged().clone();
        let is_within =
            |row_step: &StepRef<'_>| row_step.group().holder().is_some_and(|it| it.outermost().spec().step == step);
        for row_step in tree.steps().filter(|row_step| is_within(row_step) && row_step.is_unanswered()) {
            change.leave_out_step(row_step.id(), true);
        }
    }
}

/// Runs checks and loads one after another in the form's order, and stops as soon as the submission is refused.
async fn run_until_refused(change: &mut Change, refusals: Refusals<'_>) -> FormErrors {
    let mut errors = refusals.certain(change.judged());
    for outer in change.recorded().root().fields().map(FieldRef::id).collect::<Vec<_>>() {
        if errors.is_empty() && run_tasks_within(change, outer).await {
            errors = refusals.certain(change.judged());
        }
    }
    errors
}

/// Runs the tasks of a field and of those in it, until one of them has an error. Returns whether any ran.
async fn run_tasks_within(change: &mut Change, outer: FieldId) -> bool {
    let fields = change.judged().field(outer).map(FieldRef::with_inner_fields).unwrap_or_default();
    let mut any_ran = false;
    for id in fields.into_iter().map(FieldRef::id).collect::<Vec<_>>() {
        any_ran |= run_tasks(change, id).await;
        // What a group has against a member may not hold once its other members have loaded.
        let is_blamed = |field: FieldRef<'_>| field.ancestry().flat_map(FieldRef::blamed_members).any(|it| it == id);
        if change.judged().field(id).is_some_and(|field| !field.errors().is_empty() && !is_blamed(field)) {
            break;
        }
    }
    any_ran
}

/// Runs a field's load and then its check, with no debounce and no timeout. Returns whether either ran.
pub(crate) async fn run_tasks(change: &mut Change, id: FieldId) -> bool {
    let mut any_ran = false;
    while let Some(work) = change.begin_task(id) {
        change.end_task(id, work.await);
        any_ran = true;
    }
    any_ran
}

/// Works out why a submission is refused.
#[derive(Clone, Copy)]
struct Refusals<'a> {
    faults: &'a Faults,
    /// The steps that have not taken what was sent, and so none of its faults.
    locked: &'a [StepNumber],
}

impl Refusals<'_> {
    /// The errors that stand whatever the loads that have yet to run will give.
    fn certain(self, tree: &AnswerTree) -> FormErrors {
        let in_doubt = awaiting_a_load(tree);
        tree.errors_by_path(|field| {
            let fault = self
                .faults
                .get(field.path().as_str())
                .filter(|_| !self.locked.contains(&field.outermost().spec().step));
            // The confirm field of an answer that can't be read fails for the same cause, which is told once.
            let echoes =
                field.spec().confirms.is_some_and(|first| field.group().field(first).answer() == field.answer());
            match fault {
                _ if !field.is_active() || in_doubt.contains(&field.id()) => Vec::new(),
                Some(fault) => vec![fault.message(&field.context())],
                None if echoes => Vec::new(),
                None => field.errors().to_vec(),
            }
        })
    }
}

/// The fields whose value, or whether they take part at all, may change when a load has run.
fn awaiting_a_load(tree: &AnswerTree) -> HashSet<FieldId> {
    let mut in_doubt = HashSet::new();
    for field in tree.all_fields() {
        let read = field.ancestry().flat_map(FieldRef::dependencies);
        let inner = field.groups().flat_map(|group| group.fields().map(FieldRef::id));
        if field.is_loading() || read.chain(inner).any(|id| in_doubt.contains(&id)) {
            in_doubt.extend(field.blamed_members().chain([field.id()]));
        }
    }
    in_doubt
}
