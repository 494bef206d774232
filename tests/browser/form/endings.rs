//! The success view, exits, and the check of the finished struct.

use wasm_bindgen_test::wasm_bindgen_test;

use super::*;

#[derive(Debug, PartialEq)]
struct Application {
    resident: bool,
    name: String,
}

#[component]
fn StartAgain() -> Html {
    let handle = use_context::<FormHandle>().unwrap();
    html! { <button onclick={move |_| handle.stepper().reset()}>{ "Start again" }</button> }
}

fn application() -> Form<Application> {
    form!(Application {
        Step::new("Eligibility") => { resident: Input::checkbox("Resident").default(true) },
        Step::exit("You cannot apply", move |answers| answers.get(resident) == Some(false)).id("elsewhere"),
        Step::new("You") => { name: needed("Name") },
    })
    .success(|it| html! { <><h2>{ format!("Thank you, {}", it.name) }</h2><StartAgain /></> })
}

type Desk = Server<Application, std::result::Result<(), FormErrors>>;

/// The form on its last step, filled in.
async fn ready(form: Form<Application>, server: &Desk) -> Result<Mounted<Application>> {
    let server = server.clone();
    let on_submit = Submit::new(move |it| server.ask(it));
    let it = Mounted::with(
        |handle, on_complete| html! { <FormStepper<Application> {form} {handle} {on_submit} {on_complete} /> },
    )
    .await?;
    it.form.next().await?;
    it.fill("Name", "Ann").await?;
    Ok(it)
}

#[wasm_bindgen_test]
async fn on_a_linux_desktop_the_heading_of_the_success_view_is_also_announced() -> Result {
    let (_system, server) = (System::pretend("X11; Linux x86_64"), Desk::new());
    let it = ready(application(), &server).await?;
    it.form.next().await?;
    server.reply(&it.page, Ok(())).await?;
    wait_until_spoken(&it.page, "Thank you, Ann").await
}

#[wasm_bindgen_test]
async fn the_success_view_takes_the_forms_place_and_focus_and_nothing_is_sent_until_a_reset() -> Result {
    let server = Desk::new();
    let it = ready(application(), &server).await?;
    it.form.next().await?;
    server.reply(&it.page, Err(FormErrors::new().form("Busy"))).await?;
    assert_eq!(it.form.success().await?, None);
    it.form.next().await?;
    server.reply(&it.page, Ok(())).await?;
    assert_eq!((focus(&it.page).await?, it.results.take().len()), ("heading Thank you, Ann".into(), 1));
    assert!(!it.page.has(by_role("textbox")).await? && !it.page.has(by_role("tablist")).await?);

    // A changed answer ends the stepper's own guard against a double press.
    it.handle.set_text("name", "Bo").unwrap();
    it.handle.stepper().next();
    it.page.settle().await?;
    assert_eq!((server.waiting(), focus(&it.page).await?), (0, "heading Thank you, Ann".into()));

    click(&it.page, "button", "Start again").await?;
    assert_eq!((it.form.success().await?, focus(&it.page).await?), (None, "tabpanel Eligibility".into()));
    it.page.press([Key::Tab, Key::Enter]).await?;
    it.fill("Name", "Cy").await?;
    it.form.next().await?;
    assert_eq!(server.reply(&it.page, Ok(())).await?.name, "Cy");
    assert_eq!(focus(&it.page).await?, "heading Thank you, Cy");
    Ok(())
}

#[wasm_bindgen_test]
async fn without_a_sender_or_a_heading_the_view_itself_takes_focus() -> Result {
    let it = Mounted::of(application().success(|_| html! { "Done" })).await?;
    it.form.next().await?;
    it.fill("Name", "Ann").await?;
    it.form.next().await?;
    assert_eq!(
        (it.form.success().await?.unwrap(), it.page.focused().await?.text().await?),
        ("Done".into(), "Done".into())
    );
    assert_eq!(it.results.take().len(), 1);
    Ok(())
}

#[wasm_bindgen_test]
async fn a_reply_after_a_reset_leaves_the_new_answers_in_the_page() -> Result {
    let server = Desk::new();
    let it = ready(application(), &server).await?;
    it.form.next().await?;
    it.handle.stepper().reset();
    it.page.settle().await?;
    server.reply(&it.page, Ok(())).await?;
    assert_eq!((it.form.success().await?, it.step().await?), (None, "Eligibility".into()));
    Ok(())
}

#[wasm_bindgen_test]
async fn the_check_of_the_struct_shows_its_error_at_the_field_and_sends_nothing() -> Result {
    let server = Desk::new();
    let check =
        |it: &Application| if it.name == "Ann" { Err(FormErrors::new().field("name", "Taken")) } else { Ok(()) };
    let it = ready(application().check(check), &server).await?;
    it.form.next().await?;
    assert_eq!(
        (focus(&it.page).await?, it.form.errors().await?, server.waiting()),
        ("textbox Name".into(), vec!["Taken".into()], 0)
    );
    it.fill("Name", "Bo").await?;
    it.form.next().await?;
    assert_eq!(server.reply(&it.page, Ok(())).await?.name, "Bo");
    Ok(())
}

#[wasm_bindgen_test]
async fn an_exit_has_only_back_tells_the_app_and_sends_nothing_even_when_prefilled_and_free() -> Result {
    let (exits, form) = (Log::new(), application().prefill(&Application { resident: true, name: "Ann".into() }));
    let (on_exit, options) = (exits.listener(), StepperOptions::new().linear(false));
    let it = Mounted::with(
        |handle, on_complete| html! { <FormStepper<Application> {form} {handle} {options} {on_exit} {on_complete} /> },
    )
    .await?;
    it.form.field("Resident").await?.set_checked(false).await?;
    assert!(exits.take().is_empty());
    for _ in 0..2 {
        it.form.next().await?;
        assert!(it.page.has(by_role("heading").name("You cannot apply")).await?);
        assert_eq!(it.form.current_step().await?.get(by_role("button")).await?.text().await?, "Back");
        it.handle.stepper().next();
        it.page.settle().await?;
        assert_eq!((exits.take(), it.results.take()), (vec![AttrValue::from("elsewhere")], vec![]));
        assert_eq!(it.handle.value::<Application>(), Err(FormErrors::new().form("You cannot apply")));
        it.form.previous().await?;
    }
    it.form.field("Resident").await?.set_checked(true).await?;
    it.form.next().await?;
    it.form.next().await?;
    assert_eq!(it.results.take()[0].name, "Ann");
    Ok(())
}

#[cfg(feature = "json")]
#[wasm_bindgen_test]
async fn an_exit_keeps_the_draft_and_success_removes_it() -> Result {
    let (store, server) = (crate::production::drafts::Memory::default(), Desk::new());
    let it = ready(application().draft(store.draft()), &server).await?;
    it.form.previous().await?;
    it.form.field("Resident").await?.set_checked(false).await?;
    it.form.next().await?;
    assert_eq!((&store.json()["step"], &store.json()["answers"]["name"]["text"]), (&"elsewhere".into(), &"Ann".into()));
    it.form.previous().await?;
    it.form.field("Resident").await?.set_checked(true).await?;
    it.form.next().await?;
    it.form.next().await?;
    server.reply(&it.page, Ok(())).await?;
    assert!(it.form.success().await?.is_some() && store.json().is_null());
    Ok(())
}
