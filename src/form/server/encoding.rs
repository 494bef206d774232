//! Bodies in UTF-16 or UTF-32, or with a byte-order mark, as Windows tools save and send them.

use std::borrow::Cow;

use super::fault::BodyFault;

pub(super) const BYTE_ORDER_MARK: &str = "\u{feff}";

/// The body without its byte-order mark, and in UTF-8 if it was in a wider encoding. Other bytes are not checked.
///
/// A body starts with an ASCII character, so without a mark the zeros around that show the encoding.
pub(super) fn narrowed(body: &[u8]) -> Result<Cow<'_, [u8]>, BodyFault> {
    let text = match body {
        [0xff, 0xfe, 0, 0, ..] | [1..=0x7f, 0, 0, 0, ..] => from_utf32(body, u32::from_le_bytes),
        [0, 0, 0xfe, 0xff, ..] | [0, 0, 0, 1..=0x7f, ..] => from_utf32(body, u32::from_be_bytes),
        [0xff, 0xfe, ..] | [1..=0x7f, 0, ..] => from_utf16(body, u16::from_le_bytes),
        [0xfe, 0xff, ..] | [0, 1..=0x7f, ..] => from_utf16(body, u16::from_be_bytes),
        _ => return Ok(Cow::Borrowed(without_marks(body))),
    };
    let mut bytes = text?.into_bytes();
    bytes.drain(..bytes.len() - without_marks(&bytes).len());
    bytes.shrink_to_fit();
    Ok(Cow::Owned(bytes))
}

/// A tool that takes the first mark for text writes a second.
fn without_marks(mut bytes: &[u8]) -> &[u8] {
    while let Some(rest) = bytes.strip_prefix(BYTE_ORDER_MARK.as_bytes()) {
        bytes = rest;
    }
    bytes
}

fn from_utf16(body: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, BodyFault> {
    let (units, odd) = body.as_chunks();
    let text = char::decode_utf16(units.iter().copied().map(unit)).collect::<Result<_, _>>().ok();
    text.filter(|_| odd.is_empty()).ok_or_else(|| BodyFault::not_encoded_as("UTF-16"))
}

fn from_utf32(body: &[u8], unit: fn([u8; 4]) -> u32) -> Result<String, BodyFault> {
    let (units, odd) = body.as_chunks();
    let text = units.iter().copied().map(unit).map(char::from_u32).collect::<Option<_>>();
    text.filter(|_| odd.is_empty()).ok_or_else(|| BodyFault::not_encoded_as("UTF-32"))
}
