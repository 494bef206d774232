mod pages;
mod query;
mod result;

use yew::prelude::*;

#[component]
fn App() -> Html {
    let page = match query::param("page").as_deref() {
        Some("signin") => html! { <pages::signin::Page /> },
        Some("steps") => html! { <pages::steps::Page /> },
        Some("answers") => html! { <pages::answers::Page /> },
        Some("checkout") => html! { <pages::checkout::Page /> },
        Some("listbox") => html! { <pages::listbox::Page /> },
        Some("tree") => html! { <pages::tree::Page /> },
        Some("dialog") => html! { <pages::dialog::Page /> },
        Some("menus") => html! { <pages::menus::Page /> },
        Some("icons") => html! { <pages::icons::Page /> },
        _ => html! { <pages::signup::Page /> },
    };
    html! { <main dir={query::param("dir")}><h1>{ "yew-form-stepper" }</h1>{ page }</main> }
}

fn main() {
    yew::Renderer::<App>::new().render();
}
