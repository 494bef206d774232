use yew_form_stepper::harness::{Key::*, Locate, Modifiers, Result, TestElement, by_role, by_selector};

use super::{focused, pause, stop_the_clock, walk};
use crate::support::Page;

async fn listbox(page: &Page, name: &str) -> Result<TestElement> {
    page.get(by_role("listbox").name(name)).await
}

async fn shows(page: &Page, text: &str) -> Result<bool> {
    page.has(by_selector("main p").text(text)).await
}

#[tokio::test]
async fn roving_focus_wraps_skips_and_is_one_tab_stop() -> Result {
    let page = Page::open("listbox").await?;
    listbox(&page, "Fruit").await?.get("[tabindex='0']").await?.focus().await?;
    let names =
        walk(&page, Modifiers::NONE, &[ArrowUp, ArrowDown, ArrowDown, ArrowDown, Home, End, Space, Tab]).await?;
    assert_eq!(
        names,
        ["Éclair", "Apple", "Apricot", "Blood orange", "Apple", "Éclair", "Éclair", "Fruit by descendant"]
    );
    assert_eq!(walk(&page, Modifiers::SHIFT, &[Tab]).await?, ["Éclair"]);
    assert!(shows(&page, "Selected: Éclair").await?);
    page.screenshot("listbox").await?;
    page.assert_accessible().await
}

#[tokio::test]
async fn typeahead_takes_phrases_repeats_and_plain_letters_for_accents() -> Result {
    let page = Page::open("listbox").await?;
    stop_the_clock(&page).await?;
    listbox(&page, "Fruit").await?.get("[tabindex='0']").await?.focus().await?;
    for (typed, expected) in [("blood p", "Blood plum"), ("e", "Éclair"), ("aa", "Apricot"), ("B", "Blood orange")] {
        page.press(typed).await?;
        assert_eq!(focused(&page).await?, expected, "{typed}");
        pause(&page).await?;
    }
    assert!(!page.has("main [aria-selected=true]").await?);
    Ok(())
}

#[tokio::test]
async fn the_active_descendant_moves_into_view_while_the_list_keeps_focus() -> Result {
    let page = Page::open("listbox").await?;
    let list = listbox(&page, "Fruit by descendant").await?;
    let active = async || list.referenced_by("aria-activedescendant").await.map(|mut options| options.remove(0));
    list.get(by_role("option").name("Apricot")).await?.click().await?;
    for (key, expected) in [(ArrowDown, "Blood orange"), (Home, "Apple"), (Char('c'), "Cherry"), (End, "Éclair")] {
        page.press(key).await?;
        let (option, frame) = (active().await?, list.dimensions().await?);
        let row = option.dimensions().await?;
        assert_eq!(option.name().await?, expected);
        assert!(row.top >= frame.top && row.top + row.height <= frame.top + frame.height, "{expected} is out of view");
    }
    assert!(list.is_focused().await? && shows(&page, "Selected: Apricot").await?);
    page.assert_accessible().await
}

#[tokio::test]
async fn a_click_on_the_disabled_option_changes_nothing() -> Result {
    let page = Page::open("listbox").await?;
    let list = listbox(&page, "Fruit").await?;
    list.get(by_role("option").name("Cherry")).await?.click().await?;
    list.get(by_role("option").name("Banana")).await?.click().await?;
    assert!(shows(&page, "Selected: Cherry").await?);
    assert_eq!(walk(&page, Modifiers::NONE, &[ArrowDown]).await?, ["Éclair"]);
    Ok(())
}

#[tokio::test]
async fn shift_and_control_select_several() -> Result {
    let page = Page::open("listbox&dir=rtl").await?;
    let list = listbox(&page, "Toppings").await?;
    list.get(by_role("option").name("Mint")).await?.click().await?;
    page.press_with(Modifiers::SHIFT, [ArrowDown, ArrowDown, ArrowUp]).await?;
    assert!(shows(&page, "Selected: Mint, Nuts").await?);
    list.get(by_role("option").name("Honey")).await?.click_with(Modifiers::SHIFT).await?;
    assert!(shows(&page, "Selected: Mint, Honey").await?);
    page.press_with(Modifiers::CONTROL, "a").await?;
    assert_eq!(list.get_all("[aria-selected=true]").await?.len(), 6);
    page.assert_accessible().await
}
