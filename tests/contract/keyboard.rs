use super::*;

#[contract_test]
async fn focuses_and_blurs() -> Result {
    let page = show(r#"<input onfocus="this.value += 'in '" onblur="this.value += 'out'"><p>Plain</p>"#).await?;
    let input = page.get("input").await?;
    input.focus().await?;
    assert_eq!(page.focused().await?, input);
    input.blur().await?;
    assert!(!input.is_focused().await?);
    assert_eq!(input.value().await?, "in out");
    assert_fails(page.get("p").await?.send_keys("a").await, ErrorKind::NotInteractable, &["cannot take focus"]);
    Ok(())
}

#[contract_test]
async fn types_at_the_caret() -> Result {
    let page = show(r#"<input value="bc" maxlength="6">"#).await?;
    let input = page.get("input").await?;
    input.send_keys("dX").await?;
    input.send_keys([Key::Backspace, Key::Home, Key::Char('A'), Key::ArrowRight, Key::Delete, Key::End]).await?;
    input.send_keys(" é!overflow").await?;
    assert_eq!(input.value().await?, "Abd é!");
    Ok(())
}

#[contract_test]
async fn fills_appends_to_and_clears_every_kind_of_text_control() -> Result {
    let page = show(
        r#"<input value="1"><input type="email" value="1"><input type="password" value="1">
        <input type="number" value="1"><textarea>1</textarea><div contenteditable>1</div><input readonly>"#,
    )
    .await?;
    let controls = page.get_all(":read-write").await?;
    assert_eq!(controls.len(), 6);
    for control in controls {
        let content =
            async || if control.matches_selector("div").await? { control.text().await } else { control.value().await };
        control.send_keys("2").await?;
        assert_eq!(content().await?, "12");
        control.fill("34").await?;
        assert_eq!(content().await?, "34");
        control.clear().await?;
        assert_eq!(content().await?, "");
    }
    assert_fails(page.get("[readonly]").await?.fill("x").await, ErrorKind::NotInteractable, &["does not take text"]);
    Ok(())
}

#[contract_test]
async fn typing_fires_the_events_of_a_key_press() -> Result {
    let types = ["keydown", "beforeinput", "input", "keyup", "change"];
    let page = show(&logging(&types, "event.type", "<input>")).await?;
    let input = page.get("input").await?;
    input.send_keys("a").await?;
    input.blur().await?;
    assert_eq!(log(&page).await?, "keydown beforeinput input keyup change");
    Ok(())
}

#[contract_test]
async fn named_keys_and_modifiers_reach_listeners() -> Result {
    let entry = "event.key + (event.ctrlKey ? '+control' : '') + (event.shiftKey ? '+shift' : '')";
    let page = show(&logging(&["keydown"], entry, "<input>")).await?;
    let input = page.get("input").await?;
    input.send_keys([Key::Escape, Key::PageDown, Key::ArrowUp, Key::F2]).await?;
    input.send_keys_with(Modifiers::CONTROL | Modifiers::SHIFT, Key::Home).await?;
    page.press(Key::End).await?;
    let log = log(&page).await?;
    assert!(log.starts_with("Escape PageDown ArrowUp F2 Shift") && log.ends_with(" Home+control+shift End"), "{log}");
    Ok(())
}

#[contract_test]
async fn a_cancelled_key_does_nothing() -> Result {
    let page = show(r#"<input onkeydown="event.preventDefault()"><button>Other</button>"#).await?;
    let input = page.get("input").await?;
    input.send_keys("a\t").await?;
    assert_eq!((input.value().await?.as_str(), input.is_focused().await?), ("", true));
    Ok(())
}

#[contract_test]
async fn tab_follows_the_tab_order() -> Result {
    let page = show(
        r#"<input aria-label="First"> <button disabled>Disabled</button> <button tabindex="-1">Skipped</button>
        <p inert><input></p> <input hidden>
        <input type="radio" name="size" aria-label="Small"><input type="radio" name="size" aria-label="Large" checked>
        <span tabindex="0" role="button">Custom</span> <input aria-label="Last">"#,
    )
    .await?;
    page.get(by_label("First")).await?.focus().await?;
    for (modifiers, names) in
        [(Modifiers::NONE, ["Large", "Custom", "Last"]), (Modifiers::SHIFT, ["Custom", "Large", "First"])]
    {
        for name in names {
            page.press_with(modifiers, Key::Tab).await?;
            assert_eq!(page.focused().await?.name().await?, name);
        }
    }
    Ok(())
}

#[contract_test]
async fn enter_and_space_activate_controls() -> Result {
    let markup = r#"<form onsubmit="event.preventDefault()"><input id="text"><input id="tick" type="checkbox">
        <button id="back" type="button">Back</button><button id="send">Send</button><textarea></textarea></form>"#;
    let page = show(&logging(&["click", "submit"], "event.target.id || event.type", markup)).await?;
    page.get("#text").await?.send_keys(Key::Enter).await?;
    page.get("#back").await?.send_keys([Key::Enter, Key::Space]).await?;
    page.get("#tick").await?.send_keys(Key::Space).await?;
    page.get("textarea").await?.fill("a\nb").await?;
    assert_eq!(log(&page).await?, "send submit back back tick");
    assert!(page.get("#tick").await?.is_checked().await?);
    assert_eq!(page.get("textarea").await?.value().await?, "a\nb");
    Ok(())
}

#[contract_test]
async fn arrows_move_through_radios() -> Result {
    let page = show(
        r#"<input type="radio" name="size" aria-label="Small" checked><input type="radio" name="size" disabled>
        <input type="radio" name="size" aria-label="Large">"#,
    )
    .await?;
    page.get(by_label("Small")).await?.send_keys(Key::ArrowDown).await?;
    let large = page.get(by_label("Large")).await?;
    assert!(large.is_checked().await? && large.is_focused().await?);
    Ok(())
}

#[contract_test]
async fn escape_closes_a_modal_dialog() -> Result {
    let page = show(r#"<button onclick="this.nextSibling.showModal()">Open</button><dialog><input></dialog>"#).await?;
    page.get(by_role("button")).await?.click().await?;
    assert!(page.has(by_role("dialog")).await? && !page.has(by_role("button")).await?);
    page.press(Key::Escape).await?;
    page.wait_for("the dialog to close", async || Ok(!page.has(by_role("dialog")).await?)).await
}

#[contract_test]
async fn enter_clicks_a_link_once() -> Result {
    let link = r#"<a href="/away" onclick="event.preventDefault()">Away</a>"#;
    let page = show(&logging(&["click"], "event.type", link)).await?;
    page.get("a").await?.send_keys(Key::Enter).await?;
    assert_eq!(log(&page).await?, "click");
    Ok(())
}
