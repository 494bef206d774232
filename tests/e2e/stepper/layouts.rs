//! Where things stand, and what stays put.

use serde_json::json;
use yew_form_stepper::harness::{Key, Locate, Result, by_label, by_role, containing};

use super::{button, change_setting, focused_name, open_step, tab};
use crate::support::{Engine, Page};

#[tokio::test]
async fn headers_stand_on_the_side_asked_for() -> Result {
    for (query, side) in [
        ("", "above"),
        ("position=after", "below"),
        ("layout=vertical", "left"),
        ("layout=vertical&position=after", "right"),
        ("layout=vertical&dir=rtl", "right"),
    ] {
        let page = Page::open(&format!("steps&{query}")).await?;
        assert_eq!(side_of(&page, "[role=tablist]", ".yfs-panel:not([hidden])").await?, side, "{query}");
    }
    Ok(())
}

#[tokio::test]
async fn a_label_stands_on_the_side_asked_for() -> Result {
    let page = Page::open("steps").await?;
    for layout in ["horizontal", "vertical", "stacked"] {
        change_setting(&page, "layout", layout).await?;
        for (position, side) in [("end", "right"), ("start", "left"), ("top", "above"), ("bottom", "below")] {
            change_setting(&page, "label", position).await?;
            assert_eq!(side_of(&page, ".yfs-header-label", ".yfs-indicator").await?, side, "{layout}, {position}");
        }
    }
    Ok(())
}

async fn side_of(page: &Page, subject: &str, other: &str) -> Result<String> {
    let side = "const [a, b] = [...arguments].map((it) => document.querySelector(it).getBoundingClientRect());
        return a.bottom <= b.top ? 'above' : a.top >= b.bottom ? 'below'
            : a.right <= b.left ? 'left' : a.left >= b.right ? 'right' : 'over'";
    Ok(page.execute(side, vec![json!(subject), json!(other)]).await?.as_str().unwrap_or_default().into())
}

#[tokio::test]
async fn switching_layout_keeps_what_was_typed_and_focus() -> Result {
    let page = Page::open("steps&confirm=1").await?;
    let remark = page.get(by_label("Remark")).await?;
    remark.send_keys("kept").await?;
    for layout in ["vertical", "stacked", "horizontal"] {
        change_setting(&page, "layout", layout).await?;
        assert!(page.has(format!("[data-layout={layout}]").as_str()).await?);
        assert!(remark.is_focused().await?, "{layout}");
        assert_eq!(remark.value().await?, "kept");
    }
    Ok(())
}

#[tokio::test]
async fn switching_layout_under_a_focused_header_keeps_focus_in_its_step() -> Result {
    let page = Page::open("steps").await?;
    tab(&page, "One").await?.focus().await?;
    for layout in ["vertical", "stacked", "horizontal"] {
        change_setting(&page, "layout", layout).await?;
        assert_eq!(focused_name(&page).await?, "One", "{layout}");
    }
    Ok(())
}

#[tokio::test]
async fn a_narrow_stepper_adapts_and_comes_back() -> Result {
    let page = Page::open("steps").await?;
    button(&page, "Next").await?.click().await?;
    page.set_viewport(320, 700).await?;
    page.wait_to_get("[data-compact]").await?;
    assert_eq!(page.get(".yfs-position").await?.text().await?, "Step 2 of 5 Two");
    tab(&page, "Four").await?.click().await?;

    change_setting(&page, "narrow", "stacked").await?;
    page.wait_to_get(by_role("region").name("Four")).await?;
    page.set_viewport(1100, 700).await?;
    page.wait_to_get(by_role("tabpanel").name("Four")).await?;
    assert!(!page.has(".yfs-position").await?);
    Ok(())
}

async fn assert_in_view(page: &Page, header: &str, case: &str) -> Result {
    let overhang = "const header = document.querySelector(arguments[0]), list = header.parentElement;
        const [inner, outer] = [header, list].map((element) => element.getBoundingClientRect());
        if (list.scrollWidth <= list.clientWidth && list.scrollHeight <= list.clientHeight) return 'no scrolling';
        return Math.max(outer.left - inner.left, inner.right - outer.right, outer.top - inner.top, inner.bottom - outer.bottom)";
    let overhang = page.execute(overhang, vec![json!(header)]).await?;
    assert!(overhang.as_f64().is_some_and(|pixels| pixels <= 1.0), "{case}: {overhang}");
    Ok(())
}

#[tokio::test]
async fn a_list_that_the_app_lets_scroll_keeps_the_focused_and_the_open_header_in_view() -> Result {
    for (query, forward) in [("", Key::ArrowRight), ("dir=rtl", Key::ArrowLeft), ("layout=vertical", Key::ArrowDown)] {
        let page = Page::open(&format!("steps&count=12&narrow=unchanged&{query}")).await?;
        let scrolling = "document.querySelector('.yfs-headers').style.cssText =
            'flex-wrap: nowrap; overflow: auto; max-height: 80vh'";
        page.execute(scrolling, vec![]).await?;
        page.set_viewport(1100, 600).await?;
        tab(&page, "One").await?.focus().await?;
        for press in 1..=12 {
            page.press(forward).await?;
            assert_in_view(&page, ".yfs-header:focus", &format!("{query}, arrow {press}")).await?;
        }
        for press in 1..=9 {
            button(&page, "Next").await?.send_keys(Key::Enter).await?;
            assert_in_view(&page, "[aria-selected=true]", &format!("{query}, Next {press}")).await?;
        }
        assert_eq!(open_step(&page).await?, "Ten");
    }
    Ok(())
}

#[tokio::test]
async fn a_note_in_a_header_moves_nothing() -> Result {
    let boxes = "return [...document.querySelectorAll('.yfs-header')].map((it) => it.getBoundingClientRect().toJSON())";
    for query in ["", "label=bottom", "layout=vertical", "theme=material", "theme=high-contrast"] {
        let page = Page::open(&format!("steps&{query}")).await?;
        let before = page.execute(boxes, vec![]).await?;
        button(&page, "Next").await?.click().await?;
        assert_eq!(tab(&page, "One").await?.description().await?, "Completed");
        assert_eq!(page.execute(boxes, vec![]).await?, before, "{query}");
    }
    Ok(())
}

#[tokio::test]
async fn a_one_line_error_moves_nothing() -> Result {
    for (name, form, next) in [("signup", "First name", "Next"), ("signin", "Email", "Sign in")] {
        let page = Page::open(name).await?;
        let (field, next) = (page.get(by_label(containing(form))).await?, button(&page, next).await?);
        let place = async || Ok(next.dimensions().await?.top - field.dimensions().await?.top) as Result<f64>;
        let before = place().await?;
        next.click().await?;
        assert_eq!(field.attribute("aria-invalid").await?.as_deref(), Some("true"));
        assert!((place().await? - before).abs() < 0.5, "{name}");
    }
    Ok(())
}

#[tokio::test]
async fn every_step_starts_at_one_height_and_visited_ones_are_out_of_reach() -> Result {
    let page = Page::open("steps").await?;
    // A margin that could collapse with that of the headers, and a box that a hidden panel must not draw.
    let own = "document.head.insertAdjacentHTML('beforeend',
        '<style>main .topic { margin-top: 30px } .yfs-panel { margin-bottom: 9px; padding-inline: 9px }</style>')";
    page.execute(own, vec![]).await?;
    let top = "return document.querySelector('.yfs-panel:not([hidden]) .topic').getBoundingClientRect().top + scrollY";
    let first = page.execute(top, vec![]).await?;
    for (name, link) in [("Two", "See a form with no theme"), ("Five", "See a tree"), ("One", "See a form")] {
        tab(&page, name).await?.send_keys([Key::Enter, Key::Tab]).await?;
        assert_eq!(focused_name(&page).await?, link);
        assert_eq!(page.execute(top, vec![]).await?, first, "{name}");
    }
    page.press([Key::Tab, Key::Tab]).await?;
    assert_eq!(focused_name(&page).await?, "Reset");
    Ok(())
}

#[tokio::test]
async fn an_empty_status_is_rendered_and_takes_no_room() -> Result {
    let page = Page::open("steps").await?;
    let facts = "const status = document.querySelector('.yfs-status');
        return [status.getClientRects().length, status.offsetHeight, getComputedStyle(status).margin]";
    assert_eq!(page.execute(facts, vec![]).await?, json!([1, 0, "0px"]));
    Ok(())
}

async fn panel_animation(page: &Page) -> Result<[String; 2]> {
    let panel = page.get(".yfs-panel:not([hidden])").await?;
    Ok([panel.css_value("animation-name").await?, panel.css_value("animation-duration").await?])
}

#[tokio::test]
async fn a_panel_slides_in_from_where_it_lies_but_not_at_first() -> Result {
    for (direction, ahead, behind) in [("ltr", "right", "left"), ("rtl", "left", "right")] {
        let page = Page::open(&format!("steps&duration=400&dir={direction}")).await?;
        assert_eq!(panel_animation(&page).await?[0], "none");
        for (name, side) in [("Next", ahead), ("Back", behind)] {
            button(&page, name).await?.send_keys(Key::Enter).await?;
            assert_eq!(panel_animation(&page).await?, [format!("yfs-from-{side}"), "0.4s".into()]);
        }
        // Only Chromium can be told the preference.
        if Engine::current() == Engine::Chromium {
            page.emulate_media(&[("prefers-reduced-motion", "reduce")]).await?;
            button(&page, "Next").await?.send_keys(Key::Enter).await?;
            assert_eq!(panel_animation(&page).await?[0], "none");
        }
    }
    Ok(())
}
