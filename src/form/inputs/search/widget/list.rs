//! The rows of an open list, and which of them is active. It never touches the page.

use crate::form::inputs::choices::Detailed;
use crate::form::model::Choice;
use crate::keys::{Item, KeyManager, KeyPress, ListKeyManager, ListOptions, Target};

/// The most matches that a list holds. Beyond that, typing is the quicker way.
pub(super) const MOST_ROWS: usize = 500;
/// How many rows are drawn at first, and added when the person nears the last. So a key draws only a few.
const BATCH: usize = 30;
const PAGE_STEP: usize = 8;

#[derive(Clone)]
pub(super) enum Row {
    Option(Choice),
    /// Adds the typed text.
    Tag(Choice),
    /// Repeats a search that failed.
    Retry,
}

impl Row {
    pub fn choice(&self) -> Option<&Choice> {
        if let Self::Option(choice) | Self::Tag(choice) = self { Some(choice) } else { None }
    }

    pub fn is_disabled(&self) -> bool {
        self.choice().is_some_and(Detailed::is_disabled)
    }
}

#[derive(Default)]
pub(super) struct List {
    rows: Vec<Row>,
    /// How many options match, which may be more than it holds.
    pub matches: usize,
    drawn: usize,
    manager: ListKeyManager,
    /// A key manager always has an active item, but here none is until an arrow key is pressed.
    has_active: bool,
}

impl List {
    pub fn new(rows: Vec<Row>, matches: usize) -> Self {
        let item = |row: &Row| {
            Item::new(row.choice().map(|it| it.key.clone()).unwrap_or_default()).disabled(row.is_disabled())
        };
        // Home and End move the caret.
        let options = ListOptions::new().home_and_end(false).page_step(PAGE_STEP).wrap(rows.len() <= BATCH);
        let manager = ListKeyManager::new(rows.iter().map(item).collect(), options);
        Self { drawn: rows.len().min(BATCH), rows, matches, manager, has_active: false }
    }

    pub fn drawn(&self) -> &[Row] {
        &self.rows[..self.drawn]
    }

    pub fn len(&self) -> usize {
        self.rows.len()
    }

    /// Whether its last row is drawn, and further matches are left out.
    pub fn is_cut_short(&self) -> bool {
        self.drawn == self.rows.len() && self.matches > MOST_ROWS
    }

    /// Returns whether there were more rows to draw.
    pub fn draw_more(&mut self) -> bool {
        let before = self.drawn;
        self.drawn = self.rows.len().min(before + BATCH);
        self.drawn > before
    }

    pub fn active(&self) -> Option<usize> {
        self.manager.active_index().filter(|_| self.has_active)
    }

    pub fn active_key(&self) -> Option<&str> {
        Some(self.manager.items()[self.active()?].id())
    }

    pub fn first_enabled(&self) -> Option<usize> {
        self.rows.iter().position(|row| !row.is_disabled())
    }

    /// Returns whether there is such a row.
    pub fn activate(&mut self, target: Target<'_>) -> bool {
        let is_found = self.manager.set_active(target);
        self.has_active |= is_found;
        self.draw_past_active();
        is_found
    }

    pub fn deactivate(&mut self) {
        self.has_active = false;
    }

    /// Acts on an arrow key or a page key.
    pub fn step(&mut self, press: &KeyPress) {
        if self.has_active {
            self.manager.handle_key(press);
            self.draw_past_active();
        } else {
            let from_the_end = press.key() == "ArrowUp" && self.rows.len() <= BATCH;
            self.activate(if from_the_end { Target::Last } else { Target::First });
        }
    }

    fn draw_past_active(&mut self) {
        while self.active().is_some_and(|active| active + PAGE_STEP >= self.drawn) && self.draw_more() {}
    }
}
