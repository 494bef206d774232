//! Fields under an option.

use super::*;
use crate::production::drafts::Memory;

#[derive(Clone, Debug, PartialEq)]
struct Contact {
    by: &'static str,
    number: Option<String>,
    needs: Vec<u8>,
    language: Option<String>,
}

fn contact() -> Form<Contact> {
    form!(Contact {
        Step::new("Contact") => {
            by: Input::radio_group("By", options!["text" => "Text", "post" => "Post"]).validate(required("Choose")),
            number: needed("Number").under(by, "text"),
            needs: Input::checkbox_group("Needs", options![1 => "Interpreter", 2 => "Ramp"]),
            language: needed("Language").under_ticked(needs, 1),
        },
        Step::review("Review"),
    })
}

async fn controls(page: &Fixture) -> Result<Vec<String>> {
    let mut names = Vec::new();
    for control in page.get_all("input").await? {
        names.push(control.name().await?);
    }
    Ok(names)
}

#[wasm_bindgen_test]
async fn it_stands_under_its_option_while_that_is_chosen_and_comes_back_as_typed() -> Result {
    let it = Mounted::of(contact()).await?;
    assert_eq!(controls(&it.page).await?, ["Text", "Post", "Interpreter", "Ramp"]);
    let (by, needs) = (it.form.field("By").await?, it.form.field("Needs").await?);
    by.choose("Text").await?;
    needs.choose("Interpreter").await?;
    assert_eq!(controls(&it.page).await?, ["Text", "Number", "Post", "Interpreter", "Language", "Ramp"]);
    assert_eq!(focus(&it.page).await?, "checkbox Interpreter");
    it.form.next().await?;
    assert_eq!(
        (it.form.errors().await?, by.errors().await?),
        (vec!["Enter Number".into(), "Enter Language".into()], vec![])
    );
    it.fill("Number", "123").await?;
    it.fill("Language", "Welsh").await?;
    needs.unchoose("Interpreter").await?;
    by.choose("Post").await?;
    by.choose("Text").await?;
    it.form.next().await?;
    assert_eq!(it.review().await?, ["By = Text", "Number = 123", "Needs = Not answered"]);
    assert_eq!(it.finish().await?, Contact { by: "text", number: Some("123".into()), needs: vec![], language: None });
    Ok(())
}

#[wasm_bindgen_test]
async fn it_is_prefilled_drafted_and_changed_from_the_review() -> Result {
    let start = Contact { by: "post", number: None, needs: vec![1, 2], language: Some("Welsh".into()) };
    let memory = Memory::default();
    let it = Mounted::of(contact().prefill(&start).draft(memory.draft())).await?;
    it.fill("Language", "Urdu").await?;
    it.form.next().await?;
    it.page.unmount().await?;
    let it = Mounted::of(contact().prefill(&start).draft(memory.draft())).await?;
    click(&it.page, "button", "Change Language").await?;
    assert_eq!((focus(&it.page).await?, it.value("Language").await?), ("textbox Language".into(), "Urdu".into()));
    Ok(())
}

#[wasm_bindgen_test]
async fn with_no_room_under_the_option_it_stands_after_the_field_or_in_its_own_step() -> Result {
    let mut builder = one_step();
    builder
        .field("by", Input::select("By", options![1_u8 => "Text", 2_u8 => "Post"]))
        .field("last", Input::text("Last"))
        .field("number", Input::text("Number").under("by", 1_u8));
    builder.step(Step::new("More")).field("time", Input::text("Time").under("by", 1_u8));
    let it = mount_record(builder).await?;
    it.form.field("By").await?.choose("Text").await?;
    assert_eq!(it.form.field_labels().await?, ["By", "Number", "Last"]);
    it.form.next().await?;
    assert_eq!(it.form.field_labels().await?, ["Time"]);
    Ok(())
}
