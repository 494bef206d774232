//! Tells whether a browser would draw what the server has drawn. Yew panics if it hydrates anything else.

use super::filling::Filling;
use crate::form::inputs::search::posted::found_count;
use crate::form::model::Choices;
use crate::util::hash::hash;

/// It differs if the two sides have other definitions or prefilled values, or have loaded other options.
pub(super) fn fingerprint(filling: &Filling) -> u32 {
    let mut all = 0;
    for step in filling.state.steps() {
        all = hash(all, &format!("{} {} {} {}", step.id, step.state.as_str(), step.current, step.optional));
    }
    for field in filling.tree().all_fields() {
        let facts = [field.is_hidden(), field.is_read_only(), field.is_disabled(), field.has_failed_task()];
        let counts = [
            field.shown_errors().len(),
            field.warning().iter().count(),
            field.current_answer().uploads().count(),
            field.context().loaded::<Choices>().map_or(0, |choices| choices.len()),
            found_count(field).unwrap_or(0),
        ];
        let text = if field.is_sensitive() { "" } else { field.current_answer().text() };
        all = hash(hash(all, &format!("{} {facts:?} {counts:?}", field.address())), text);
    }
    all
}
