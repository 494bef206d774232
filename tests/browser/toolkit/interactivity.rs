use js_sys::Function;
use wasm_bindgen::JsCast;
use wasm_bindgen_test::wasm_bindgen_test;
use web_sys::{Element, HtmlDialogElement, HtmlElement};
use yew::prelude::*;
use yew_form_stepper::a11y::*;
use yew_form_stepper::harness::{Fixture, Result};

use super::element;
use super::tab_order_cases::{CASES, SCROLLER};

/// Mounts the markup, and gives every element in it, those in shadow roots too.
async fn mount(markup: &str) -> Result<(Fixture, Vec<Element>)> {
    let page = Fixture::mount(html! { <main /> }).await?;
    let fill = "root.setHTMLUnsafe(markup);
        const all = (node) => [...node.querySelectorAll('*')].flatMap((one) => [one, ...one.shadowRoot ? all(one.shadowRoot) : []]);
        return all(root)";
    let all = Function::new_with_args("root, markup", fill).call2(&0.into(), &element(&page, "main"), &markup.into());
    Ok((page, all.unwrap().unchecked_into::<js_sys::Array>().iter().map(JsCast::unchecked_into).collect()))
}

fn ids(elements: &[Element]) -> String {
    elements.iter().map(Element::id).collect::<Vec<_>>().join(" ")
}

#[wasm_bindgen_test]
async fn the_tab_order_is_that_of_real_presses() -> Result {
    for (markup, expected) in CASES {
        let (page, all) = mount(markup).await?;
        let order = tab_order(page.root());
        assert_eq!(ids(&order), *expected, "{markup}");
        for element in &all {
            assert_eq!(is_tabbable(element), order.contains(element), "{}", element.outer_html());
        }
    }
    Ok(())
}

#[wasm_bindgen_test]
async fn focusable_is_what_the_browser_focuses() -> Result {
    for markup in CASES.iter().map(|(markup, _)| *markup).chain([SCROLLER]) {
        let (_page, all) = mount(markup).await?;
        for element in all {
            element.unchecked_ref::<HtmlElement>().focus().unwrap();
            assert_eq!(
                is_focusable(&element),
                focused_element().as_ref() == Some(&element),
                "{}",
                element.outer_html()
            );
        }
    }
    Ok(())
}

#[wasm_bindgen_test]
async fn a_scrolling_box_is_a_stop_where_it_can_take_focus() -> Result {
    let (page, all) = mount(SCROLLER).await?;
    assert_eq!(ids(&tab_order(page.root())), if is_focusable(&all[0]) { "a b" } else { "b" });
    Ok(())
}

#[wasm_bindgen_test]
async fn disabled_and_visible_are_told_apart() -> Result {
    let (page, _) =
        mount("<fieldset disabled><legend><input id=a></legend><input id=b></fieldset><input id=c hidden>").await?;
    let facts = ["#a", "#b", "#c"].map(|id| element(&page, id)).map(|input| (is_disabled(&input), is_visible(&input)));
    assert_eq!(facts, [(false, true), (true, true), (false, false)]);
    Ok(())
}

#[wasm_bindgen_test]
async fn a_modal_dialog_makes_the_rest_inert() -> Result {
    let (page, _) = mount("<input id=a><div inert><dialog><input id=b></dialog></div>").await?;
    let dialog: HtmlDialogElement = element(&page, "dialog").unchecked_into();
    dialog.show_modal().unwrap();
    assert_eq!(ids(&tab_order(page.root())), "b");
    dialog.close();
    assert_eq!(ids(&tab_order(page.root())), "a");
    Ok(())
}
