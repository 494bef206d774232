use serde_json::json;

use super::*;

#[contract_test]
async fn reads_text_attributes_properties_and_style() -> Result {
    let page = show(
        r#"<p class="note wide" title="" style="width: 120px; height: 30px; color: rgb(1, 2, 3)">
            Two   <b>bold</b> words </p>
        <input type="checkbox" checked disabled>"#,
    )
    .await?;
    let note = page.get("p").await?;
    assert_eq!(note.text().await?, "Two bold words");
    assert_eq!(note.text_excluding("b").await?, "Two words");
    assert_eq!(note.attribute("title").await?.as_deref(), Some(""));
    assert_eq!(note.attribute("lang").await?, None);
    assert_eq!(note.property("childElementCount").await?, json!(1));
    assert_eq!(note.property("noSuchThing").await?, json!(null));
    assert_eq!(note.css_value("color").await?, "rgb(1, 2, 3)");
    let size = note.dimensions().await?;
    assert_eq!((size.width, size.height), (120.0, 30.0));
    assert!(note.has_class("wide").await? && !note.has_class("wid").await?);
    assert!(note.matches_selector("p.note").await? && !note.matches_selector("div").await?);
    assert!(!note.is_checked().await? && !note.is_disabled().await?);
    assert_fails(note.value().await, ErrorKind::NotInteractable, &["has no value"]);
    let checkbox = page.get("input").await?;
    assert!(checkbox.is_checked().await? && checkbox.is_disabled().await?);
    Ok(())
}

#[contract_test]
async fn a_removed_element_says_so() -> Result {
    let page = show(r#"<button onclick="this.remove()">Vanish</button>"#).await?;
    let button = page.get("button").await?;
    assert!(button.is_visible().await?);
    button.click().await?;
    assert!(!button.is_visible().await? && !button.is_focused().await?);
    assert_fails(button.text().await, ErrorKind::Detached, &["no longer in the page"]);
    assert_fails(button.click().await, ErrorKind::Detached, &[]);
    Ok(())
}

#[contract_test]
async fn sets_values_as_autofill_does() -> Result {
    let markup = r#"<input id="name"><input id="day" type="date"><div contenteditable>Old</div><p>Plain</p>"#;
    let page = show(&logging(&["input", "change", "keydown"], "event.type", markup)).await?;
    let (name, day, editor) = (page.get("#name").await?, page.get("#day").await?, page.get("[contenteditable]").await?);
    name.set_value("Ada").await?;
    assert_eq!((name.value().await?.as_str(), name.is_focused().await?), ("Ada", false));
    editor.set_contenteditable_value("<b>New</b>").await?;
    assert_eq!(editor.text().await?, "<b>New</b>");
    assert_eq!(log(&page).await?, "input change input");
    day.fill("2001-02-03").await?;
    assert_fails(day.fill("soon").await, ErrorKind::NotInteractable, &[r#"type is "date""#]);
    assert_eq!(day.value().await?, "2001-02-03");
    let plain = page.get("p").await?;
    assert_fails(plain.set_value("x").await, ErrorKind::NotInteractable, &["Plain"]);
    assert_fails(plain.set_contenteditable_value("x").await, ErrorKind::NotInteractable, &["contenteditable"]);
    Ok(())
}

#[contract_test]
async fn selects_options_by_label_or_index() -> Result {
    let options = "<option>Red</option><option>Green</option><option>Blue</option><option disabled>Grey</option>";
    let markup = format!(r#"<select id="one">{options}</select><select multiple>{options}</select>"#);
    let page = show(&logging(&["change"], "event.target.value", &markup)).await?;
    let (one, many) = (page.get("#one").await?, page.get("[multiple]").await?);
    one.select_options(&["Blue"]).await?;
    many.select_options(&["Red"]).await?;
    many.select_options(&["Blue", "Green"]).await?;
    assert_eq!(texts(many.get_all(":checked").await?).await?, ["Green", "Blue"]);
    assert_fails(one.select_options(&["Pink"]).await, ErrorKind::NotFound, &["Pink", r#""Red", "Green""#]);
    assert_fails(one.select_options(&["Grey"]).await, ErrorKind::NotInteractable, &["disabled"]);
    assert_fails(one.select_options(&["Red", "Blue"]).await, ErrorKind::NotInteractable, &["exactly one"]);
    assert_eq!(log(&page).await?, "Blue Red Green");

    one.select_options_at(&[1]).await?;
    many.select_options_at(&[2, 0]).await?;
    assert_eq!(texts(page.get_all(":checked").await?).await?, ["Green", "Red", "Blue"]);
    assert_fails(one.select_options_at(&[4]).await, ErrorKind::NotFound, &["at index 4", r#""Red", "Green""#]);
    assert_fails(one.select_options_at(&[3]).await, ErrorKind::NotInteractable, &["disabled"]);
    assert_eq!(log(&page).await?, "Blue Red Green Green Red");
    Ok(())
}

#[contract_test]
async fn dispatches_events_of_the_right_class() -> Result {
    let entry = "[event.constructor.name, event.key, event.keyCode, event.isComposing]";
    let page = show(&logging(&["keydown"], entry, r#"<input onpaste="event.preventDefault()">"#)).await?;
    let input = page.get("input").await?;
    assert!(
        input.dispatch_event_with("keydown", json!({ "key": "Enter", "keyCode": 229, "isComposing": true })).await?
    );
    assert_eq!(log(&page).await?, "KeyboardEvent,Enter,229,true");
    assert!(!input.dispatch_event("paste").await?);
    Ok(())
}
