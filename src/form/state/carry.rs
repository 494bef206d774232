//! Takes answers over from an earlier definition of a form, as when its language changes.

use super::{AnswerTree, Change, FieldId, FieldRef, GroupId, GroupRef, StepId};
use crate::form::input_type::InputContext;
use crate::form::model::{GroupAnswers, RawAnswer};
use crate::form::schema::FieldSpec;
use crate::util::in_use::NESTING;

/// Gives a new tree every changed answer of `old` whose key and type still exist, and what was shown about it.
pub(crate) fn carry_over(change: &mut Change, old: &AnswerTree) {
    carry_answers(change, GroupId::ROOT, old.root());
    carry_interaction(change, GroupId::ROOT, old.root());
    change.tree.server_errors_in_doubt = old.server_errors_in_doubt;
}

fn carry_answers(change: &mut Change, group: GroupId, old: GroupRef<'_>) -> Option<()> {
    let new = change.recorded().clone();
    for field in new.group(group)?.fields() {
        let Some(before) = counterpart(old, field.spec()) else { continue };
        // An untouched field follows its new default, and so does an untouched member of a group.
        if before.is_edited() || before.answer() != before.start() {
            if let Some((members, old_members)) = field.members().zip(before.members()) {
                change.set(field.id(), before.current_answer());
                carry_answers(change, members.id(), old_members);
            } else {
                change.set(field.id(), &respelled(before, field.spec(), &new.context()));
            }
        }
    }
    Some(())
}

/// The old field with the same key and type of input.
fn counterpart<'a>(old: GroupRef<'a>, spec: &FieldSpec) -> Option<FieldRef<'a>> {
    let field = old.field(old.schema().find(&spec.key)?);
    (field.spec().input_type.type_name() == spec.input_type.type_name()).then_some(field)
}

/// An old answer as it is written now: `1,234` is another number in another locale, and `1/2/2024` another day.
fn respelled(before: FieldRef<'_>, spec: &FieldSpec, context: &InputContext<'_>) -> RawAnswer {
    if NESTING.is_on()
        && let Some(schema) = &spec.inner
    {
        let carry_group = |group: GroupRef<'_>| {
            let mut answers = schema.answers_for(None, context);
            for (index, spec) in schema.fields().enumerate() {
                if let Some(before) = counterpart(group, spec) {
                    answers[index] = respelled(before, spec, context);
                }
            }
            GroupAnswers { identity: group.identity().clone(), answers }
        };
        return before.current_answer().clone().with_groups(before.groups().map(carry_group).collect());
    }
    let (answer, old_context) = (before.answer(), before.tree().context());
    if old_context.locale() == context.locale() {
        return answer;
    }
    let written_now = |read_with: &InputContext<'_>| {
        spec.input_type.write(&*spec.input_type.read(&answer, read_with).ok()??, context)
    };
    match written_now(&old_context) {
        Some(meant) if written_now(context).as_ref() != Some(&meant) => meant,
        _ => answer,
    }
}

fn carry_interaction(change: &mut Change, group: GroupId, old: GroupRef<'_>) -> Option<()> {
    let schema = change.recorded().group(group)?.schema().clone();
    for (number, spec) in schema.steps().enumerate() {
        if let Some(before) = old.schema().find_step(&spec.id).filter(|&before| !old.schema().steps()[before].disabled)
        {
            let was_left_out = spec.optional && old.node.steps[before].left_out;
            change.leave_out_step(StepId { group, number }, spec.disabled || was_left_out);
        }
    }
    for (index, spec) in schema.fields().enumerate() {
        let Some(before) = counterpart(old, spec) else { continue };
        let state = change.mark_due(FieldId::new(group, index))?;
        state.interaction = before.state.interaction.clone();
        if spec.read_only {
            state.interaction.server_error = None;
        }
        let rows = state.held_groups().to_vec();
        if rows.len() == before.state.groups.len() {
            for (row, old_row) in rows.into_iter().zip(before.groups()) {
                // The serial keys the row's elements, and so keeps focus in them.
                change.tree.node_mut(row)?.serial = old_row.serial();
                carry_interaction(change, row, old_row);
            }
        }
    }
    Some(())
}
