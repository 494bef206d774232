use super::*;

const PAD: &str = r#"<div id="pad" tabindex="-1" oncontextmenu="event.preventDefault()"
    style="position: fixed; left: 40px; top: 40px; width: 100px; height: 60px"></div>"#;

#[contract_test]
async fn a_click_is_a_whole_press_and_moves_focus() -> Result {
    let page =
        show(&logging(&["pointerdown", "mousedown", "pointerup", "mouseup", "click"], "event.type", PAD)).await?;
    let pad = page.get("#pad").await?;
    pad.click().await?;
    assert_eq!(log(&page).await?, "pointerdown mousedown pointerup mouseup click");
    assert!(pad.is_focused().await?);
    Ok(())
}

#[contract_test]
async fn clicks_carry_their_place_button_and_modifiers() -> Result {
    let entry = "[event.type, event.clientX, event.clientY, event.shiftKey]";
    let page = show(&logging(&["click", "contextmenu"], entry, PAD)).await?;
    let pad = page.get("#pad").await?;
    pad.click_with(Modifiers::SHIFT).await?;
    pad.click_at(5.0, 7.0).await?;
    pad.right_click().await?;
    assert_eq!(log(&page).await?, "click,90,70,true click,45,47,false contextmenu,90,70,false");
    Ok(())
}

#[contract_test]
async fn the_other_buttons_carry_their_place_and_modifiers() -> Result {
    let page =
        show(&logging(&["mousedown"], "[event.button, event.buttons, event.clientX, event.altKey]", PAD)).await?;
    let pad = page.get("#pad").await?;
    pad.right_click_with(Modifiers::ALT).await?;
    pad.right_click_at_with(Modifiers::ALT, 5.0, 7.0).await?;
    pad.middle_click().await?;
    assert_eq!(log(&page).await?, "2,2,90,true 2,2,45,true 1,4,90,false");
    Ok(())
}

#[contract_test]
async fn hovering_enters_and_leaves() -> Result {
    let page =
        show(r#"<p onmouseenter="this.title += 'in '" onmouseleave="this.title += 'out'">A <b>word</b></p>"#).await?;
    let paragraph = page.get("p").await?;
    paragraph.hover().await?;
    page.get("b").await?.hover().await?;
    assert_eq!(paragraph.attribute("title").await?.as_deref(), Some("in "));
    paragraph.mouse_away().await?;
    assert_eq!(paragraph.attribute("title").await?.as_deref(), Some("in out"));
    Ok(())
}

#[contract_test]
async fn a_click_scrolls_to_its_target_and_works_through_a_label() -> Result {
    let page = show(r#"<div style="height: 3000px"></div><label>Agree <input type="checkbox"></label>"#).await?;
    page.get("label").await?.click_at(3.0, 8.0).await?;
    assert!(page.get("input").await?.is_checked().await?);
    Ok(())
}

#[contract_test]
async fn what_a_person_cannot_click_is_not_clicked() -> Result {
    let markup = r#"<button hidden>Hidden</button> <button disabled>Off</button>
        <p style="position: relative"><button id="under">Under</button>
        <span style="position: absolute; inset: 0">Veil</span></p>"#;
    let page = show(&logging(&["click"], "event.type", markup)).await?;
    assert_fails(page.get("[hidden]").await?.click().await, ErrorKind::NotInteractable, &["is not visible"]);
    assert_fails(page.get("#under").await?.click().await, ErrorKind::NotInteractable, &["Under", "Veil"]);
    page.get(":disabled").await?.click().await?;
    assert_eq!(log(&page).await?, "");
    Ok(())
}
