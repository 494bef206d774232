//! Keyboard behaviour without a DOM: presses go in, state comes out.
//!
//! The hooks in [`a11y`](crate::a11y) connect these types to a page.

mod event_map;
mod fold;
mod grid;
mod grid_layout;
mod grid_table;
mod item;
mod list;
mod list_options;
mod manager;
mod modifiers;
mod outline;
mod press;
mod selection;
mod tree;
mod tree_node;
mod typeahead;
mod warning;

pub use event_map::{Click, EventMap, KeyMap, PointerMap, Shortcut, Trigger};
pub(crate) use fold::fold;
pub use grid_layout::{GridLayout, GridWrap};
pub use item::Item;
pub use list::ListKeyManager;
pub use list_options::{ListOptions, Orientation};
pub use manager::{KeyManager, Outcome, Target};
pub use modifiers::Modifiers;
pub use press::{Direction, KeyPress, PointerButton, PointerPress};
pub use selection::{Selection, SelectionOptions};
pub use tree::TreeKeyManager;
pub use tree_node::{TreeNode, TreeOptions};
pub use typeahead::Typeahead;
pub use warning::Warning;
