//! A server's HTML for every kind of layout.

use super::*;
use crate::inputs::Outcome;
use crate::inputs::page::Page;

#[wasm_bindgen_test]
async fn hydration_keeps_what_was_entered_in_rows_sections_and_follow_ups() -> Outcome {
    let mut builder = one_step();
    builder
        .field("first", Input::text("First").section("You").width(Width::Half).width(Width::Chars(9)))
        .field("last", Input::text("Last name").label_link("name", "/names").width(Width::Half))
        .field("by", Input::radio_group("By", options![1_u8 => "Text", 2_u8 => "Post"; default 1_u8]).hide_label())
        .field("number", Input::text("Number").under("by", 1_u8))
        .field("street", Input::text("Street").under("by", 2_u8));
    let mut page = Page::serve(&builder.build().unwrap().errors_above().mark_optional()).await?;
    let form = page.form().await?;
    let number = form.field("Number").await?.control().await?;
    number.fill("123").await?;
    form.field("Last name").await?.fill("Lee").await?;
    page.hydrate().await?;
    assert_eq!(form.field("Number").await?.control().await?, number);
    assert_eq!(["last", "number"].map(|key| page.handle.get::<String>(key).unwrap()), ["Lee", "123"]);
    assert_eq!(form.field("First").await?.host().css_value("--yfs-chars").await?, "9");
    Ok(())
}

#[wasm_bindgen_test]
async fn a_served_task_list_comes_to_life() -> Outcome {
    let mut builder = FormBuilder::new();
    builder.step(Step::new("About you")).field("name", needed("Name"));
    builder.step(Step::task_list("Tasks"));
    let mut page = Page::serve(&builder.build().unwrap()).await?;
    let task = page.form().await?.task("About you").await?;
    assert_eq!(task.state().await?, "Not started");
    page.hydrate().await?;
    task.open().await?;
    assert_eq!(page.focus().await?, "group About you");
    Ok(())
}
