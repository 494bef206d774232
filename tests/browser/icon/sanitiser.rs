use wasm_bindgen_test::wasm_bindgen_test;
use yew::prelude::*;
use yew_form_stepper::harness::*;
use yew_form_stepper::icon::IconErrorKind::*;
use yew_form_stepper::icon::{Icon, IconErrorKind, Svg};

use super::{Shown, markup};

/// The rebuilt content of an SVG, with the prefix of its ids taken off.
async fn rebuilt(content: &str) -> Result<String> {
    let shown = Shown::svg(Svg::text(markup(content))).await?;
    assert_eq!(shown.error_kinds(), [], "{content}");
    let html = js_sys::JsString::from(shown.all("svg")[0].inner_html());
    Ok(html.replace_by_pattern(&js_sys::RegExp::new(r"yfs-icon-\d+-", "g"), "").into())
}

async fn refusal(source: impl Into<AttrValue>) -> Result<Vec<IconErrorKind>> {
    let shown = Shown::svg(Svg::text(source)).await?;
    assert_eq!(shown.sizes().await?, [(48.0, 48.0)], "it keeps its space");
    Ok(shown.error_kinds())
}

#[wasm_bindgen_test]
async fn scripts_handlers_and_foreign_content_are_left_out() -> Result {
    for (content, expected) in [
        ("<script>window.ran = 1</script><SCRIPT href='a.js'/>", ""),
        (
            "<rect onclick='window.ran = 1' ONLOAD='x' tabindex='0' autofocus='' class='fixed' x='1'/>",
            r#"<rect x="1"></rect>"#,
        ),
        ("<foreignObject><p xmlns='http://www.w3.org/1999/xhtml'>a</p></foreignObject>", ""),
        ("<h:iframe xmlns:h='http://www.w3.org/1999/xhtml' src='a'/><g xmlns='urn:other'/>", ""),
        ("<a href='javascript:window.ran = 1'><rect/></a>", "<g><rect></rect></g>"),
        ("<use><set attributeName='href' to='a.svg#b'/><animate onbegin='window.ran = 1'/></use>", "<use></use>"),
        ("<title>a</title><!-- b --><text><![CDATA[<img src=c>]]></text>", "<text>&lt;img src=c&gt;</text>"),
    ] {
        assert_eq!(rebuilt(content).await?, expected);
    }
    assert!(!js_sys::Reflect::has(&gloo::utils::window(), &"ran".into()).unwrap());
    Ok(())
}

#[wasm_bindgen_test]
async fn outside_references_are_left_out_however_they_are_spelled() -> Result {
    for attributes in [
        "href='a.svg#b'",
        "xlink:href=' data:image/svg+xml,a'",
        "xml:base='a/'",
        "fill='url(a.svg#b)'",
        "fill='URL( \"a.svg#b\" ) red'",
        r"filter='u\72l(a.svg#b)'",
        "mask='url(#a), url(b.png)'",
        "style='fill: url(a.svg#b); cursor: url(c.png), auto; background: url(d.png)'",
        "style='mask-image: image-set(\"a.png\" 1x); --paint: url(b.svg#c)'",
    ] {
        assert_eq!(rebuilt(&format!("<use {attributes}/>")).await?, "<use></use>", "{attributes}");
    }
    for href in ["a.png", "#a", "data:image/svg+xml;base64,AA", "data:text/html,a"] {
        assert_eq!(rebuilt(&format!("<image href='{href}'/>")).await?, "<image></image>");
    }
    let sheet =
        "<style>@import 'a.css'; @font-face { font-family: a; src: url(a.woff) } g { fill: url(a.svg#b) }</style><g/>";
    assert_eq!(rebuilt(sheet).await?, "<g></g>");
    assert_eq!(rebuilt("<use xlink:href='#a' fill='url(#b)'/>").await?, r##"<use fill="url(#b)" href="#a"></use>"##);
    Ok(())
}

#[wasm_bindgen_test]
async fn no_style_escapes_the_icon() -> Result {
    let source = "<svg viewBox='0 0 9 9' overflow='visible' transform='scale(50)'
        style='position: fixed; inset: 0; width: 100vw; overflow: visible !important; scale: 9; filter: blur(99px)'>
        <style>p, :root, * { color: rgb(255, 0, 0); margin: 99px }</style><rect width='9' height='9'/></svg>";
    let shown =
        Shown::new(html! { <><p style="margin: 0">{ "Text" }</p><Icon source={Svg::text(source)} size={48} /></> })
            .await?;
    assert_eq!(shown.css("p", "color").await?, ["rgb(0, 0, 0)"]);
    assert_eq!(shown.css("rect", "color").await?, ["rgb(255, 0, 0)"]);
    let drawing = shown.page.get("svg").await?;
    assert_eq!(drawing.dimensions().await?, shown.icons[0].host().dimensions().await?);
    assert_eq!([drawing.css_value("overflow-x").await?, drawing.css_value("filter").await?], ["hidden", "none"]);
    Ok(())
}

#[wasm_bindgen_test]
async fn copies_share_no_ids_and_each_refers_to_its_own() -> Result {
    let svg = Svg::text(markup(
        "<linearGradient id='a'/><rect id='b' style='stroke: url(#a)' fill='url(#a)'/><use href='#b'/><use href='#page'/>",
    ));
    let shown = Shown::new(html! { <p id="page"><Icon source={svg.clone()} /><Icon source={svg} /></p> }).await?;
    let (gradients, rects, uses) = (shown.all("linearGradient"), shown.all("rect"), shown.all("use"));
    assert_ne!(gradients[0].id(), gradients[1].id());
    for copy in 0..2 {
        assert_eq!(rects[copy].get_attribute("fill"), Some(format!("url(#{})", gradients[copy].id())));
        assert!(rects[copy].get_attribute("style").unwrap().contains(&gradients[copy].id()));
        assert_eq!(uses[copy * 2].get_attribute("href"), Some(format!("#{}", rects[copy].id())));
    }
    assert!(shown.all("[href='#page']").is_empty());
    Ok(())
}

#[wasm_bindgen_test]
async fn the_limits_are_8_mb_and_64_levels() -> Result {
    let nested = |levels: usize| markup(&("<g a='/>'><!-- <g> -->".repeat(levels - 1) + &"</g>".repeat(levels - 1)));
    assert_eq!(refusal(nested(64)).await?, []);
    assert_eq!(refusal(nested(65)).await?, [TooDeep]);
    assert_eq!(refusal(nested(100_000)).await?, [TooDeep]);

    let padded = |bytes: usize| markup(&" ".repeat(bytes - markup("").len()));
    assert_eq!(refusal(padded(8 << 20)).await?, []);
    assert_eq!(refusal(padded((8 << 20) + 1)).await?, [TooLarge]);
    Ok(())
}

#[wasm_bindgen_test]
async fn a_small_file_that_would_multiply_is_refused() -> Result {
    let doubling: String =
        (0..40).map(|n| format!("<g id='g{}'><use href='#g{n}'/><use href='#g{n}'/></g>", n + 1)).collect();
    let entities = format!("<!DOCTYPE svg [<!ENTITY a 'x'><!ENTITY b '&a;&a;'>]>{}", markup("<text>&b;</text>"));
    let long_entity = format!("<!DOCTYPE svg [<!ENTITY a '{}'>]>{}", "x".repeat(9000), markup(&"&a;".repeat(9000)));
    let defaults =
        format!("<!DOCTYPE svg [<!ATTLIST g d CDATA '{}'>]>{}", "x".repeat(9000), markup(&"<g/>".repeat(9000)));
    let file = format!("<!DOCTYPE svg [<!ENTITY a SYSTEM 'a.xml'>]>{}", markup("&a;"));
    let looping = markup("<g id='a'><use href='#a'/></g>");
    for source in [markup(&doubling), looping, entities, long_entity, defaults, file] {
        assert_eq!(refusal(source).await?, [TooComplex]);
    }
    Ok(())
}

#[wasm_bindgen_test]
async fn what_is_not_svg_gets_its_cause() -> Result {
    for source in ["", "Not found", "{\"error\": 1}", "<!doctype html><html><svg/></html>", "<svg xmlns='urn:other'/>"]
    {
        assert_eq!(refusal(source).await?, [NotSvg], "{source}");
    }
    for source in ["<svg><path d='M0 0", "<svg>\n<g></svg>", "<svg/><svg/>"] {
        let kinds = refusal(source).await?;
        assert!(matches!(&kinds[..], [Malformed(cause)] if cause.to_lowercase().contains("line")), "{kinds:?}");
    }
    Ok(())
}

#[wasm_bindgen_test]
async fn no_damage_to_a_file_panics() -> Result {
    let mut rng = fastrand::Rng::with_seed(7);
    let damaged = (0..100).map(|_| {
        let mut file = super::editors::FILES[rng.usize(..3)].as_bytes().to_vec();
        for _ in 0..rng.usize(1..4) {
            let at = rng.usize(..file.len());
            file[at] = if rng.bool() { rng.u8(..) } else { b"<>&#('\"/"[rng.usize(..8)] };
        }
        html! { <Icon source={Svg::bytes(file)} /> }
    });
    let shown = Shown::new(damaged.collect()).await?;
    let drawn = shown.all(".yfs-icon-content > svg").len();
    assert!(drawn > 0);
    assert_eq!(drawn + shown.error_kinds().len(), 100);
    Ok(())
}
