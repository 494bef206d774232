//! A stepper that is mounted in a closed `<dialog>`, as the manual's recipe has it.

use wasm_bindgen_test::wasm_bindgen_test;
use web_sys::HtmlDialogElement;

use super::*;
use crate::support::focus;

#[wasm_bindgen_test]
async fn the_handle_takes_focus_to_the_open_step_and_tab_goes_on_to_its_first_control() -> Result {
    let (dialog, handle) = (NodeRef::default(), StepperHandle::default());
    let content = handled(&handle, linear(), three());
    let page = Fixture::mount(html! { <dialog ref={dialog.clone()}>{ content }</dialog> }).await?;
    let dialog: HtmlDialogElement = dialog.cast().unwrap();
    for step in ["One", "Two"] {
        dialog.show_modal().unwrap();
        handle.focus();
        page.settle().await?;
        assert_eq!(focus(&page).await?, format!("tab {step}"));
        page.press(Key::Tab).await?;
        assert_eq!(focus(&page).await?, format!("textbox {step} note"));
        page.get(by_role("button").name("Next")).await?.send_keys(Key::Enter).await?;
        dialog.close();
    }
    Ok(())
}
