//! On the host, any call into the DOM panics.

use yew::LocalServerRenderer;
use yew::prelude::*;
use yew_form_stepper::a11y::*;
use yew_form_stepper::keys::*;

use super::{item, items};

#[component]
fn Everything() -> Html {
    let list = use_roving_focus(items("a b"), ListOptions::new().typeahead());
    let selection = use_selection(&list, SelectionOptions::single().selected(["b"]));
    let holder = use_node_ref();
    use_active_descendant(holder.clone(), items("a b"), ListOptions::new());
    let monitor = use_focus_monitor(holder.clone(), FocusScope::Subtree);
    let tree = use_tree(vec![TreeNode::branch(item("x"), [TreeNode::leaf(item("y"))])], TreeOptions::new());
    use_announcer().announce("Nobody is listening");
    html! {
        <FocusTrap>
            for index in 0..2 {
                <p tabindex={list.tabindex(index)} aria-selected={selection.aria_selected(index)} />
            }
            <div ref={holder} class={monitor.classes()}>{ tree.connect(tree.view(|item| html! { { item.label() } })) }</div>
            <VisuallyHidden>{ "Unseen" }</VisuallyHidden>
        </FocusTrap>
    }
}

#[tokio::test]
async fn every_tool_renders_its_default_state_on_a_server() {
    let render = LocalServerRenderer::<Everything>::new().hydratable(false).render();
    let html = tokio::task::LocalSet::new().run_until(render).await;
    let options = r#"<p tabindex="-1" aria-selected="false"></p><p tabindex="0" aria-selected="true"></p>"#;
    for part in [
        options,
        r#"tabindex="0" aria-level="1" aria-posinset="1" aria-setsize="1" aria-expanded="false""#,
        r#"role="group""#,
        "hidden=",
        "Unseen",
    ] {
        assert!(html.contains(part), "no {part} in {html}");
    }
}
