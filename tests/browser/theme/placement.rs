//! Themes in shadow roots, after hydration, and in content that starts out of the page.

use wasm_bindgen::JsCast;
use web_sys::{Element, ShadowRoot, ShadowRootInit, ShadowRootMode};
use yew::{AppHandle, LocalServerRenderer, Renderer};

use super::*;

#[derive(PartialEq, Properties)]
struct ContentProps {
    children: Html,
}

#[component]
fn Content(props: &ContentProps) -> Html {
    props.children.clone()
}

fn new_div() -> Element {
    gloo::utils::document().create_element("div").unwrap()
}

fn new_shadow_root(page: &Fixture) -> ShadowRoot {
    let host = new_div();
    page.root().append_child(&host).unwrap();
    host.attach_shadow(&ShadowRootInit::new(ShadowRootMode::Open)).unwrap()
}

fn render_in(root: &Element, children: Html) -> AppHandle<Content> {
    Renderer::<Content>::with_root_and_props(root.clone(), ContentProps { children }).render()
}

fn button_radius(root: &Element) -> String {
    let button = root.query_selector(".yfs-button").unwrap().unwrap();
    gloo::utils::window()
        .get_computed_style(&button)
        .unwrap()
        .unwrap()
        .get_property_value("border-top-left-radius")
        .unwrap()
}

fn adopted_sheets(root: &JsValue) -> u32 {
    js_sys::Reflect::get(root, &"adoptedStyleSheets".into()).unwrap().unchecked_into::<Array>().length()
}

/// A form, and the widgets that have style sheets of their own.
pub fn every_part() -> Html {
    let parts = [
        html! { <Sample /> },
        #[cfg(feature = "menu")]
        {
            use yew_form_stepper::menu::{Menu, MenuItem};
            html! { <Menu<u8> label="Tools" items={[MenuItem::new(1, "Copy")]} /> }
        },
        #[cfg(feature = "icon")]
        {
            use yew_form_stepper::icon::{Icon, IconAppearance, IconSource};
            html! { <Icon source={IconSource::ligature("a")} appearance={IconAppearance::Accent} /> }
        },
    ];
    html! { <div id="parts" style="width: 600px">{ for parts }</div> }
}

/// The computed styles of [`every_part`] within `content`, in the page itself or in a shadow root.
async fn styles_in(content: Html, shadowed: bool) -> Result<Vec<String>> {
    let (page, root) = (Fixture::mount(Html::default()).await?, new_div());
    let parent: web_sys::Node = if shadowed { new_shadow_root(&page).into() } else { page.root().clone().into() };
    parent.append_child(&root).unwrap();
    let app = render_in(&root, content);
    page.settle().await?;
    let script = COMPUTED_STYLES.replace(".yfs-form-stepper, .yfs-form-stepper *", "#parts *");
    let styles = Function::new_with_args("root", &script).call1(&JsValue::NULL, &root).unwrap();
    app.destroy();
    page.unmount().await?;
    Ok(Array::from(&styles).iter().filter_map(|line| line.as_string()).collect())
}

#[wasm_bindgen_test]
async fn a_theme_linked_in_a_shadow_root_looks_as_it_does_in_the_page() -> Result {
    for (_, files) in themes() {
        let linked = html! { <><style>{ files }</style>{ every_part() }</> };
        assert_same(&styles_in(linked.clone(), true).await?, &styles_in(linked, false).await?);
    }
    Ok(())
}

#[wasm_bindgen_test]
async fn themed_in_a_shadow_root_looks_as_it_does_in_the_page() -> Result {
    for (theme, _) in themes() {
        let themed = html! { <Themed {theme}>{ every_part() }</Themed> };
        assert_same(&styles_in(themed.clone(), true).await?, &styles_in(themed, false).await?);
    }
    Ok(())
}

fn themed_button(theme: Theme) -> Html {
    html! { <Themed {theme}><button class="yfs-button">{ "Go" }</button></Themed> }
}

#[wasm_bindgen_test]
async fn a_theme_that_was_rendered_out_of_the_page_applies_where_it_is_put() -> Result {
    let (page, root) = (Fixture::mount(Html::default()).await?, new_div());
    let app = render_in(&root, themed_button(Theme::material()));
    page.settle().await?;
    new_shadow_root(&page).append_child(&root).unwrap();
    page.wait_for("the theme", async || Ok(button_radius(&root) == "24px")).await?;
    app.destroy();
    page.unmount().await
}

#[wasm_bindgen_test]
async fn a_servers_page_is_styled_before_hydration_and_follows_the_theme_after() -> Result {
    let (page, root) = (Fixture::mount(Html::default()).await?, new_div());
    let props = |theme| ContentProps { children: themed_button(theme) };
    root.set_inner_html(&LocalServerRenderer::<Content>::with_props(props(Theme::material())).render().await);
    page.root().append_child(&root).unwrap();
    assert_eq!(button_radius(&root), "24px");
    let served = page.get("button").await?;

    let mut app = Renderer::<Content>::with_root_and_props(root.clone(), props(Theme::material())).hydrate();
    page.settle().await?;
    // A security policy that blocks the server's element has the same effect.
    root.query_selector("style").unwrap().unwrap().set_attribute("media", "not all").unwrap();
    assert_eq!(button_radius(&root), "24px");
    app.update(props(Theme::default()));
    page.settle().await?;
    assert_eq!(button_radius(&root), "8px");
    assert_eq!(page.get("button").await?, served);
    app.destroy();
    page.unmount().await
}

#[wasm_bindgen_test]
async fn a_theme_leaves_no_sheet_behind() -> Result {
    let document = gloo::utils::document();
    let mut page = Fixture::mount(Html::default()).await?;
    let before = adopted_sheets(&document);
    for theme in [Theme::default(), Theme::material()] {
        page.update(themed_button(theme)).await?;
        assert_eq!(adopted_sheets(&document), before + 1);
    }
    page.unmount().await?;
    assert_eq!(adopted_sheets(&document), before);
    Ok(())
}
