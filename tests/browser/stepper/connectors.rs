//! A theme's connectors fill toward a step that is reached.
#![cfg(feature = "theme")]

use std::time::Duration;

use js_sys::Function;
use wasm_bindgen::JsValue;
use wasm_bindgen_test::wasm_bindgen_test;
use yew_form_stepper::{LabelPosition, Layout};

use super::*;

/// Holds every transition three quarters of the way through, and gives the place and size of a line's filled part.
const FILLED: &str = "
    for (const animation of root.getAnimations({ subtree: true })) {
        animation.pause();
        animation.currentTime = 45000;
    }
    const style = getComputedStyle(root.querySelectorAll(selector)[index], pseudo);
    return [style.maskPosition, style.maskSize].map((layers) => parseFloat(layers.replace('calc(', ''))).join(' ')";

fn filled(page: &Fixture, selector: &str, index: u32, pseudo: &str) -> String {
    let script = Function::new_with_args("root, selector, index, pseudo", FILLED);
    let arguments = js_sys::Array::of4(page.root(), &selector.into(), &index.into(), &pseudo.into());
    script.apply(&JsValue::NULL, &arguments).unwrap().as_string().unwrap()
}

async fn after_next(options: StepperOptions, dir: &'static str) -> Result<Fixture> {
    let content = stepper(options.narrow_below(0).transition(Duration::from_secs(60)), three());
    let (page, stepper) = mount(html! { <Themed><div {dir}>{ content }</div></Themed> }).await?;
    let running = Function::new_with_args("root", "return root.getAnimations({ subtree: true }).length");
    assert_eq!(running.call1(&JsValue::NULL, page.root()).unwrap(), 0, "nothing moves as the page loads");
    stepper.next().await?;
    Ok(page)
}

#[wasm_bindgen_test]
async fn a_connector_fills_from_the_step_that_was_left() -> Result {
    for (layout, dir, expected) in [
        (Layout::Horizontal, "ltr", "0 75"),
        (Layout::Horizontal, "rtl", "100 75"),
        (Layout::Vertical, "ltr", "0 75"),
        (Layout::Stacked, "ltr", "0 75"),
    ] {
        let page = after_next(StepperOptions::new().layout(layout), dir).await?;
        assert_eq!(filled(&page, ".yfs-connector", 0, ""), expected, "{layout:?} {dir}");
    }
    Ok(())
}

#[wasm_bindgen_test]
async fn a_line_in_two_halves_fills_one_after_the_other() -> Result {
    let page = after_next(StepperOptions::new().label_position(LabelPosition::Bottom), "ltr").await?;
    assert_eq!(filled(&page, ".yfs-indicator", 0, "::after"), "0 100");
    assert_eq!(filled(&page, ".yfs-indicator", 1, "::before"), "0 50");
    Ok(())
}
