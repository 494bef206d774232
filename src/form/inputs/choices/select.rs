//! What stands in a `<select>`.

use yew::{AttrValue, Html};

use super::label::Detailed;
use crate::form::model::Choice;
use crate::util::markup::{el, flag, join, list};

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
