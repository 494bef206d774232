//! The menus that are always on the page.

use yew::prelude::*;

use super::kind::MenuKind;
use super::widget::{menu_props, use_widget};

menu_props! {
    /// The properties of [`MenuBar`].
    MenuBarProps {
        /// The menubar's name. Give this or `labelled_by`.
        #[prop_or_default]
        pub label: AttrValue,
        /// Whether the items stand in a column, with their menus beside them.
        #[prop_or_default]
        pub vertical: bool,
    }
}

/// A bar of items, most often submenus, with one tab stop. Once one is open, hovering switches between them.
///
/// ```
/// use yew::prelude::*;
/// use yew_form_stepper::menu::{MenuBar, MenuItem};
///
/// #[component]
/// fn Commands() -> Html {
///     let items = [
///         MenuItem::submenu("File", [MenuItem::new("new", "New"), MenuItem::new("open", "Open")]),
///         MenuItem::submenu("Edit", [MenuItem::new("undo", "Undo")]),
///     ];
///     html! { <MenuBar<&str> label="Editor" {items} on_select={|_command| { /* run it */ }} /> }
/// }
/// ```
///
/// # Styling
///
/// The bar is `yfs-menu-bar`, with `aria-orientation`, and each item is `yfs-menu-item`.
/// [`MenuClassNames`](super::MenuClassNames) adds your classes, and the manual lists
/// [every part](crate::manual::menus#styling).
#[component]
pub fn MenuBar<V: Clone + PartialEq + 'static>(props: &MenuBarProps<V>) -> Html {
    let kind = if props.vertical { MenuKind::VerticalBar } else { MenuKind::HorizontalBar };
    use_widget(props.handle.clone(), props.config(kind)).first_level
}

menu_props! {
    /// The properties of [`Menu`].
    MenuProps {
        /// The menu's name. Give this or `labelled_by`.
        #[prop_or_default]
        pub label: AttrValue,
    }
}

/// A menu in the flow of the page, with one tab stop. Its submenus are popups.
///
/// ```
/// use yew::prelude::*;
/// use yew_form_stepper::menu::{Menu, MenuItem};
///
/// #[component]
/// fn Folders() -> Html {
///     let items = [MenuItem::new("inbox", "Inbox"), MenuItem::new("sent", "Sent")];
///     html! {
///         <Menu<&str> label="Folders" {items} on_select={|_folder| { /* open it */ }} />
///     }
/// }
/// ```
///
/// # Styling
///
/// The menu is `yfs-menu`, and each item is `yfs-menu-item`.
/// [`MenuClassNames`](super::MenuClassNames) adds your classes, and the manual lists
/// [every part](crate::manual::menus#styling).
#[component]
pub fn Menu<V: Clone + PartialEq + 'static>(props: &MenuProps<V>) -> Html {
    use_widget(props.handle.clone(), props.config(MenuKind::Inline)).first_level
}
