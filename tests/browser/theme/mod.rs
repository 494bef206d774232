//! `Themed` against the same files as a page would link them.

mod placement;

use js_sys::{Array, Function};
use wasm_bindgen::JsValue;
use wasm_bindgen_test::wasm_bindgen_test;
use yew::prelude::*;
use yew_form_stepper::harness::{Fixture, Locate, Result, by_role};
use yew_form_stepper::prelude::*;
use yew_form_stepper::{FormBuilder, Layout, Record, Width};

/// Every rule as the browser has read it, after the conditions around it, less the scope.
const RULES: &str = r"
    const flatten = (rules, around) => [...rules].flatMap((rule) =>
        rule.conditionText ? flatten(rule.cssRules, around + rule.conditionText) : around + rule.cssText);
    const sheet = root.querySelector('style')?.sheet ?? document.adoptedStyleSheets.at(-1);
    return flatten(sheet.cssRules, '').map((rule) => rule
        .replace(/:where\(\.yfs-theme-\d+\) (?!\{)/g, '').replace(/:where\(\.yfs-theme-\d+\)/g, ':root')
        .replace(/\s+/g, ' ').replace(/, /g, ','))";

const COMPUTED_STYLES: &str = "
    root.getAnimations({ subtree: true }).forEach((animation) => animation.finish());
    return [...root.querySelectorAll('.yfs-form-stepper, .yfs-form-stepper *')].flatMap((element) => {
        const style = getComputedStyle(element);
        const names = [...style].filter((name) => !name.startsWith('--'));
        return names.map((name) => `${element.tagName}.${element.className} ${name}: ${style.getPropertyValue(name)}`);
    })";

fn themes() -> [(Theme, String); 3] {
    let files = |theme: &str| {
        [
            include_str!("../../../themes/base.css"),
            theme.split_once(';').expect("the import of the base").1,
            include_str!("../../../themes/controls/dates.css"),
            include_str!("../../../themes/controls/files.css"),
            include_str!("../../../themes/controls/layout.css"),
            include_str!("../../../themes/controls/options.css"),
            include_str!("../../../themes/controls/text.css"),
            include_str!("../../../themes/controls/widths.css"),
            #[cfg(feature = "menu")]
            include_str!("../../../themes/menu.css"),
            #[cfg(feature = "icon")]
            include_str!("../../../themes/icon.css"),
        ]
        .concat()
    };
    [
        (Theme::default(), files(include_str!("../../../themes/default.css"))),
        (Theme::material(), files(include_str!("../../../themes/material.css"))),
        (Theme::high_contrast(), files(include_str!("../../../themes/high-contrast.css"))),
    ]
}

fn read(page: &Fixture, script: &str) -> Vec<String> {
    let lines = Function::new_with_args("root", script).call1(&JsValue::NULL, page.root()).expect("the script runs");
    Array::from(&lines).iter().filter_map(|line| line.as_string()).collect()
}

fn assert_same(scoped: &[String], linked: &[String]) {
    assert_eq!(scoped.iter().zip(linked).find(|(scoped, linked)| scoped != linked), None);
    assert_eq!(scoped.len(), linked.len());
    assert!(linked.len() > 50, "only {} lines were compared", linked.len());
}

struct Booking {
    name: Option<String>,
    room: Option<u8>,
    terms: bool,
}

#[derive(PartialEq, Properties)]
struct SampleProps {
    #[prop_or_default]
    layout: Layout,
}

#[component]
fn Sample(props: &SampleProps) -> Html {
    let form = use_form(|| {
        form!(Booking {
            Step::new("Guest") => { name: Input::text("Name").hint("In full"), },
            Step::new("Stay") => {
                room: Input::radio_group("Room", options![1 => "Single", 2 => "Double"]),
                terms: Input::checkbox("Terms").validate(check("Accept the terms")),
            },
        })
        .title("Book a room")
        .error_summary()
    });
    let options = StepperOptions::new().layout(props.layout).narrow_below(0);
    html! { <FormStepper<Booking> {form} {options} /> }
}

/// The styles with one step done and the next refused.
async fn styles_of(content: Html) -> Result<Vec<String>> {
    let page = Fixture::mount(content).await?;
    for button in ["Next", "Submit"] {
        page.get(by_role("button").name(button)).await?.send_keys("\n").await?;
    }
    page.get(".yfs-error").await?;
    page.focused().await?.blur().await?;
    Ok(read(&page, COMPUTED_STYLES))
}

/// A part for each optional style sheet.
#[component]
fn Controls() -> Html {
    let form = use_form(|| {
        let mut builder = FormBuilder::new();
        builder
            .step(Step::new(""))
            .field("born", Input::date_boxes("Born"))
            .field("scans", Input::files("Scans"))
            .field("plan", Input::radio_group("Plan", options![1 => "Free"]).cards())
            .field("rent", Input::text("Rent").prefix("$").width(Width::Half));
        builder.build().unwrap()
    });
    html! { <><FormStepper<Record> {form} />{ placement::every_part() }</> }
}

#[wasm_bindgen_test]
async fn a_part_that_comes_later_brings_its_rules() -> Result {
    let mut page = Fixture::mount(html! { <Themed /> }).await?;
    page.update(html! { <Themed><Controls /></Themed> }).await?;
    assert_eq!(page.get(".yfs-date-parts").await?.css_value("display").await?, "flex");
    assert_eq!(page.get(".yfs-field-row").await?.css_value("display").await?, "grid");
    Ok(())
}

#[wasm_bindgen_test]
async fn a_style_from_stylists_macro_overrides_the_theme_and_adds_no_element() -> Result {
    let styled = |radius: u8| {
        let style = stylist::css!("--yfs-radius: ${radius}px; i { color: rgb(1, 2, 3); }", radius = radius);
        let theme = Theme::default().with_style(style);
        html! { <><Themed {theme}><button class="yfs-button"><i>{ "a" }</i></button></Themed><i id="outside" /></> }
    };
    let mut page = Fixture::mount(styled(3)).await?;
    assert_eq!(radius(&page, "button").await?, "3px");
    assert_eq!(page.get("button > i").await?.css_value("color").await?, "rgb(1, 2, 3)");
    assert_ne!(page.get("#outside").await?.css_value("color").await?, "rgb(1, 2, 3)");
    page.update(styled(5)).await?;
    assert_eq!(radius(&page, "button").await?, "5px");
    assert_eq!(gloo::utils::document().query_selector("style[data-style]").unwrap(), None);
    Ok(())
}

#[wasm_bindgen_test]
async fn every_rule_of_every_theme_reaches_the_page() -> Result {
    for (theme, files) in themes() {
        let scoped = read(&Fixture::mount(html! { <Themed {theme}><Controls /></Themed> }).await?, RULES);
        let linked = read(&Fixture::mount(html! { <style>{ files }</style> }).await?, RULES);
        assert_same(&scoped, &linked);
        assert!(scoped.iter().any(|rule| rule.starts_with("@keyframes")));
    }
    Ok(())
}

#[wasm_bindgen_test]
async fn a_scoped_theme_computes_to_what_the_linked_one_does() -> Result {
    for ((theme, files), layout) in themes().into_iter().zip([Layout::Horizontal, Layout::Vertical, Layout::Stacked]) {
        // A fixed width, since the runner's own log may bring a scroll bar between the two.
        let sample = html! { <div style="width: 600px"><Sample {layout} /></div> };
        let scoped = styles_of(html! { <Themed {theme}>{ sample.clone() }</Themed> }).await?;
        let linked = styles_of(html! { <><style>{ files }</style>{ sample }</> }).await?;
        assert_same(&scoped, &linked);
    }
    Ok(())
}

async fn radius(page: &Fixture, selector: &str) -> Result<String> {
    page.get(selector).await?.css_value("border-top-left-radius").await
}

#[wasm_bindgen_test]
async fn a_theme_stays_within_its_children() -> Result {
    let button = |id: &'static str| html! { <button {id} class="yfs-button">{ id }</button> };
    let page = Fixture::mount(html! {
        <>
            <Themed>{ button("default") }</Themed>
            <Themed theme={Theme::material()}>{ button("material") }</Themed>
            <div id="outside" class="yfs-button">{ "Outside" }</div>
        </>
    })
    .await?;
    assert_eq!(radius(&page, "#default").await?, "8px");
    assert_eq!(radius(&page, "#material").await?, "24px");
    assert_eq!(page.get("#outside").await?.css_value("cursor").await?, "auto");
    Ok(())
}

#[wasm_bindgen_test]
async fn an_apps_own_css_and_classes_override_the_theme() -> Result {
    let theme = Theme::default().with_css(":root { --yfs-radius: 3px } :is(b, i) { color: rgb(1, 2, 3) }").unwrap();
    let page = Fixture::mount(html! {
        <>
            <style>{ ".square { --yfs-radius: 1px }" }</style>
            <Themed {theme}><button id="by-css" class="yfs-button"><i id="inside">{ "a" }</i></button></Themed>
            <Themed class="square"><button id="by-class" class="yfs-button"><i id="outside">{ "b" }</i></button></Themed>
        </>
    })
    .await?;
    assert_eq!(radius(&page, "#by-css").await?, "3px");
    assert_eq!(radius(&page, "#by-class").await?, "1px");
    assert_eq!(page.get("#inside").await?.css_value("color").await?, "rgb(1, 2, 3)");
    assert_eq!(page.get("#outside").await?.css_value("color").await?, "rgb(255, 255, 255)");
    Ok(())
}

#[wasm_bindgen_test]
async fn changing_the_theme_keeps_answers_and_focus() -> Result {
    let mut page = Fixture::mount(html! { <Themed><Sample /></Themed> }).await?;
    let name = page.get(by_role("textbox").name("Name")).await?;
    name.send_keys("Ada").await?;
    page.update(html! { <Themed theme={Theme::high_contrast()}><Sample /></Themed> }).await?;
    assert_eq!(name.css_value("border-top-width").await?, "2px");
    assert_eq!(name.value().await?, "Ada");
    assert!(name.is_focused().await?);
    Ok(())
}
