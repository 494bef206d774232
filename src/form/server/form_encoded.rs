//! Reads `application/x-www-form-urlencoded`. `form_urlencoded::parse` would put `�` for bytes that are not UTF-8.

use std::borrow::Cow;

use percent_encoding::percent_decode;

use super::body::Part;
use super::fault::BodyFault;

/// Calls `visit` with each name and its value.
pub(super) fn each_pair<'a>(body: &'a [u8], visit: &mut dyn FnMut(&str, Part<'a>)) -> Result<(), BodyFault> {
    if is_another_format(body) {
        return Err(BodyFault::not_encoded_as("application/x-www-form-urlencoded"));
    }
    let mut body = body.strip_prefix(b"?").unwrap_or(body);
    // A file ends with a line break. One in an answer is escaped.
    while let [rest @ .., b'\r' | b'\n'] = body {
        body = rest;
    }
    for pair in body.split(|byte| *byte == b'&') {
        let mut halves = pair.splitn(2, |byte| *byte == b'=').map(decoded);
        let name = halves.next().flatten().ok_or_else(|| BodyFault::not_encoded_as("UTF-8"))?;
        let value = halves.next().unwrap_or(Some(Cow::Borrowed("")));
        visit(&name, value.map_or(Part::NotUtf8, Part::Text));
    }
    Ok(())
}

/// JSON or a multipart body would pass for names that no field has, and so for a form with nothing filled in.
fn is_another_format(body: &[u8]) -> bool {
    const PART_HEADER: &[u8] = b"\ncontent-disposition:";
    match body.trim_ascii_start() {
        [b'{', rest @ ..] => matches!(rest.trim_ascii_start(), [b'"' | b'}', ..]),
        [b'[', rest @ ..] => rest.trim_ascii_start().starts_with(b"{"),
        [b'-', b'-', rest @ ..] => rest.windows(PART_HEADER.len()).any(|it| it.eq_ignore_ascii_case(PART_HEADER)),
        _ => false,
    }
}

/// `None` if the bytes are not UTF-8.
fn decoded(escaped: &[u8]) -> Option<Cow<'_, str>> {
    if !escaped.contains(&b'+') {
        return percent_decode(escaped).decode_utf8().ok();
    }
    let spaced: Vec<u8> = escaped.iter().map(|byte| if *byte == b'+' { b' ' } else { *byte }).collect();
    Some(percent_decode(&spaced).decode_utf8().ok()?.into_owned().into())
}
