use std::cell::Cell;
use std::rc::Rc;

use wasm_bindgen_test::wasm_bindgen_test;
use yew::prelude::*;
use yew_form_stepper::harness::icon::IconState;
use yew_form_stepper::harness::*;
use yew_form_stepper::icon::*;

use super::{Shown, data_url, load_in_turn, markup, saying};

fn set(label: &str, ids: &[&str]) -> String {
    let symbol = |id| format!("<symbol id='{id}' viewBox='0 0 9 9'><text>{label} {id}</text></symbol>");
    markup(&ids.iter().map(symbol).collect::<String>())
}

fn named(registry: IconRegistry, names: &[&'static str]) -> Html {
    html! { <IconProvider {registry}>for name in names { <Icon source={*name} /> }</IconProvider> }
}

#[wasm_bindgen_test]
async fn single_icons_win_over_sets_and_sets_over_resolvers_and_the_latest_over_the_rest() -> Result {
    let registry = IconRegistry::new()
        .icon("a", saying("old a"))
        .icon("a", saying("single a"))
        .set(Svg::text(set("first", &["a", "b", "c"])))
        .set(Svg::url(data_url(&set("second", &["a", "b"]))))
        .resolver(|name| Some(saying(&format!("resolved {name}"))))
        .resolver(|name| (name == "e").then(|| Svg::trusted("<svg viewBox='0 0 1 1'><text>trusted e</text></svg>")));
    let shown = Shown::new(named(registry, &["a", "b", "c", "d", "e"])).await?;
    assert_eq!(shown.texts(), ["single a", "second b", "first c", "resolved d", "trusted e"]);
    assert_eq!(shown.error_kinds(), []);
    Ok(())
}

#[wasm_bindgen_test]
async fn namespaces_keep_names_apart() -> Result {
    let registry = IconRegistry::new()
        .set(Svg::text(set("plain", &["a", "b"])))
        .icon("one:a", saying("one a"))
        .namespace("two", IconRegistry::new().set(Svg::text(set("two", &["a"]))));
    let shown = Shown::new(named(registry, &["a", "one:a", "two:a", "two:b"])).await?;
    assert_eq!(shown.texts(), ["plain a", "one a", "two a", ""]);
    assert_eq!(shown.errors.borrow()[0].to_string(), "Icon \"two:b\": no registry or icon set has this name");
    Ok(())
}

#[wasm_bindgen_test]
async fn a_scoped_registry_adds_to_its_parent_and_leaves_it_alone() -> Result {
    let outer = IconRegistry::new().icon("a", saying("outer a")).icon("b", saying("outer b"));
    let inner = IconRegistry::new().set(Svg::text(set("inner", &["a", "c"]))).path("absent", "svg");
    let shown = Shown::new(html! {
        <IconProvider registry={outer}>{ named(inner, &["a", "b", "c"]) }<Icon source="a" /><Icon source="c" /></IconProvider>
    })
    .await?;
    assert_eq!(shown.texts(), ["inner a", "outer b", "inner c", "outer a", ""]);
    assert_eq!(shown.error_kinds(), [IconErrorKind::NotFound]);
    Ok(())
}

#[wasm_bindgen_test]
async fn a_name_cannot_leave_its_folder() -> Result {
    let registry = IconRegistry::new().path("absent/", ".svg");
    let shown = Shown::new(named(registry.clone(), &["%2e%2e/é?#"])).await?;
    assert_eq!(shown.errors.borrow()[0].url(), Some("absent/%252e%252e/%C3%A9%3F%23.svg"));
    assert_eq!(shown.error_kinds(), [IconErrorKind::Status(404)]);

    let names = ["../a", "a/../../b", "a/..", "..\\a", "./a", "/a", "a//b", "a/", ""];
    let shown = Shown::new(named(registry, &names)).await?;
    assert_eq!(shown.error_kinds(), vec![IconErrorKind::InvalidName; names.len()]);
    assert_eq!(shown.errors.borrow()[0].to_string(), r#"Icon "../a": no part of a name may be "..", "." or empty"#);
    Ok(())
}

#[wasm_bindgen_test]
async fn a_name_may_have_folders() -> Result {
    let demo = IconRegistry::new().path("/demo/icons", "svg");
    let registry = demo.clone().namespace("demo", demo).icon("auth/check", saying("check"));
    let names = ["files/lock", "demo:images/parcel", "auth/check"];
    load_in_turn(&registry, &names).await;
    let shown = Shown::new(named(registry, &names)).await?;
    assert_eq!((shown.error_kinds(), shown.all(".yfs-icon-content > svg").len()), (vec![], 3));
    Ok(())
}

#[wasm_bindgen_test]
async fn a_broken_set_is_reported_and_an_earlier_one_still_serves() -> Result {
    let registry = IconRegistry::new().set(Svg::text(set("good", &["a"]))).set(Svg::text("<html></html>"));
    let shown = Shown::new(named(registry, &["a"])).await?;
    assert_eq!((shown.texts(), shown.error_kinds()), (vec!["good a".to_owned()], vec![IconErrorKind::NotSvg]));
    Ok(())
}

#[wasm_bindgen_test]
async fn a_missing_icon_is_reported_once_per_attempt_and_not_after_it_has_gone() -> Result {
    let reports = Rc::new(Cell::new(0));
    let icon = |size: u8| {
        let reports = reports.clone();
        html! { <Icon source="missing" {size} on_error={move |_| reports.set(reports.get() + 1)} /> }
    };
    let mut shown = Shown::new(icon(10)).await?;
    shown.update(icon(20)).await?;
    assert_eq!((reports.get(), shown.error_kinds().len(), shown.icons[0].state().await?), (1, 1, IconState::Failed));

    retry_failed_icons();
    shown.page.wait_for("the retry", async || Ok(reports.get() == 2)).await?;
    shown.page.settle().await?;
    gloo::utils::window().dispatch_event(&Event::new("online").unwrap()).unwrap();
    shown.page.wait_for("the retry on coming online", async || Ok(reports.get() == 3)).await?;

    shown.update(Html::default()).await?;
    retry_failed_icons();
    shown.page.settle().await?;
    assert_eq!(reports.get(), 3);
    Ok(())
}
