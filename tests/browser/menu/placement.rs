use web_sys::{Element, HtmlDialogElement};

use super::*;

/// Left, top, right and bottom.
async fn edges(element: &TestElement) -> Result<[f64; 4]> {
    let Dimensions { left, top, width, height, .. } = element.dimensions().await?;
    Ok([left, top, left + width, top + height])
}

async fn menu_edges(page: &Fixture, name: &str) -> Result<[f64; 4]> {
    edges(&page.get(by_role("menu").name(name)).await?).await
}

fn near(one: f64, other: f64) -> bool {
    (one - other).abs() <= 1.0
}

async fn open_in(
    style: Word,
    items: impl Into<MenuItems<Word>>,
    options: MenuOptions,
) -> Result<(Fixture, TestElement)> {
    let page = show(html! { <div {style}>{ actions_button(items, options, &Log::default()) }</div> }).await?;
    let trigger = button(&page, "Actions").await?;
    trigger.click().await?;
    Ok((page, trigger))
}

async fn assert_on_screen(page: &Fixture) -> Result {
    let [.., width, height] = edges(&page.get("#stage").await?).await?;
    for menu in page.get_all(by_role("menu")).await? {
        let [left, top, right, bottom] = edges(&menu).await?;
        assert!(left >= 0.0 && top >= 0.0 && right <= width && bottom <= height, "{:?}", [left, top, right, bottom]);
    }
    Ok(())
}

#[wasm_bindgen_test]
async fn each_side_alignment_and_overlap_meets_the_right_edges() -> Result {
    const LTR: Word = "position:fixed;left:45%;top:45%";
    const RTL: Word = "position:fixed;left:45%;top:45%;direction:rtl";
    let [left, top, right, bottom] = [0, 1, 2, 3];
    // Each pair is an edge of the menu and the edge of the button that it lies on.
    for (style, side, align, overlap, pairs) in [
        (LTR, Side::Below, Align::Start, false, [(top, bottom), (left, left)]),
        (LTR, Side::Above, Align::End, false, [(bottom, top), (right, right)]),
        (LTR, Side::After, Align::Start, false, [(left, right), (top, top)]),
        (LTR, Side::Before, Align::End, false, [(right, left), (bottom, bottom)]),
        (LTR, Side::Below, Align::Start, true, [(top, top), (left, left)]),
        (LTR, Side::Above, Align::End, true, [(bottom, bottom), (right, right)]),
        (RTL, Side::Below, Align::Start, false, [(top, bottom), (right, right)]),
        (RTL, Side::After, Align::Start, false, [(right, left), (top, top)]),
    ] {
        let options = MenuOptions::new().side(side).align(align).overlap(overlap).gap(0);
        let (page, trigger) = open_in(style, ["One", "Two"].map(command), options).await?;
        let (menu, trigger) = (menu_edges(&page, "Actions").await?, edges(&trigger).await?);
        let meets = pairs.iter().all(|(ours, theirs)| near(menu[*ours], trigger[*theirs]));
        assert!(meets, "{style} {side:?} {align:?} {overlap}: {menu:?} by {trigger:?}");
    }
    Ok(())
}

#[wasm_bindgen_test]
async fn in_a_corner_the_menu_flips_and_its_submenus_keep_their_new_direction() -> Result {
    let (page, trigger) = open_in("position:fixed;right:20px;bottom:40px", actions(), MenuOptions::new()).await?;
    page.get(MenuHarness::filter()).await?.item("Share").await?.open().await?.item("Social").await?.open().await?;
    let (menu, trigger) = (menu_edges(&page, "Actions").await?, edges(&trigger).await?);
    assert!(near(menu[3], trigger[1] - 2.0) && near(menu[2], trigger[2]), "{menu:?} over {trigger:?}");
    assert_eq!(page.get_all("[data-side=before]").await?.len(), 2);
    assert_on_screen(&page).await
}

#[wasm_bindgen_test]
async fn a_submenu_starts_level_with_its_item() -> Result {
    let (page, _) = opened(actions(), MenuOptions::new()).await?;
    walk(&page, &[(Key::Char('s'), "Share"), (Key::ArrowRight, "Email")]).await?;
    let (share, email) = (edges(&item(&page, "Share").await?).await?, edges(&item(&page, "Email").await?).await?);
    assert!(near(share[1], email[1]) && near(share[2], menu_edges(&page, "Share").await?[0]), "{share:?} {email:?}");
    Ok(())
}

#[wasm_bindgen_test]
async fn a_long_menu_scrolls_and_keeps_its_place_through_a_render() -> Result {
    let items: Vec<_> = (0..200).map(|number| MenuItem::checkbox("value", format!("Item {number}"))).collect();
    let (page, _) = open_in("", items, MenuOptions::new()).await?;
    assert_on_screen(&page).await?;
    walk(&page, &[(Key::End, "Item 199"), (Key::Space, "Item 199")]).await?;
    let (last, menu) = (edges(&page.focused().await?).await?, menu_edges(&page, "Actions").await?);
    assert!(last[1] >= menu[1] && last[3] <= menu[3], "{last:?} in {menu:?}");
    Ok(())
}

#[wasm_bindgen_test]
async fn no_ancestor_clips_or_covers_a_menu() -> Result {
    let cage = "overflow:hidden;contain:paint;transform:translate(30px,10px);height:50px;width:150px;z-index:-1";
    let (page, trigger) = open_in(cage, actions(), MenuOptions::new()).await?;
    assert!(near(menu_edges(&page, "Actions").await?[0], edges(&trigger).await?[0]));
    item(&page, "Large").await?.hover().await?;
    assert_eq!(focus_name(&page).await?, "Large");
    Ok(())
}

#[wasm_bindgen_test]
async fn a_menu_shows_over_a_modal_dialog() -> Result {
    let (log, dialog) = (Log::default(), NodeRef::default());
    let menu = actions_button(actions(), MenuOptions::new(), &log);
    let page = show(html! { <dialog ref={&dialog} style="overflow:hidden">{ menu }</dialog> }).await?;
    dialog.cast::<HtmlDialogElement>().unwrap().show_modal().unwrap();
    page.get(MenuButtonHarness::filter()).await?.open().await?.choose(["Share", "Link"]).await?;
    assert_eq!(log.take(), ["Link"]);
    Ok(())
}

#[wasm_bindgen_test]
async fn menus_follow_a_scrolling_ancestor() -> Result {
    let (scroller, menu) = (NodeRef::default(), actions_button(actions(), MenuOptions::new(), &Log::default()));
    let page = show(html! {
        <div ref={&scroller} style="height:120px;overflow:auto"><div style="padding:60px 0 600px">{ menu }</div></div>
    })
    .await?;
    page.get(MenuButtonHarness::filter()).await?.open().await?.item("Share").await?.open().await?;
    let tops = async || Ok::<_, Error>([menu_edges(&page, "Actions").await?[1], menu_edges(&page, "Share").await?[1]]);
    let before = tops().await?;
    scroller.cast::<Element>().unwrap().set_scroll_top(40);
    let followed = async || Ok(tops().await?.iter().zip(before).all(|(now, then)| near(*now, then - 40.0)));
    page.wait_for("both menus to follow", followed).await
}
