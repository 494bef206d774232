//! A searchable select in a form with no script, where a text box stands above a select and the server searches.

use super::fetching::Fetcher;
use super::matching::Index;
use super::picked::{Picked, TEXT_BOX};
use crate::answer::clean_text;
use crate::form::input_type::Sent;
use crate::form::model::RawAnswer;
use crate::form::state::FieldRef;

/// The name of the text box of the field with this name.
pub(crate) fn text_box_name(name: &str) -> String {
    [name, TEXT_BOX].concat()
}

/// The answer that a select and its text box come to. Whichever of the two the person has changed counts.
pub(crate) fn with_typed(field: FieldRef<'_>, chosen: &RawAnswer, typed: &str) -> RawAnswer {
    let (before, mut picked) = (Picked::of(field.current_answer()), Picked::of(chosen));
    let has_new_choice = picked.keys.iter().any(|key| !before.has(key));
    if typed != before.typed || !has_new_choice {
        picked.typed = typed.replace('\n', " ");
    }
    match (picked.has_text(), takes_several(field)) {
        (true, false) => picked.keys.clear(),
        // A tag leaves the box, to make room for the next.
        (true, true) if !is_fetched(field) => picked.keys.push(clean_text(&std::mem::take(&mut picked.typed)).into()),
        _ => {}
    }
    picked.answer()
}

/// Whether the field's check also finds the labels of its options, so that a page can't be drawn without it.
pub(crate) fn is_fetched(field: FieldRef<'_>) -> bool {
    fetcher(field).is_some()
}

/// How the search for a field's typed text ended.
pub(crate) enum Searched {
    /// The text is an option's label, and this is the answer with that option chosen.
    Named(RawAnswer),
    /// There are options for the person to choose from.
    Listed,
}

/// Searches for the text in a fetched select's box, for its next render to list. `None` if nothing comes of that.
pub(crate) async fn search(field: FieldRef<'_>) -> Option<Searched> {
    let mut picked = Picked::of(field.current_answer());
    let fetcher = fetcher(field).filter(|it| picked.typed.trim().chars().count() >= it.min_chars.max(1))?;
    let found = (fetcher.search)(picked.typed.trim()).await.ok().filter(|found| !found.is_empty())?;
    if let Some(choice) = Index::new(found.clone()).named(&picked.typed) {
        picked.keys.push(choice.key.clone());
        picked.typed.clear();
        return Some(Searched::Named(picked.answer()));
    }
    fetcher.found.borrow_mut().push((picked.typed, found));
    Some(Searched::Listed)
}

/// How many options a field's select lists for its typed text.
pub(crate) fn found_count(field: FieldRef<'_>) -> Option<usize> {
    Some(fetcher(field)?.found_for(&Picked::of(field.current_answer()).typed)?.len())
}

fn fetcher(field: FieldRef<'_>) -> Option<&Fetcher> {
    field.spec().demands().next()
}

fn takes_several(field: FieldRef<'_>) -> bool {
    field.spec().input_type.receive(&[Sent::List(Vec::new())], &RawAnswer::BLANK).is_some()
}
