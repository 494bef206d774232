//! WCAG 2.2 AA in every theme: contrast, focus, target size, reflow and forced colours.

use serde_json::json;
use yew_form_stepper::harness::{Key, Locate, Result};

use super::{button, change_setting, tab};
use crate::support::{Engine, Page};

const THEMES: [&str; 3] = ["default", "material", "high-contrast"];
const LAYOUTS: [&str; 3] = ["horizontal", "vertical", "stacked"];
/// After one Next the steps are done, current, disabled, failed and optional.
const EVERY_STATE: &str = "steps&disabled=3&error=4&optional=5";

#[tokio::test]
async fn every_layout_passes_axe_in_every_theme_light_and_dark() -> Result {
    let page = Page::open(EVERY_STATE).await?;
    button(&page, "Next").await?.click().await?;
    for theme in THEMES {
        change_setting(&page, "theme", theme).await?;
        for scheme in ["light", "dark"] {
            change_setting(&page, "scheme", scheme).await?;
            for layout in LAYOUTS {
                change_setting(&page, "layout", layout).await?;
                assert_eq!(page.axe_violations().await?, [""; 0], "{theme}, {scheme}, {layout}");
            }
        }
    }
    Ok(())
}

#[tokio::test]
async fn a_refused_form_passes_axe_in_every_theme_light_and_dark() -> Result {
    for (name, next, themes) in [("signup", "Next", &THEMES[..]), ("signin", "Sign in", &THEMES[..1])] {
        let page = Page::open(name).await?;
        button(&page, next).await?.click().await?;
        for theme in themes {
            change_setting(&page, "theme", theme).await?;
            for scheme in ["light", "dark"] {
                change_setting(&page, "scheme", scheme).await?;
                assert_eq!(page.axe_violations().await?, [""; 0], "{name}, {theme}, {scheme}");
            }
        }
    }
    Ok(())
}

#[tokio::test]
async fn progress_and_compact_headers_pass_axe() -> Result {
    let page = Page::open("steps&count=12&headers=progress").await?;
    for layout in LAYOUTS {
        change_setting(&page, "layout", layout).await?;
        assert_eq!(page.axe_violations().await?, [""; 0], "{layout}");
    }
    page.goto(EVERY_STATE).await?;
    page.set_viewport(320, 700).await?;
    page.wait_to_get("[data-compact]").await?;
    page.assert_accessible().await
}

/// Axe measures neither borders, focus rings and indicators, nor text in a state that the page isn't in.
#[tokio::test]
async fn tokens_contrast_with_what_they_lie_on() -> Result {
    let too_faint = "const [text] = arguments, probe = document.body.appendChild(document.createElement('i'));
        const luminance = (token) => {
            probe.style.color = `var(--yfs-${token}, gray)`;
            const [r, g, b] = getComputedStyle(probe).color.match(/[\\d.]+/g).map((channel) => channel / 255)
                .map((it) => (it <= 0.04045 ? it / 12.92 : ((it + 0.055) / 1.055) ** 2.4));
            return 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05;
        };
        const pairs = ['surface', 'raised'].flatMap((ground) => [
            ...['text', 'muted', 'accent', 'error', 'success'].map((token) => [token, ground, text]),
            ['border', ground, 3], ['focus', ground, 3],
        ]);
        pairs.push(['on-accent', 'accent', text], ['accent', 'tint', text]);
        return pairs.filter(([one, other, least]) => {
            const ratio = luminance(one) / luminance(other);
            return !(Math.max(ratio, 1 / ratio) >= least);
        })";
    let page = Page::open("steps").await?;
    for (theme, text) in THEMES.into_iter().zip([4.5, 4.5, 7.0]) {
        change_setting(&page, "theme", theme).await?;
        for scheme in ["light", "dark"] {
            change_setting(&page, "scheme", scheme).await?;
            assert_eq!(page.execute(too_faint, vec![json!(text)]).await?, json!([]), "{theme}, {scheme}");
        }
    }
    Ok(())
}

#[tokio::test]
async fn every_tab_stop_has_a_ring_and_is_large_enough() -> Result {
    for theme in THEMES {
        let page = Page::open(&format!("signup&theme={theme}")).await?;
        tab(&page, "Your name").await?.send_keys(Key::ArrowRight).await?;
        // A header, three fields and Next.
        for _ in 0..5 {
            let focused = page.focused().await?;
            let (size, what) = (focused.dimensions().await?, focused.summary().await?);
            assert!(size.width >= 24.0 && size.height >= 24.0, "{theme}: {what}");
            assert_eq!(focused.css_value("outline-style").await?, "solid", "{theme}: {what}");
            assert!(["2px", "3px"].contains(&focused.css_value("outline-width").await?.as_str()), "{theme}: {what}");
            page.press(Key::Tab).await?;
        }
    }
    Ok(())
}

#[tokio::test]
async fn nothing_scrolls_sideways_at_320_pixels_or_with_double_text() -> Result {
    let overflow = "return document.documentElement.scrollWidth - document.documentElement.clientWidth";
    let steps = ["", "count=12", "narrow=stacked", "layout=vertical&narrow=unchanged", "headers=progress&dir=rtl"];
    let steps = steps.map(|query| (format!("{EVERY_STATE}&{query}"), "Next"));
    for (query, next) in steps.into_iter().chain([("signup".into(), "Next"), ("signin".into(), "Sign in")]) {
        let page = Page::open(&query).await?;
        button(&page, next).await?.click().await?;
        for (width, text) in [(320, "100%"), (320, "200%"), (1100, "200%")] {
            page.set_viewport(width, 700).await?;
            page.execute("document.documentElement.style.fontSize = arguments[0]", vec![json!(text)]).await?;
            for theme in THEMES {
                change_setting(&page, "theme", theme).await?;
                page.finish_animations().await?;
                assert_eq!(page.execute(overflow, vec![]).await?, 0, "{query}, {theme}, {width} px, text {text}");
            }
        }
    }
    Ok(())
}

#[tokio::test]
async fn the_open_step_is_marked_by_shape_in_any_colours() -> Result {
    let page = Page::open("steps&error=1").await?;
    // Only Chromium can be told to force colours.
    if Engine::current() == Engine::Chromium {
        page.emulate_media(&[("forced-colors", "active")]).await?;
    }
    let styles = "return [...document.querySelectorAll(arguments[0])].slice(0, 2)
        .map((element) => getComputedStyle(element).getPropertyValue(arguments[1]))";
    let rings = page.execute(styles, vec![json!(".yfs-indicator"), json!("outline-style")]).await?;
    assert_eq!(rings, json!(["solid", "none"]));
    change_setting(&page, "content", "label").await?;
    let lines = page.execute(styles, vec![json!(".yfs-header-label"), json!("text-decoration-line")]).await?;
    assert_eq!(lines, json!(["underline", "none"]));
    Ok(())
}
