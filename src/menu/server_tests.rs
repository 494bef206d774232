//! On the host any call to the DOM panics, so a render that ends has made none.

use yew::LocalServerRenderer;
use yew::prelude::*;

use super::*;

#[component]
fn EveryMenu() -> Html {
    let items = MenuItems::from([MenuItem::submenu("File", [MenuItem::new(1, "New")])]);
    let handle = use_menu();
    html! {
        <ContextMenu<u8> label="Area" items={&items}>
            <MenuButton<u8> items={&items} handle={&handle}>{ format!("{:?}", handle.active_id()) }</MenuButton<u8>>
            <MenuBar<u8> label="Bar" items={&items} />
            <Menu<u8> label="Inline" items={&items} />
        </ContextMenu<u8>>
    }
}

#[tokio::test]
async fn a_server_renders_every_menu_closed_and_without_generated_ids() {
    let html = tokio::task::LocalSet::new().run_until(LocalServerRenderer::<EveryMenu>::new().render()).await;
    assert_eq!(html.matches(r#"aria-expanded="false""#).count(), 3, "{html}");
    assert_eq!(html.matches(r#"tabindex="0""#).count(), 3, "{html}");
    assert!(!html.contains("New") && !html.contains(" id="), "{html}");
}
