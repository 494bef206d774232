//! Files as editors save them, compared pixel by pixel with the browser's own drawing of the file.

use js_sys::{Function, Promise};
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::JsFuture;
use wasm_bindgen_test::wasm_bindgen_test;
use yew::prelude::*;
use yew_form_stepper::harness::Result;
use yew_form_stepper::icon::{Icon, IconErrorKind, IconProvider, IconRegistry, Svg};

use super::{Shown, data_url, markup};

pub const FILES: [&str; 3] = [
    include_str!("../../../demo/icons/files/figma.svg"),
    include_str!("../../../demo/icons/files/inkscape.svg"),
    include_str!("../../../demo/icons/files/illustrator.svg"),
];

/// Gives how many of 48 by 48 pixels are painted in the reference, and how many differ in the drawing.
/// WebKit says that an SVG is decoded before the pictures in it are, so a difference must last to count.
const COMPARE: &str = "
    const load = async (src) => {
        const image = Object.assign(new Image(), { src });
        await image.decode();
        return image;
    };
    const pixels = (image) => {
        const context = Object.assign(document.createElement('canvas'), { width: 48, height: 48 }).getContext('2d');
        context.drawImage(image, 0, 0, 48, 48);
        return context.getImageData(0, 0, 48, 48).data;
    };
    const count = (want, got) => {
        const counts = [0, 0];
        for (let at = 0; at < want.length; at += 4) {
            counts[0] += want[at + 3] > 0;
            const channel = (data, n) => (n < 3 ? data[at + n] / 255 : 1) * data[at + 3];
            counts[1] += [0, 1, 2, 3].some((n) => Math.abs(channel(want, n) - channel(got, n)) > 24);
        }
        return counts;
    };
    const copy = drawing.cloneNode(true);
    for (const side of ['width', 'height']) copy.setAttribute(side, 48);
    const drawn = 'data:image/svg+xml,' + encodeURIComponent(new XMLSerializer().serializeToString(copy));
    return Promise.all([load(reference), load(drawn)]).then(async (images) => {
        for (const deadline = Date.now() + 5000; ; await new Promise((again) => setTimeout(again, 20))) {
            const [painted, different] = count(...images.map(pixels));
            if ((painted > 100 && different < 10) || Date.now() > deadline) return [painted, different];
        }
    });";

async fn assert_draws_as(shown: Shown, reference: &str) {
    assert_eq!(shown.error_kinds(), [], "{reference}");
    let compare = Function::new_with_args("drawing, reference", COMPARE);
    let drawing = &shown.all("svg")[0];
    let counts = compare.call2(&JsValue::NULL, drawing, &data_url(reference.trim_start_matches('\u{feff}')).into());
    let counts = js_sys::Array::from(&JsFuture::from(Promise::from(counts.unwrap())).await.unwrap());
    let [painted, different] = [0, 1].map(|index| counts.get(index).as_f64().unwrap());
    assert!(painted > 100.0 && different < 10.0, "{different} of {painted} differ in {}", drawing.outer_html());
}

#[wasm_bindgen_test]
async fn figma_inkscape_and_illustrator_files_draw_as_they_should() -> Result {
    for file in FILES {
        assert_draws_as(Shown::svg(Svg::bytes(file)).await?, file).await;
        assert_draws_as(Shown::svg(Svg::text(format!("\r\n  {}\0", file.replace('\n', "\r\n")))).await?, file).await;
    }
    Ok(())
}

#[wasm_bindgen_test]
async fn the_cascade_and_the_rarer_features_draw_as_they_should() -> Result {
    let red_pixel = "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8DwHwAFBQIAX8jx0gAAAABJRU5ErkJggg==";
    for content in [
        "<style>#a { fill: red } .b, g > .c { fill: lime } rect { fill: blue } .b { fill: teal } .d { fill: gold !important }</style>
        <g><rect id='a' class='b' width='6' height='24'/><rect class='c b' x='6' width='6' height='24' fill='pink'/></g>
        <rect class='b' x='12' width='6' height='12'/><rect class='b' x='12' y='12' width='6' height='12' style='fill: navy'/>
        <rect class='d' x='18' width='6' height='24' style='fill: navy'/>",
        "<style>svg { --ink: crimson } path { stroke: var(--ink); marker: url(#dot) }</style>
        <marker id='dot' markerWidth='4' markerHeight='4' refX='2' refY='2'><circle cx='2' cy='2' r='2'/></marker>
        <path d='M4 4 20 20' stroke-width='2' stroke-dasharray='3 1'/>",
        "<linearGradient id='渐变_1'><stop stop-color='red'/></linearGradient><circle r='20' style='fill: url(#渐变_1)'/>",
        &format!(
            "<pattern id='p' width='1' height='1'><image width='9' height='9' href='data:image/png;base64,{red_pixel}'/></pattern>
            <rect width='20' height='20' fill='url(#p)'/>"
        ),
    ] {
        assert_draws_as(Shown::svg(Svg::text(markup(content))).await?, &markup(content)).await;
    }
    Ok(())
}

#[wasm_bindgen_test]
async fn other_spellings_of_the_root_draw_alike() -> Result {
    let corner = "<path d='M0 0H24L0 24z'/>";
    for source in [
        format!("<svg viewbox='0,0,24,24'>{corner}</svg>"),
        format!("<svg width='18pt' height='24px'>{corner}</svg>"),
        format!("<svg width='100%' height='100%' viewBox='0 0 0 0'>{corner}</svg>"),
        "<svg><path d='M500 500h400L500 900z'/></svg>".into(),
        "<svg viewBox='0 0 24 24' transform='rotate(180)'><path d='M24 24H0L24 0z'/></svg>".into(),
        "<s:svg xmlns:s='http://www.w3.org/2000/svg' viewBox='0 0 24 24'><s:path d='M0 0H24L0 24z'/></s:svg>".into(),
        format!("<svg style='display: none'><symbol id='a' viewBox='0 0 24 24'>{corner}</symbol></svg>"),
    ] {
        let shown = Shown::new(html! { <div hidden=true><Icon source={Svg::text(source)} /></div> }).await?;
        assert_draws_as(shown, &markup(corner)).await;
    }
    Ok(())
}

#[wasm_bindgen_test]
async fn an_icon_of_a_set_takes_its_styles_and_definitions_along() -> Result {
    let shared = "<style>.a { fill: url(#b) }</style><defs><linearGradient id='a'><stop stop-color='red'/>
        <stop offset='1' stop-color='blue'/></linearGradient><linearGradient id='b' href='#a'/>
        <circle id='disc' cx='12' cy='12' r='9'/></defs>";
    let content = "<use class='a' href='#disc'/>";
    let set = format!(
        "<svg viewBox='0 0 24 24' stroke='lime' style='display: none'>{shared}<rect width='24' height='24'/>
        <symbol id='symbol' viewBox='0 0 48 48'><g transform='scale(2)'>{content}</g></symbol>
        <defs><svg id='svg' x='9' width='24' height='24'>{content}</svg><g id='group' display='none'>{content}</g></defs></svg>"
    );
    let reference = markup(&format!("{shared}<g stroke='lime'>{content}</g>"));
    for name in ["symbol", "svg", "group"] {
        let registry = IconRegistry::new().set(Svg::text(set.clone()));
        let shown = Shown::new(html! { <IconProvider {registry}><Icon source={name} /></IconProvider> }).await?;
        assert_draws_as(shown, &reference).await;
        assert_draws_as(Shown::svg(Svg::url(format!("{}#{name}", data_url(&set)))).await?, &reference).await;
    }
    Ok(())
}

#[wasm_bindgen_test]
async fn a_file_is_decoded_as_it_is_marked() -> Result {
    let file = |encoding: &str| format!("<?xml version='1.0' encoding='{encoding}'?>{}", markup("<text>é</text>"));
    let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect::<Vec<_>>();
    let latin1 = |text: &str| text.chars().map(|c| c as u8).collect::<Vec<_>>();
    for bytes in [
        utf16(&format!("\u{feff}{}", file("UTF-16")), u16::to_le_bytes),
        utf16(&format!("\u{feff}{}", file("UTF-8")), u16::to_be_bytes),
        utf16(&file("UTF-16"), u16::to_le_bytes),
        latin1(&file("ISO-8859-1")),
        file("ISO-8859-1").into_bytes(),
        file("UTF-16").into_bytes(),
    ] {
        assert_eq!(Shown::svg(Svg::bytes(bytes)).await?.texts(), ["é"]);
    }
    assert_eq!(Shown::svg(Svg::bytes(latin1(&file("UTF-8")))).await?.error_kinds(), [IconErrorKind::Encoding]);
    assert_eq!(Shown::svg(Svg::bytes(latin1(&markup("<!-- é --><text>a</text>")))).await?.texts(), ["a"]);
    Ok(())
}
