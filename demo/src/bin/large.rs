//! Large fields, for measuring what a key costs in them: `?rows=N` or `?options=N`.

use yew::prelude::*;
use yew_form_stepper::prelude::*;
use yew_form_stepper::{FormBuilder, Options, Record};

#[derive(Clone)]
struct Guest {
    name: String,
}

fn query_number(name: &str) -> Option<usize> {
    let search = web_sys::window()?.location().search().ok()?;
    web_sys::UrlSearchParams::new_with_str(&search).ok()?.get(name)?.parse().ok()
}

fn large() -> Option<Form<Record>> {
    let mut builder = FormBuilder::new();
    builder.step(Step::new("Large"));
    if let Some(count) = query_number("rows") {
        let guest = fields!(Guest { name: Input::text("Name").validate(required("Enter a name")) });
        let guests = (1..=count).map(|number| Guest { name: format!("Guest {number}") });
        builder.field("guests", Input::repeat("Guests", "Guest", guest).default(Vec::from_iter(guests)));
    }
    if let Some(count) = query_number("options") {
        let towns = Options::new((1..=count).map(|number| (number, format!("Town {number}")))).ok()?;
        builder.field("town", Input::select("Town", towns).searchable());
    }
    builder.build().ok()
}

#[component]
fn App() -> Html {
    let Some(form) = (*use_ref(large)).clone() else { return Html::from("Ask for some rows or options.") };
    html! { <main><FormStepper<Record> {form} /></main> }
}

fn main() {
    yew::Renderer::<App>::new().render();
}
