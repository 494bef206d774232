use std::time::Duration;

use wasm_bindgen_test::wasm_bindgen_test;

use super::*;

async fn checked(debounce_ms: u64, timeout_ms: u64) -> Result<(Mounted<Record>, Server<String, Verdict>)> {
    let server = Server::new();
    let asked = server.clone();
    let check = background(move |name: String, _| asked.ask(name));
    let check = check.debounce(Duration::from_millis(debounce_ms)).timeout(Duration::from_millis(timeout_ms));
    Ok((lone(Input::text("Name").validate((min_length(2, "Short"), check))).await?, server))
}

async fn set(it: &Mounted<Record>, text: &str) -> Result {
    it.page.get(by_label("Name")).await?.set_value(text).await
}

#[wasm_bindgen_test]
async fn a_check_waits_for_a_pause_and_for_the_other_rules() -> Result {
    let (it, server) = checked(50, 60_000).await?;
    set(&it, "a").await?;
    assert_eq!(it.form.field("Name").await?.note().await?, None);
    for text in ["ab", "abc", "abcd"] {
        it.handle.set_text("it", text).unwrap();
    }
    server.wait_for_questions(&it.page, 1).await?;
    assert_eq!(it.page.get("[aria-live].yfs-note").await?.text().await?, "Checking…");
    assert_eq!(it.page.get(by_label("Name")).await?.description().await?, "", "the live region alone says it");
    assert_eq!((server.reply(&it.page, Verdict::Invalid("Taken".into())).await?, server.waiting()), ("abcd".into(), 0));
    assert_eq!(it.form.errors().await?, ["Taken"]);
    wait_until_spoken(&it.page, "Name: Taken").await
}

#[wasm_bindgen_test]
async fn a_stale_verdict_is_dropped_and_next_waits_for_the_fresh_one() -> Result {
    let (it, server) = checked(0, 60_000).await?;
    set(&it, "old").await?;
    server.wait_for_questions(&it.page, 1).await?;
    set(&it, "new").await?;
    it.form.next().await?;
    assert_eq!(server.reply(&it.page, Verdict::Valid).await?, "old");
    assert!(it.results.take().is_empty() && it.form.stepper().await?.is_busy().await?);
    assert_eq!(server.reply(&it.page, Verdict::Valid).await?, "new");
    assert_eq!(it.results.take().len(), 1);
    Ok(())
}

#[wasm_bindgen_test]
async fn typing_again_withdraws_a_move_that_was_waiting() -> Result {
    let (it, server) = checked(0, 60_000).await?;
    set(&it, "ab").await?;
    it.form.next().await?;
    server.wait_for_questions(&it.page, 1).await?;
    set(&it, "abc").await?;
    server.reply(&it.page, Verdict::Valid).await?;
    server.reply(&it.page, Verdict::Valid).await?;
    assert!(it.results.take().is_empty() && !it.form.stepper().await?.is_busy().await?);
    Ok(())
}

#[wasm_bindgen_test]
async fn a_failed_check_is_not_valid_and_can_be_retried() -> Result {
    let (it, server) = checked(0, 60_000).await?;
    set(&it, "ab").await?;
    it.form.next().await?;
    server.reply(&it.page, Verdict::Failed).await?;
    assert_eq!(
        (it.form.errors().await?, focus(&it.page).await?),
        (vec!["This answer could not be checked.".into()], "textbox Name".into())
    );
    click(&it.page, "button", "Try again").await?;
    assert_eq!((it.results.take().len(), focus(&it.page).await?), (0, "textbox Name".into()));
    server.reply(&it.page, Verdict::Valid).await?;
    it.finish().await.map(drop)
}

#[wasm_bindgen_test]
async fn a_check_that_times_out_has_failed_even_if_it_answers_later() -> Result {
    let (it, server) = checked(0, 10).await?;
    set(&it, "ab").await?;
    it.page.wait_to_get(by_role("button").name("Try again")).await?;
    server.reply(&it.page, Verdict::Valid).await?;
    assert_eq!(it.form.errors().await?, ["This answer could not be checked."]);
    Ok(())
}

#[wasm_bindgen_test]
async fn options_load_from_an_earlier_answer_and_again_when_it_changes() -> Result {
    let server = Server::<Option<String>, std::result::Result<Vec<(u8, &'static str)>, ()>>::new();
    let asked = server.clone();
    let mut builder = FormBuilder::new();
    builder.step(Step::new("")).field("country", Input::text("Country").default("se"));
    let city = Input::loaded_select("City", move |answers| asked.ask(answers.get("country")));
    builder.field("city", city.validate(required("Choose")));
    let it = mount_record(builder).await?;
    let city = it.form.field("City").await?;
    assert_eq!(city.note().await?.as_deref(), Some("Loading…"));
    server.reply(&it.page, Err(())).await?;
    assert_eq!(city.errors().await?, ["The options could not be loaded."]);
    click(&it.page, "button", "Try again").await?;
    server.reply(&it.page, Ok(vec![(1, "Lund"), (2, "Umeå")])).await?;
    assert!(city.chosen().await?.is_empty());
    city.choose("Umeå").await?;
    assert_eq!(it.finish().await?.get("city"), Some(&2_u8));

    it.page.get(by_label("Country")).await?.set_value("no").await?;
    assert_eq!(server.reply(&it.page, Ok(vec![(3, "Oslo")])).await?.as_deref(), Some("no"));
    it.form.next().await?;
    assert_eq!((city.options().await?, city.errors().await?), (vec!["Oslo".into()], vec!["Choose".into()]));
    Ok(())
}
