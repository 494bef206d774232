use std::rc::Rc;

use yew::{AttrValue, Classes, classes};

/// Your classes for the parts of a menu, added to the stable `yfs-` ones.
#[derive(Clone, Debug, Default, PartialEq)]
#[must_use]
pub struct MenuClassNames(Rc<[AttrValue; STABLE.len()]>);

macro_rules! menu_parts {
    ($($(#[$doc:meta])* $method:ident: $part:ident = $stable:literal,)*) => {
        #[derive(Clone, Copy)]
        pub(super) enum Part {
            $($part,)*
        }

        const STABLE: &[&str] = &[$($stable,)*];

        impl MenuClassNames {
            $(
                $(#[$doc])*
                pub fn $method(mut self, classes: impl Into<AttrValue>) -> Self {
                    Rc::make_mut(&mut self.0)[Part::$part as usize] = classes.into();
                    self
                }
            )*
        }
    };
}

menu_parts! {
    /// The button of a [`MenuButton`](super::MenuButton).
    button: Button = "yfs-menu-button",
    /// The area of a [`ContextMenu`](super::ContextMenu).
    area: Area = "yfs-menu-area",
    /// A [`MenuBar`](super::MenuBar).
    bar: Bar = "yfs-menu-bar",
    /// Every menu, inline or popup.
    menu: Menu = "yfs-menu",
    /// A menu that is a popup.
    popup: Popup = "yfs-menu-popup",
    /// Each item.
    item: Item = "yfs-menu-item",
    /// A disabled item.
    item_disabled: ItemDisabled = "",
    /// A checked item.
    item_checked: ItemChecked = "",
    /// An item whose submenu is open.
    item_expanded: ItemExpanded = "",
    /// The tick or dot of a checkbox or radio item.
    mark: Mark = "yfs-menu-mark",
    /// Around an item's icon.
    icon: Icon = "yfs-menu-icon",
    /// An item's label.
    label: Label = "yfs-menu-label",
    /// An item's note.
    note: Note = "yfs-menu-note",
    /// The arrow of an item with a submenu.
    arrow: Arrow = "yfs-menu-arrow",
    /// Each group.
    group: Group = "yfs-menu-group",
    /// A group's heading.
    group_label: GroupLabel = "yfs-menu-group-label",
    /// Each separator.
    separator: Separator = "yfs-menu-separator",
}

impl MenuClassNames {
    /// No classes of your own. Setting a part again replaces its classes.
    pub fn new() -> Self {
        Self::default()
    }

    pub(super) fn of(&self, part: Part) -> Classes {
        classes!(STABLE[part as usize], self.0[part as usize].clone())
    }

    pub(super) fn when(&self, applies: bool, part: Part) -> Option<Classes> {
        applies.then(|| self.of(part))
    }
}
