//! What the app says of a grid.

use yew::AttrValue;

/// What an arrow key does at the edge of a grid.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum GridWrap {
    /// Nothing.
    #[default]
    Stop,
    /// It goes round to the other end of the same row or column.
    Loop,
    /// It goes on in the next row or column, and stops where the grid ends.
    Continue,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Rows {
    Even(usize),
    Listed(Vec<usize>),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Span {
    pub id: AttrValue,
    pub rows: usize,
    pub columns: usize,
}

/// How a list's items stand in rows and columns, for [`ListOptions::grid`](super::ListOptions::grid).
///
/// The items are the cells in document order, row after row.
///
/// ```
/// use yew_form_stepper::keys::{GridLayout, Item, KeyManager, KeyPress, ListKeyManager, ListOptions};
///
/// let cells = ["a1", "b1", "a2", "b2"].map(Item::new).into();
/// let mut grid = ListKeyManager::new(cells, ListOptions::new().grid(GridLayout::columns(2)));
/// grid.handle_key(&KeyPress::new("ArrowDown"));
/// assert_eq!(grid.active(), Some(&Item::new("a2")));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[must_use]
pub struct GridLayout {
    pub(super) rows: Rows,
    pub(super) spans: Vec<Span>,
    pub(super) row_wrap: GridWrap,
    pub(super) column_wrap: GridWrap,
}

impl GridLayout {
    /// Rows of `count` items each. The last may be shorter.
    pub fn columns(count: usize) -> Self {
        Self::of(Rows::Even(count))
    }

    /// Rows with these numbers of items. An item that spans rows counts in the first of them.
    pub fn rows(lengths: impl IntoIterator<Item = usize>) -> Self {
        Self::of(Rows::Listed(lengths.into_iter().collect()))
    }

    /// Has the item with this id cover several rows and columns, as `rowspan` and `colspan` do in a table.
    pub fn span(mut self, id: impl Into<AttrValue>, rows: usize, columns: usize) -> Self {
        self.spans.push(Span { id: id.into(), rows, columns });
        self
    }

    /// What Left and Right do at the ends of a row.
    pub fn wrap_rows(self, wrap: GridWrap) -> Self {
        Self { row_wrap: wrap, ..self }
    }

    /// What Up and Down do at the ends of a column.
    pub fn wrap_columns(self, wrap: GridWrap) -> Self {
        Self { column_wrap: wrap, ..self }
    }

    fn of(rows: Rows) -> Self {
        Self { rows, spans: Vec::new(), row_wrap: GridWrap::Stop, column_wrap: GridWrap::Stop }
    }

    /// How many of `count` items each row has. Those left over make a last row, so that every item can be reached.
    pub(super) fn row_lengths(&self, count: usize) -> Vec<usize> {
        let (mut lengths, mut left) = (Vec::new(), count);
        while left > 0 {
            let wanted = match &self.rows {
                Rows::Even(columns) => (*columns).max(1),
                Rows::Listed(listed) => listed.get(lengths.len()).copied().unwrap_or(left),
            };
            lengths.push(wanted.min(left));
            left = left.saturating_sub(wanted);
        }
        lengths
    }

    pub(super) fn fits(&self, count: usize) -> bool {
        match &self.rows {
            Rows::Even(columns) => *columns > 0,
            Rows::Listed(listed) => listed.iter().copied().fold(0, usize::saturating_add) == count,
        }
    }
}
