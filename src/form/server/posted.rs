//! The pairs of a post that holds one step, which a served form takes field by field.

use yew::AttrValue;

use super::body::Part;
use super::form_encoded::each_pair;
use super::receiver::Receiver;
use crate::form::input_type::Sent;
use crate::form::model::RawAnswer;
use crate::form::state::FieldRef;

/// The names and values of a form-encoded body. `None` if it is not that, is not UTF-8, or has more than `most`.
pub(crate) fn decoded_pairs(body: &[u8], most: usize) -> Option<Vec<(String, String)>> {
    let mut pairs = Some(Vec::new());
    let mut add = |name: &str, part| match (&mut pairs, part) {
        (Some(pairs), Part::Text(text)) if pairs.len() < most => pairs.push((name.to_owned(), text.into_owned())),
        _ => pairs = None,
    };
    each_pair(body, &mut add).ok()?;
    pairs
}

/// The answer that a field makes of what its controls have posted, or why it can make none.
pub(crate) fn posted_answer(field: FieldRef<'_>, values: &[Sent]) -> Result<RawAnswer, AttrValue> {
    let receiver = Receiver { context: field.context(), has_machine_numbers: false };
    receiver.answer(field.spec(), values, field.current_answer()).map_err(|fault| fault.message(&field.context()))
}
