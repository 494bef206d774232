use gloo::events::{EventListener, EventListenerOptions};
use serde_json::json;
use wasm_bindgen::JsCast;
use yew_router::prelude::{BrowserRouter, Routable, use_navigator, use_route};

use super::*;

fn links() -> Vec<MenuItem<Word>> {
    vec![
        MenuItem::link("home", "Home", "/home"),
        MenuItem::link("help", "Help", "/help").target("_blank"),
        MenuItem::link("admin", "Admin", "/admin").disabled(true),
        MenuItem::link("script", "Script", " Java\tScript:void 0"),
    ]
}

/// Stands for the browser: it notes each link that a click would have it follow, and keeps the page from leaving.
struct Followed {
    log: Log,
    _listeners: [EventListener; 2],
}

impl Followed {
    fn watch() -> Self {
        let log = Log::default();
        let listen = |name| {
            let (note, options) = (log.callback(), EventListenerOptions::enable_prevent_default());
            EventListener::new_with_options(&gloo::utils::window(), name, options, move |event| {
                let link = event.target().unwrap().unchecked_into::<web_sys::Element>().closest("a[href]").unwrap();
                if let Some(link) = link.filter(|_| !event.default_prevented()) {
                    note.emit(link.get_attribute("href").unwrap());
                    event.prevent_default();
                }
            })
        };
        Self { _listeners: ["click", "auxclick"].map(listen), log }
    }
}

async fn routed(log: &Log) -> Result<(Fixture, MenuButtonHarness)> {
    let on_link = log.callback().reform(|url: AttrValue| format!("to {url}"));
    let page =
        show(html! { <MenuButton<Word> label="Go" items={links()} on_select={log.callback()} {on_link} /> }).await?;
    let trigger = page.get(MenuButtonHarness::filter()).await?;
    Ok((page, trigger))
}

#[wasm_bindgen_test]
async fn enter_space_and_a_click_each_follow_a_link_once() -> Result {
    let (followed, log) = (Followed::watch(), Log::default());
    let page = show(actions_button(links(), MenuOptions::new(), &log)).await?;
    for key in [Some(Key::Enter), Some(Key::Space), None] {
        button(&page, "Actions").await?.click().await?;
        let home = page.get(by_role("menuitem").name("Home").selector("a")).await?;
        match key {
            Some(key) => page.press(key).await?,
            None => home.click().await?,
        }
        assert_eq!([followed.log.take(), log.take()], [["/home"], ["home"]], "{key:?}");
        assert_eq!((focus_name(&page).await?, popups(&page).await?.len()), ("Actions".into(), 0));
    }
    Ok(())
}

#[wasm_bindgen_test]
async fn an_enter_that_is_still_held_follows_nothing() -> Result {
    let (page, _) = opened(links(), MenuOptions::new()).await?;
    let held = json!({ "key": "Enter", "repeat": true });
    assert!(!item(&page, "Home").await?.dispatch_event_with("keydown", held).await?);
    assert_eq!(popups(&page).await?, ["Actions"]);
    Ok(())
}

#[wasm_bindgen_test]
async fn a_disabled_link_and_a_script_lead_nowhere() -> Result {
    let followed = Followed::watch();
    let (page, log) = opened(links(), MenuOptions::new()).await?;
    let items = page.get(MenuHarness::filter()).await?.items().await?;
    let urls = page.batch(items.iter().map(MenuItemHarness::href)).await?;
    assert_eq!(urls, [Some("/home".into()), Some("/help".into()), None, None]);
    items[2].host().click().await?;
    page.press([Key::Enter, Key::Space]).await?;
    items[3].choose().await?;
    assert_eq!((followed.log.take().len(), log.take()), (0, vec!["script".to_owned()]));
    Ok(())
}

#[wasm_bindgen_test]
async fn a_router_gets_plain_choices_and_the_browser_gets_the_rest() -> Result {
    let (followed, log) = (Followed::watch(), Log::default());
    let (page, trigger) = routed(&log).await?;
    trigger.open().await?;
    page.press(Key::Enter).await?;
    assert_eq!(log.take(), ["home", "to /home"]);
    assert_eq!(followed.log.take(), NONE);

    let home = trigger.open().await?.item("Home").await?;
    home.host().middle_click().await?;
    for modifier in [Modifiers::CONTROL, Modifiers::META, Modifiers::SHIFT, Modifiers::ALT] {
        home.host().click_with(modifier).await?;
    }
    assert_eq!(followed.log.take(), ["/home"; 5]);
    assert!(log.take().is_empty() && trigger.is_open().await?);

    let help = item(&page, "Help").await?;
    assert_eq!(help.attribute("target").await?.as_deref(), Some("_blank"));
    help.click().await?;
    assert_eq!([followed.log.take(), log.take()], [["/help"], ["help"]]);
    Ok(())
}

#[wasm_bindgen_test]
async fn a_click_that_a_router_of_the_whole_page_has_taken_still_closes_the_menu() -> Result {
    let log = Log::default();
    let (_page, trigger) = routed(&log).await?;
    let menu = trigger.open().await?;
    let options = EventListenerOptions { passive: false, ..EventListenerOptions::run_in_capture_phase() };
    let _router = EventListener::new_with_options(&gloo::utils::window(), "click", options, Event::prevent_default);
    menu.choose(["Home"]).await?;
    assert_eq!((log.take(), trigger.is_open().await?), (vec!["home".to_owned()], false));
    Ok(())
}

#[wasm_bindgen_test]
async fn a_link_has_the_browsers_context_menu_even_inside_a_context_area() -> Result {
    let page = show(html! {
        <ContextMenu<Word> label="Area" items={links()}><MenuButton<Word> label="Go" items={links()} /></ContextMenu<Word>>
    })
    .await?;
    button(&page, "Go").await?.click().await?;
    for (name, is_browsers) in [("Home", true), ("Admin", false)] {
        let item = item(&page, name).await?;
        assert_eq!(item.dispatch_event("contextmenu").await?, is_browsers);
        assert_eq!(item.dispatch_event_with("keydown", json!({ "key": "ContextMenu" })).await?, is_browsers);
        assert_eq!(popups(&page).await?, ["Go"]);
    }
    page.get(ContextMenuHarness::filter()).await?.open().await?;
    assert!(!item(&page, "Home").await?.dispatch_event("contextmenu").await?);
    Ok(())
}

#[derive(Clone, Debug, PartialEq, Routable)]
enum Route {
    #[at("/reports")]
    Reports,
    #[not_found]
    #[at("/start")]
    Start,
}

#[component]
fn Navigation() -> Html {
    let navigator = use_navigator().unwrap();
    let items = [MenuItem::link(Route::Reports, "Reports", Route::Reports.to_path())];
    let on_link = move |url: AttrValue| navigator.replace(&Route::recognize(&url).unwrap());
    let route = use_route::<Route>();
    html! { <><MenuBar<Route> label="Site" {items} {on_link} /><h1>{ format!("{route:?}") }</h1></> }
}

#[wasm_bindgen_test]
async fn a_link_of_a_menubar_works_with_yew_router() -> Result {
    let (history, before) = (gloo::utils::history(), gloo::utils::window().location().href().unwrap());
    let page = show(html! { <BrowserRouter><Navigation /></BrowserRouter> }).await?;
    item(&page, "Reports").await?.send_keys(Key::Enter).await?;
    let heading = page.get(by_role("heading")).await?.text().await;
    history.replace_state_with_url(&wasm_bindgen::JsValue::NULL, "", Some(&before)).unwrap();
    assert_eq!(heading?, "Some(Reports)");
    Ok(())
}
