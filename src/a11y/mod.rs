//! Keyboard and focus tools for a page: thin hooks over [`keys`](crate::keys), and what only a browser can answer.
//!
//! Nothing here touches the DOM during server rendering, or leaves a listener, timer or node behind.

mod active_descendant;
mod announcer;
mod change_watch;
mod composite;
pub(crate) mod dom;
mod events;
mod flat_tree;
mod focus_monitor;
mod focus_trap;
mod handle;
mod interactivity;
mod modality;
mod repeats;
mod roving_focus;
mod selection;
mod trap;
mod tree;
mod visually_hidden;
mod warnings;

pub use active_descendant::use_active_descendant;
pub use announcer::{Announcement, Announcer, Politeness, use_announcer};
pub(crate) use change_watch::ChangeWatch;
pub use dom::{focused_element, text_direction};
pub(crate) use events::{IME_KEY_CODE, TAB_KEY_CODE};
pub use events::{key_action, key_listener, key_press, pointer_action, pointer_listener, pointer_press};
pub use focus_monitor::{FocusMonitor, FocusScope, use_focus_monitor};
pub use focus_trap::{FocusTrap, FocusTrapOptions, FocusTrapProps, use_focus_trap};
pub use handle::{ItemsHandle, ListHandle};
pub use interactivity::{focusable_elements, is_disabled, is_focusable, is_tabbable, is_visible, tab_order};
pub use modality::FocusOrigin;
pub(crate) use repeats::unlike_last_spoken;
pub use roving_focus::use_roving_focus;
pub use selection::{SelectionHandle, use_selection};
pub use tree::{TreeHandle, use_tree};
pub use visually_hidden::{VisuallyHidden, VisuallyHiddenProps};
