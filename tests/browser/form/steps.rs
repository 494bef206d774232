use wasm_bindgen_test::wasm_bindgen_test;
use yew_form_stepper::{Panels, Strings};

use super::*;

#[derive(Debug, PartialEq)]
struct Trip {
    name: String,
    hotel: Option<String>,
    pin: String,
}

fn trip() -> Form<Trip> {
    form!(Trip {
        Step::new("You") => { name: needed("Name") },
        Step::new("Stay").optional() => { hotel: needed("Hotel") },
        Step::new("Pay") => { pin: Input::password("PIN").validate(required("Enter PIN")) },
    })
}

fn ada(hotel: Option<&str>) -> Trip {
    Trip { name: "Ada".into(), hotel: hotel.map(Into::into), pin: "1".into() }
}

async fn trip_with(options: StepperOptions) -> Result<Mounted<Trip>> {
    let it = Mounted::with(
        |handle, on_complete| html! { <FormStepper<Trip> form={trip()} {handle} {options} {on_complete} /> },
    )
    .await?;
    it.fill("Name", "Ada").await?;
    it.form.next().await?;
    Ok(it)
}

#[wasm_bindgen_test]
async fn back_never_validates_or_loses_an_answer_however_panels_are_kept() -> Result {
    for panels in [Panels::Visited, Panels::Current, Panels::All] {
        let it = trip_with(StepperOptions::new().panels(panels)).await?;
        it.form.previous().await?;
        assert_eq!((focus(&it.page).await?, it.value("Name").await?), ("tabpanel You".into(), "Ada".into()));
        it.form.next().await?;
        assert!(it.form.errors().await?.is_empty());
        it.fill("Hotel", "Ritz").await?;
        it.page.press(Key::Enter).await?;
        it.fill("PIN", "1").await?;
        it.form.previous().await?;
        it.form.next().await?;
        assert_eq!(it.finish().await?, ada(Some("Ritz")), "{panels:?}");
    }
    Ok(())
}

#[wasm_bindgen_test]
async fn a_skipped_step_gives_no_answers_and_keeps_what_was_typed() -> Result {
    let it = trip_with(StepperOptions::new()).await?;
    it.fill("Hotel", "Ritz").await?;
    it.form.skip().await?;
    it.fill("PIN", "1").await?;
    assert_eq!(it.finish().await?, ada(None));
    it.form.previous().await?;
    it.form.next().await?;
    assert_eq!(it.finish().await?, ada(Some("Ritz")));
    Ok(())
}

#[wasm_bindgen_test]
async fn going_back_through_a_skipped_step_leaves_it_skipped() -> Result {
    let it = trip_with(StepperOptions::new()).await?;
    it.fill("Hotel", "Ritz").await?;
    it.form.skip().await?;
    it.fill("PIN", "1").await?;
    it.form.previous().await?;
    it.form.previous().await?;
    click(&it.page, "tab", "Pay").await?;
    assert_eq!(it.finish().await?, ada(None));
    Ok(())
}

#[wasm_bindgen_test]
async fn skipping_the_last_step_completes_without_it() -> Result {
    let mut builder = FormBuilder::new();
    builder.step(Step::new("One")).field("a", Input::text("A").default("a"));
    builder.step(Step::new("Off").disabled(true)).field("off", needed("Off"));
    builder.step(Step::new("Two").optional()).field("b", needed("B"));
    let it = mount_record(builder).await?;
    it.form.next().await?;
    it.form.skip().await?;
    assert_eq!(it.results.take()[0].keys().collect::<Vec<_>>(), ["a"]);
    Ok(())
}

fn with_skipped_extras() -> FormBuilder {
    let mut builder = FormBuilder::new();
    builder.step(Step::new("One")).field("a", Input::text("A").default("a"));
    builder.step(Step::new("Extras").skipped(true)).field("extra", needed("Extra"));
    builder.step(Step::new("Last")).field("b", Input::text("B"));
    builder
}

#[wasm_bindgen_test]
async fn next_and_back_pass_over_a_skipped_step_which_gives_no_answers() -> Result {
    let it = mount_record(with_skipped_extras()).await?;
    assert_eq!(it.form.stepper().await?.step("Extras").await?.note().await?.as_deref(), Some("Skipped"));
    it.form.next().await?;
    assert_eq!(it.step().await?, "Last");
    it.form.previous().await?;
    assert_eq!(it.step().await?, "One");
    it.form.next().await?;
    assert_eq!(it.finish().await?.keys().collect::<Vec<_>>(), ["a"]);
    Ok(())
}

#[wasm_bindgen_test]
async fn a_skipped_step_that_is_opened_counts_until_it_is_skipped_again() -> Result {
    let it = mount_record(with_skipped_extras()).await?;
    click(&it.page, "tab", "Extras").await?;
    it.form.next().await?;
    assert_eq!(it.form.errors().await?, ["Enter Extra"]);
    it.fill("Extra", "Cot").await?;
    it.form.next().await?;
    assert_eq!(it.finish().await?.get::<String>("extra").unwrap(), "Cot");

    it.form.previous().await?;
    assert_eq!(it.step().await?, "Extras");
    it.form.skip().await?;
    it.form.previous().await?;
    assert_eq!((it.step().await?, it.handle.get::<String>("extra")), ("One".into(), None));
    Ok(())
}

#[wasm_bindgen_test]
async fn a_steps_own_error_shows_in_its_header_only_while_it_has_failed() -> Result {
    let mut builder = FormBuilder::new();
    builder.step(Step::new("One").error("A name is missing")).field("a", needed("A"));
    builder.step(Step::new("Two")).field("b", needed("B"));
    let it = mount_record(builder).await?;
    let one = it.form.stepper().await?.step("One").await?;
    assert_eq!((one.state().await?, one.note().await?), ("current".into(), None));
    it.form.next().await?;
    assert_eq!((one.state().await?, one.note().await?), ("error".into(), Some("A name is missing".into())));
    it.fill("A", "Ada").await?;
    assert_eq!((one.state().await?, one.note().await?), ("current".into(), None));
    Ok(())
}

#[wasm_bindgen_test]
async fn breaking_an_answer_locks_the_later_headers_at_once() -> Result {
    let it = trip_with(StepperOptions::new()).await?;
    it.form.previous().await?;
    let pay = it.form.stepper().await?.step("Pay").await?;
    assert!(!pay.is_locked().await?);
    it.form.field("Name").await?.clear().await?;
    assert!(pay.is_locked().await?);
    Ok(())
}

#[wasm_bindgen_test]
async fn finishing_a_free_form_opens_the_first_step_with_an_error() -> Result {
    let options = StepperOptions::new().linear(false);
    let it =
        Mounted::with(|_, on_complete| html! { <FormStepper<Trip> form={trip()} {options} {on_complete} /> }).await?;
    click(&it.page, "tab", "Pay").await?;
    it.fill("PIN", "1").await?;
    it.form.next().await?;
    assert_eq!((focus(&it.page).await?, it.form.errors().await?), ("textbox Name".into(), vec!["Enter Name".into()]));
    assert!(it.results.take().is_empty());
    Ok(())
}

#[wasm_bindgen_test]
async fn an_edit_form_can_jump_to_its_last_step() -> Result {
    for value in [ada(None), ada(Some("Ritz"))] {
        let it = Mounted::of(trip().prefill(&value)).await?;
        click(&it.page, "tab", "Pay").await?;
        assert_eq!(it.finish().await?, value);
    }
    Ok(())
}

#[wasm_bindgen_test]
async fn discarding_restores_the_answers_that_the_step_was_last_left_with() -> Result {
    let it = trip_with(StepperOptions::new().confirm_leave(true)).await?;
    it.fill("Hotel", "Ritz").await?;
    it.form.next().await?;
    it.form.previous().await?;
    it.fill("Hotel", "Savoy").await?;
    it.form.previous().await?;
    click(&it.page, "button", "Discard changes").await?;
    assert_eq!(it.step().await?, "You");
    it.form.next().await?;
    assert_eq!(it.value("Hotel").await?, "Ritz");

    it.page.get(by_label("Hotel")).await?.send_keys([Key::Char('x'), Key::Backspace]).await?;
    it.form.previous().await?;
    assert_eq!(it.step().await?, "You", "a change that was undone is no change");
    Ok(())
}

#[wasm_bindgen_test]
async fn a_new_language_keeps_answers_errors_focus_and_what_a_number_means() -> Result {
    let view = |strings: Strings, labels: [&'static str; 2]| {
        let mut builder = FormBuilder::new();
        builder.step(Step::new("")).field("n", Input::number::<f64>(labels[0])).field("t", needed(labels[1]));
        html! { <FormStepper<Record> form={builder.build().unwrap()} options={StepperOptions::new().strings(strings)} /> }
    };
    let mut it = Mounted::<Record>::with(|_, _| view(Strings::english(), ["Amount", "Note"])).await?;
    it.fill("Amount", "1,234.5").await?;
    it.form.next().await?;
    it.page.update(view(Strings::german(), ["Betrag", "Notiz"])).await?;
    assert_eq!((it.value("Betrag").await?, focus(&it.page).await?), ("1234,5".into(), "textbox Notiz".into()));
    assert_eq!(it.form.errors().await?, ["Enter Notiz"]);
    assert!(it.page.has(by_role("button").name("Absenden")).await?);
    Ok(())
}

#[wasm_bindgen_test]
async fn a_reset_clears_answers_errors_and_progress_and_tells_the_app() -> Result {
    let resets = Log::new();
    let on_reset = resets.listener();
    let it =
        Mounted::<Trip>::with(|handle, _| html! { <FormStepper<Trip> form={trip()} {handle} {on_reset} /> }).await?;
    it.fill("Name", "Ada").await?;
    it.form.next().await?;
    it.form.next().await?;
    it.handle.stepper().reset();
    it.page.settle().await?;
    assert_eq!((focus(&it.page).await?, it.value("Name").await?), ("tabpanel You".into(), "".into()));
    assert!(!it.page.has(by_selector(".yfs-error").include_hidden()).await?);
    assert_eq!(
        (it.form.stepper().await?.step("Stay").await?.state().await?, resets.take().len()),
        ("locked".into(), 1)
    );
    Ok(())
}
