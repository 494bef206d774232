//! A move shows the top of the step in a small window.

use yew_form_stepper::harness::{Key, by_label, containing};

use super::*;

async fn top_of(element: &TestElement) -> Result<f64> {
    Ok(element.dimensions().await?.top)
}

/// Makes every step taller than the window, under a bar that sticks to its top.
async fn lengthen(page: &Page) -> Result {
    page.set_viewport(375, 667).await?;
    let long = "document.head.insertAdjacentHTML('beforeend', `<style>
        html { scroll-padding-top: 60px; scroll-behavior: smooth }
        .topic, .yfs-field { padding-bottom: 900px }</style>`)";
    page.execute(long, vec![]).await?;
    page.settle().await
}

/// Gives the element focus, with the page at rest around it.
async fn go_to(page: &Page, name: &str) -> Result {
    let go = "const button = [...document.querySelectorAll('.yfs-panel:not([hidden]) button')]
            .find((button) => button.textContent === arguments[0]);
        button.scrollIntoView({ block: 'center', behavior: 'instant' });
        button.focus()";
    page.execute(go, vec![json!(name)]).await.map(drop)
}

#[tokio::test]
async fn a_long_step_opens_at_its_top_under_the_scroll_padding() -> Result {
    let looks = [
        ("layout=horizontal", "tab", "tabpanel"),
        ("layout=vertical&narrow=unchanged", "tabpanel", "tabpanel"),
        ("position=after", "tabpanel", "tabpanel"),
        ("layout=stacked", "button", "region"),
    ];
    for (look, first_role, panel_role) in looks {
        let page = Page::open(&format!("steps&{look}")).await?;
        lengthen(&page).await?;
        for (pressed, step) in [("Next", "Two"), ("Back", "One")] {
            go_to(&page, pressed).await?;
            page.press(Key::Enter).await?;
            for role in [first_role, panel_role] {
                let top = top_of(&page.get(by_role(role).name(step)).await?).await?;
                assert!((59.0..620.0).contains(&top), "{look}: the {role} {step} is at {top}");
            }
        }
    }
    Ok(())
}

#[tokio::test]
async fn the_browsers_back_and_forward_open_a_step_at_its_top_too() -> Result {
    let page = Page::open("checkout").await?;
    page.get(by_label(containing("Username"))).await?.send_keys("ada").await?;
    page.press([Key::Tab, Key::ArrowDown]).await?;
    let first = open_step(&page).await?;
    lengthen(&page).await?;
    // A glide back to the old place could be cut short, and so hide the fault.
    page.execute("document.documentElement.style.scrollBehavior = 'auto'", vec![]).await?;
    go_to(&page, "Next").await?;
    page.press(Key::Enter).await?;
    page.wait_to_get(by_role("tabpanel").name(containing("Company"))).await?;

    for (moved, step) in [("history.back()", first.as_str()), ("history.forward()", "Company")] {
        go_to(&page, "Next").await?;
        page.execute(moved, vec![]).await?;
        let panel = page.wait_to_get(by_role("tabpanel").name(containing(step))).await?;
        // The browser restores its own idea of the place a little later.
        page.execute("return new Promise((resolve) => setTimeout(resolve, 1000))", vec![]).await?;
        let top = top_of(&panel).await?;
        assert!((59.0..620.0).contains(&top), "after {moved} the step is at {top}");
    }
    Ok(())
}

#[tokio::test]
async fn a_form_on_a_phone_shows_the_title_of_the_next_step() -> Result {
    let page = Page::open_bench("steps=2&fields=8").await?;
    page.set_viewport(375, 667).await?;
    for field in page.get_all(by_role("textbox")).await? {
        field.send_keys("abc").await?;
    }
    button(&page, "Next").await?.click().await?;
    let top = top_of(&page.get(by_role("heading").name("Step 2")).await?).await?;
    assert!((0.0..300.0).contains(&top), "the title is at {top}");
    Ok(())
}
