//! A level of a menu as it stands in the page.

use std::rc::Rc;

use web_sys::{Element, Event};
use yew::NodeRef;

use super::content::{LevelContent, Row};
use crate::a11y::{ListHandle, dom};

/// What a level last rendered, with its element and its keyboard list. The level gives the controller a new one at
/// each render.
#[derive(Clone)]
pub(super) struct MountedLevel {
    pub content: Rc<LevelContent>,
    pub list: ListHandle,
    pub node: NodeRef,
}

impl MountedLevel {
    pub fn depth(&self) -> usize {
        self.content.path.len()
    }

    pub fn item(&self, index: usize) -> Option<Element> {
        self.list.item_ref(index).cast()
    }

    /// The row that `event` happened in.
    pub fn row_of(&self, event: &Event) -> Option<&Row> {
        self.content.rows.get(self.list.index_of(event)?)
    }

    /// Whether `event` comes from this level itself. Those of its submenus bubble through it too.
    pub fn owns(&self, event: &Event) -> bool {
        let menu = dom::target(event).and_then(|target| dom::closest(&target, "[role=menu],[role=menubar]"));
        menu.is_some() && menu == self.node.cast()
    }
}
