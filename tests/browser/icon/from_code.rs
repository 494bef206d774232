use wasm_bindgen_test::wasm_bindgen_test;
use yew_form_stepper::harness::*;
use yew_form_stepper::icon::*;

use super::{Shown, markup};

/// Until it is dropped, answers every request with a file whose part `in-set` says which request that was.
struct Files;

impl Files {
    fn serve() -> Self {
        clear_icon_cache();
        let file = markup("<text id='in-set'>${url.split('/').pop()} ${++count}</text>");
        let stand_in = format!("async (url) => new Response(`{file}`)");
        js_sys::eval(&format!("{{ let count = 0; window.realFetch = fetch; window.fetch = {stand_in} }}")).unwrap();
        Self
    }
}

impl Drop for Files {
    fn drop(&mut self) {
        js_sys::eval("window.fetch = window.realFetch").unwrap();
    }
}

async fn said(registry: &IconRegistry, name: &str) -> String {
    registry.load(name).await.unwrap().text_content().unwrap()
}

#[wasm_bindgen_test]
async fn code_gets_a_clean_copy_of_its_own_or_the_cause() {
    let svg = Svg::text(markup("<rect id='a' onclick='go()'/><script/>"));
    let registry = IconRegistry::new().icon("box", svg.clone());
    let copies = [svg.load().await.unwrap(), registry.load("box").await.unwrap()];
    let [first, second] = copies.map(|copy| copy.last_element_child().unwrap());
    assert_eq!((first.local_name(), first.get_attribute_names().length()), ("rect".into(), 1));
    assert!(first.id() != second.id() && !first.is_connected());

    let missing = registry.load("other").await.unwrap_err();
    assert_eq!((missing.kind(), missing.name()), (&IconErrorKind::NotFound, Some("other")));
    let absent = Svg::url("/absent.svg").load().await.unwrap_err();
    assert_eq!((absent.kind(), absent.url()), (&IconErrorKind::Status(404), Some("/absent.svg")));
}

#[wasm_bindgen_test]
async fn what_is_preloaded_is_requested_at_once_and_only_once() -> Result {
    let (_files, registry) = (Files::serve(), IconRegistry::new().path("/files", "svg"));
    registry.preload("a");
    Svg::url("/files/b.svg").preload();
    Loader::in_page().settle().await?;
    assert_eq!(said(&registry, "c").await, "c.svg 3");
    assert_eq!(said(&registry, "b").await, "b.svg 2");
    assert_eq!(Shown::svg(Svg::url("/files/a.svg")).await?.texts(), ["a.svg 1"]);
    Ok(())
}

#[wasm_bindgen_test]
async fn forgetting_one_name_leaves_the_other_files_in_the_cache() {
    let (_files, registry) = (Files::serve(), IconRegistry::new().set(Svg::url("/set.svg")).path("/files", "svg"));
    let all = async || [said(&registry, "in-set").await, said(&registry, "a").await, said(&registry, "b").await];
    assert_eq!(all().await, ["set.svg 1", "a.svg 2", "b.svg 3"]);
    registry.forget("a");
    assert_eq!(all().await, ["set.svg 1", "a.svg 4", "b.svg 3"]);
    registry.forget("in-set");
    Svg::url("/files/../files/b.svg#in-set").forget();
    assert_eq!(all().await, ["set.svg 5", "a.svg 4", "b.svg 6"]);
}
