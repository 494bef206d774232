//! An example's code, with a button that copies it.

use wasm_bindgen::prelude::*;
use web_sys::HtmlDetailsElement;
use yew::prelude::*;

use crate::highlight::highlight;

#[wasm_bindgen]
extern "C" {
    /// A page without HTTPS has no `navigator.clipboard`, which `catch` turns into an error.
    #[wasm_bindgen(js_namespace = ["navigator", "clipboard"], js_name = writeText, catch)]
    async fn write_to_clipboard(text: &str) -> Result<(), JsValue>;
}

#[derive(PartialEq, Properties)]
pub struct SourceProps {
    pub name: &'static str,
    pub code: &'static str,
}

/// The code is in the page only while it shows, or a search for a label would find it there too.
#[component]
pub fn Source(&SourceProps { name, code }: &SourceProps) -> Html {
    let open = use_state_eq(|| false);
    let shown = *open;
    let ontoggle = move |event: Event| open.set(event.target_unchecked_into::<HtmlDetailsElement>().open());
    html! {
        <footer class="shell-source" lang="en">
            <details {ontoggle}>
                <summary>{ "Rust code of this example" }</summary>
                if shown {
                    <Listing {name} {code} />
                }
            </details>
        </footer>
    }
}

#[component]
fn Listing(&SourceProps { name, code }: &SourceProps) -> Html {
    let listing = use_node_ref();
    let highlighted = use_memo(code, |code| highlight(code));
    let outcome = use_state_eq(|| "");
    let onclick = {
        let (listing, outcome) = (listing.clone(), outcome.clone());
        move |_| {
            let (listing, outcome) = (listing.clone(), outcome.clone());
            // The message is emptied first, so that a second copy is announced too.
            outcome.set("");
            yew::platform::spawn_local(async move { outcome.set(copy_or_select(code, &listing).await) });
        }
    };
    html! {
        <>
            <p class="shell-copy">
                <button type="button" {onclick}>{ "Copy the code" }</button>
                <span role="status">{ *outcome }</span>
            </p>
            <pre dir="ltr" translate="no" tabindex="0" role="group" aria-label={format!("{name}.rs")}>
                <code ref={listing}>{ (*highlighted).clone() }</code>
            </pre>
        </>
    }
}

/// Gives the words that say what happened.
async fn copy_or_select(code: &str, listing: &NodeRef) -> &'static str {
    if write_to_clipboard(code).await.is_ok() {
        return "Copied";
    }
    let select = || web_sys::window()?.get_selection().ok()??.select_all_children(&listing.get()?).ok();
    match select() {
        Some(()) => "The browser refused to copy. The code is selected, so that you can copy it yourself.",
        None => "The browser refused to copy.",
    }
}
