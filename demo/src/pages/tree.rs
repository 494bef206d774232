use gloo::timers::future::TimeoutFuture;
use yew::platform::spawn_local;
use yew::prelude::*;
use yew_form_stepper::a11y::{TreeHandle, use_announcer, use_tree};
use yew_form_stepper::keys::{Item, TreeNode, TreeOptions};

use crate::text::changing;

fn file(name: &'static str) -> TreeNode {
    TreeNode::leaf(Item::new(name))
}

fn folder<const N: usize>(name: &'static str, children: [TreeNode; N]) -> TreeNode {
    TreeNode::branch(Item::new(name), children)
}

fn view(label: &'static str, tree: &TreeHandle) -> Html {
    tree.connect(html! {
        <div class="tree" role="tree" aria-label={label}>
            { tree.view(|item| html! { { item.label() } }) }
        </div>
    })
}

#[component]
fn Files() -> Html {
    let nodes = vec![
        folder("Documents", [folder("Letters", [file("Bank"), file("Landlord")]), file("Notes")]),
        folder("Pictures", [file("Holiday")]),
        file("Readme"),
    ];
    let selected = use_state(|| AttrValue::from("nothing"));
    let select = selected.setter();
    let tree = use_tree(nodes, TreeOptions::new()).on_activate(move |id| select.set(id));
    html! { <>{ view("Files", &tree) }<p>{ "Selected: " }{ changing(&selected) }</p></> }
}

/// A folder whose content takes a moment to arrive, beside a disabled item.
#[component]
fn Server() -> Html {
    let loaded = use_state(|| false);
    let announcer = use_announcer();
    let nodes = vec![
        if *loaded {
            folder("Backups", [file("January"), file("February")])
        } else {
            TreeNode::unloaded(Item::new("Backups"))
        },
        TreeNode::leaf(Item::new("System").disabled(true)),
        file("Uploads"),
    ];
    let tree = use_tree(nodes, TreeOptions::new().skip_disabled(false)).on_load(move |id| {
        let (loaded, announcer) = (loaded.setter(), announcer.clone());
        spawn_local(async move {
            TimeoutFuture::new(600).await;
            loaded.set(true);
            announcer.announce(format!("{id} loaded"));
        });
    });
    view("Server", &tree)
}

#[component]
pub fn Page() -> Html {
    html! {
        <div class="trees">
            <section>
                <h2>{ "A tree" }</h2>
                <p>{ "Move with the arrows, Home and End, or type a name. Enter selects, and * opens a whole level." }</p>
                <Files />
            </section>
            <section>
                <h2>{ "Children that load late" }</h2>
                <p>{ "Backups gets its content when it is opened. System is disabled: it takes focus, and nothing more." }</p>
                <Server />
            </section>
        </div>
    }
}
