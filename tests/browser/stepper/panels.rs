use wasm_bindgen_test::wasm_bindgen_test;
use yew_form_stepper::{Load, Panels, StepLoader};

use super::*;
use crate::support::{Server, click, focus};

#[wasm_bindgen_test]
async fn content_is_rendered_as_asked_and_only_the_current_step_can_be_reached() -> Result {
    for (panels, rendered) in [(Panels::All, 3), (Panels::Visited, 2), (Panels::Current, 1)] {
        let (page, stepper) = mount(stepper(StepperOptions::new().panels(panels), three())).await?;
        stepper.next().await?;
        assert_eq!(page.get_all(by_selector("input").include_hidden()).await?.len(), rendered);
        assert_eq!(page.get(by_role("textbox")).await?.name().await?, "Two note");
    }
    Ok(())
}

#[wasm_bindgen_test]
async fn a_hidden_step_is_not_counted_and_comes_back_with_its_content() -> Result {
    let view =
        |hidden| stepper(linear(), vec![step_with("One", |step| step.hidden = hidden), step("Two"), step("Three")]);
    let (mut page, stepper) = mount(view(false)).await?;
    page.get(by_label("One note")).await?.fill("kept").await?;
    page.update(view(true)).await?;
    assert_eq!(page.get(by_role("tabpanel").name("Two")).await?.description().await?, "Step 1 of 2");
    page.update(view(false)).await?;
    stepper.previous().await?;
    assert_eq!(page.get(by_label("One note")).await?.value().await?, "kept");
    Ok(())
}

#[wasm_bindgen_test]
async fn a_panel_of_plain_text_is_a_tab_stop() -> Result {
    let steps = vec![step_with("One", |step| step.children = "Only text".into()), step("Two")];
    let (page, _) = mount(stepper(linear(), steps)).await?;
    page.get(by_role("tab").name("One")).await?.send_keys(Key::Tab).await?;
    assert_eq!(focus(&page).await?, "tabpanel One");
    Ok(())
}

#[wasm_bindgen_test]
async fn content_loads_fails_is_retried_and_drops_a_stale_reply() -> Result {
    let server = Server::<u8, std::result::Result<Html, String>>::new();
    let asked = server.clone();
    let load = Load::new(move |input| asked.ask(input));
    let view = |input: u8| {
        let content = html! { <><StepLoader<u8> {input} load={load.clone()} /><NextButton /></> };
        stepper(linear(), vec![step_with("One", |step| step.children = content), step("Two")])
    };
    let (mut page, stepper) = mount(view(1)).await?;
    assert_eq!(page.get(by_role("status")).await?.text().await?, "Loading…");
    server.reply(&page, Err("No connection".into())).await?;
    assert_eq!(page.get(by_role("alert")).await?.text().await?, "No connection");
    stepper.next().await?;
    assert_eq!(current(&stepper).await?, "One");

    click(&page, "button", "Try again").await?;
    assert_eq!(focus(&page).await?, "tabpanel One");
    page.update(view(2)).await?;
    stepper.next().await?;
    assert_eq!(server.reply(&page, Ok("stale".into())).await?, 1);
    assert_eq!((current(&stepper).await?, stepper.is_busy().await?), ("One".into(), true));
    assert_eq!(server.reply(&page, Ok("fresh".into())).await?, 2);
    assert_eq!(current(&stepper).await?, "Two");
    assert!(stepper.step("One").await?.host().text().await?.starts_with("fresh"));
    Ok(())
}

#[wasm_bindgen_test]
async fn content_that_failed_to_load_stays_in_the_way_after_its_panel_has_gone() -> Result {
    let server = Server::<(), std::result::Result<Html, String>>::new();
    let asked = server.clone();
    let content = html! { <><StepLoader<()> input={()} load={Load::new(move |()| asked.ask(()))} /><NextButton /></> };
    let steps = vec![step("One"), step_with("Two", |step| step.children = content), step("Three")];
    let (page, stepper) = mount(stepper(linear().panels(Panels::Current), steps)).await?;
    stepper.next().await?;
    server.reply(&page, Err("No connection".into())).await?;
    click(&page, "tab", "One").await?;
    assert!(stepper.step("Three").await?.is_locked().await?);

    stepper.next().await?;
    server.reply(&page, Ok("Here".into())).await?;
    stepper.next().await?;
    assert_eq!((current(&stepper).await?, stepper.step("Two").await?.state().await?), ("Three".into(), "done".into()));
    Ok(())
}
