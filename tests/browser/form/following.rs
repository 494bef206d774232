//! Answers, words and states that follow earlier answers, and warnings.

use wasm_bindgen_test::wasm_bindgen_test;
use yew_form_stepper::rules::warn;

use super::*;

#[derive(Debug, PartialEq)]
struct Post {
    title: Option<String>,
    published: bool,
    slug: Option<String>,
    note: Option<String>,
}

fn post() -> Form<Post, yew_form_stepper::kind::SingleStep> {
    form!(Post {
        Step::new("") => {
            title: Input::text("Title"),
            published: Input::checkbox("Published"),
            slug: Input::text("Slug")
                .follows(move |answers| Some(answers.get(title)?.to_lowercase()))
                .read_only_when(move |answers| answers.get(published) == Some(true)),
            note: Input::text("Note")
                .hint("Optional")
                .label_with(move |answers| Some(format!("Note on {}", answers.get(title)?)))
                .hint_with(move |answers| answers.get(published)?.then_some("Closed"))
                .disabled_when(move |answers| answers.get(published) == Some(true)),
        },
    })
}

#[wasm_bindgen_test]
async fn a_slug_follows_its_title_until_it_is_edited_and_again_after_a_reset() -> Result {
    let it = Mounted::of(post()).await?;
    it.fill("Title", "One").await?;
    assert_eq!(it.value("Slug").await?, "one");
    it.form.field("Slug").await?.control().await?.focus().await?;
    it.page.press([Key::End, Key::Backspace, Key::Backspace, Key::Backspace]).await?;
    assert_eq!(it.value("Slug").await?, "");
    it.page.press("my").await?;
    it.fill("Title", "Two").await?;
    assert_eq!(it.value("Slug").await?, "my");
    it.handle.stepper().reset();
    it.page.settle().await?;
    assert_eq!(it.value("Slug").await?, "");
    it.fill("Title", "Three").await?;
    assert_eq!((it.value("Slug").await?, it.finish().await?.slug), ("three".into(), Some("three".into())));
    Ok(())
}

#[wasm_bindgen_test]
async fn labels_hints_and_states_follow_and_what_was_typed_comes_back() -> Result {
    let it = Mounted::of(post()).await?;
    it.fill("Note", "mine").await?;
    it.fill("Title", "<b>One").await?;
    it.fill("Slug", "own").await?;
    let (note, slug) = (it.form.field("Note on <b>One").await?, it.form.field("Slug").await?.control().await?);
    let seen = async || -> Result<_> {
        let is_read_only = slug.attribute("readonly").await?.is_some();
        Ok((note.hint().await?.unwrap(), note.is_disabled().await?, is_read_only, slug.value().await?))
    };
    it.form.field("Published").await?.set_checked(true).await?;
    assert_eq!(seen().await?, ("Closed".into(), true, true, "<b>one".into()));
    it.form.field("Published").await?.set_checked(false).await?;
    assert_eq!(seen().await?, ("Optional".into(), false, false, "own".into()));
    assert_eq!(it.finish().await?.note.unwrap(), "mine");
    Ok(())
}

#[wasm_bindgen_test]
async fn radios_and_checkboxes_load_again_when_the_answer_that_they_read_changes() -> Result {
    let load = |answers: &yew_form_stepper::Answers<'_>| {
        let town = answers.get::<String>("town");
        async move { Ok::<_, ()>(Vec::from_iter(town.map(|town| (town.clone(), format!("{town} shop"))))) }
    };
    let mut builder = FormBuilder::new();
    builder.step(Step::new("")).field("town", Input::text("Town"));
    builder
        .field("one", Input::loaded_radio_group("One", load))
        .field("any", Input::loaded_checkbox_group("Any", load));
    let it = mount_record(builder).await?;
    let (one, any) = (it.form.field("One").await?, it.form.field("Any").await?);
    let none = Some("There are no options. Check your earlier answers.".to_owned());
    it.page.wait_for("no options", async || Ok(one.note().await? == none && any.note().await? == none)).await?;
    it.fill("Town", "Lund").await?;
    it.page.wait_for("options", async || Ok(one.options().await?.len() + any.options().await?.len() == 2)).await?;
    one.choose("Lund shop").await?;
    any.choose("Lund shop").await?;
    let record = it.finish().await?;
    assert_eq!((record.get("one"), record.get("any")), (Some(&"Lund".to_owned()), Some(&vec!["Lund".to_owned()])));
    Ok(())
}

#[wasm_bindgen_test]
async fn a_warning_is_shown_described_and_reviewed_and_stops_nothing() -> Result {
    let mut builder = FormBuilder::new();
    let rules = (warn(max(20, "That is a lot")), max(99, "Too many"));
    builder
        .step(Step::new("Order"))
        .field("count", Input::number::<u8>("Count").validate(rules))
        .step(Step::review("Review"));
    let it = mount_record(builder).await?;
    let count = it.form.field("Count").await?;
    count.fill("100").await?;
    it.form.next().await?;
    assert_eq!((count.errors().await?, count.warning().await?), (vec!["Too many".into()], None));
    count.fill("30").await?;
    let described = count.control().await?.referenced_by("aria-describedby").await?.remove(0);
    assert_eq!(
        (described.text().await?, described.attribute("aria-live").await?.unwrap()),
        ("Warning: That is a lot".into(), "polite".into())
    );
    assert!(!count.is_invalid().await?);
    it.form.next().await?;
    assert!(it.review().await?[0].ends_with("Warning: That is a lot"));
    assert_eq!(it.finish().await?.get("count"), Some(&30_u8));
    Ok(())
}
