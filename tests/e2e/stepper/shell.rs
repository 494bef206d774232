//! The demo's own switches and source view.

use serde_json::json;
use yew_form_stepper::harness::{Key, Locate, Result, by_label, by_role, containing};

use super::{button, focused_name};
use crate::support::Page;

#[tokio::test]
async fn language_and_theme_switch_in_place_and_follow_to_the_next_page() -> Result {
    let page = Page::open("signup").await?;
    let name = page.get(by_label(containing("First name"))).await?;
    name.send_keys("Ada").await?;
    page.get(by_label("Language")).await?.select_options(&["العربية"]).await?;
    page.get(by_label("Theme")).await?.select_options(&["High contrast"]).await?;
    assert_eq!(name.value().await?, "Ada");
    assert_eq!(name.css_value("border-top-width").await?, "2px");

    page.get(by_role("link").name("Stepper")).await?.click().await?;
    let next = page.wait_to_get(by_role("button").name("التالي")).await?;
    assert_eq!(next.css_value("border-top-width").await?, "2px");
    let root = page.execute("return [document.documentElement.lang, document.dir]", vec![]).await?;
    assert_eq!(root, json!(["ar", "rtl"]));
    Ok(())
}

#[tokio::test]
async fn the_source_shows_on_request_outside_the_example() -> Result {
    let page = Page::open("signup").await?;
    assert!(!page.has("pre").await?);
    page.get("footer summary").await?.send_keys(Key::Enter).await?;
    assert!(page.wait_to_get("footer pre").await?.text().await?.contains("form!(Signup {"));
    page.assert_accessible().await
}

#[tokio::test]
async fn the_first_link_jumps_to_the_example() -> Result {
    let page = Page::open("steps").await?;
    page.get(by_role("link").name("Jump to the example")).await?.send_keys([Key::Enter, Key::Tab]).await?;
    assert_eq!(focused_name(&page).await?, "One");
    Ok(())
}

#[tokio::test]
async fn the_sign_in_is_styled_by_its_class_names_alone() -> Result {
    let page = Page::open("signin").await?;
    assert_eq!(page.execute("return document.querySelectorAll('link[href^=themes]').length", vec![]).await?, 0);
    assert_eq!(button(&page, "Sign in").await?.css_value("border-top-left-radius").await?, "32px");
    Ok(())
}
