use wasm_bindgen_test::wasm_bindgen_test;
use yew::prelude::*;
use yew_form_stepper::harness::icon::{IconHarness, IconKind, IconState};
use yew_form_stepper::harness::*;
use yew_form_stepper::icon::*;

use super::{Shown, data_url, markup, saying};

#[wasm_bindgen_test]
async fn an_icon_is_decorative_until_it_has_a_label() -> Result {
    let shown = Shown::new(html! {
        <>
            <button><Icon source={IconSource::ligature("save_as")} /><Icon source={saying("x")} label=" " />{ "Save" }</button>
            <Icon source={saying("x")} label="Private" />
        </>
    })
    .await?;
    assert_eq!(shown.page.get(by_role("button")).await?.name().await?, "Save");
    assert_eq!(shown.page.get(by_role("img")).await?.name().await?, "Private");
    assert_eq!(shown.page.get(IconHarness::filter().name("Private")).await?.label().await?.as_deref(), Some("Private"));
    assert_eq!(shown.texts()[0], "", "a ligature is not part of the page's text");
    Ok(())
}

#[wasm_bindgen_test]
async fn fonts_use_the_default_set_an_alias_or_plain_classes() -> Result {
    let registry = IconRegistry::new().font_alias("solid", "fa fa-solid");
    let shown = Shown::new(html! {
        <IconProvider {registry} font_set="symbols">
            <Icon source={IconSource::ligature("home")} />
            <Icon source={IconSource::ligature_in("rounded", "home")} />
            <Icon source={IconSource::font_class_in("solid", "fa-house")} />
            <IconProvider font_set="solid"><Icon source={IconSource::font_class("fa-star")} /></IconProvider>
        </IconProvider>
    })
    .await?;
    let classes: Vec<_> = shown.all(".yfs-icon-content").iter().map(|glyph| glyph.class_name()).collect();
    let expected = ["symbols", "rounded", "fa fa-solid fa-house", "fa fa-solid fa-star"];
    assert_eq!(classes, expected.map(|classes| format!("yfs-icon-content {classes}")));
    assert_eq!(shown.all("[data-ligature=home]").len(), 2);
    assert_eq!(shown.page.get(IconHarness::filter().source_name("fa-star")).await?.kind().await?, IconKind::Font);
    Ok(())
}

#[wasm_bindgen_test]
async fn images_are_under_the_base_unless_they_bypass_it() -> Result {
    let picture = data_url(&markup("<circle r='9'/>"));
    let shown = Shown::new(html! {
        <IconProvider image_base="absent/" size={20}>
            <Icon source={IconSource::image("a.png")} />
            <Icon source={IconSource::image_without_base("b.png")} />
            <Icon source={IconSource::image("/c.png")} />
            <Icon source={IconSource::image(picture.clone())} />
        </IconProvider>
    })
    .await?;
    let sources: Vec<_> = shown.all("img").iter().filter_map(|image| image.get_attribute("src")).collect();
    assert_eq!(sources, ["absent/a.png", "b.png", "/c.png", &picture]);
    assert_eq!(shown.error_kinds(), vec![IconErrorKind::Image; 3]);
    assert_eq!(shown.css("img", "visibility").await?, ["hidden", "hidden", "hidden", "visible"]);
    assert_eq!(shown.sizes().await?, [(20.0, 20.0); 4]);
    Ok(())
}

#[wasm_bindgen_test]
async fn the_nearest_strategy_decides_what_a_plain_name_means() -> Result {
    let registry = IconRegistry::new().icon("home", saying("drawn"));
    let as_text = |name: AttrValue| IconSource::from(html! { <i>{ name }</i> });
    let rename = |name: AttrValue| IconSource::name(format!("{name}-bold"));
    let shown = Shown::new(html! {
        <IconProvider {registry}>
            <Icon source="home" />
            <IconProvider strategy={as_text}>
                <Icon source="home" />
                <Icon source={IconSource::named_svg("home")} />
                <IconProvider strategy={rename}><Icon source="home" /></IconProvider>
                <IconProvider strategy={IconSource::named_svg}><Icon source="home" /></IconProvider>
            </IconProvider>
        </IconProvider>
    })
    .await?;
    assert_eq!(shown.texts(), ["drawn", "home", "drawn", "home-bold", "drawn"]);
    Ok(())
}

#[wasm_bindgen_test]
async fn typed_names_stand_for_any_source() -> Result {
    icons! {
        enum AppIcon {
            Drawn => saying("a"),
            Marked => html! { "b" },
            Glyph => IconSource::ligature("c"),
        }
    }
    let shown = Shown::new(AppIcon::ALL.iter().map(|icon| html! { <Icon source={*icon} /> }).collect()).await?;
    let kinds = shown.page.batch(shown.icons.iter().map(IconHarness::kind)).await?;
    assert_eq!(kinds, [IconKind::Svg, IconKind::Html, IconKind::Font]);
    Ok(())
}

#[wasm_bindgen_test]
async fn a_new_source_replaces_the_old_one_whatever_their_kinds() -> Result {
    let mut shown = Shown::new(Html::default()).await?;
    let sources: [(IconSource, &str, IconState); 8] = [
        (saying("a").into(), "a", IconState::Ready),
        (saying("b").into(), "b", IconState::Ready),
        ("missing".into(), "", IconState::Failed),
        (saying("b").into(), "b", IconState::Ready),
        (Svg::trusted("<svg viewBox='0 0 1 1'><text>c</text></svg>").into(), "c", IconState::Ready),
        (html! { "d" }.into(), "d", IconState::Ready),
        (IconSource::ligature("e"), "", IconState::Ready),
        (saying("a").into(), "a", IconState::Ready),
    ];
    for (source, text, state) in sources {
        shown.update(html! { <Icon {source} /> }).await?;
        assert_eq!((shown.texts(), shown.icons[0].state().await?), (vec![text.to_owned()], state));
    }
    let drawing = shown.all("svg");
    shown.update(html! { <Icon source={saying("a")} size={9} /> }).await?;
    assert_eq!(shown.all("svg"), drawing, "an equal source is not drawn again");
    Ok(())
}

#[wasm_bindgen_test]
async fn a_trusted_literal_keeps_its_animation_and_loses_its_prolog() -> Result {
    let literal = r#"<?xml version="1.0"?><!DOCTYPE svg [<!ENTITY a "b">]>
        <svg width="10" height="20"><rect id="bar"><animate attributeName="x" to="1" dur="1s"/></rect></svg>"#;
    let shown = Shown::new(html! { for _ in 0..2 { <Icon source={Svg::trusted(literal)} /> } }).await?;
    assert_eq!(shown.texts(), ["", ""]);
    assert_eq!(shown.all("svg[viewBox='0 0 10 20'] animate").len(), 2);
    assert_ne!(shown.all("rect")[0].id(), shown.all("rect")[1].id());
    Ok(())
}

#[wasm_bindgen_test]
async fn text_in_an_icon_follows_its_source_in_a_translated_page() -> Result {
    let icon = |text: &'static str| html! { <Icon source={html! { <b>{ text }</b> }} /> };
    let mut shown = Shown::new(icon("a")).await?;
    js_sys::Function::new_no_args(crate::translator::TRANSLATE_PAGE).call0(&js_sys::global()).unwrap();
    shown.update(icon("b")).await?;
    assert_eq!(shown.texts(), ["b"]);
    Ok(())
}

#[component]
fn EverySource() -> Html {
    html! {
        <IconProvider registry={IconRegistry::new().icon("a", saying("a"))} size={1.5} unit={IconUnit::Rem}>
            <Icon source="a" />
            <Icon source={Svg::trusted("<svg viewBox='0 0 1 1'><text>b</text></svg>")} />
            <Icon source={IconSource::ligature("c")} />
            <Icon source={IconSource::image("data:,broken")} on_error={Callback::noop()} />
        </IconProvider>
    }
}

#[wasm_bindgen_test]
async fn icons_hydrate_and_then_load() -> Result {
    let page = Fixture::mount(Html::default()).await?;
    let root = gloo::utils::document().create_element("div").unwrap();
    root.set_inner_html(&yew::LocalServerRenderer::<EverySource>::new().render().await);
    page.root().append_child(&root).unwrap();
    assert_eq!(root.text_content().as_deref(), Some("b"));

    let app = yew::Renderer::<EverySource>::with_root(root.clone()).hydrate();
    let mut states = vec![];
    for icon in page.get_all(IconHarness::filter()).await? {
        states.push(icon.wait_until_loaded().await?);
    }
    assert_eq!(states, [IconState::Ready, IconState::Ready, IconState::Ready, IconState::Failed]);
    assert_eq!(root.text_content().as_deref(), Some("ab"));
    app.destroy();
    page.settle().await
}

#[wasm_bindgen_test]
async fn a_step_indicator_uses_the_pack_above_the_stepper() -> Result {
    use yew_form_stepper::{Indicator, IndicatorContext, StepPanel, Stepper, StepperOptions};

    let template = |step: IndicatorContext| html! { <Icon source={format!("step-{}", step.index)} /> };
    let shown = Shown::new(html! {
        <IconProvider registry={IconRegistry::new().resolver(|name| Some(saying(name)))}>
            <Stepper label="Order" options={StepperOptions::new().indicator(Indicator::Number, template)}>
                <StepPanel label="Basket" />
                <StepPanel label="Pay" />
            </Stepper>
        </IconProvider>
    })
    .await?;
    assert_eq!(shown.texts(), ["step-0", "step-1"]);
    assert!(!shown.page.get(by_role("tab").name(containing("Pay"))).await?.name().await?.contains("step-1"));
    Ok(())
}
