//! Prints what one key press costs the hooks in a page, with 100 items and with 10,000: first the event, its
//! listeners and any render, then the browser's layout after them. It borrows the test runner to start a browser.
//!
//! The command is in `docs/toolkit.md`.

fn main() {}

#[cfg(target_arch = "wasm32")]
mod in_browser {
    use wasm_bindgen_test::{console_log, wasm_bindgen_test, wasm_bindgen_test_configure};
    use web_sys::{KeyboardEvent, KeyboardEventInit};
    use yew::prelude::*;
    use yew_form_stepper::a11y::{
        ListHandle, focused_element, use_active_descendant, use_roving_focus, use_selection, use_tree,
    };
    use yew_form_stepper::keys::{Item, ListOptions, SelectionOptions, Target, TreeNode, TreeOptions};

    wasm_bindgen_test_configure!(run_in_browser);

    const PRESSES: u32 = 200;
    const ROUNDS: usize = 5;
    const SCROLLING: &str = "height:20rem;overflow:auto";

    #[derive(Properties, PartialEq)]
    struct Size {
        size: usize,
    }

    fn items(size: usize) -> Vec<Item> {
        (0..size).map(|index| Item::new(format!("item {index}"))).collect()
    }

    #[hook]
    fn use_listbox(list: ListHandle, holder: NodeRef, size: usize) -> Html {
        use_selection(&list, SelectionOptions::single().follow_focus(true));
        let handle = list.clone();
        use_effect_with((), move |()| assert!(handle.focus(Target::Index(size / 2))));
        html! {
            <ul ref={holder} tabindex="-1" style={SCROLLING} onkeydown={list.onkeydown()}
                onfocusin={list.onfocusin()} onfocusout={list.onfocusout()}>
                for index in 0..size {
                    <li key={index} ref={list.item_ref(index)}>{ index }</li>
                }
            </ul>
        }
    }

    #[component]
    fn Roving(&Size { size }: &Size) -> Html {
        let list = use_roving_focus(items(size), ListOptions::new());
        use_listbox(list, NodeRef::default(), size)
    }

    #[component]
    fn Descendant(&Size { size }: &Size) -> Html {
        let holder = use_node_ref();
        let list = use_active_descendant(holder.clone(), items(size), ListOptions::new());
        use_listbox(list, holder, size)
    }

    /// Open folders of nine files each, with focus on the middle folder.
    #[component]
    fn Tree(&Size { size }: &Size) -> Html {
        let folder = |items: &[Item]| {
            TreeNode::branch(items[0].clone(), items[1..].iter().cloned().map(TreeNode::leaf)).expanded(true)
        };
        let tree = use_tree(items(size).chunks(10).map(folder).collect(), TreeOptions::new());
        let handle = tree.clone();
        use_effect_with((), move |()| assert!(handle.focus(Target::Index(size / 2))));
        html! {
            <div style={SCROLLING} onkeydown={tree.onkeydown()}
                onfocusin={tree.onfocusin()} onfocusout={tree.onfocusout()}>
                { tree.view(|item| html! { { item.label() } }) }
            </div>
        }
    }

    /// The time for each press and for the layout after it, in the quickest round.
    async fn time<W: BaseComponent<Properties = Size>>(keys: [&str; 2], size: usize) -> String {
        let window = web_sys::window().expect("a window");
        let (document, clock) = (window.document().expect("a document"), window.performance().expect("a clock"));
        let root = document.create_element("div").expect("an element");
        document.body().expect("a body").append_child(&root).expect("room in the body");
        let app = yew::Renderer::<W>::with_root_and_props(root.clone(), Size { size }).render();
        yew::scheduler::flush().await;

        let init = KeyboardEventInit::new();
        init.set_bubbles(true);
        init.set_cancelable(true);
        let (mut quickest_press, mut quickest_layout) = (f64::INFINITY, f64::INFINITY);
        for _ in 0..ROUNDS {
            let (mut press, mut layout) = (0.0, 0.0);
            for key in keys.iter().cycle().take(PRESSES as usize) {
                init.set_key(key);
                let event = KeyboardEvent::new_with_keyboard_event_init_dict("keydown", &init).expect("an event");
                let start = clock.now();
                focused_element().expect("focus in the widget").dispatch_event(&event).expect("a dispatch");
                assert!(event.default_prevented());
                yew::scheduler::flush().await;
                let handled = clock.now();
                // Asking for a size makes the browser lay the page out now.
                root.client_height();
                press += handled - start;
                layout += clock.now() - handled;
            }
            (quickest_press, quickest_layout) = (quickest_press.min(press), quickest_layout.min(layout));
        }
        app.destroy();
        yew::scheduler::flush().await;
        root.remove();
        let [press, layout] = [quickest_press, quickest_layout].map(|total| total / f64::from(PRESSES));
        format!("{press:.2} + {layout:.2} ms")
    }

    async fn row<W: BaseComponent<Properties = Size>>(name: &str, keys: [&str; 2]) {
        let (small, large) = (time::<W>(keys, 100).await, time::<W>(keys, 10_000).await);
        console_log!("| {name} | {small} | {large} |");
    }

    #[wasm_bindgen_test]
    async fn print_costs() {
        console_log!("| keys | 100 items | 10,000 items |\n|---|---|---|");
        row::<Roving>("roving focus with selection: Down, Up", ["ArrowDown", "ArrowUp"]).await;
        row::<Descendant>("active descendant with selection: Down, Up", ["ArrowDown", "ArrowUp"]).await;
        row::<Tree>("tree: Down, Up", ["ArrowDown", "ArrowUp"]).await;
        row::<Tree>("tree: collapse, expand", ["ArrowLeft", "ArrowRight"]).await;
    }
}
