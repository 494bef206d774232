//! Which item covers each place of a grid, worked out as a browser does for a table.

use std::collections::HashMap;

use super::Item;
use super::grid_layout::GridLayout;

/// The limit of `colspan` in HTML.
const WIDEST_SPAN: usize = 1000;

/// A place in a grid.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Slot {
    pub row: usize,
    pub column: usize,
}

#[derive(Debug)]
pub(super) struct Table {
    /// The position of the item in each slot. A span from above can leave a gap after a short row.
    rows: Vec<Vec<Option<usize>>>,
    /// The first slot of each item.
    corners: Vec<Slot>,
    width: usize,
}

impl Table {
    pub fn new(layout: &GridLayout, items: &[Item]) -> Self {
        let spans: HashMap<_, _> = layout.spans.iter().map(|span| (&span.id, (span.rows, span.columns))).collect();
        let lengths = layout.row_lengths(items.len());
        let mut rows: Vec<Vec<Option<usize>>> = vec![Vec::new(); lengths.len()];
        let (mut corners, mut waiting) = (Vec::new(), items.iter().enumerate());
        for (row, length) in lengths.into_iter().enumerate() {
            let mut column = 0;
            for (index, item) in waiting.by_ref().take(length) {
                while rows[row].get(column).is_some_and(Option::is_some) {
                    column += 1;
                }
                corners.push(Slot { row, column });
                let (height, width) = spans.get(item.id()).copied().unwrap_or((1, 1));
                let end = column + width.clamp(1, WIDEST_SPAN);
                for covered in rows[row..].iter_mut().take(height.max(1)) {
                    covered.resize(covered.len().max(end), None);
                    covered[column..end].iter_mut().for_each(|slot| *slot = slot.or(Some(index)));
                }
                column = end;
            }
        }
        Self { width: rows.iter().map(Vec::len).max().unwrap_or(0), rows, corners }
    }

    pub fn height(&self) -> usize {
        self.rows.len()
    }

    pub fn width(&self) -> usize {
        self.width
    }

    pub fn row_length(&self, row: usize) -> usize {
        self.rows.get(row).map_or(0, Vec::len)
    }

    pub fn corner(&self, index: usize) -> Option<Slot> {
        self.corners.get(index).copied()
    }

    /// The item in a slot. In a gap, or past the end of a short row, it is the one before.
    pub fn item_at(&self, slot: Slot) -> Option<usize> {
        self.rows.get(slot.row)?.iter().take(slot.column + 1).rev().find_map(|item| *item)
    }
}
