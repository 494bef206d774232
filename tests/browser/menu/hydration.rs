use yew::{LocalServerRenderer, Renderer};

use super::*;

#[component]
fn App() -> Html {
    stage(
        html! { <><MenuButton<Word> label="Actions" items={actions()} /><Menu<Word> label="Tools" items={actions()} /></> },
    )
}

#[wasm_bindgen_test]
async fn menus_that_a_server_rendered_work_once_hydrated() -> Result {
    let page = Fixture::mount(html! { <div id="root" /> }).await?;
    let root = page.root().first_element_child().unwrap();
    root.set_inner_html(&LocalServerRenderer::<App>::new().render().await);
    let (trigger, share) = (button(&page, "Actions").await?, item(&page, "Share").await?);
    let app = Renderer::<App>::with_root(root).hydrate();
    page.settle().await?;
    share.focus().await?;
    walk(&page, &[(Key::ArrowRight, "Email")]).await?;
    trigger.click().await?;
    assert_eq!(popups(&page).await?, ["Actions"]);
    app.destroy();
    page.settle().await
}
