//! The demo's own switches and source view.

use serde_json::json;
use yew_form_stepper::harness::{Key, Locate, Modifiers, Result, by_label, by_role, by_selector, containing};

use super::{button, focused_name};
use crate::support::Page;

#[tokio::test]
async fn language_and_theme_switch_in_place_and_follow_to_the_next_page() -> Result {
    let page = Page::open("signup").await?;
    let links = page.get_all("header nav a").await?;
    assert_eq!(page.batch(links[..3].iter().map(|link| link.text())).await?, ["Registration", "Shop", "Application"]);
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
async fn the_source_shows_on_request_and_is_highlighted_and_can_be_copied() -> Result {
    let page = Page::open("signup").await?;
    assert!(!page.has("pre").await?);
    page.get("footer summary").await?.send_keys(Key::Enter).await?;
    let code = page.wait_to_get("footer pre").await?;
    assert_eq!(code.property("textContent").await?, json!(include_str!("../../../demo/src/pages/signup.rs")));
    let plain = code.css_value("color").await?;
    for (class, text) in [("keyword", "struct"), ("type", "Signup"), ("macro", "form"), ("literal", "\"First name\"")] {
        let tokens = code.get_all(by_selector(&format!(".code-{class}")).text(text)).await?;
        assert_ne!(tokens.first().expect(text).css_value("color").await?, plain);
    }
    page.assert_accessible().await?;

    button(&page, "Copy the code").await?.click().await?;
    page.wait_to_get(by_role("status").text("Copied")).await?;
    page.screenshot("source").await?;
    page.execute("document.querySelector('main').append(document.createElement('textarea'))", vec![]).await?;
    let pasted = page.get("main textarea").await?;
    pasted.send_keys_with(Modifiers::CONTROL, "v").await?;
    page.wait_for("the pasted code", async || Ok(json!(pasted.value().await?) == code.property("textContent").await?))
        .await?;

    page.execute("navigator.clipboard.writeText = () => Promise.reject(new Error('refused'))", vec![]).await?;
    button(&page, "Copy the code").await?.click().await?;
    page.wait_to_get(by_role("status").text(containing("The code is selected"))).await?;
    assert_eq!(page.execute("return String(getSelection()).includes('form!(Signup {')", vec![]).await?, true);
    Ok(())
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
