use wasm_bindgen_test::wasm_bindgen_test;
use yew::prelude::*;
use yew_form_stepper::a11y::{TreeHandle, use_tree};
use yew_form_stepper::harness::{Fixture, Key, Locate, Result, by_role, by_selector};
use yew_form_stepper::keys::*;

use super::{Log, element, focused, noting};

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
    tree.connect(html! {
        <div role="tree">
            { tree.view(|item| html! { { item.label() } }) }
        </div>
    })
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

#[wasm_bindgen_test]
async fn each_branch_owns_the_group_of_its_children_for_as_long_as_it_has_any() -> Result {
    let view = |loaded| html! { <><Tree {loaded} selected="bottom" /><Tree /></> };
    let mut page = Fixture::mount(view(true)).await?;
    let ownership = async |page: &Fixture| {
        let mut pairs = Vec::new();
        for item in page.get_all(by_selector("[aria-owns]").include_hidden()).await? {
            let id = item.attribute("aria-owns").await?.unwrap();
            let child = element(page, &format!("#{id}[role=group] > [role=treeitem]")).text_content().unwrap();
            pairs.push((id, child));
        }
        let ids: std::collections::HashSet<_> = pairs.iter().map(|(id, _)| id).collect();
        assert_eq!(ids.len(), pairs.len(), "two trees share no id");
        Result::Ok(pairs.into_iter().map(|(_, child)| child).collect::<Vec<_>>().join(" "))
    };
    assert_eq!(ownership(&page).await?, "middle bottom arrived middle bottom");
    page.update(view(false)).await?;
    assert_eq!(ownership(&page).await?, "middle bottom middle bottom");
    Ok(())
}

#[wasm_bindgen_test]
async fn the_apps_key_manager_replaces_the_keys_until_the_next_render() -> Result {
    let (log, handles) = (Log::new(), Log::new());
    let view = || html! { <Tree log={log.callback()} handles={handles.callback()} /> };
    let mut page = Fixture::mount(view()).await?;
    let handle = handles.last();
    handles.last().key_manager(move |tree, press| match press.key() {
        "j" => tree.handle_key(&KeyPress::new("ArrowDown")),
        "Enter" => tree.handle_key(press),
        "o" => {
            assert!(!handle.set_active(Target::Last), "the handle is empty, and doesn't panic");
            tree.reveal(2);
            tree.set_active(Target::Id("middle"));
            Outcome::Ignored
        }
        "Escape" => {
            tree.reset();
            Outcome::Moved
        }
        _ => Outcome::Ignored,
    });
    page.get("[tabindex='0']").await?.send_keys([Key::ArrowDown, Key::Char('o')]).await?;
    assert_eq!((focused(), names(&page, "[tabindex='0']").await?), ("middle".into(), "middle".into()));
    page.press([Key::Char('j'), Key::Enter]).await?;
    assert_eq!(names(&page, "[aria-selected=true]").await?, "bottom");
    assert_eq!(log.take(), ["top true", "middle true", "activate bottom"]);
    page.press(Key::Escape).await?;
    assert_eq!((focused(), names(&page, "*").await?), ("top".into(), "top late".into()));

    page.update(view()).await?;
    page.press(Key::ArrowDown).await?;
    assert_eq!(focused(), "late");
    Ok(())
}
