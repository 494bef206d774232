use super::*;
use Key::*;

const ACTIONS: &[&str] = &["Actions"];
const SHARE: &[&str] = &["Actions", "Share"];

#[tokio::test]
async fn enter_and_space_open_once_and_choose_once() -> Result {
    let page = Page::open("menus").await?;
    button(&page, "Actions").await?.focus().await?;
    for key in [Enter, Space] {
        walk(&page, &[(key, "Copy", ACTIONS), (key, "Actions", &[])]).await?;
        walk(&page, &[(ArrowUp, "Large", ACTIONS), (Escape, "Actions", &[])]).await?;
    }
    assert_eq!(chosen(&page).await?, "Copy");
    walk(&page, &[(ArrowUp, "Large", ACTIONS), (Space, "Large", ACTIONS), (Char('b'), "Bold", ACTIONS)]).await?;
    walk(&page, &[(Enter, "Actions", &[]), (ArrowDown, "Copy", ACTIONS)]).await?;
    let checked = page.get(MenuHarness::filter().name("Actions")).await?.checked_items().await?;
    assert_eq!(page.batch(checked.iter().map(MenuItemHarness::label)).await?, ["Bold", "Large"]);
    Ok(())
}

#[tokio::test]
async fn arrows_are_mirrored_and_tab_leaves() -> Result {
    let page = Page::blank().await?;
    for (name, forward, back) in [("menus", ArrowRight, ArrowLeft), ("menus&dir=rtl", ArrowLeft, ArrowRight)] {
        page.goto(name).await?;
        button(&page, "Actions").await?.focus().await?;
        walk(&page, &[(ArrowDown, "Copy", ACTIONS), (Char('s'), "Share", ACTIONS), (forward, "Email", SHARE)]).await?;
        walk(&page, &[(back, "Share", ACTIONS), (Enter, "Email", SHARE), (Tab, "File", &[])]).await?;
        walk(&page, &[(ArrowDown, "New", &["File"]), (forward, "Edit", &["Edit"]), (ArrowUp, "Redo", &["Edit"])])
            .await?;
        page.press_with(Modifiers::SHIFT, Tab).await?;
        until(&page, "Actions", &[]).await?;
    }
    Ok(())
}

#[tokio::test]
async fn escape_closes_the_menu_before_the_dialog() -> Result {
    let page = Page::open("menus").await?;
    button(&page, "Export").await?.send_keys(Enter).await?;
    until(&page, "Format", &[]).await?;
    walk(&page, &[(Enter, "PDF", &["Format"])]).await?;
    item(&page, "SVG").await?.hover().await?;
    until(&page, "SVG", &["Format"]).await?;
    page.assert_accessible().await?;
    page.screenshot("menus-dialog").await?;
    walk(&page, &[(Escape, "Format", &[]), (Escape, "Export", &[])]).await
}

#[tokio::test]
async fn shift_f10_opens_the_menu_of_the_area_that_has_focus() -> Result {
    let page = Page::open("menus").await?;
    item(&page, "Inbox").await?.focus().await?;
    for (area, first) in [("Board", "Add note"), ("Note", "Pin")] {
        walk(&page, &[(Tab, area, &[])]).await?;
        page.press_with(Modifiers::SHIFT, F10).await?;
        until(&page, first, &[area]).await?;
        walk(&page, &[(Enter, area, &[])]).await?;
        assert_eq!(chosen(&page).await?, first);
    }
    Ok(())
}

#[tokio::test]
async fn a_pointer_that_lies_where_the_menu_opens_does_not_take_focus() -> Result {
    let page = Page::open("menus").await?;
    let trigger = page.get(MenuButtonHarness::filter().name("Actions")).await?;
    trigger.open().await?.item("Bold").await?.host().hover().await?;
    walk(&page, &[(Escape, "Actions", &[]), (Enter, "Copy", ACTIONS)]).await?;
    page.finish_animations().await?;
    walk(&page, &[(ArrowDown, "Paste", ACTIONS), (ArrowDown, "Share", ACTIONS)]).await
}

#[tokio::test]
async fn a_narrow_stepper_offers_its_steps_as_a_menu() -> Result {
    let page = Page::open("menus").await?;
    let trigger = page.wait_to_get(MenuButtonHarness::filter().name("Step 1 of 4: Profile")).await?;
    button(&page, "Next").await?.click().await?;
    trigger.host().send_keys(ArrowUp).await?;
    until(&page, "Confirm Locked", &["Step 2 of 4: Team"]).await?;
    page.assert_accessible().await?;
    page.screenshot("menus-steps").await?;
    walk(&page, &[(Home, "Profile Completed", &["Step 2 of 4: Team"]), (Enter, "Step 1 of 4: Profile", &[])]).await
}
