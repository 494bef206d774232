//! The presets, with the real Bootstrap and Tailwind.

use super::*;

/// Each preset, and the colour of its forward button, which shows that the framework's sheet has the preset's classes.
const PRESETS: [(&str, &str); 2] = [("bootstrap", "rgb(13, 110, 253)"), ("tailwind", "oklch(0.511 0.262 276.96")];
const FORMS: [&str; 8] = ["signup", "checkout", "shop", "apply", "inputs", "search", "booking", "tasks"];

/// Each colour scheme is seen at one width, since axe is slow and the one doesn't depend on the other.
async fn assert_sound(page: &Page, case: &str) -> Result {
    let overflow = "return document.documentElement.scrollWidth - document.documentElement.clientWidth";
    for (scheme, width) in [("dark", 360), ("light", 1280)] {
        change_setting(page, "scheme", scheme).await?;
        page.set_viewport(width, 800).await?;
        assert_eq!(page.axe_violations().await?, [""; 0], "{case}, {scheme}");
        assert_eq!(page.execute(overflow, vec![]).await?, 0, "{case}, {width} px");
    }
    Ok(())
}

#[tokio::test]
async fn every_form_passes_axe_in_both_presets() -> Result {
    for (preset, accent) in PRESETS {
        for name in FORMS {
            let page = Page::open(&format!("{name}&theme={preset}")).await?;
            let case = format!("{name}, {preset}");
            let bare = ".yfs-form-stepper :is([class=yfs-step-title], [class=yfs-label])";
            assert!(!page.has(bare).await?, "{case}: the form has no preset");
            let forward = page.get(".yfs-panel:not([hidden]) [type=submit]").await?;
            let colour = forward.css_value("background-color").await?;
            assert!(colour.starts_with(accent), "{case}: {colour}");
            // This brings up the errors of the first step, or else the next step.
            forward.send_keys(Key::Enter).await?;
            assert_sound(&page, &case).await?;
        }
    }
    Ok(())
}

#[tokio::test]
async fn every_state_of_a_header_passes_axe_in_both_presets() -> Result {
    for (preset, _) in PRESETS {
        let page = Page::open(&format!("steps&disabled=3&error=4&optional=5&theme={preset}")).await?;
        button(&page, "Next").await?.click().await?;
        for layout in ["horizontal", "stacked"] {
            change_setting(&page, "layout", layout).await?;
            assert_sound(&page, &format!("{preset}, {layout}")).await?;
        }
    }
    Ok(())
}

#[tokio::test]
async fn the_demo_switches_from_a_theme_to_a_preset_in_place() -> Result {
    let page = Page::open("signup").await?;
    let theme = page.get(by_label("Theme")).await?;
    theme.select_options(&["Bootstrap"]).await?;
    assert!(page.wait_to_get(by_label(containing("First name"))).await?.has_class("form-control").await?);
    assert_eq!(theme.value().await?, "bootstrap");
    Ok(())
}
