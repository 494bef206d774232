//! One level of a menu as it is to be drawn: its items in keyboard order, and how they are grouped.

use std::collections::HashSet;
use std::rc::Rc;

use yew::AttrValue;

use super::checks::CheckedItems;
use super::item::{ItemData, ItemRole, ItemSource};

/// An item that takes focus.
pub(super) struct Row {
    pub id: AttrValue,
    pub item: Rc<ItemData>,
    pub disabled: bool,
    pub checked: Option<bool>,
}

impl Row {
    /// The items that the row opens, unless it is disabled.
    pub fn submenu(&self) -> Option<&ItemSource> {
        match &self.item.role {
            ItemRole::Submenu(items) if !self.disabled => Some(items),
            _ => None,
        }
    }

    /// Where the row leads, if it is a link and is not disabled.
    pub fn href(&self) -> Option<&AttrValue> {
        self.item.href.as_ref().filter(|_| !self.disabled)
    }
}

/// One thing to draw in a level, in the order of drawing.
pub(super) enum Block {
    /// The row at this index.
    Row(usize),
    Separator(Rc<ItemData>),
    Group {
        heading: Rc<ItemData>,
        blocks: Vec<Block>,
    },
}

/// The submenu that is open in a level.
pub(super) struct OpenSubmenu {
    /// The index of the row that opened it.
    pub row: usize,
    pub content: Rc<LevelContent>,
}

/// What one level shows in one render. It never changes: each render makes a new one, with a unique id for each row.
pub(super) struct LevelContent {
    /// The ids of the items that lead here.
    pub path: Vec<AttrValue>,
    pub rows: Vec<Row>,
    pub blocks: Vec<Block>,
    pub expanded: Option<OpenSubmenu>,
}

impl LevelContent {
    /// The level at `depth`, and those beyond it for as far as `open` names submenus that exist and are enabled.
    pub fn resolve(
        items: &ItemSource,
        open: &[AttrValue],
        depth: usize,
        disabled: bool,
        checks: &CheckedItems,
    ) -> Rc<Self> {
        let mut builder = ContentBuilder { rows: Vec::new(), ids: HashSet::new(), checks };
        let blocks = builder.blocks(items, disabled);
        let rows = builder.rows;
        let expanded = open.get(depth).and_then(|id| {
            let row = rows.iter().position(|row| row.id == *id)?;
            Some(OpenSubmenu { row, content: Self::resolve(rows[row].submenu()?, open, depth + 1, false, checks) })
        });
        Rc::new(Self { path: open[..depth].to_vec(), rows, blocks, expanded })
    }

    /// The depth of the last level that is open.
    pub fn deepest(&self) -> usize {
        self.expanded.as_ref().map_or(self.path.len(), |submenu| submenu.content.deepest())
    }
}

struct ContentBuilder<'a> {
    rows: Vec<Row>,
    ids: HashSet<AttrValue>,
    checks: &'a CheckedItems,
}

impl ContentBuilder<'_> {
    fn blocks(&mut self, items: &ItemSource, disabled: bool) -> Vec<Block> {
        let mut blocks = Vec::new();
        for item in items.items().iter().cloned() {
            let disabled = disabled || item.disabled;
            blocks.push(match &item.role {
                ItemRole::Separator => Block::Separator(item),
                ItemRole::Group(items) => Block::Group { heading: item.clone(), blocks: self.blocks(items, disabled) },
                _ => self.row(item, disabled),
            });
        }
        for section in blocks.split(|block| matches!(block, Block::Separator(_))) {
            self.check_one_radio(section);
        }
        blocks
    }

    fn row(&mut self, item: Rc<ItemData>, disabled: bool) -> Block {
        let mut id = item.id.clone().unwrap_or_else(|| item.label.clone());
        while !self.ids.insert(id.clone()) {
            id = format!("{id} {}", self.rows.len()).into();
        }
        let checked = matches!(item.role, ItemRole::Checkbox(_))
            .then(|| item.checked.or_else(|| self.checks.get(&item)).unwrap_or(item.default_checked));
        self.rows.push(Row { id, item, disabled, checked });
        Block::Row(self.rows.len() - 1)
    }

    fn check_one_radio(&mut self, section: &[Block]) {
        let radio = |block: &Block| match block {
            Block::Row(index) if matches!(self.rows[*index].item.role, ItemRole::Radio(_)) => Some(*index),
            _ => None,
        };
        let radios: Vec<_> = section.iter().filter_map(radio).collect();
        let choice = self.checks.choice(&radios.iter().map(|index| &*self.rows[*index].item).collect::<Vec<_>>());
        for (place, index) in radios.into_iter().enumerate() {
            self.rows[index].checked = Some(choice == Some(place));
        }
    }
}
