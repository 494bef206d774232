use std::time::Duration;

use wasm_bindgen_test::wasm_bindgen_test;
use yew_form_stepper::{
    HeaderContent, HeadersPosition, Indicator, IndicatorContext, LabelPosition, Layout, Narrow, Phrase,
    StepperClassNames, Strings,
};

use super::*;
use crate::support::focus;

fn laid_out(layout: Layout) -> Html {
    stepper(StepperOptions::new().layout(layout), three())
}

#[wasm_bindgen_test]
async fn roles_follow_the_layout_and_a_switch_keeps_content_and_focus() -> Result {
    let (mut page, stepper) = mount(laid_out(Layout::Horizontal)).await?;
    stepper.next().await?;
    let input = page.get(by_label("Two note")).await?;
    input.fill("kept").await?;
    for layout in [Layout::Stacked, Layout::Vertical, Layout::Stacked, Layout::Horizontal] {
        page.update(laid_out(layout)).await?;
        assert_eq!((input.is_focused().await?, input.value().await?), (true, "kept".into()), "{layout:?}");
        assert_eq!(page.has(by_role("tablist")).await?, layout != Layout::Stacked);
    }

    page.get(by_role("tab").name("Two")).await?.focus().await?;
    page.update(laid_out(Layout::Stacked)).await?;
    assert_eq!(focus(&page).await?, "button Two");
    assert_eq!(page.focused().await?.attribute("aria-expanded").await?.as_deref(), Some("true"));
    page.press([Key::ArrowDown, Key::Enter]).await?;
    assert!(page.has(by_role("region").name("Three")).await?);
    page.update(laid_out(Layout::Vertical)).await?;
    assert_eq!(page.get(by_role("tablist")).await?.attribute("aria-orientation").await?.as_deref(), Some("vertical"));
    page.press(Key::ArrowUp).await?;
    assert_eq!(focus(&page).await?, "tab Two");
    Ok(())
}

#[wasm_bindgen_test]
async fn a_narrow_container_becomes_compact_or_stacked_and_wide_again() -> Result {
    let view =
        |width: u32, options| html! { <div style={format!("width:{width}px")}>{ stepper(options, three()) }</div> };
    let position = || by_selector(".yfs-position").exclude_hidden();
    let (mut page, _) = mount(view(300, StepperOptions::new().narrow(Narrow::Compact))).await?;
    assert_eq!(page.wait_to_get(position()).await?.text().await?, "Step 1 of 3 One");
    assert!(page.has(by_role("tab").name("Two")).await?);
    page.update(view(300, StepperOptions::new().narrow(Narrow::Stacked))).await?;
    page.wait_to_get(by_role("region").name("One")).await?;
    let template = |handle: StepperHandle| html! { <button>{ format!("At {}", handle.label()) }</button> };
    page.update(view(300, StepperOptions::new().compact_header(template))).await?;
    page.wait_to_get(by_role("button").name("At One")).await?;
    page.update(view(600, StepperOptions::new().compact_header(template))).await?;
    page.wait_to_get(by_role("tablist")).await?;
    assert!(!page.has(position()).await?);
    Ok(())
}

#[wasm_bindgen_test]
async fn what_the_app_has_chosen_outweighs_the_room() -> Result {
    // Each header takes 200 px, or 100 with its label underneath.
    let css = ".yfs-headers { display: flex; flex-wrap: wrap } .yfs-header { width: 200px }
        [data-label-position=bottom] .yfs-header { width: 100px }";
    let new = StepperOptions::new;
    for (width, options, expected) in [
        (700, new(), "horizontal end"),
        (350, new(), "horizontal bottom"),
        (250, new(), "compact end"),
        (500, new().label_position(LabelPosition::End), "compact end"),
        (700, new().label_position(LabelPosition::Bottom), "horizontal bottom"),
        (700, new().narrow_below(800), "compact end"),
        (250, new().narrow_below(200), "horizontal bottom"),
        (250, new().narrow(Narrow::Unchanged), "horizontal end"),
        (350, new().narrow(Narrow::Stacked), "stacked end"),
        (500, new().narrow(Narrow::Stacked).label_position(LabelPosition::Start), "stacked start"),
        (350, new().layout(Layout::Vertical), "compact end"),
        (500, new().layout(Layout::Vertical), "vertical end"),
    ] {
        let case = format!("{width} px, expecting {expected}");
        let content =
            html! { <div style={format!("width:{width}px")}><style>{ css }</style>{ stepper(options, three()) }</div> };
        let (_page, stepper) = mount(content).await?;
        let value = async |name| stepper.host().attribute(name).await;
        let layout =
            if value("data-compact").await?.is_some() { Some("compact".into()) } else { value("data-layout").await? };
        assert_eq!(format!("{} {}", layout.unwrap(), value("data-label-position").await?.unwrap()), expected, "{case}");
    }
    Ok(())
}

#[wasm_bindgen_test]
async fn indicators_have_templates_and_stay_out_of_the_name() -> Result {
    let number = |at: IndicatorContext| Html::from(format!("{}/{}/{}", at.index, at.active, at.optional));
    let options = StepperOptions::new()
        .indicator(Indicator::Number, number)
        .indicator(Indicator::Done, |_| Html::from("check_circle"))
        .indicator(Indicator::Named("paid".into()), |_| Html::from("€"));
    let steps = vec![
        step("One"),
        step_with("Two", |step| step.optional = true),
        step_with("Three", |step| (step.indicator, step.note) = (Some("paid".into()), Some("Paid".into()))),
        step_with("Four", |step| {
            (step.error, step.rich_label) = (Some("Card declined".into()), Some(html! { <b>{ "Pay" }</b> }))
        }),
    ];
    let (page, stepper) = mount(stepper(options, steps)).await?;
    let indicators = async || {
        let indicators = page.get_all(by_selector(".yfs-indicator")).await?;
        page.batch(indicators.iter().map(TestElement::text)).await
    };
    stepper.next().await?;
    assert_eq!(indicators().await?, ["check_circle", "1/true/true", "€", "!"]);
    for (name, description) in [("One", "Completed"), ("Three", "Paid"), ("Pay", "Card declined")] {
        assert_eq!(page.get(by_role("tab").name(name)).await?.description().await?, description);
    }
    stepper.previous().await?;
    assert!(page.has(by_selector("[data-indicator=edit] .yfs-mark").include_hidden()).await?);
    Ok(())
}

#[wasm_bindgen_test]
async fn parts_of_the_headers_can_be_left_out_or_put_last() -> Result {
    let options = StepperOptions::new().headers_position(HeadersPosition::After).connector(false);
    let options = options.header_content(HeaderContent::Label).transition(Duration::from_millis(1250));
    let (mut page, harness) = mount(stepper(options, three())).await?;
    assert!(!page.has(by_selector(".yfs-connector, .yfs-indicator").include_hidden()).await?);
    assert!(page.has(".yfs-panel ~ [role=tablist]").await?);
    assert_eq!(harness.host().css_value("--yfs-duration").await?, "1250ms");

    page.update(stepper(StepperOptions::new().header_content(HeaderContent::Indicator), three())).await?;
    let words = page.get(by_role("tab").name("One")).await?.get(".yfs-header-text").await?;
    assert!(words.dimensions().await?.width <= 1.0);
    assert_eq!(page.get_all(by_selector(".yfs-connector").include_hidden()).await?.len(), 2);
    Ok(())
}

#[wasm_bindgen_test]
async fn a_context_gives_defaults_that_a_stepper_can_override() -> Result {
    let view = |strings: Strings| {
        let classes = StepperClassNames::new().header("head").header_current("now");
        let context = linear().layout(Layout::Stacked).strings(strings).class_names(classes);
        let own = stepper(StepperOptions::new().layout(Layout::Horizontal), three());
        html! { <ContextProvider<StepperOptions> {context}>{ own }</ContextProvider<StepperOptions>> }
    };
    let (mut page, _) = mount(view(Strings::german())).await?;
    assert_eq!(page.get(by_role("tab").name("Three")).await?.description().await?, "Gesperrt");
    assert_eq!(page.get(by_role("tab").name("One")).await?.attribute("class").await?.unwrap(), "yfs-header head now");
    assert!(page.has(by_role("button").name("Weiter")).await?);
    page.update(view(Strings::french().with(Phrase::Next, "Allez"))).await?;
    assert!(page.has(by_role("button").name("Allez")).await? && page.has(by_role("tablist").name("Étapes")).await?);
    Ok(())
}
