//! What a flow remembers of its steps.

use std::ops::{Index, IndexMut};

use yew::AttrValue;

use super::step::{StepInfo, Validity};
use crate::util::lookup::{item, item_mut};

/// A place among all of a flow's steps, hidden ones too, or the place just past the last.
///
/// It holds until the steps are replaced. People count only the steps that are shown, which is a status's `index`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Position(usize);

impl Position {
    pub const FIRST: Self = Self(0);

    pub fn next(self) -> Self {
        Self(self.0 + 1)
    }

    /// The places from this one up to, and without, `end`.
    pub fn until(self, end: Self) -> impl DoubleEndedIterator<Item = Self> {
        (self.0..end.0).map(Self)
    }
}

/// A number that stays with a step as others come, go and move. No two steps of a flow ever share one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Serial(usize);

impl Serial {
    pub fn next(self) -> Self {
        Self(self.0 + 1)
    }

    pub fn number(self) -> usize {
        self.0
    }
}

/// What there is to know of any step, even a hidden one, which has no status.
pub(crate) struct KnownStep<'a> {
    pub id: &'a AttrValue,
    pub serial: Serial,
    pub visited: bool,
}

/// All that has happened to a step, as a server stores it.
#[cfg(feature = "server")]
#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) struct StepHistory {
    pub visited: bool,
    pub passed: bool,
    pub left_out: bool,
    /// It had been left out when it was last opened.
    pub reopened: bool,
    pub failed: bool,
}

#[cfg(feature = "server")]
impl Tracked {
    pub fn history(&self) -> StepHistory {
        StepHistory {
            visited: self.visited,
            passed: self.departure == Departure::Passed,
            left_out: self.departure == Departure::LeftOut,
            reopened: self.was_left_out,
            failed: self.failed,
        }
    }

    pub fn recall(&mut self, history: StepHistory) {
        (self.visited, self.was_left_out, self.failed) = (history.visited, history.reopened, history.failed);
        self.departure = match history {
            StepHistory { passed: true, .. } => Departure::Passed,
            StepHistory { left_out: true, .. } => Departure::LeftOut,
            _ => Departure::None,
        };
    }
}

/// How a step was last left behind.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Departure {
    /// It wasn't, or it was left out and has been opened since.
    None,
    /// Its content counts.
    Passed,
    /// It is optional, and its content doesn't count.
    LeftOut,
}

/// One step: what the app says of it now, and what has happened to it.
#[derive(Clone, Debug)]
pub(super) struct Tracked {
    pub info: StepInfo,
    pub serial: Serial,
    pub visited: bool,
    pub departure: Departure,
    /// It had been left out when it was last opened.
    pub was_left_out: bool,
    /// It refused a move and has not been valid since.
    pub failed: bool,
}

impl Tracked {
    pub fn new(info: StepInfo, serial: Serial) -> Self {
        Self { info, serial, visited: false, departure: Departure::None, was_left_out: false, failed: false }
    }

    pub fn updated(&self, info: StepInfo) -> Self {
        let failed = self.failed && info.validity == Validity::Invalid;
        let now_required = self.departure == Departure::LeftOut && !info.optional;
        Self { failed, departure: if now_required { Departure::None } else { self.departure }, info, ..*self }
    }

    pub fn can_be_shown(&self) -> bool {
        !self.info.hidden && !self.info.disabled
    }

    /// Whether Next and Back stop here.
    pub fn is_on_route(&self) -> bool {
        self.can_be_shown() && !self.is_bypassed()
    }

    /// Whether Next and Back pass over it although its header opens it.
    pub fn is_bypassed(&self) -> bool {
        self.info.bypassed || (self.info.opt_in && (self.departure == Departure::LeftOut || !self.visited))
    }

    pub fn is_complete(&self) -> bool {
        self.info.completed.unwrap_or(self.departure == Departure::Passed && self.info.validity == Validity::Valid)
    }

    /// Whether it is complete and may not be opened again.
    pub fn is_sealed(&self) -> bool {
        !self.info.editable && self.is_complete()
    }

    /// Whether a move forward may end here.
    pub fn is_open_stop(&self) -> bool {
        self.is_on_route() && !self.is_sealed()
    }
}

/// A flow's steps in order.
#[derive(Clone, Debug, Default)]
pub(super) struct Steps(Vec<Tracked>);

impl Steps {
    pub fn push(&mut self, step: Tracked) {
        self.0.push(step);
    }

    /// The place past the last step, where a move that finishes leads.
    pub fn end(&self) -> Position {
        Position(self.0.len())
    }

    pub fn positions(&self) -> impl DoubleEndedIterator<Item = Position> + use<> {
        Position::FIRST.until(self.end())
    }

    pub fn iter(&self) -> impl Iterator<Item = &Tracked> {
        self.0.iter()
    }

    pub fn get(&self, position: Position) -> Option<&Tracked> {
        self.0.get(position.0)
    }

    pub fn find(&self, id: &str) -> Option<Position> {
        self.0.iter().position(|step| step.info.id == id).map(Position)
    }
}

impl Index<Position> for Steps {
    type Output = Tracked;

    fn index(&self, position: Position) -> &Tracked {
        item(&self.0, position.0)
    }
}

impl IndexMut<Position> for Steps {
    fn index_mut(&mut self, position: Position) -> &mut Tracked {
        item_mut(&mut self.0, position.0)
    }
}
