//! The real npm packages, which `scripts/test` installs and the test runner serves from the project's folder.

use wasm_bindgen::JsCast;
use wasm_bindgen_test::wasm_bindgen_test;
use web_sys::{DomRect, Element};
use yew::prelude::*;
use yew_form_stepper::harness::*;
use yew_form_stepper::icon::*;

use super::{Shown, load_in_turn};

const LUCIDE: &str = "/tools/node_modules/lucide-static";
const FONT_AWESOME: &str = "/tools/node_modules/@fortawesome/fontawesome-free";

async fn names_in(sprite: &str) -> Vec<String> {
    let reply = gloo::net::http::Request::get(sprite).send().await.unwrap();
    assert!(reply.ok(), "{sprite} is missing; scripts/test installs it");
    let source = reply.text().await.unwrap();
    source.split(r#"<symbol id=""#).skip(1).map(|symbol| symbol.split('"').next().unwrap().to_owned()).collect()
}

/// Each shape with its geometry and the paint that it ends up with. An alias has its shapes in a `<symbol>`.
fn shapes_of(svg: &Element) -> Vec<String> {
    let shapes = svg.query_selector_all(":not(g, use, defs, symbol)").unwrap();
    let describe = |shape: Element| {
        let style = gloo::utils::window().get_computed_style(&shape).unwrap().unwrap();
        let paint = ["fill", "stroke", "stroke-width", "stroke-linecap", "stroke-linejoin"];
        format!("{} {:?}", shape.outer_html(), paint.map(|property| style.get_property_value(property).unwrap()))
    };
    (0..shapes.length()).map(|index| describe(shapes.item(index).unwrap().unchecked_into())).collect()
}

#[wasm_bindgen_test]
async fn stroked_icons_of_lucides_sprite_are_drawn_as_its_own_files_are() -> Result {
    let sprite = format!("{LUCIDE}/sprite.svg");
    let names = names_in(&sprite).await;
    assert!(names.len() > 1500, "{} icons", names.len());
    // The palette has filled dots, which few icons do.
    let sample: Vec<_> = names.iter().step_by(100).map(String::as_str).chain(["palette"]).collect();
    let files = IconRegistry::new().path(format!("{LUCIDE}/icons"), "svg");
    let registry = IconRegistry::new().set(Svg::url(sprite).stroked(2)).namespace("file", files.clone());
    load_in_turn(&registry, &sample).await;
    load_in_turn(&files, &sample).await;
    let shown = Shown::new(html! {
        <IconProvider {registry} color="teal">
            for name in &sample {
                <Icon source={name.to_string()} /><Icon source={format!("file:{name}")} />
            }
        </IconProvider>
    })
    .await?;
    let drawings = shown.all(".yfs-icon-content > svg");
    assert_eq!(drawings.len(), 2 * sample.len(), "{:?}", shown.errors);
    for (name, pair) in sample.iter().zip(drawings.chunks(2)) {
        assert_eq!(shapes_of(&pair[0]), shapes_of(&pair[1]), "{name}");
        assert_eq!(pair[0].get_attribute("viewBox"), pair[1].get_attribute("viewBox"), "{name}");
        assert!(shapes_of(&pair[0])[0].contains("rgb(0, 128, 128)"), "{name}");
    }
    Ok(())
}

fn bounds_of(svg: &Element) -> DomRect {
    svg.query_selector("path").unwrap().unwrap().get_bounding_client_rect()
}

/// The icons of a set whose outline leaves a square box.
async fn overflowing(sprite: &str) -> Result<Vec<String>> {
    let (names, registry) = (names_in(sprite).await, IconRegistry::new().set(Svg::url(sprite.to_owned())));
    let page = Fixture::mount(html! { <div style="position: fixed; font-size: 200px" /> }).await?;
    let (stage, mut drawings) = (page.root().first_element_child().unwrap(), Vec::new());
    for name in &names {
        drawings.push(registry.load(name).await.unwrap());
    }
    for svg in &drawings {
        svg.set_attribute("style", "position: absolute").unwrap();
        stage.append_child(svg).unwrap();
    }
    let leaves_box = |svg: &Element| {
        let (own, drawn) = (svg.get_bounding_client_rect(), bounds_of(svg));
        let beyond =
            [own.x() - drawn.x(), own.y() - drawn.y(), drawn.right() - own.right(), drawn.bottom() - own.bottom()];
        beyond.into_iter().any(|pixels| pixels > 2.0)
    };
    Ok(names.into_iter().zip(&drawings).filter(|(_, svg)| leaves_box(svg)).map(|(name, _)| name).collect())
}

/// How many of the icons are cut off. What is clipped can't be hit, so a backdrop in each drawing shows what isn't.
async fn count_cropped(registry: IconRegistry, names: &[String]) -> Result<usize> {
    load_in_turn(&registry, names).await;
    let shown = Shown::new(html! {
        <IconProvider {registry} size={200} class_names={IconClassNames::new().container("stacked")}>
            <style>{ ".stacked { position: fixed; left: 100px; top: 100px }" }</style>
            for name in names { <Icon source={name.clone()} /> }
        </IconProvider>
    })
    .await?;
    assert_eq!(shown.sizes().await?, vec![(200.0, 200.0); names.len()]);
    let drawings = shown.all(".yfs-icon-content > svg");
    assert_eq!(drawings.len(), names.len(), "{:?}", shown.errors);
    for svg in &drawings {
        svg.insert_adjacent_html("beforeend", "<rect x='-999' y='-999' width='3000' height='3000'/>").unwrap();
    }
    let shows = |svg: &Element, x: f64, y: f64| {
        let backdrop = svg.last_element_child().unwrap();
        gloo::utils::document().elements_from_point(x as f32, y as f32).includes(&backdrop, 0)
    };
    assert!(!shows(&drawings[0], 40.0, 200.0), "nothing is drawn over a quarter of the size away");
    let is_whole = |svg: &Element| {
        let drawn = bounds_of(svg);
        shows(svg, drawn.x() + 1.0, drawn.y() + 1.0) && shows(svg, drawn.right() - 1.0, drawn.bottom() - 1.0)
    };
    Ok(drawings.iter().filter(|svg| !is_whole(svg)).count())
}

#[wasm_bindgen_test]
async fn no_solid_icon_of_font_awesome_is_cut_off_once_uncropped() -> Result {
    let sprite = format!("{FONT_AWESOME}/sprites/solid.svg");
    let names = overflowing(&sprite).await?;
    assert!(names.len() > 100, "{} icons leave their box", names.len());
    assert_eq!(count_cropped(IconRegistry::new().set(Svg::url(sprite.clone()).uncropped()), &names).await?, 0);

    let few = &names[..5];
    assert_eq!(count_cropped(IconRegistry::new().set(Svg::url(sprite)), few).await?, few.len());
    let files = IconRegistry::new().path_with(format!("{FONT_AWESOME}/svgs/solid"), "svg", Svg::uncropped);
    assert_eq!(count_cropped(files, few).await?, 0);
    Ok(())
}
