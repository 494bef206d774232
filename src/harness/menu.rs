//! Harnesses for menu buttons, context menus, menubars, inline menus and their items.
//!
//! ```no_run
//! use yew_form_stepper::harness::menu::MenuButtonHarness;
//! use yew_form_stepper::harness::{Fixture, Harness, Locate, Result};
//!
//! async fn shares_by_email(page: Fixture) -> Result {
//!     let actions = page.get(MenuButtonHarness::filter().name("Actions")).await?;
//!     actions.open().await?.choose(["Share", "Email"]).await?;
//!     assert!(!actions.is_open().await?);
//!     Ok(())
//! }
//! ```

use super::loader::in_turn;
use super::parts::harness;
use super::{Error, ErrorKind, Filter, Harness, Key, Locate, Modifiers, Result, TestElement, TextMatch};

harness! {
    /// A `MenuButton` with any trigger, or a `StepMenu`.
    MenuButtonHarness at ".yfs-menu-button, .yfs-menu-trigger > :first-child"
}

harness! {
    /// The area of a `ContextMenu`.
    ContextMenuHarness at ".yfs-menu-area"
}

harness! {
    /// One level: a `MenuBar`, an inline `Menu`, or a popup that is open.
    MenuHarness at ".yfs-menu, .yfs-menu-bar"
}

harness! {
    /// An item of any kind.
    MenuItemHarness at ".yfs-menu-item"
}

async fn popup_of(opener: &TestElement) -> Result<Option<MenuHarness>> {
    Ok(opener.referenced_by("aria-controls").await?.pop().map(MenuHarness))
}

async fn refusal(element: &TestElement, why: &str) -> Error {
    match element.summary().await {
        Ok(summary) => Error::new(ErrorKind::NotInteractable, format!("{summary} {why}")),
        Err(error) => error,
    }
}

/// The popup of `opener`, after `action` unless it is open already.
async fn open_by(opener: &TestElement, action: impl Future<Output = Result>) -> Result<MenuHarness> {
    if let Some(popup) = popup_of(opener).await? {
        return Ok(popup);
    }
    if opener.matches_selector(":disabled, [aria-disabled=true], [data-state=disabled]").await? {
        return Err(refusal(opener, "is disabled").await);
    }
    action.await?;
    match popup_of(opener).await? {
        Some(popup) => Ok(popup),
        None => Err(refusal(opener, "did not open its menu").await),
    }
}

impl MenuButtonHarness {
    /// Clicks the button, unless its menu is open already. Fails if it is disabled.
    pub async fn open(&self) -> Result<MenuHarness> {
        open_by(&self.0, self.0.click()).await
    }

    /// Closes the menu with Escape, if it is open.
    pub async fn close(&self) -> Result {
        match self.menu().await? {
            Some(menu) => menu.close().await,
            None => Ok(()),
        }
    }

    /// The menu, if it is open.
    pub async fn menu(&self) -> Result<Option<MenuHarness>> {
        popup_of(&self.0).await
    }

    /// Whether the menu is open.
    pub async fn is_open(&self) -> Result<bool> {
        self.0.matches_selector("[aria-expanded=true]").await
    }

    /// Whether the button is disabled.
    pub async fn is_disabled(&self) -> Result<bool> {
        self.0.is_disabled().await
    }
}

impl ContextMenuHarness {
    /// Focuses the area and presses Shift+F10, unless its menu is open already. Fails if it is disabled.
    pub async fn open(&self) -> Result<MenuHarness> {
        let keys = async {
            self.0.focus().await?;
            self.press_with(Modifiers::SHIFT, Key::F10).await
        };
        open_by(&self.0, keys).await
    }

    /// Right-clicks at an offset from the area's top left corner, unless its menu is open already.
    pub async fn open_at(&self, x: f64, y: f64) -> Result<MenuHarness> {
        open_by(&self.0, self.0.right_click_at(x, y)).await
    }

    /// The menu, if it is open.
    pub async fn menu(&self) -> Result<Option<MenuHarness>> {
        popup_of(&self.0).await
    }

    /// Whether the menu is open.
    pub async fn is_open(&self) -> Result<bool> {
        Ok(self.menu().await?.is_some())
    }
}

impl MenuHarness {
    fn own_items() -> Filter<MenuItemHarness> {
        MenuItemHarness::filter().outside(Self::HOST)
    }

    /// The items of this level, without those of an open submenu.
    pub async fn items(&self) -> Result<Vec<MenuItemHarness>> {
        self.get_all(Self::own_items()).await
    }

    /// The labels of the [`items`](Self::items).
    pub async fn labels(&self) -> Result<Vec<String>> {
        in_turn(self.items().await?.iter().map(MenuItemHarness::label)).await
    }

    /// The only item of this level with this label.
    pub async fn item(&self, label: impl Into<TextMatch>) -> Result<MenuItemHarness> {
        let label = label.into();
        let description = format!("with label {label}");
        let has_label = async move |item: &MenuItemHarness| Ok(label.matches(&item.label().await?));
        self.get(Self::own_items().matching(description, has_label)).await
    }

    /// The items of this level that are checked.
    pub async fn checked_items(&self) -> Result<Vec<MenuItemHarness>> {
        self.get_all(Self::own_items().selector("[aria-checked=true]")).await
    }

    /// Opens each submenu on a path of labels, and chooses the item at its end.
    pub async fn choose(&self, path: impl IntoIterator<Item: Into<TextMatch>>) -> Result {
        let mut path = path.into_iter();
        let first = path.next().ok_or_else(|| Error::new(ErrorKind::NotFound, "`choose` needs at least one label"))?;
        let mut item = self.item(first).await?;
        for label in path {
            item = item.open().await?.item(label).await?;
        }
        item.choose().await
    }

    /// Presses Escape until this popup has closed, or the popups of this menubar or inline menu have.
    pub async fn close(&self) -> Result {
        let is_popup = self.0.matches_selector(".yfs-menu-popup").await?;
        for _ in 0..self.get_all(Self::filter()).await?.len() + usize::from(is_popup) {
            self.press(Key::Escape).await?;
        }
        Ok(())
    }
}

impl MenuItemHarness {
    /// The label, without icon, mark or note.
    pub async fn label(&self) -> Result<String> {
        self.0.text_excluding(".yfs-menu-item > :not(.yfs-menu-label)").await
    }

    /// The note after the label.
    pub async fn note(&self) -> Result<Option<String>> {
        match self.get_optional(".yfs-menu-note").await? {
            Some(note) => note.text().await.map(Some),
            None => Ok(None),
        }
    }

    /// The URL of a link as the app gave it. A disabled link has none.
    pub async fn href(&self) -> Result<Option<String>> {
        self.0.attribute("href").await
    }

    /// Clicks the item. Fails if it is disabled.
    pub async fn choose(&self) -> Result {
        if self.is_disabled().await? {
            return Err(refusal(&self.0, "is disabled").await);
        }
        self.0.click().await
    }

    /// Clicks the item, unless its submenu is open already. Fails if it has none, or is disabled.
    pub async fn open(&self) -> Result<MenuHarness> {
        if !self.has_submenu().await? {
            return Err(refusal(&self.0, "has no submenu").await);
        }
        // The pointer's arrival can open the submenu, and on a menubar a click would then close it.
        let reach = async {
            self.0.hover().await?;
            if self.is_expanded().await? { Ok(()) } else { self.0.click().await }
        };
        open_by(&self.0, reach).await
    }

    /// The submenu, if it is open.
    pub async fn submenu(&self) -> Result<Option<MenuHarness>> {
        popup_of(&self.0).await
    }

    /// Whether the item has a submenu.
    pub async fn has_submenu(&self) -> Result<bool> {
        self.0.matches_selector("[aria-haspopup]").await
    }

    /// Whether the submenu is open.
    pub async fn is_expanded(&self) -> Result<bool> {
        Ok(self.submenu().await?.is_some())
    }

    /// Whether a checkbox or radio item is checked.
    pub async fn is_checked(&self) -> Result<bool> {
        self.0.is_checked().await
    }

    /// Whether the item is disabled.
    pub async fn is_disabled(&self) -> Result<bool> {
        self.0.is_disabled().await
    }

    /// Whether the item has focus.
    pub async fn is_focused(&self) -> Result<bool> {
        self.0.is_focused().await
    }
}
