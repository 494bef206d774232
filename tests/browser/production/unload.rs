use wasm_bindgen_test::wasm_bindgen_test;
use web_sys::{Event, EventInit};
use yew_form_stepper::harness::{Locate, Result};

use super::{Mounted, letter, window};

pub(super) fn warns() -> bool {
    let init = EventInit::new();
    init.set_cancelable(true);
    !window().dispatch_event(&Event::new_with_event_init_dict("beforeunload", &init).unwrap()).unwrap()
}

#[wasm_bindgen_test]
async fn it_warns_only_while_there_is_something_to_lose() -> Result {
    let form = Mounted::new(letter().warn_before_unload()).await?;
    assert!(!warns(), "untouched");
    form.fill("To", "A").await?;
    assert!(warns(), "typed");
    form.fill("To", "").await?;
    assert!(!warns(), "undone");
    form.address_letter().await?;
    assert!(warns(), "on a later step");
    for body in ["Hello", "Hello again"] {
        form.fill("Body", body).await?;
        assert!(warns(), "{body}, unsent");
        form.press("Submit").await?;
        assert!(!warns(), "{body}, sent");
    }
    form.handle.stepper().reset();
    form.page.settle().await?;
    assert!(!warns(), "reset");
    form.fill("To", "A").await?;
    assert!(warns(), "typed after a reset");
    form.page.unmount().await?;
    assert!(!warns(), "unmounted");
    Ok(())
}

#[wasm_bindgen_test]
async fn a_form_that_does_not_ask_for_it_never_warns() -> Result {
    let form = Mounted::new(letter()).await?;
    form.fill("To", "A").await?;
    assert!(!warns());
    Ok(())
}
