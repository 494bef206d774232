//! Where a key leads in a grid.

use std::cell::OnceCell;
use std::iter::successors;
use std::rc::Rc;

use super::grid_layout::{GridLayout, GridWrap};
use super::grid_table::{Slot, Table};
use super::item::position;
use super::{Item, KeyPress, Modifiers, Warning};

/// What a list lends its grid for one key.
pub(super) struct GridQuestion<'a> {
    pub items: &'a [Item],
    pub can_focus: &'a dyn Fn(usize) -> bool,
    pub active: usize,
    /// Where the last key led. It keeps the row and column through a cell that spans, or a row that is short.
    pub cursor: Slot,
    pub home_and_end: bool,
    pub page_step: Option<usize>,
}

/// A list holds its grid through this, so that a page links the code only if one of its lists is a grid.
pub(super) trait GridKeys {
    /// The item that a key leads to, and the new cursor. `None` if the key doesn't move.
    fn destination(&self, press: &KeyPress, question: &GridQuestion<'_>) -> Option<(usize, Slot)>;
    /// The same layout, for items that may have changed.
    fn renewed(&self) -> Rc<dyn GridKeys>;
    fn warnings(&self, items: &[Item]) -> Vec<Warning>;
}

pub(super) struct Grid {
    layout: Rc<GridLayout>,
    /// It is made at the first key, which most renders never see.
    table: OnceCell<Table>,
}

impl Grid {
    pub fn shared(layout: Rc<GridLayout>) -> Rc<dyn GridKeys> {
        Rc::new(Self { layout, table: OnceCell::new() })
    }
}

/// The modifiers of `press` that take Home or End to a corner of the grid.
pub(super) fn corner_modifiers(press: &KeyPress) -> Modifiers {
    let held = press.modifiers().without(Modifiers::SHIFT | Modifiers::ALT);
    if matches!(press.key(), "Home" | "End") { held } else { Modifiers::NONE }
}

impl GridKeys for Grid {
    fn destination(&self, press: &KeyPress, question: &GridQuestion<'_>) -> Option<(usize, Slot)> {
        let GridQuestion { items, can_focus, active, cursor, .. } = *question;
        let table = self.table.get_or_init(|| Table::new(&self.layout, items));
        let from = if table.item_at(cursor) == Some(active) { cursor } else { table.corner(active)? };
        let stop = |slot| Some((table.item_at(slot).filter(|index| can_focus(*index))?, slot));
        let other_stop = |slot| stop(slot).filter(|(index, _)| *index != active);
        let key = press.logical_key();
        let forward = matches!(key, "ArrowRight" | "ArrowDown" | "PageDown" | "End");
        let found = match key {
            "ArrowRight" | "ArrowLeft" => along_rows(table, from, forward, self.layout.row_wrap).find_map(other_stop),
            "ArrowDown" | "ArrowUp" => {
                along_columns(table, from, forward, self.layout.column_wrap).find_map(other_stop)
            }
            "PageDown" | "PageUp" => {
                let (step, column) = (question.page_step?, || along_columns(table, from, forward, GridWrap::Stop));
                column().skip(step).find_map(stop).or_else(|| column().filter_map(stop).last())
            }
            "Home" | "End" if question.home_and_end && corner_modifiers(press) != Modifiers::NONE => {
                let corners = (0..items.len()).filter_map(|index| table.corner(index));
                first_from_end(corners.filter_map(stop), forward)
            }
            "Home" | "End" if question.home_and_end => {
                let row = (0..table.row_length(from.row)).map(|column| Slot { column, ..from });
                first_from_end(row.filter_map(stop), forward)
            }
            _ => return None,
        };
        found.or(Some((active, from)))
    }

    fn renewed(&self) -> Rc<dyn GridKeys> {
        Self::shared(self.layout.clone())
    }

    fn warnings(&self, items: &[Item]) -> Vec<Warning> {
        let unknown = self.layout.spans.iter().filter(|span| position(items, &span.id).is_none());
        let misfit = (!self.layout.fits(items.len())).then_some(Warning::GridMismatch);
        unknown.map(|span| Warning::UnknownId(span.id.clone())).chain(misfit).collect()
    }
}

fn first_from_end<T>(mut all: impl DoubleEndedIterator<Item = T>, last: bool) -> Option<T> {
    if last { all.next_back() } else { all.next() }
}

fn along_rows(table: &Table, from: Slot, forward: bool, wrap: GridWrap) -> impl Iterator<Item = Slot> {
    let column = from.column.min(table.row_length(from.row).saturating_sub(1));
    walk((from.row, column), forward, wrap, table.height(), |row| table.row_length(row))
        .map(|(row, column)| Slot { row, column })
}

fn along_columns(table: &Table, from: Slot, forward: bool, wrap: GridWrap) -> impl Iterator<Item = Slot> {
    walk((from.column, from.row), forward, wrap, table.width(), |_| table.height())
        .map(|(column, row)| Slot { row, column })
}

/// `start`, then each place after it once. A place is a line, which is a row or a column, and an offset in that line.
fn walk(
    start: (usize, usize),
    forward: bool,
    wrap: GridWrap,
    lines: usize,
    length: impl Fn(usize) -> usize,
) -> impl Iterator<Item = (usize, usize)> {
    let step = move |at: usize, end| if forward { Some(at + 1).filter(|next| *next < end) } else { at.checked_sub(1) };
    successors(Some(start), move |&(line, offset)| {
        let enter = |line| (line, if forward { 0 } else { length(line).saturating_sub(1) });
        let next = match (step(offset, length(line)), wrap) {
            (Some(offset), _) => (line, offset),
            (None, GridWrap::Stop) => return None,
            (None, GridWrap::Loop) => enter(line),
            (None, GridWrap::Continue) => enter(step(line, lines)?),
        };
        (next != start).then_some(next)
    })
}
