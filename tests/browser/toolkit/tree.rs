use wasm_bindgen_test::wasm_bindgen_test;
use yew::prelude::*;
use yew_form_stepper::a11y::{TreeHandle, use_tree};
use yew_form_stepper::harness::{Fixture, Key, Locate, Result, by_role};
use yew_form_stepper::keys::*;

use super::{Log, focused, noting};

#[derive(PartialEq, Properties)]
pub struct Props {
    #[prop_or_default]
    pub loaded: bool,
    #[prop_or_default]
    pub selected: Option<AttrValue>,
    #[prop_or_default]
    pub log: Callback<String>,
    /// Called at each render.
    #[prop_or_default]
    pub handles: Callback<TreeHandle>,
}

#[component]
pub fn Tree(props: &Props) -> Html {
    let branch = |id, child| TreeNode::branch(Item::new(id), [child]);
    let leaf = |id| TreeNode::leaf(Item::new(id));
    let late = if props.loaded { branch("late", leaf("arrived")) } else { TreeNode::unloaded(Item::new("late")) };
    let nodes = vec![branch("top", branch("middle", leaf("bottom"))), late];
    let tree = use_tree(nodes, props.selected.iter().fold(TreeOptions::new(), TreeOptions::selected))
        .on_activate(noting(&props.log, "activate"))
        .on_load(noting(&props.log, "load"))
        .on_toggle(props.log.reform(|(id, expanded)| format!("{id} {expanded}")));
    props.handles.emit(tree.clone());
    html! {
        <div role="tree" onkeydown={tree.onkeydown()} onclick={tree.onclick()}
            onfocusin={tree.onfocusin()} onfocusout={tree.onfocusout()}>
            { tree.view(|item| html! { { item.label() } }) }
        </div>
    }
}

/// The visible items that match `selector`.
async fn names(page: &Fixture, selector: &str) -> Result<String> {
    let mut names = Vec::new();
    for item in page.get_all(by_role("treeitem").selector(selector)).await? {
        names.push(item.name().await?);
    }
    Ok(names.join(" "))
}

#[wasm_bindgen_test]
async fn keys_expand_and_select_without_a_render() -> Result {
    let (log, handles) = (Log::new(), Log::new());
    let page = Fixture::mount(html! { <Tree log={log.callback()} handles={handles.callback()} /> }).await?;
    assert_eq!(names(&page, "*").await?, "top late");
    page.get("[tabindex='0']").await?.send_keys([Key::Enter, Key::ArrowRight, Key::ArrowRight, Key::Space]).await?;
    assert_eq!(names(&page, "*").await?, "top middle late");
    assert_eq!(names(&page, "[aria-expanded=true]").await?, "top");
    assert_eq!(names(&page, "[aria-selected=true]").await?, "middle");
    assert_eq!(names(&page, "[aria-level='2'][aria-posinset='1'][aria-setsize='1']").await?, "middle");
    assert_eq!(names(&page, "[aria-level='1'][aria-posinset='2'][aria-setsize='2']").await?, "late");
    assert_eq!(log.take(), ["activate top", "top true", "activate middle"]);
    assert_eq!(handles.take().len(), 1);
    Ok(())
}

#[wasm_bindgen_test]
async fn collapsing_above_the_active_item_moves_the_tab_stop_and_focus() -> Result {
    let handles = Log::new();
    let page = Fixture::mount(html! { <Tree selected="bottom" handles={handles.callback()} /> }).await?;
    let tree = handles.last();
    assert_eq!(names(&page, "[tabindex='0']").await?, "bottom");
    tree.set_expanded("middle", false);
    assert_eq!((names(&page, "[tabindex='0']").await?, focused()), ("middle".into(), "nothing".into()));
    tree.focus(Target::Active);
    tree.set_expanded("top", false);
    assert_eq!((names(&page, "[tabindex='0']").await?, focused()), ("top".into(), "top".into()));
    tree.reveal("bottom");
    assert!(tree.is_expanded("middle") && tree.focus(Target::Id("bottom")));
    assert_eq!((focused(), tree.selected_id()), ("bottom".into(), Some("bottom".into())));
    tree.set_expanded("top", false);
    tree.reset();
    assert_eq!(focused(), "bottom");
    Ok(())
}

#[wasm_bindgen_test]
async fn a_click_asks_for_late_children_and_keys_reach_them() -> Result {
    let log = Log::new();
    let mut page = Fixture::mount(html! { <Tree log={log.callback()} /> }).await?;
    page.get(by_role("treeitem").name("late")).await?.click().await?;
    assert_eq!(names(&page, "[aria-busy=true]").await?, "late");
    page.update(html! { <Tree log={log.callback()} /> }).await?;
    page.update(html! { <Tree loaded=true log={log.callback()} /> }).await?;
    page.press(Key::ArrowRight).await?;
    assert_eq!((focused(), names(&page, "[aria-busy=true]").await?), ("arrived".into(), String::new()));
    assert_eq!(log.take(), ["late true", "load late", "activate late"]);
    Ok(())
}
