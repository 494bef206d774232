use wasm_bindgen_test::wasm_bindgen_test;

use super::*;
use crate::production::unload::warns;

fn change_visibility(hidden: bool) {
    let script = format!(
        "Object.defineProperty(document, 'hidden', {{ value: {hidden}, configurable: true }});
        document.dispatchEvent(new Event('visibilitychange'));
        delete document.hidden"
    );
    js_sys::eval(&script).unwrap();
}

#[wasm_bindgen_test]
async fn the_store_is_called_within_the_event_that_hides_or_ends_the_page() -> Result {
    let remote = Remote::empty();
    let form = Mounted::new(letter().draft(remote.draft().debounce(NEVER))).await?;
    form.fill("To", "A").await?;
    change_visibility(false);
    assert_eq!(remote.calls(), ["load"]);
    change_visibility(true);
    fire("pagehide");
    assert_eq!(remote.calls(), ["load", "save A"]);
    form.until_state("saved").await?;
    form.fill("To", "Ada").await?;
    fire("pagehide");
    assert_eq!(remote.calls(), ["load", "save A", "save Ada"]);
    form.until_state("saved").await
}

#[wasm_bindgen_test]
async fn a_write_that_overtakes_another_is_made_again_if_the_page_lives_on() -> Result {
    let remote = Remote::empty();
    let form = Mounted::new(letter().draft(remote.draft())).await?;
    remote.hold();
    form.fill("To", "A").await?;
    form.until("the first save", || remote.calls().len() == 2).await?;
    form.fill("To", "Ada").await?;
    change_visibility(true);
    remote.release_last();
    pause().await;
    assert_eq!((remote.answer("to"), form.state().await?), (Some("Ada".into()), Some("saving".into())));
    remote.mend();
    form.until_state("saved").await?;
    assert_eq!(remote.calls(), ["load", "save A", "save Ada", "save Ada"]);
    assert_eq!(remote.answer("to"), Some("Ada".into()));
    Ok(())
}

#[wasm_bindgen_test]
async fn the_browser_asks_only_if_a_change_may_not_arrive() -> Result {
    let remote = Remote::empty();
    remote.keeps_alive.set(true);
    remote.hold();
    let form = Mounted::new(letter().draft(remote.draft().debounce(NEVER))).await?;
    assert!(!warns(), "untouched");
    form.fill("To", "A").await?;
    assert!(warns(), "before the load");
    fire("pagehide");
    assert_eq!(remote.calls(), ["load"]);
    remote.mend();
    pause().await;
    assert!(!warns(), "with keepalive");
    form.until_state("saved").await?;

    remote.keeps_alive.set(false);
    assert!(!warns(), "saved");
    form.fill("To", "Ad").await?;
    assert!(warns(), "without keepalive");
    form.until_state("saved").await?;

    remote.keeps_alive.set(true);
    remote.go_down();
    form.fill("To", "Ada").await?;
    fire("pagehide");
    form.until_state("failed").await?;
    remote.mend();
    assert!(warns(), "after a failure");
    form.until_state("saved").await
}
