//! What stands in a `<select>`.

use wasm_bindgen::JsCast;
use web_sys::{HtmlOptionElement, HtmlSelectElement};
use yew::prelude::*;

use super::label::Detailed;
use crate::form::model::Choice;
use crate::util::markup::{el, flag, join, list, use_after_render};

/// The `<option>`s, in their groups. A `prompt` is the text of an empty one, whose key is empty.
pub(crate) fn select_options(
    choices: &[Choice],
    prompt: Option<AttrValue>,
    is_selected: &dyn Fn(&str) -> bool,
    text: fn(&Choice) -> AttrValue,
) -> Html {
    // Yew inserts options last to first, so without a `selected` one the browser would settle on the last.
    let option = |key: &AttrValue, text: AttrValue, disabled: bool| -> Html {
        let selected = !disabled && is_selected(key);
        el!("option", "value" => key, "selected" => flag(selected), "disabled" => flag(disabled))
            .key(key)
            .text(text)
            .into()
    };
    let mut parts = Vec::from_iter(prompt.map(|prompt| option(&"".into(), prompt, false)));
    for run in choices.chunk_by(|one, next| one.group() == next.group()) {
        let options = run.iter().map(|choice| option(&choice.key, text(choice), choice.is_disabled()));
        match run[0].group() {
            Some(name) => {
                // No option's key holds a line break.
                let group = el!("optgroup", "label" => name).key(&join(&["\n", name]));
                parts.push(group.html(list(options.collect())).into());
            }
            None => parts.extend(options),
        }
    }
    list(parts)
}

/// Puts options in a select, and sees to it that the select starts on the one that is marked `selected`.
///
/// Under some style sheets WebKit chooses another one while Yew inserts them. A field would take that for what a
/// person had chosen before hydration.
pub(crate) fn starting_as_marked(select: &NodeRef, options: Html) -> Html {
    html! { <Content select={select.clone()} {options} /> }
}

#[derive(PartialEq, Properties)]
struct Props {
    select: NodeRef,
    options: Html,
}

#[component]
fn Content(Props { select, options }: &Props) -> Html {
    // A server's select has its options by now, and whatever it holds is the person's choice.
    let empty = select.cast::<HtmlSelectElement>().filter(|select| select.length() == 0 && !select.multiple());
    use_after_render(Box::new(move || {
        if let Some(marked) = empty.and_then(|select| select.query_selector("option[selected]").ok()?) {
            marked.unchecked_into::<HtmlOptionElement>().set_selected(true);
        }
    }));
    options.clone()
}
