//! What an app puts in a menu. The type of the values stops here: the rest of the module is compiled once.

use std::any::Any;
use std::fmt;
use std::marker::PhantomData;
use std::rc::Rc;

use yew::html::{ImplicitClone, IntoPropValue};
use yew::{AttrValue, Html};

use crate::util::links::runs_code;

trait Comparable: Any {
    fn equals(&self, other: &dyn Any) -> bool;
}

impl<V: PartialEq + 'static> Comparable for V {
    fn equals(&self, other: &dyn Any) -> bool {
        other.downcast_ref() == Some(self)
    }
}

/// An item's value, of whatever type.
#[derive(Clone)]
pub(super) struct ItemValue(Rc<dyn Comparable>);

impl ItemValue {
    pub fn new(value: impl PartialEq + 'static) -> Self {
        Self(Rc::new(value))
    }

    pub fn get<V: 'static>(&self) -> Option<&V> {
        (&*self.0 as &dyn Any).downcast_ref()
    }
}

impl PartialEq for ItemValue {
    fn eq(&self, other: &Self) -> bool {
        (*self.0).equals(&*other.0)
    }
}

/// What an item does, with the value that it reports or the items that it holds.
#[derive(Clone, Default, PartialEq)]
pub(super) enum ItemRole {
    Command(ItemValue),
    Checkbox(ItemValue),
    Radio(ItemValue),
    Submenu(ItemSource),
    Group(ItemSource),
    #[default]
    Separator,
}

/// All that the app has said about a [`MenuItem`], without the type of its value.
#[derive(Clone, Default, PartialEq)]
pub(super) struct ItemData {
    pub role: ItemRole,
    pub label: AttrValue,
    pub id: Option<AttrValue>,
    pub href: Option<AttrValue>,
    pub target: Option<AttrValue>,
    pub rich_label: Option<Html>,
    pub icon: Option<Html>,
    pub note: Option<AttrValue>,
    pub search_term: Option<AttrValue>,
    pub class: Option<AttrValue>,
    pub disabled: bool,
    pub checked: Option<bool>,
    pub default_checked: bool,
    pub close_on_select: Option<bool>,
}

/// The items of one level, or the function that makes them when the level is drawn.
#[derive(Clone)]
pub(super) enum ItemSource {
    Ready(Rc<[Rc<ItemData>]>),
    Lazy(Rc<dyn Fn() -> ItemSource>),
}

impl ItemSource {
    pub fn items(&self) -> Rc<[Rc<ItemData>]> {
        match self {
            Self::Ready(items) => items.clone(),
            Self::Lazy(build) => build().items(),
        }
    }
}

impl Default for ItemSource {
    fn default() -> Self {
        Self::Ready(Rc::new([]))
    }
}

impl PartialEq for ItemSource {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Ready(ours), Self::Ready(theirs)) => ours == theirs,
            (Self::Lazy(ours), Self::Lazy(theirs)) => Rc::ptr_eq(ours, theirs),
            _ => false,
        }
    }
}

/// One line of a menu, or a group of them. `V` is the type of the values that the menu reports.
#[derive(Clone, PartialEq)]
#[must_use]
pub struct MenuItem<V>(ItemData, PhantomData<V>);

impl<V: PartialEq + 'static> MenuItem<V> {
    /// A command.
    pub fn new(value: V, label: impl Into<AttrValue>) -> Self {
        Self::of(ItemRole::Command(ItemValue::new(value)), label.into())
    }

    /// A real link, which the browser follows unless the menu has an `on_link`. With a `javascript:`, `vbscript:` or
    /// `data:` URL it is a plain command instead.
    pub fn link(value: V, label: impl Into<AttrValue>, url: impl Into<AttrValue>) -> Self {
        let mut item = Self::new(value, label);
        item.0.href = Some(url.into()).filter(|url| !runs_code(url));
        item
    }

    /// An item that is on or off. The menu remembers which by `value`, unless you set [`checked`](Self::checked).
    pub fn checkbox(value: V, label: impl Into<AttrValue>) -> Self {
        Self::of(ItemRole::Checkbox(ItemValue::new(value)), label.into())
    }

    /// One choice among the radio items of its [`group`](Self::group), or among those between two separators.
    pub fn radio(value: V, label: impl Into<AttrValue>) -> Self {
        Self::of(ItemRole::Radio(ItemValue::new(value)), label.into())
    }

    /// An item that opens another menu.
    pub fn submenu(label: impl Into<AttrValue>, items: impl Into<MenuItems<V>>) -> Self {
        Self::of(ItemRole::Submenu(items.into().0), label.into())
    }

    /// Items that belong together, under a heading that names them.
    pub fn group(label: impl Into<AttrValue>, items: impl Into<MenuItems<V>>) -> Self {
        Self::of(ItemRole::Group(items.into().0), label.into())
    }

    /// A line between items.
    pub fn separator() -> Self {
        Self::of(ItemRole::Separator, AttrValue::default())
    }

    fn of(role: ItemRole, label: AttrValue) -> Self {
        Self(ItemData { role, label, ..ItemData::default() }, PhantomData)
    }

    /// Names the item to a [`MenuHandle`](super::MenuHandle), and keeps it the same item when its label changes.
    /// Without one, the label is the id.
    pub fn id(mut self, id: impl Into<AttrValue>) -> Self {
        self.0.id = Some(id.into());
        self
    }

    /// Where a [link](Self::link) opens, such as `_blank`. A link with a target is never given to `on_link`.
    pub fn target(mut self, target: impl Into<AttrValue>) -> Self {
        self.0.target = Some(target.into());
        self
    }

    /// A decoration before the label, hidden from assistive technology.
    pub fn icon(mut self, icon: Html) -> Self {
        self.0.icon = Some(icon);
        self
    }

    /// Markup to show in place of the label. It must hold no control.
    pub fn rich_label(mut self, markup: Html) -> Self {
        self.0.rich_label = Some(markup);
        self
    }

    /// Lesser text after the label, such as a shortcut. It is read out as part of the name.
    pub fn note(mut self, note: impl Into<AttrValue>) -> Self {
        self.0.note = Some(note.into());
        self
    }

    /// The text that typeahead looks at, in place of the label.
    pub fn search_term(mut self, term: impl Into<AttrValue>) -> Self {
        self.0.search_term = Some(term.into());
        self
    }

    /// Classes for this item alone.
    pub fn class(mut self, classes: impl Into<AttrValue>) -> Self {
        self.0.class = Some(classes.into());
        self
    }

    /// A disabled item can't be chosen or opened. On a group, this disables every item in it.
    pub fn disabled(mut self, disabled: bool) -> Self {
        self.0.disabled = disabled;
        self
    }

    /// Makes a checkbox or radio item controlled: it shows this state, and only reports a wish to change it.
    pub fn checked(mut self, checked: bool) -> Self {
        self.0.checked = Some(checked);
        self
    }

    /// The state that an uncontrolled checkbox or radio item starts in.
    pub fn default_checked(mut self, checked: bool) -> Self {
        self.0.default_checked = checked;
        self
    }

    /// Overrides [`MenuOptions::close_on_select`](super::MenuOptions::close_on_select) for this item.
    pub fn close_on_select(mut self, close: bool) -> Self {
        self.0.close_on_select = Some(close);
        self
    }
}

impl<V> fmt::Debug for MenuItem<V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("MenuItem").field(&self.0.label).finish()
    }
}

/// The content of a menu. A `Vec`, an array or an iterator of [`MenuItem`]s converts to it, and it is cheap to clone.
#[derive(Clone, PartialEq)]
#[must_use]
pub struct MenuItems<V>(pub(super) ItemSource, PhantomData<V>);

impl<V: 'static> MenuItems<V> {
    /// Items that `build` makes only while their menu is open, each time that it renders.
    ///
    /// This is how one menu serves many triggers: each passes its own data to the same function.
    pub fn lazy<I: Into<Self>>(build: impl Fn() -> I + 'static) -> Self {
        Self(ItemSource::Lazy(Rc::new(move || build().into().0)), PhantomData)
    }
}

impl<V> FromIterator<MenuItem<V>> for MenuItems<V> {
    fn from_iter<I: IntoIterator<Item = MenuItem<V>>>(items: I) -> Self {
        Self(ItemSource::Ready(items.into_iter().map(|item| Rc::new(item.0)).collect()), PhantomData)
    }
}

impl<V> From<Vec<MenuItem<V>>> for MenuItems<V> {
    fn from(items: Vec<MenuItem<V>>) -> Self {
        items.into_iter().collect()
    }
}

impl<V, const N: usize> From<[MenuItem<V>; N]> for MenuItems<V> {
    fn from(items: [MenuItem<V>; N]) -> Self {
        Vec::from(items).into()
    }
}

impl<V> IntoPropValue<MenuItems<V>> for Vec<MenuItem<V>> {
    fn into_prop_value(self) -> MenuItems<V> {
        self.into()
    }
}

impl<V, const N: usize> IntoPropValue<MenuItems<V>> for [MenuItem<V>; N] {
    fn into_prop_value(self) -> MenuItems<V> {
        self.into()
    }
}

impl<V: Clone> ImplicitClone for MenuItems<V> {}

impl<V> fmt::Debug for MenuItems<V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("MenuItems").finish_non_exhaustive()
    }
}
