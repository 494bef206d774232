use yew::prelude::*;

#[component]
pub fn Page() -> Html {
    Html::default()
}
