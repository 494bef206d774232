use std::collections::HashSet;
use std::fmt;

use yew::AttrValue;

use super::Item;

/// A configuration that makes no sense. The hooks write these to the console in debug builds.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Warning {
    /// Several items have this id.
    DuplicateId(AttrValue),
    /// An option names this id, which no item has.
    UnknownId(AttrValue),
    /// Typeahead is on, and the item with this id has a blank label.
    BlankLabel(AttrValue),
    /// The item with this id is to be the tab stop, but is skipped.
    SkippedTabStop(AttrValue),
    /// The page step is zero.
    ZeroPageStep,
    /// The typeahead window is zero.
    ZeroTypeaheadWindow,
    /// A single selection was given several items.
    SeveralSelected,
    /// The tree item with this id is to start expanded, but can't have children.
    ExpandedLeaf(AttrValue),
    /// A grid has no columns, or its rows don't add up to the number of items.
    GridMismatch,
}

impl fmt::Display for Warning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::DuplicateId(id) => write!(f, "several items have the id \"{id}\"; give each its own"),
            Self::UnknownId(id) => write!(f, "an option names the id \"{id}\", which no item has"),
            Self::BlankLabel(id) => write!(f, "typeahead can't find the item \"{id}\", because its label is blank"),
            Self::SkippedTabStop(id) => write!(f, "the item \"{id}\" can't be the tab stop, because it is skipped"),
            Self::ZeroPageStep => f.write_str("Page Up and Page Down can't move by a step of 0"),
            Self::ZeroTypeaheadWindow => f.write_str("a typeahead window of 0 leaves no time for a second letter"),
            Self::SeveralSelected => f.write_str("a single selection was given several items; it keeps the first"),
            Self::ExpandedLeaf(id) => write!(f, "the item \"{id}\" can't be expanded, because it has no children"),
            Self::GridMismatch => {
                f.write_str("the grid has no columns, or its rows don't add up to the number of items")
            }
        }
    }
}

/// The warnings that lists and trees share. `typeahead_ms` is the window, if typeahead is on.
pub(super) fn about_items(items: &[Item], typeahead_ms: Option<u64>) -> Vec<Warning> {
    let mut warnings = Vec::new();
    let mut seen = HashSet::new();
    for item in items {
        if !seen.insert(item.id()) {
            warnings.push(Warning::DuplicateId(item.id().clone()));
        }
        if typeahead_ms.is_some() && item.label().trim().is_empty() {
            warnings.push(Warning::BlankLabel(item.id().clone()));
        }
    }
    if typeahead_ms == Some(0) {
        warnings.push(Warning::ZeroTypeaheadWindow);
    }
    warnings
}
