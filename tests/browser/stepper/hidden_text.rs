//! Text for screen readers, on a page from a server whose `style` attributes a security policy has blocked.

use wasm_bindgen::JsCast;
use wasm_bindgen_test::wasm_bindgen_test;
use web_sys::Element;
use yew::{LocalServerRenderer, Renderer};
use yew_form_stepper::HeaderContent;
use yew_form_stepper::a11y::VisuallyHidden;

use super::*;

#[component]
fn App() -> Html {
    let steps = stepper(StepperOptions::new().header_content(HeaderContent::Indicator), three());
    html! { <>{ steps }<VisuallyHidden id="aside">{ "Aside" }</VisuallyHidden></> }
}

async fn served(into: &Element) {
    into.set_inner_html(&LocalServerRenderer::<App>::new().render().await);
    let styled = into.query_selector_all("[style]").unwrap();
    for index in 0..styled.length() {
        styled.get(index).unwrap().unchecked_into::<Element>().remove_attribute("style").unwrap();
    }
}

async fn assert_spoken_and_unseen(page: &Fixture) -> Result {
    assert_eq!(page.get(by_role("tabpanel").name("One")).await?.description().await?, "Step 1 of 3");
    for selector in ["#aside", ".yfs-stepper > p", "[aria-selected=true] > .yfs-header-text"] {
        assert!(page.get(selector).await?.dimensions().await?.width <= 1.0, "{selector}");
    }
    Ok(())
}

#[wasm_bindgen_test]
async fn a_theme_hides_it_before_hydration() -> Result {
    let host = NodeRef::default();
    let theme = include_str!("../../../themes/base.css");
    let page = Fixture::mount(html! { <><style>{ theme }</style><div ref={&host} /></> }).await?;
    served(&host.cast().unwrap()).await;
    assert_spoken_and_unseen(&page).await
}

#[wasm_bindgen_test]
async fn hydration_hides_it_with_no_theme() -> Result {
    let host = NodeRef::default();
    let page = Fixture::mount(html! { <div ref={&host} /> }).await?;
    served(&host.cast().unwrap()).await;
    let app = Renderer::<App>::with_root(host.cast().unwrap()).hydrate();
    page.settle().await?;
    assert_spoken_and_unseen(&page).await?;
    page.get(by_role("button").name("Next")).await?.click().await?;
    assert_eq!(page.get(by_role("tabpanel").name("Two")).await?.description().await?, "Step 2 of 3");
    app.destroy();
    Ok(())
}
