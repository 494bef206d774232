//! What numbers and dates have in common: their text means something else in another locale.

use yew::AttrValue;

use crate::answer::ReadError;
use crate::form::input_type::{InputContext, InputType, Saved, without_point};
use crate::form::model::RawAnswer;

/// Reads an answer that is not blank with one of the readers in `answer`.
pub(super) fn read_with<T>(
    answer: &RawAnswer,
    context: &InputContext<'_>,
    read: impl FnOnce(&str) -> Result<T, ReadError>,
) -> Result<Option<T>, AttrValue> {
    if answer.is_blank() { Ok(None) } else { read(answer.text()).map(Some).map_err(|error| context.explain(error)) }
}

/// What an answer means, spelled the same in every locale: `1234.5`, or `2024-03-05`.
pub(super) fn plain(input: &impl InputType, answer: &RawAnswer, context: &InputContext<'_>) -> Option<String> {
    let value = input.read(answer, context).ok()??;
    Some(input.write(&value, &context.plain()).text().to_owned())
}

/// The text as it was typed if it still means the same, and otherwise what it meant.
///
/// Text that could not be read comes back only if it still can't: `1,5` must not turn into 1.5 in German.
pub(super) fn restore(input: &impl InputType, saved: &Saved, context: &InputContext<'_>) -> Option<RawAnswer> {
    let typed = RawAnswer::new(saved.typed()?.to_owned());
    let means_now = plain(input, &typed, context);
    let (meant, neutral) = match saved {
        Saved::Number { plain, .. } => (plain, plain.as_deref().and_then(without_point)),
        Saved::Date { plain, .. } => (plain, plain.clone()),
        // The field used to take any text.
        _ => return means_now.map(|_| typed),
    };
    if means_now.is_some() && means_now == *meant {
        return Some(typed);
    }
    let value = neutral.and_then(|neutral| input.read(&RawAnswer::new(neutral), context).ok()?);
    value.map(|value| input.write(&value, context)).or(means_now.is_none().then_some(typed))
}

pub(super) fn save_date(input: &impl InputType, text: String, context: &InputContext<'_>) -> Saved {
    Saved::Date { plain: plain(input, &RawAnswer::new(text.clone()), context), text }
}

pub(super) fn restore_date(input: &impl InputType, saved: &Saved, context: &InputContext<'_>) -> Option<RawAnswer> {
    if matches!(saved, Saved::Number { .. }) { None } else { restore(input, saved, context) }
}
