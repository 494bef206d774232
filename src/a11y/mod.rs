//! Keyboard and focus tools for a page: thin hooks over [`keys`](crate::keys), and what only a browser can answer.
//!
//! Nothing here touches the DOM during server rendering, or leaves a listener, timer or node behind.

mod active_descendant;
mod announcer;
mod composite;
mod dom;
mod events;
mod handle;
mod roving_focus;
mod visually_hidden;
mod warnings;

pub use active_descendant::use_active_descendant;
pub use announcer::{Announcement, Announcer, Politeness, use_announcer};
pub use dom::{focused_element, text_direction};
pub use events::{key_action, key_listener, key_press, pointer_action, pointer_listener, pointer_press};
pub use handle::{ItemsHandle, ListHandle};
pub use roving_focus::use_roving_focus;
pub use visually_hidden::{VisuallyHidden, VisuallyHiddenProps};
