//! A strict Content Security Policy, with Trusted Types.

use std::cell::RefCell;

use serde_json::Value;
use yew_form_stepper::harness::{Key, Locate, Result, by_role, containing};

use crate::support::{Page, STRICT_POLICY, SiteUnderPolicy, built};

/// The place, size and paint of everything in the example. An id is left out, since an icon's are random.
const APPEARANCE: &str = r"return [...document.querySelectorAll('main *')].map((element) => {
    const [style, box] = [getComputedStyle(element), element.getBoundingClientRect()];
    const paint = ['color', 'background-color', 'border-top-color', 'fill', 'stroke', 'stop-color', 'mask-type', 'display']
        .map((name) => style.getPropertyValue(name).replace(/url\(.*\)/, 'url'));
    return [element.localName, element.classList, ...[box.x, box.y, box.width, box.height].map(Math.round), ...paint].join(' ');
})";

async fn until_icons_have_loaded(page: &Page) -> Result {
    page.wait_for("every icon", async || Ok(!page.has(".yfs-icon[data-state=loading]").await?)).await?;
    page.execute("return document.fonts.ready.then(() => true)", vec![]).await.map(drop)
}

/// Brings out what the page does not show at first, and returns how it looks.
async fn exercise(page: &Page, name: &str) -> Result<Vec<Value>> {
    let button = |name| page.get(by_role("button").name(name));
    match name {
        "menus" => button("Actions").await?.send_keys([Key::ArrowDown, Key::Char('s'), Key::ArrowRight]).await?,
        "dialog" => button("Open dialog").await?.send_keys(Key::Enter).await?,
        "signup" | "checkout" | "steps" => button("Next").await?.send_keys(Key::Enter).await?,
        "signin" => button("Sign in").await?.send_keys(Key::Enter).await?,
        "icons" => button("Load").await?.send_keys(Key::Enter).await?,
        _ => {}
    }
    until_icons_have_loaded(page).await?;
    // On a busy machine the headers may still be trying which arrangement fits.
    let last = RefCell::new(Value::Null);
    page.wait_for("the page to come to rest", async || {
        page.finish_animations().await?;
        let now = page.execute(APPEARANCE, vec![]).await?;
        Ok(last.replace(now.clone()) == now)
    })
    .await?;
    Ok(serde_json::from_value(last.take()).expect("a list"))
}

async fn changes_under_policy(page: &Page, site: &SiteUnderPolicy, name: &str) -> Result<Vec<String>> {
    page.goto(name).await?;
    let usual = exercise(page, name).await?;
    page.goto_at(&site.origin, name).await?;
    let strict = exercise(page, name).await?;
    let pairs = (0..usual.len().max(strict.len())).map(|index| (usual.get(index), strict.get(index)));
    Ok(pairs.filter(|(was, is)| was != is).map(|(was, is)| format!("{name}: {was:?} became {is:?}")).collect())
}

#[tokio::test]
async fn every_page_keeps_to_the_policy_and_looks_the_same_under_it() -> Result {
    let site = SiteUnderPolicy::serve(built("demo"), STRICT_POLICY);
    let page = Page::open("signup").await?;
    let names = "return [...document.querySelectorAll('header nav a')].map((link) => link.search.split('=')[1])";
    let names: Vec<String> = serde_json::from_value(page.execute(names, vec![]).await?).expect("names");
    assert!(names.len() > 10, "{names:?}");
    let mut faults = Vec::new();
    for name in names {
        let mut changes = changes_under_policy(&page, &site, &name).await?;
        if !changes.is_empty() {
            // What the policy causes shows on every load, and what a busy machine causes does not.
            changes = changes_under_policy(&page, &site, &name).await?;
        }
        page.screenshot(&format!("policy-{name}")).await?;
        faults.extend(site.take_violations(&page).await?.iter().map(|report| format!("{name}: {report}")));
        faults.extend(changes.into_iter().take(10));
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
    Ok(())
}

#[tokio::test]
async fn icons_need_one_named_trusted_types_policy_and_fail_softly_without_it() -> Result {
    let page = Page::blank().await?;
    let open_allowing = async |name: &str| {
        let site = SiteUnderPolicy::serve(built("demo"), &format!("{STRICT_POLICY}; trusted-types {name}"));
        page.goto_at(&site.origin, "icons").await?;
        until_icons_have_loaded(&page).await.map(|()| site)
    };
    let site = open_allowing("yew-form-stepper").await?;
    assert_eq!(page.get(".yfs-icon[data-state=failed]").await?.attribute("data-name").await?.unwrap(), "unknown");
    site.assert_no_violation(&page).await?;

    open_allowing("another").await?;
    // An engine without Trusted Types ignores the directive.
    let is_enforced = page.execute("return 'trustedTypes' in window", vec![]).await? == true;
    assert_eq!(page.has(".yfs-icon[data-kind=svg][data-state=ready]").await?, !is_enforced);
    assert_eq!(page.has(by_role("status").text(containing("Trusted Types"))).await?, is_enforced);
    Ok(())
}
