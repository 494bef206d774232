//! What a menu remembers of the pointer between its moves.

use std::cell::Cell;

use super::aim::{Course, SubmenuApproach};
use super::geometry::{Point, Rect};
use crate::util::timeout::Timeout;

/// An item, by the depth of its level and its index there.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct ItemPosition {
    pub depth: usize,
    pub index: usize,
}

/// The pointer's way from an item in the level at `depth` to that item's submenu.
#[derive(Clone, Copy)]
struct Departure {
    depth: usize,
    approach: SubmenuApproach,
}

/// The pointer's last place, and the item that becomes active if it rests there. The controller owns it, and cancels
/// the wait whenever the menu changes.
#[derive(Default)]
pub(super) struct Hover {
    point: Cell<Option<Point>>,
    departure: Cell<Option<Departure>>,
    waiting: Cell<Option<ItemPosition>>,
    timer: Cell<Option<Timeout>>,
}

impl Hover {
    /// Notes where the pointer is, and tells whether it has moved.
    pub fn move_to(&self, point: Point) -> bool {
        self.point.replace(Some(point)) != Some(point)
    }

    /// Takes the pointer's place as the start of its way to a submenu of the level at `depth`.
    pub fn depart_from(&self, depth: usize) {
        let approach = self.point.get().map(SubmenuApproach::starting_at);
        self.departure.set(approach.map(|approach| Departure { depth, approach }));
    }

    /// Whether the pointer is on its way from the level at `depth` to that level's open submenu.
    pub fn course(&self, depth: usize, submenu: Rect) -> Course {
        match (self.departure.get(), self.point.get()) {
            (Some(mut departure), Some(point)) if departure.depth == depth => {
                let course = departure.approach.track(point, submenu);
                self.departure.set(Some(departure));
                course
            }
            _ => Course::Elsewhere,
        }
    }

    /// The item that becomes active when the timer runs out.
    pub fn waiting(&self) -> Option<ItemPosition> {
        self.waiting.get()
    }

    pub fn wait_on(&self, item: ItemPosition, timer: Timeout) {
        self.waiting.set(Some(item));
        self.timer.set(Some(timer));
    }

    /// Passes the wait to another item, and leaves the timer running.
    pub fn pass_wait_to(&self, item: ItemPosition) {
        self.waiting.set(Some(item));
    }

    pub fn cancel(&self) {
        self.waiting.take();
        self.timer.take();
    }

    pub fn reset(&self) {
        self.cancel();
        self.point.take();
        self.departure.take();
    }
}
