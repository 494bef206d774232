//! Where Next and Back lead: through the steps in order, or to and from a task list.

use super::step::TaskRole;
use super::tracked::{Departure, Position, Steps, Tracked};
use crate::util::in_use::TASK_LIST;

/// Where Next leads from a step.
pub(super) fn following(steps: &Steps, from: Position) -> Position {
    let next = from.next().until(steps.end()).find(|&position| steps[position].is_open_stop()).unwrap_or(steps.end());
    match task_list(steps) {
        Some(list) if from == list => Position::FIRST.until(list).find(|&task| is_to_do(&steps[task])).unwrap_or(next),
        Some(list) if from < list && !share_a_task(steps, from, next) => list,
        _ => next,
    }
}

/// Where Back leads from a step.
pub(super) fn preceding(steps: &Steps, from: Position) -> Option<Position> {
    let previous = Position::FIRST.until(from).rev().find(|&position| steps[position].is_on_route());
    match task_list(steps) {
        Some(list) if from == list => None,
        Some(list) if from < list => previous.filter(|&previous| share_a_task(steps, previous, from)).or(Some(list)),
        _ => previous,
    }
}

/// The task list, unless an exit has hidden it.
pub(super) fn task_list(steps: &Steps) -> Option<Position> {
    let is_list =
        |&position: &Position| steps[position].info.task_role == TaskRole::List && steps[position].can_be_shown();
    if TASK_LIST.is_on() { steps.positions().find(is_list) } else { None }
}

/// The first step that can stand in the way to `target`. A task waits only for its own earlier steps, and the list for
/// none.
pub(super) fn first_in_the_way(steps: &Steps, target: Position) -> Position {
    let role = |position| steps.get(position).map(|step| step.info.task_role).filter(|role| role.applies());
    match role(target) {
        Some(TaskRole::List) => target,
        Some(TaskRole::First | TaskRole::Further) => {
            let mut so_far = Position::FIRST.until(target.next()).rev();
            so_far.find(|&position| role(position) == Some(TaskRole::First)).unwrap_or_default()
        }
        _ => Position::FIRST,
    }
}

/// Whether a move opens a task from outside it.
pub(super) fn enters_a_task(steps: &Steps, from: Position, target: Position) -> bool {
    let role = steps[target].info.task_role;
    role.applies() && role == TaskRole::Further && !share_a_task(steps, target, from)
}

fn share_a_task(steps: &Steps, earlier: Position, later: Position) -> bool {
    let is_further = |position| steps.get(position).is_some_and(|step| step.info.task_role == TaskRole::Further);
    earlier.next().until(later.next()).all(is_further)
}

/// An optional step is to be done only once its answers count.
fn is_to_do(step: &Tracked) -> bool {
    step.is_on_route() && !step.is_complete() && (!step.info.optional || step.departure == Departure::Passed)
}
