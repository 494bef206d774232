//! A panel with no tab stop in it is one itself, or a keyboard could not reach its text.

use wasm_bindgen_test::wasm_bindgen_test;

use super::*;
use crate::support::focus;

async fn mount_with(content: Html) -> Result<Fixture> {
    let steps = vec![step_with("One", |step| step.children = content), step("Two")];
    Fixture::mount(html! { <>{ stepper(linear(), steps) }<button>{ "After" }</button></> }).await
}

async fn tab_from_header(page: &Fixture) -> Result<String> {
    page.get(by_role("tab").name("One")).await?.send_keys(Key::Tab).await?;
    focus(page).await
}

#[wasm_bindgen_test]
async fn a_control_that_tab_passes_over_does_not_count() -> Result {
    for control in [
        "<button disabled>Pay</button>",
        "<fieldset disabled><input></fieldset>",
        "<button hidden>Pay</button>",
        "<p style='display: none'><a href='#top'>Pay</a></p>",
        "<button style='visibility: hidden'>Pay</button>",
        "<button tabindex='-1'>Pay</button>",
        "<p inert><button>Pay</button></p>",
        "<input type='hidden'>",
        "<p contenteditable='false'>Pay</p>",
    ] {
        let page = mount_with(Html::from_html_unchecked(format!("<p>Text</p>{control}").into())).await?;
        assert_eq!(tab_from_header(&page).await?, "tabpanel One", "{control}");
    }
    Ok(())
}

#[wasm_bindgen_test]
async fn a_control_after_one_that_is_not_drawn_counts() -> Result {
    let page = mount_with(html! { <><input type="hidden" /><button>{ "Pay" }</button></> }).await?;
    assert_eq!(tab_from_header(&page).await?, "button Pay");
    Ok(())
}

#[wasm_bindgen_test]
async fn the_panel_follows_content_that_changes_without_a_render() -> Result {
    let page = mount_with(html! { <button id="pay">{ "Pay" }</button> }).await?;
    let button = page.root().query_selector("#pay").unwrap().unwrap();
    for (disabled, reached) in [(false, "button Pay"), (true, "tabpanel One"), (false, "button Pay")] {
        button.toggle_attribute_with_force("disabled", disabled).unwrap();
        assert_eq!(tab_from_header(&page).await?, reached);
    }
    button.remove();
    page.get(by_role("button").name("After")).await?.focus().await?;
    page.press_with(Modifiers::SHIFT, Key::Tab).await?;
    assert_eq!(focus(&page).await?, "tabpanel One");
    Ok(())
}
