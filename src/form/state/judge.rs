//! Works out what one field's answer comes to.

use std::rc::Rc;

use yew::AttrValue;

use super::field::{Judgement, Standing, TaskKind};
use super::{FieldRef, Place};
use crate::form::model::{Answers, Attachment, RawAnswer, UPLOADS, Uploader, Value, char_count};
use crate::form::schema::{Consequence, Outcome, RuleInput, Terms};
use crate::strings::Phrase;
use crate::util::in_use::{NESTING, TASKS};

/// The terms on which a field is asked, if any follow earlier answers.
pub(super) fn terms_of(field: FieldRef<'_>, answers: &Answers<'_>) -> Option<Rc<Terms>> {
    let mut terms = Terms::default();
    field.spec().terms.as_ref()?(&mut terms, answers, &field.context());
    // A server can't know what was typed before the field was locked, so both sides go by how it started.
    let locked_to = terms.read_only.then(|| field.start());
    terms.answer = if locked_to.as_ref().unwrap_or(&field.state.answer).is_following() {
        terms.answer.or(Some(RawAnswer::BLANK))
    } else {
        locked_to
    };
    Some(Rc::new(terms))
}

/// The answer is read, then meets the rules in order, and only then the background check.
pub(super) fn judge(field: FieldRef<'_>, standing: Standing, answers: &Answers<'_>) -> Judgement {
    let (spec, context, background) = (field.spec(), field.context(), &field.state.background);
    let mut judgement = Judgement { standing, ..Judgement::default() };
    let (loads, checks) = (TASKS.is_on() && spec.load.is_some(), TASKS.is_on() && spec.check.is_some());
    let is_in_page = field.tree().place() == Place::Page;
    if standing != Standing::Active {
        // A disabled select still needs its options, to show its answer.
        let needs_load = loads && field.is_disabled() && is_in_page && !field.is_blank();
        if needs_load && standing == Standing::Inactive && background.loaded.is_none() && background.outcome.is_none() {
            judgement.waiting = Some(TaskKind::Load);
        }
        return judgement;
    }
    judgement.errors.extend(field.state.interaction.server_error.clone());
    if field.is_withheld() && field.is_blank() && (!loads || background.loaded.is_some()) {
        return judgement;
    }

    let needs_load = loads && (is_in_page || !field.is_blank());
    if needs_load && background.loaded.is_none() {
        match background.outcome {
            None => judgement.waiting = Some(TaskKind::Load),
            Some(_) => judgement.errors.push(context.strings().get(Phrase::LoadFailed)),
        }
        return judgement;
    }
    let value = match read(field) {
        Ok(value) => value,
        Err(message) => {
            judgement.errors.push(message);
            return Judgement { unreadable: true, ..judgement };
        }
    };

    let given = value.as_deref().filter(|value| !spec.input_type.is_empty(*value));
    let input = RuleInput { value: given, blank: field.is_blank(), sought: spec.sought, answers, context: &context };
    for rule in &spec.rules {
        if !spec.shows_all_errors && !judgement.errors.is_empty() {
            break;
        }
        let Some(message) = rule.objection(&input) else { continue };
        match &rule.consequence {
            Consequence::Warning => _ = judgement.warning.get_or_insert(message),
            Consequence::ErrorAt(path)
                if NESTING.is_on()
                    && let Some(member) = field.member(path).filter(|it| it.is_active()) =>
            {
                judgement.for_members.push((member.id(), message));
            }
            Consequence::Error | Consequence::ErrorAt(_) => judgement.errors.push(message),
        }
    }
    if NESTING.is_on() && judgement.errors.is_empty() {
        judgement.errors.extend(error_from_a_group(field).cloned());
    }
    if UPLOADS.is_on() && is_in_page && judgement.errors.is_empty() {
        judgement.errors.extend(files_to_upload(field).find_map(|file| file.objection(context.strings())));
        if judgement.errors.is_empty() && files_to_upload(field).any(|file| file.unsent_file().is_some()) {
            // The field has no load of its own to run. A background check follows, and sees the receipts.
            return Judgement { value, waiting: Some(TaskKind::Load), ..judgement };
        }
    }
    if checks && judgement.errors.is_empty() && judgement.for_members.is_empty() && given.is_some() {
        match &background.outcome {
            None => judgement.waiting = Some(TaskKind::Check),
            Some(Outcome::Refused(message)) => judgement.errors.push(message.clone()),
            Some(Outcome::Failed) => judgement.errors.push(context.strings().get(Phrase::CheckFailed)),
            Some(Outcome::Passed | Outcome::Loaded(_)) => {}
        }
    }
    Judgement { value, ..judgement }
}

/// The files of a field that uploads at once, less those that break a rule.
pub(crate) fn files_to_upload(field: FieldRef<'_>) -> impl Iterator<Item = &Attachment> {
    let spec = field.spec();
    // An answer that stands in for the field's own could never be given a receipt.
    let uploads =
        field.terms().is_none_or(|terms| terms.answer.is_none()) && spec.demands::<Uploader>().next().is_some();
    let files = if uploads { field.current_answer().attachments() } else { &[] };
    files.iter().enumerate().filter(|(position, file)| spec.allows_file(*position, &file.upload)).map(|(_, file)| file)
}

fn error_from_a_group(field: FieldRef<'_>) -> Option<&AttrValue> {
    let mut errors = field.ancestry().flat_map(|holder| &holder.state.judgement.for_members);
    errors.find(|(member, _)| *member == field.id()).map(|(_, message)| message)
}

fn read(field: FieldRef<'_>) -> Result<Option<Value>, AttrValue> {
    let (answer, context) = (field.current_answer(), field.context());
    let most = context.limits().answer_chars;
    if answer.text().len() > most && char_count(answer.text()) > most {
        return Err(context.strings().fill(Phrase::TooLong, &[&most.to_string()]));
    }
    let mut group_values = Vec::new();
    field.groups().for_each(|group| group_values.push(group.values()));
    field.spec().input_type.read(answer, &context.with_group_values(&group_values))
}
