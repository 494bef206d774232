//! A linear form of `?steps=S&fields=F` text fields, for measuring size and speed.
//!
//! `&again=1` adds a button that mounts it anew.
#![cfg_attr(all(target_arch = "wasm32", not(test)), no_main)]

use std::cell::Cell;

use demo::bench::bench;
use yew::prelude::*;
use yew_form_stepper::Record;
use yew_form_stepper::prelude::*;

/// A smaller allocator than the standard one, as docs/performance.md suggests for any app.
#[cfg(all(target_arch = "wasm32", not(target_feature = "atomics")))]
#[global_allocator]
static ALLOCATOR: rlsf::SmallGlobalTlsf = rlsf::SmallGlobalTlsf::new();

fn query_number(name: &str) -> Option<usize> {
    let search = web_sys::window()?.location().search().ok()?;
    web_sys::UrlSearchParams::new_with_str(&search).ok()?.get(name)?.parse().ok()
}

fn form_of_the_query() -> Option<Form<Record>> {
    bench(query_number("steps").unwrap_or(3), query_number("fields").unwrap_or(4))
}

#[component]
fn App() -> Html {
    let form = (*use_ref(form_of_the_query)).clone();
    let (mounts, redraw) = (use_ref(|| Cell::new(0_usize)), use_force_update());
    let Some(form) = form else { return Html::from("Ask for at least one step and one field.") };
    let key = mounts.get();
    let onclick = move |_| {
        mounts.set(key + 1);
        redraw.force_update();
    };
    let again = query_number("again").map(|_| html! { <button {onclick}>{ "Start again" }</button> });
    html! { <main><FormStepper<Record> {key} {form} />{ again }</main> }
}

/// Started by wasm-bindgen, which leaves out the set-up that Rust does before a `main`.
#[cfg_attr(all(target_arch = "wasm32", not(test)), wasm_bindgen::prelude::wasm_bindgen(start))]
fn main() {
    yew::Renderer::<App>::new().render();
}
