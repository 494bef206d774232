use js_sys::Function;
use wasm_bindgen::JsCast;
use wasm_bindgen_test::wasm_bindgen_test;
use web_sys::{Element, HtmlDialogElement, HtmlElement};
use yew::prelude::*;
use yew_form_stepper::a11y::*;
use yew_form_stepper::harness::{Fixture, Locate, Result};

use super::element;
use super::tab_order_cases::{self, CHROMIUM, FIREFOX, WEBKIT};

/// Mounts the markup, and gives every element in it, those in shadow roots too.
async fn mount(markup: &str) -> Result<(Fixture, Vec<Element>)> {
    let page = Fixture::mount(html! { <main /> }).await?;
    let fill = "root.setHTMLUnsafe(markup);
        const all = (node) => [...node.querySelectorAll('*')].flatMap((one) => [one, ...one.shadowRoot ? all(one.shadowRoot) : []]);
        return all(root)";
    let all = Function::new_with_args("root, markup", fill).call2(&0.into(), &element(&page, "main"), &markup.into());
    let loaded = "return [...root.querySelectorAll('img')].every((image) => image.complete)";
    let loaded = Function::new_with_args("root", loaded);
    page.wait_for("images", async || Ok(loaded.call1(&0.into(), page.root()).unwrap().is_truthy())).await?;
    Ok((page, all.unwrap().unchecked_into::<js_sys::Array>().iter().map(JsCast::unchecked_into).collect()))
}

fn cases() -> impl Iterator<Item = (&'static str, &'static str)> {
    let agent = js_sys::eval("navigator.userAgent").unwrap().as_string().unwrap();
    let named = [("Chrome/", CHROMIUM), ("Firefox/", FIREFOX)].into_iter().find(|(name, _)| agent.contains(name));
    tab_order_cases::all(named.map_or(WEBKIT, |(_, engine)| engine))
}

fn ids(elements: &[Element]) -> String {
    elements.iter().map(Element::id).collect::<Vec<_>>().join(" ")
}

#[wasm_bindgen_test]
async fn the_tab_order_is_that_of_real_presses() -> Result {
    for (markup, expected) in cases() {
        let (page, all) = mount(markup).await?;
        let order = tab_order(page.root());
        assert_eq!(ids(&order), expected, "{markup}");
        for element in &all {
            assert_eq!(is_tabbable(element), order.contains(element), "{}", element.outer_html());
        }
    }
    Ok(())
}

#[wasm_bindgen_test]
async fn focusable_is_what_the_browser_focuses() -> Result {
    let mut wrong = Vec::new();
    for (markup, _) in cases() {
        let (_page, all) = mount(markup).await?;
        // WebKit lets code focus a child that no slot shows, which is of no use to anyone.
        for element in all.iter().filter(|element| !element.has_attribute("slot") || element.assigned_slot().is_some())
        {
            let expected = is_focusable(element);
            element.unchecked_ref::<HtmlElement>().focus().unwrap();
            if expected != (focused_element().as_ref() == Some(element)) {
                wrong.push((expected, element.outer_html()));
            }
        }
    }
    assert_eq!(wrong, []);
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
    assert_eq!(["#a", "#b"].map(|id| is_tabbable(&element(&page, id))), [false, true]);
    dialog.close();
    assert_eq!(ids(&tab_order(page.root())), "a");
    Ok(())
}

#[wasm_bindgen_test]
async fn the_order_inside_any_element_is_its_share_of_the_whole() -> Result {
    for (markup, _) in cases() {
        let (page, all) = mount(markup).await?;
        let whole = tab_order(page.root());
        for root in &all {
            assert!(tab_order(root).iter().all(|stop| whole.contains(stop)), "{}", root.outer_html());
        }
    }
    Ok(())
}

#[wasm_bindgen_test]
async fn focusable_elements_are_listed_in_document_order_with_those_that_tab_passes() -> Result {
    let (page, _) = mount(
        "<input id=a tabindex=-1><input disabled><input hidden><p inert><input></p><input id=b type=radio name=one>
         <input id=c type=radio name=one checked tabindex=1>
         <div id=d tabindex=-1><template shadowrootmode=open><input id=e></template></div>",
    )
    .await?;
    assert_eq!(ids(&focusable_elements(page.root())), "a b c d e");
    assert_eq!(ids(&focusable_elements(&element(&page, "#d"))), "e");
    assert_eq!(ids(&tab_order(&element(&page, "#d"))), "");
    Ok(())
}
