//! Menu buttons, menubars, inline menus and context menus, with the whole ARIA keyboard pattern.
//!
//! A menu is a list of [`MenuItem`]s whose values have a type of your choice. Popups are drawn in the browser's top
//! level, and exist only while they are open.
//!
//! ```
//! use yew::prelude::*;
//! use yew_form_stepper::menu::{MenuButton, MenuItem};
//!
//! #[derive(Clone, PartialEq)]
//! enum Action { Copy, Email }
//!
//! #[component]
//! fn Actions() -> Html {
//!     let items = vec![
//!         MenuItem::new(Action::Copy, "Copy"),
//!         MenuItem::submenu("Share", [MenuItem::new(Action::Email, "Email")]),
//!     ];
//!     let on_select = |action: Action| { /* act on it */ };
//!     html! { <MenuButton<Action> {items} {on_select}>{ "Actions" }</MenuButton<Action>> }
//! }
//! ```

mod aim;
mod anchor;
mod bar;
mod button;
mod checks;
mod class_names;
mod content;
mod context;
mod controller;
mod geometry;
mod handle;
mod hover;
mod item;
mod keyboard;
mod kind;
mod level;
mod link;
mod long_press;
mod mounted;
mod options;
mod outside;
mod own_trigger;
mod placement;
mod pointer;
mod popup;
mod presenter;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod server_tests;
mod steps;
mod text;
mod widget;

pub use bar::{Menu, MenuBar, MenuBarProps, MenuProps};
pub use button::{MenuButton, MenuButtonProps};
pub use class_names::MenuClassNames;
pub use context::{ContextMenu, ContextMenuProps};
pub use handle::{MenuHandle, use_menu};
pub use item::{MenuItem, MenuItems};
pub use options::{Align, MenuOptions, Side};
pub use steps::{StepMenu, StepMenuProps};
