use super::*;
use crate::support::Engine;

async fn open_share(page: &Page) -> Result {
    button(page, "Actions").await?.focus().await?;
    walk(page, &[(Key::Enter, "Copy", &["Actions"]), (Key::Char('s'), "Share", &["Actions"])]).await?;
    walk(page, &[(Key::Enter, "Email", &["Actions", "Share"])]).await
}

#[tokio::test]
async fn axe_finds_nothing_at_rest_or_with_any_popup_showing() -> Result {
    let page = Page::open("menus").await?;
    page.assert_accessible().await?;
    open_share(&page).await?;
    page.assert_accessible().await?;
    page.screenshot("menus").await?;
    page.press(Key::Tab).await?;
    for (menu, name) in [("Editor", "View"), ("Mail", "Folders"), ("Tools", "Draw")] {
        let menu = page.get(MenuHarness::filter().name(menu)).await?;
        menu.item(name).await?.open().await?;
        page.assert_accessible().await?;
        menu.close().await?;
    }
    page.get(ContextMenuHarness::filter().name("Note")).await?.open().await?;
    page.assert_accessible().await
}

#[tokio::test]
async fn right_to_left_opens_leftwards() -> Result {
    let page = Page::open("menus&dir=rtl").await?;
    open_share(&page).await?;
    let (share, email) = (item(&page, "Share").await?.dimensions().await?, page.focused().await?.dimensions().await?);
    assert!(email.left + email.width <= share.left, "{email:?} beside {share:?}");
    page.screenshot("menus-rtl").await?;
    page.assert_accessible().await
}

#[tokio::test]
async fn on_a_phone_every_popup_is_on_screen() -> Result {
    let page = Page::open("menus").await?;
    page.set_viewport(320, 600).await?;
    open_share(&page).await?;
    let fits = "return [...document.querySelectorAll('.yfs-menu-popup')].map((menu) => menu.getBoundingClientRect())
        .every((box) => box.left >= 0 && box.top >= 0 && box.right <= innerWidth && box.bottom <= innerHeight)";
    assert_eq!(page.execute(fits, vec![]).await?, true);
    page.screenshot("menus-phone").await
}

/// Only Chromium can emulate media, so the other engines check the look that they have.
#[tokio::test]
async fn focus_shows_in_dark_and_forced_colours() -> Result {
    let page = Page::blank().await?;
    for (name, feature) in [("dark", ("prefers-color-scheme", "dark")), ("forced", ("forced-colors", "active"))] {
        if Engine::current() == Engine::Chromium {
            page.emulate_media(&[feature]).await?;
        }
        page.goto("menus").await?;
        open_share(&page).await?;
        let (focused, other) = (page.focused().await?, item(&page, "Link").await?);
        for property in ["outline-style", "background-color"].into_iter().take(if name == "dark" { 2 } else { 1 }) {
            assert_ne!(focused.css_value(property).await?, other.css_value(property).await?, "{property} in {name}");
        }
        page.screenshot(&format!("menus-{name}")).await?;
        if name == "dark" {
            page.assert_accessible().await?;
        }
    }
    Ok(())
}
