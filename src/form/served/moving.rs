//! Does what the pressed button asks, once a post's answers are in.

use yew::AttrValue;

use super::entering::{Entered, is_asked};
use super::filling::Filling;
use crate::flow::{Destination, Move, Reason, Refusal};
use crate::form::inputs::files::description::fingerprint;
use crate::form::model::{FormErrors, RawAnswer};
use crate::form::schema::Nesting;
use crate::form::state::{FieldRef, GroupRef, StepRef};
use crate::form::view::Command;
use crate::strings::Phrase;

/// Obeys a command, or goes forward if there is none. Returns whether the last step has been passed.
pub(super) async fn obey(filling: &mut Filling, command: Option<Command>, entered: &Entered) -> bool {
    match command {
        None => return forward(filling, entered).await,
        Some(Command::Skip) => return advance(filling, Move::Skip).await,
        Some(Command::Back) => _ = filling.state.go(&Move::Previous).await,
        Some(Command::Open(step)) => open(filling, step).await,
        Some(Command::Change(address)) => _ = change_from_review(filling, address).await,
        Some(Command::Stay) => {
            filling.focus = first_raised(filling, entered).or_else(|| last_changed(filling, entered))
        }
        Some(command) => _ = edit(filling, command),
    }
    false
}

fn first_raised(filling: &Filling, entered: &Entered) -> Option<AttrValue> {
    filling.fields().into_iter().find(|field| entered.has_raised(*field)).map(FieldRef::address)
}

fn last_changed(filling: &Filling, entered: &Entered) -> Option<AttrValue> {
    let is_changed = |field: &FieldRef<'_>| field.spec().inner.is_none() && entered.changed.contains(&field.id());
    filling.fields().into_iter().rfind(is_changed).map(FieldRef::address)
}

/// Next. If the post has brought up a question on its own step, the step is shown again to ask it.
async fn forward(filling: &mut Filling, entered: &Entered) -> bool {
    let Some(step) = filling.step().map(StepRef::id) else { return false };
    filling.change(|change| change.prepare_step(step));
    filling.run_tasks().await;
    if let Some(raised) = first_raised(filling, entered) {
        let seen = filling.fields().into_iter().filter(|field| !entered.has_raised(*field));
        let seen: Vec<_> = seen.map(FieldRef::id).collect();
        filling.change(|change| seen.into_iter().for_each(|id| change.reveal(id)));
        match filling.state.flow.current().cloned().filter(|_| filling.shows_errors()) {
            Some(step) => filling.state.flow.mark_failed(&step),
            None => filling.focus = Some(raised),
        }
        return false;
    }
    advance(filling, filling.review.clone().map_or(Move::Next, Move::Toward)).await
}

async fn advance(filling: &mut Filling, wanted: Move) -> bool {
    // A stored outcome may be old, so every check has the last word before the form is sent.
    if filling.status().is_some_and(|step| step.last) {
        let tree = filling.tree().clone();
        let checked = tree.all_fields().filter(|field| field.check_outcome().is_some());
        filling.change(|change| checked.for_each(|field| change.retry(field.id())));
    }
    let before = filling.state.flow.clone();
    match filling.state.go(&wanted).await {
        Ok(Destination::End) => {
            // The app may yet refuse the struct. The answers that a Skip has left out stay out until then.
            filling.state.flow = before;
            true
        }
        Ok(Destination::Step(_)) => false,
        Err(Refusal { reason, step }) => {
            if let Some(step) = step.filter(|_| matches!(reason, Reason::Invalid | Reason::Unvisited)) {
                filling.head_for(&step);
                filling.state.flow.mark_failed(&step);
            }
            filling.failure = filling.state.objection.take().map(Into::into);
            false
        }
    }
}

/// Shows what the app has against the struct, at the first step that it names.
pub(super) fn refuse(filling: &mut Filling, errors: &FormErrors) {
    filling.state.follow_flow();
    filling.state.place_errors(errors);
    let tree = filling.tree().clone();
    let blamed: Vec<_> = tree.all_fields().filter(|field| field.server_error().is_some()).collect();
    filling.change(|change| blamed.iter().for_each(|field| change.reveal(field.id())));
    for step in tree.steps().filter(|step| blamed.iter().any(|field| field.step() == step.id())) {
        filling.state.flow.mark_failed(step.name());
    }
    if let Some(step) = tree.first_unfinished_step() {
        filling.head_for(step.name());
    }
    let unexplained = blamed.is_empty().then(|| filling.strings().get(Phrase::SendFailed));
    filling.failure = filling.state.objection.take().map(Into::into).or(unexplained);
}

/// A header or a task. One that is locked says which step is in the way.
async fn open(filling: &mut Filling, step: AttrValue) {
    let definition = &filling.definition;
    let has_locked_header = definition.presentation.task_list().is_none()
        && filling.state.flow.current() != Some(&step)
        && filling.tree().find_step(&step).and_then(|step| definition.step(step)).is_some_and(|it| it.unselectable);
    let outcome = match has_locked_header {
        true => Err(Refusal { reason: Reason::NotSelectable, step: Some(step.clone()) }),
        false => filling.state.flow.check(&Move::To(step.clone())),
    };
    let Err(Refusal { reason, step: Some(blocker) }) = outcome else {
        _ = filling.state.go(&Move::To(step)).await;
        return;
    };
    let phrase =
        if matches!(reason, Reason::Invalid | Reason::Unvisited) { Phrase::CompleteFirst } else { Phrase::CannotOpen };
    let blocker = filling.tree().find_step(&blocker).filter(|step| !step.is_hidden());
    filling.failure = blocker.map(|step| filling.strings().fill(phrase, &[step.label()]));
}

async fn change_from_review(filling: &mut Filling, address: AttrValue) -> Option<()> {
    let (tree, review) = (filling.tree(), filling.step()?.name().clone());
    let step = tree.step(tree.at(&address)?.step())?.name().clone();
    filling.state.go(&Move::To(step)).await.ok()?;
    (filling.review, filling.focus) = (Some(review), Some(address));
    Some(())
}

/// A button that changes a field of the open step. Focus goes where it would in a page.
fn edit(filling: &mut Filling, command: Command) -> Option<()> {
    let (tree, step) = (filling.tree().clone(), filling.step()?.id());
    let asked = |address: &str| tree.at(address).filter(|it| it.step() == step && is_asked(*it));
    let rows_at =
        |address: &str| asked(address).filter(|it| it.spec().inner.is_some() && it.spec().nesting == Nesting::Rows);
    let position_of = |rows: FieldRef<'_>, serial| rows.groups().position(|row| row.serial() == serial);
    let (field, position) = match command {
        Command::Clear(address) => {
            let field = asked(&address).filter(|field| field.spec().inner.is_none())?;
            let repeats = field.group().fields().filter(|other| other.spec().confirms == Some(field.id().index()));
            filling.change(|change| repeats.chain([field]).for_each(|entry| change.clear(entry.id())));
            (field, None)
        }
        Command::RemoveFile { field, fingerprint: removed } => {
            let field = asked(&field).filter(|field| field.spec().lists_files())?;
            let others = field.current_answer().uploads().filter(|upload| fingerprint(upload) != removed);
            filling.change(|change| change.enter(field.id(), &RawAnswer::files(others.cloned())));
            (field, None)
        }
        Command::AddRow { rows, count } => {
            let rows = rows_at(&rows)?;
            if rows.groups().count() == count && filling.change(|change| change.add_row(rows.id())).is_none() {
                filling.failure = Some(filling.strings().fill(Phrase::TooManyRows, &[&count.to_string()]));
            }
            (rows, Some(count))
        }
        Command::RemoveRow { rows, serial } => {
            let rows = rows_at(&rows)?;
            let position = position_of(rows, serial);
            if let Some(row) = position.and_then(|position| rows.groups().nth(position)) {
                filling.change(|change| change.remove_row(row.id()));
            }
            (rows, position)
        }
        Command::MoveRow { rows, serial, to } => {
            let rows = rows_at(&rows)?;
            let from = position_of(rows, serial)?;
            filling.change(|change| change.swap_rows(rows.id(), from, to));
            (rows, Some(to))
        }
        Command::Back | Command::Skip | Command::Stay | Command::Open(_) | Command::Change(_) => return None,
    };
    let field = filling.tree().field(field.id())?;
    let row = position.and_then(|position| field.groups().nth(position));
    let first_in_row = row.and_then(|row: GroupRef<'_>| row.inline_fields().find_map(FieldRef::entry));
    filling.focus = Some(first_in_row.unwrap_or(field).address());
    Some(())
}
