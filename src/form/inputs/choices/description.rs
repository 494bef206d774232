//! The words of an option that has more than a label.

use yew::AttrValue;

use super::label::Details;
use crate::class_names::{ClassMap, Part};
use crate::util::markup::{El, aria, el, join};

/// An option's label with its note, hint and content. The label alone names the option, and the rest describes it.
pub(crate) struct Description {
    pub body: El,
    pub label_id: AttrValue,
    /// For `aria-describedby`.
    pub ids: AttrValue,
}

impl Description {
    /// `id` starts the id of each part. In an element that `is_named_by_content`, all but the label is kept out of
    /// the name.
    pub fn of(label: &AttrValue, details: &Details, id: &str, classes: &ClassMap, is_named_by_content: bool) -> Self {
        let mut ids = Vec::new();
        let mut part = |suffix, part| {
            let id = join(&[id, suffix]);
            ids.push(id.to_string());
            el!("span", "id" => id, "class" => classes.of(part), "aria-hidden" => aria(is_named_by_content))
        };
        let label_id = join(&[id, "-label"]);
        let body = el!("span", "class" => classes.of(Part::OptionBody))
            .child(el!("span", "id" => &label_id, "class" => classes.of(Part::InputChoiceLabel)).text(label.clone()))
            .maybe(details.note.clone().map(|note| part("-note", Part::OptionNote).text(note)))
            .maybe(details.hint.clone().map(|hint| part("-hint", Part::OptionHint).text(hint)))
            .maybe(details.content.clone().map(|content| part("-content", Part::OptionContent).html(content)));
        Self { body, label_id, ids: ids.join(" ").into() }
    }
}
