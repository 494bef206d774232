//! The shape of a tree and which of its branches are open. A step costs the depth of the tree, not its size.

use std::iter::successors;

use super::tree_node::{Kind, Place};

#[derive(Clone, Debug, Default)]
pub(super) struct Outline {
    pub(super) places: Vec<Place>,
    pub(super) expanded: Vec<bool>,
}

impl Outline {
    pub(super) fn kind(&self, index: usize) -> Kind {
        self.places.get(index).map_or(Kind::Leaf, |place| place.kind)
    }

    pub(super) fn ancestors(&self, index: usize) -> impl Iterator<Item = usize> {
        successors(self.places[index].parent, |ancestor| self.places[*ancestor].parent)
    }

    /// The children of `parent`, or the roots.
    pub(super) fn children(&self, parent: Option<usize>) -> impl Iterator<Item = usize> {
        let (start, end) = match parent {
            Some(parent) => self.places.get(parent).map_or((0, 0), |place| (parent + 1, place.end)),
            None => (0, self.places.len()),
        };
        let inside = move |index| (index < end).then_some(index);
        successors(inside(start), move |child| inside(self.places[*child].end))
    }

    /// `index` if it is visible, or else the collapsed ancestor that is shown in its stead.
    pub(super) fn shown_for(&self, index: usize) -> usize {
        self.ancestors(index).filter(|ancestor| !self.expanded[*ancestor]).last().unwrap_or(index)
    }

    /// The visible nodes from `start` downwards.
    pub(super) fn down_from(&self, start: usize) -> impl Iterator<Item = usize> {
        let exists = |index| (index < self.places.len()).then_some(index);
        successors(exists(start), move |&index| {
            exists(if self.expanded[index] { index + 1 } else { self.places[index].end })
        })
    }

    /// The visible nodes from `start` upwards.
    pub(super) fn up_from(&self, start: usize) -> impl Iterator<Item = usize> {
        successors(Some(start), |&index| {
            let Place { previous_sibling, parent, .. } = self.places[index];
            previous_sibling.map(|sibling| self.bottom_of(sibling)).or(parent)
        })
    }

    fn bottom_of(&self, mut index: usize) -> usize {
        while let Some(child) = self.places[index].last_child.filter(|_| self.expanded[index]) {
            index = child;
        }
        index
    }
}
