//! One level of a menu as it is to be drawn: its items in keyboard order, and how they are grouped.

use std::collections::HashSet;
use std::rc::Rc;

use yew::AttrValue;

use super::checks::Checks;
use super::item::{Entry, Role, Source};

/// An item that takes focus.
pub(super) struct Row {
    pub id: AttrValue,
    pub entry: Rc<Entry>,
    pub disabled: bool,
    pub checked: Option<bool>,
}

impl Row {
    /// The items that the row opens, unless it is disabled.
    pub fn submenu(&self) -> Option<&Source> {
        match &self.entry.role {
            Role::Submenu(items) if !self.disabled => Some(items),
            _ => None,
        }
    }
}

pub(super) enum Block {
    Row(usize),
    Separator(Rc<Entry>),
    Group(Rc<Entry>, Vec<Block>),
}

pub(super) struct Sheet {
    /// The ids of the items that lead here.
    pub path: Vec<AttrValue>,
    pub rows: Vec<Row>,
    pub blocks: Vec<Block>,
    /// The open submenu, with the position of its row.
    pub expanded: Option<(usize, Rc<Sheet>)>,
}

impl Sheet {
    /// The level at `depth`, and those beyond it for as far as `open` names submenus that exist and are enabled.
    pub fn resolve(items: &Source, open: &[AttrValue], depth: usize, disabled: bool, checks: &Checks) -> Rc<Self> {
        let mut builder = Builder { rows: Vec::new(), ids: HashSet::new(), checks };
        let blocks = builder.blocks(items, disabled);
        let rows = builder.rows;
        let expanded = open.get(depth).and_then(|id| {
            let index = rows.iter().position(|row| row.id == *id)?;
            Some((index, Self::resolve(rows[index].submenu()?, open, depth + 1, false, checks)))
        });
        Rc::new(Self { path: open[..depth].to_vec(), rows, blocks, expanded })
    }

    /// The depth of the last level that is open.
    pub fn deepest(&self) -> usize {
        self.expanded.as_ref().map_or(self.path.len(), |(_, submenu)| submenu.deepest())
    }
}

struct Builder<'a> {
    rows: Vec<Row>,
    ids: HashSet<AttrValue>,
    checks: &'a Checks,
}

impl Builder<'_> {
    fn blocks(&mut self, items: &Source, disabled: bool) -> Vec<Block> {
        let mut blocks = Vec::new();
        for entry in items.entries().iter().cloned() {
            let disabled = disabled || entry.disabled;
            blocks.push(match &entry.role {
                Role::Separator => Block::Separator(entry),
                Role::Group(items) => Block::Group(entry.clone(), self.blocks(items, disabled)),
                _ => self.row(entry, disabled),
            });
        }
        for section in blocks.split(|block| matches!(block, Block::Separator(_))) {
            self.check_one_radio(section);
        }
        blocks
    }

    fn row(&mut self, entry: Rc<Entry>, disabled: bool) -> Block {
        let mut id = entry.id.clone().unwrap_or_else(|| entry.label.clone());
        while !self.ids.insert(id.clone()) {
            id = format!("{id} {}", self.rows.len()).into();
        }
        let checked = matches!(entry.role, Role::Checkbox(_))
            .then(|| entry.checked.or_else(|| self.checks.get(&entry)).unwrap_or(entry.default_checked));
        self.rows.push(Row { id, entry, disabled, checked });
        Block::Row(self.rows.len() - 1)
    }

    fn check_one_radio(&mut self, section: &[Block]) {
        let radio = |block: &Block| match block {
            Block::Row(index) if matches!(self.rows[*index].entry.role, Role::Radio(_)) => Some(*index),
            _ => None,
        };
        let radios: Vec<_> = section.iter().filter_map(radio).collect();
        let choice = self.checks.choice(&radios.iter().map(|index| &*self.rows[*index].entry).collect::<Vec<_>>());
        for (place, index) in radios.into_iter().enumerate() {
            self.rows[index].checked = Some(choice == Some(place));
        }
    }
}
