//! A form that is made again while it is mounted.

use std::time::Duration;

use wasm_bindgen_test::wasm_bindgen_test;

use super::*;

#[derive(Clone)]
struct Guest {
    name: String,
}

struct Party {
    guests: Vec<Guest>,
    theme: Option<String>,
}

fn party(handle: &FormHandle) -> Html {
    let form = form!(Party {
        Step::new("Guests") => { guests: Input::repeat("Guests", "Guest", fields!(Guest { name: needed("Name") })) },
        Step::new("Theme") => { theme: Input::text("Theme") },
        Step::review("Review") => {},
    });
    html! { <FormStepper<Party> {form} handle={handle.clone()} /> }
}

#[wasm_bindgen_test]
async fn a_row_keeps_focus_and_the_servers_objection() -> Result {
    let mut it = Mounted::<Party>::with(|handle, _| party(&handle)).await?;
    for button in ["Add Guest", "Remove Guest 1", "Add Guest"] {
        click(&it.page, "button", button).await?;
    }
    it.page.press("Ada").await?;
    it.handle.show_errors(&FormErrors::new().field("guests.0.name", "Not invited"));
    it.page.settle().await?;
    it.page.update(party(&it.handle)).await?;
    assert_eq!((focus(&it.page).await?, it.value("Name").await?), ("textbox Name".into(), "Ada".into()));
    assert_eq!(it.form.errors().await?, ["Not invited"]);
    click(&it.page, "button", "Add Guest").await?;
    assert_eq!(it.page.focused().await?.value().await?, "", "a new row takes no earlier row's number");
    Ok(())
}

#[wasm_bindgen_test]
async fn next_still_returns_to_the_review() -> Result {
    let mut it = Mounted::<Party>::with(|handle, _| party(&handle)).await?;
    it.form.next().await?;
    it.form.next().await?;
    click(&it.page, "button", "Change Guests").await?;
    it.page.update(party(&it.handle)).await?;
    it.form.next().await?;
    assert_eq!(it.step().await?, "Review");
    Ok(())
}

#[wasm_bindgen_test]
async fn new_settings_leave_a_background_check_alone() -> Result {
    let server = Server::<String, Verdict>::new();
    let asked = server.clone();
    let check = background(move |name: String, _| asked.ask(name)).debounce(Duration::ZERO);
    let mut builder = FormBuilder::new();
    builder.step(Step::new("")).field("name", Input::text("Name").validate(check));
    let form = builder.build().unwrap();
    let view = |title: &'static str| html! { <FormStepper<Record> form={form.clone().title(title)} /> };
    let mut it = Mounted::<Record>::with(|_, _| view("First")).await?;
    it.fill("Name", "a").await?;
    server.wait_for_questions(&it.page, 1).await?;
    it.page.update(view("Second")).await?;
    server.reply(&it.page, Verdict::Invalid("Taken".into())).await?;
    it.page.update(view("Third")).await?;
    assert_eq!((it.form.title().await?, it.form.errors().await?), (Some("Third".into()), vec!["Taken".into()]));
    assert_eq!(server.waiting(), 0);
    Ok(())
}
