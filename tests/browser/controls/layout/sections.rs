//! Titled sections, and the app's markup around a step's fields.

use super::*;

#[derive(Debug, PartialEq)]
struct Trip {
    id: u8,
    name: String,
    alone: bool,
    friend: Option<String>,
    phone: Option<String>,
    remark: Option<String>,
}

fn trip() -> Form<Trip> {
    form!(Trip {
        Step::new("People") => {
            id: Input::constant(7).section("You"),
            name: needed("Name"),
            alone: Input::checkbox("I travel alone"),
            friend: needed("Name").section("Companion").when(move |answers| answers.get(alone) == Some(false)),
            phone: Input::tel("Phone").when(move |answers| answers.get(alone) == Some(false)),
            remark: Input::text("Remark").section(""),
        },
        Step::review("Review"),
    })
}

#[wasm_bindgen_test]
async fn a_section_is_a_named_group_under_a_heading_and_goes_with_its_last_field() -> Result {
    let it = Mounted::of(trip()).await?;
    let companion = it.page.get(by_role("group").name("Companion")).await?;
    assert!(companion.get(by_role("heading").name("Companion")).await?.matches_selector("h3").await?);
    assert_eq!(companion.get_all(by_role("textbox")).await?.len(), 2);
    it.page.get(by_role("group").name("You")).await?.get(by_role("textbox")).await?.focus().await?;
    it.page.press("Ann").await?;
    companion.get(by_role("textbox").name("Name")).await?.fill("Bo").await?;
    let alone = it.form.field("I travel alone").await?;
    alone.set_checked(true).await?;
    assert!(!companion.is_visible().await?);
    alone.set_checked(false).await?;
    assert!(companion.is_visible().await?);
    it.form.next().await?;
    let lines = it.review().await?;
    assert_eq!([&lines[0], &lines[2], &lines[3]], ["You, Name = Ann", "Companion, Name = Bo", "Phone = Not answered"]);
    assert_eq!(it.finish().await?.friend.as_deref(), Some("Bo"));
    Ok(())
}

#[wasm_bindgen_test]
async fn the_summary_tells_alike_labels_apart_by_their_sections() -> Result {
    let it = Mounted::of(trip().error_summary()).await?;
    it.form.next().await?;
    click(&it.page, "link", "Companion, Name: Enter Name").await?;
    let companion = it.page.get(by_role("group").name("Companion")).await?;
    assert!(companion.get(by_role("textbox").name("Name")).await?.is_focused().await?);
    Ok(())
}

#[wasm_bindgen_test]
async fn the_apps_markup_stands_around_the_fields_which_work_as_ever() -> Result {
    let around = |fields| html! { <><section aria-label="Card">{ fields }</section><p>{ "Never shared" }</p></> };
    let mut builder = FormBuilder::new();
    builder.step(Step::new("").around_fields(around)).field("it", needed("Name"));
    let it = mount_record(builder).await?;
    it.form.next().await?;
    it.page.get(by_role("region").name("Card")).await?.get(by_role("textbox").name("Name")).await?.focus().await?;
    it.page.press("Ann").await?;
    it.page.press(Key::Enter).await?;
    assert_eq!(it.results.take()[0].get::<String>("it").unwrap(), "Ann");
    Ok(())
}
