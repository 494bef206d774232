use wasm_bindgen_test::wasm_bindgen_test;
use yew::prelude::*;
use yew_form_stepper::harness::icon::IconHarness;
use yew_form_stepper::harness::*;
use yew_form_stepper::icon::*;

use super::{Shown, markup};

fn dot() -> Svg {
    Svg::text(markup("<circle cx='12' cy='12' r='9'/>"))
}

#[wasm_bindgen_test]
async fn size_comes_from_the_icon_then_the_providers_then_the_text() -> Result {
    let shown = Shown::new(html! {
        <div style="font-size: 10px">
            <Icon source={dot()} />
            <Icon source={dot()} height={12.5} />
            <IconProvider size={2} unit={IconUnit::Em}>
                <Icon source={dot()} />
                <Icon source={dot()} size={3} width={4} />
                <Icon source={dot()} unit={IconUnit::Px} height={7} />
                <Icon source={dot()} size={f64::NAN} width={-1} />
                <IconProvider width={5}><Icon source="missing" /></IconProvider>
            </IconProvider>
        </div>
    })
    .await?;
    let sizes = [(10.0, 10.0), (12.5, 12.5), (20.0, 20.0), (40.0, 30.0), (20.0, 7.0), (20.0, 20.0), (50.0, 20.0)];
    assert_eq!(shown.sizes().await?, sizes);
    assert_eq!(shown.css("svg", "width").await?[3], "40px");
    Ok(())
}

#[wasm_bindgen_test]
async fn a_glyph_fills_its_box_whatever_the_fonts_own_class_says() -> Result {
    let shown = Shown::new(html! {
        <IconProvider font_set="symbols">
            <style>{ ".symbols { font-size: 24px } .large { width: 50px; height: 50px }" }</style>
            <Icon source={IconSource::ligature("a_long_name_and_no_font")} size={40} />
            <Icon source={IconSource::ligature("home")} class="large" />
        </IconProvider>
    })
    .await?;
    assert_eq!(shown.css(".symbols", "font-size").await?, ["40px", "50px"]);
    assert_eq!(shown.sizes().await?, [(40.0, 40.0), (50.0, 50.0)]);
    Ok(())
}

#[wasm_bindgen_test]
async fn colour_is_the_texts_an_appearance_or_explicit() -> Result {
    let shown = Shown::new(html! {
        <div style="color: rgb(1, 1, 1); --yfs-error: rgb(2, 2, 2)">
            <style>{ ".yfs-icon[data-appearance=brand] { color: rgb(4, 4, 4) }" }</style>
            <Icon source={dot()} />
            <IconProvider appearance={IconAppearance::Error}>
                <Icon source={dot()} />
                <Icon source={dot()} color="rgb(3 3 3)" />
                <Icon source={dot()} appearance={IconAppearance::Custom("brand")} />
                <Icon source={dot()} appearance={IconAppearance::Current} />
                <Icon source={dot()} color="red; position: fixed" />
            </IconProvider>
        </div>
    })
    .await?;
    let fills = shown.css("circle", "fill").await?;
    assert_eq!(fills, [1, 2, 3, 4, 1, 2].map(|level| format!("rgb({level}, {level}, {level})")));
    Ok(())
}

#[wasm_bindgen_test]
async fn a_mask_does_not_take_the_texts_colour() -> Result {
    let svg = Svg::text(markup("<mask><rect/></mask><g fill='red'><mask><rect/></mask></g>"));
    let shown = Shown::new(html! { <Icon source={svg} color="white" /> }).await?;
    assert_eq!(shown.css("rect", "fill").await?, ["rgb(0, 0, 0)", "rgb(255, 0, 0)"]);
    Ok(())
}

#[wasm_bindgen_test]
async fn only_an_icon_that_asks_is_mirrored_and_only_from_right_to_left() -> Result {
    let shown = Shown::new(html! {
        <div dir="rtl">
            <Icon source={dot()} mirror_in_rtl=true />
            <Icon source={dot()} />
            <p dir="ltr"><Icon source={dot()} mirror_in_rtl=true /></p>
        </div>
    })
    .await?;
    assert_eq!(shown.page.batch(shown.icons.iter().map(IconHarness::is_mirrored)).await?, [true, false, false]);
    Ok(())
}

#[wasm_bindgen_test]
async fn class_names_reach_each_part_and_state() -> Result {
    let class_names = IconClassNames::new().container("box").content("inner").loading("wait").failed("broken");
    let shown = Shown::new(html! {
        <IconProvider {class_names}>
            <Icon source={dot()} class="own" />
            <Icon source="missing" />
            <Icon source={dot()} class_names={IconClassNames::new().container("other")} />
        </IconProvider>
    })
    .await?;
    let classes: Vec<_> = shown.all(".yfs-icon").iter().map(|icon| icon.class_name()).collect();
    assert_eq!(classes, ["yfs-icon box own", "yfs-icon box broken", "yfs-icon other"]);
    assert_eq!(shown.all(".yfs-icon-content.inner").len(), 2);

    #[component]
    fn Waiting() -> Html {
        html! { <Icon source={dot()} class_names={IconClassNames::new().loading("wait")} /> }
    }
    assert!(yew::LocalServerRenderer::<Waiting>::new().render().await.contains("yfs-icon wait"));
    Ok(())
}
