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

#[wasm_bindgen_test]
async fn a_size_can_follow_the_viewport() -> Result {
    let units = [(IconUnit::Vw, "vw"), (IconUnit::Vh, "vh"), (IconUnit::Vmin, "vmin"), (IconUnit::Vmax, "vmax")];
    let shown = Shown::new(html! {
        for (unit, css) in units {
            <p style={format!("width: 10{css}")}><Icon source={dot()} size={10} {unit} /></p>
        }
    })
    .await?;
    let widths = shown.css(".yfs-icon", "width").await?;
    assert_eq!(widths, shown.css("p", "width").await?);
    assert_ne!(widths[2], widths[3]);
    Ok(())
}

#[wasm_bindgen_test]
async fn a_size_is_inherited_from_any_element_unless_a_prop_gives_one() -> Result {
    let shown = Shown::new(html! {
        <div style="--yfs-icon-size: 30px">
            <p><Icon source={dot()} /><Icon source={dot()} size={12} /></p>
            <p style="--yfs-icon-size: 40px"><Icon source={IconSource::ligature("home")} /></p>
        </div>
    })
    .await?;
    assert_eq!(shown.sizes().await?, [(30.0, 30.0), (12.0, 12.0), (40.0, 40.0)]);
    Ok(())
}

#[wasm_bindgen_test]
async fn warning_info_and_light_have_colours_that_tokens_replace() -> Result {
    let appearances = [IconAppearance::Warning, IconAppearance::Info, IconAppearance::Light];
    let icons = html! { for appearance in appearances { <Icon source={dot()} {appearance} /> } };
    let tokens = "--yfs-warning: rgb(1, 1, 1); --yfs-info: rgb(2, 2, 2); --yfs-light: rgb(3, 3, 3)";
    let shown = Shown::new(html! { <>{ icons.clone() }<p style={tokens}>{ icons }</p></> }).await?;
    let fills = shown.css("circle", "fill").await?;
    assert_eq!(fills[..3], ["rgb(143, 91, 0)", "rgb(10, 102, 168)", "rgb(246, 247, 249)"]);
    assert_eq!(fills[3..], ["rgb(1, 1, 1)", "rgb(2, 2, 2)", "rgb(3, 3, 3)"]);
    Ok(())
}

#[wasm_bindgen_test]
async fn a_forced_colour_replaces_paint_but_adds_none_and_spares_masks() -> Result {
    const PAINTED: &str = "<svg viewBox='0 0 9 9' fill='red'>
        <rect/><rect fill='red' stroke='red'/><rect style='fill:red;stroke:red'/><rect color='red' fill='currentColor'/>
        <g fill='none' stroke='red'><rect/></g><rect fill='red' style='fill:none'/>
        <mask><rect fill='red'/></mask></svg>";
    let (own, forced, none) = ("rgb(255, 0, 0)", "rgb(1, 1, 1)", "none");
    for source in [Svg::text(PAINTED), Svg::trusted(PAINTED)] {
        let shown = Shown::new(html! {
            <IconProvider color={forced} force_color=true>
                <Icon source={source.clone()} class="forced" /><Icon {source} force_color=false class="own" />
            </IconProvider>
        })
        .await?;
        assert_eq!(shown.css(".forced rect", "fill").await?, [forced, forced, forced, forced, none, none, own]);
        assert_eq!(shown.css(".forced rect", "stroke").await?, [none, forced, forced, none, forced, none, none]);
        assert_eq!(shown.css(".own rect", "fill").await?, [own, own, own, own, none, none, own]);
    }
    Ok(())
}

#[wasm_bindgen_test]
async fn strokes_yield_to_a_drawings_own_paint() -> Result {
    let shown = Shown::new(html! {
        <>
            <Icon source={Svg::trusted("<svg viewBox='0 0 9 9'><rect/></svg>").stroked(1.5)} />
            <Icon source={Svg::text("<svg viewBox='0 0 9 9' stroke-width='3'><rect fill='red'/></svg>").stroked(2)} />
            <Icon source={Svg::text(markup("<rect/>")).stroked(f64::NAN)} />
        </>
    })
    .await?;
    assert_eq!(shown.css("rect", "stroke-width").await?, ["1.5px", "3px", "1px"]);
    assert_eq!(shown.css("rect", "fill").await?, ["none", "rgb(255, 0, 0)", "none"]);
    Ok(())
}
