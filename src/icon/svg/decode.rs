//! A file's bytes as text.

use super::bindings::TextDecoder;

/// What can't be decoded becomes U+FFFD, which does no harm in a comment or a layer's name.
pub(super) fn decode(bytes: &[u8], content_type: &str) -> String {
    let label = match bytes {
        [0xff, 0xfe, ..] | [1..=0x7f, 0, ..] => Some("utf-16le".to_owned()),
        [0xfe, 0xff, ..] | [0, 1..=0x7f, ..] => Some("utf-16be".to_owned()),
        // Editors change a file's encoding and leave its declaration, and legacy text is hardly ever valid UTF-8.
        _ if str::from_utf8(bytes).is_ok() && !bytes.contains(&ISO_2022_ESCAPE) => None,
        _ => {
            let declaration = String::from_utf8_lossy(bytes.split(|byte| *byte == b'>').next().unwrap_or_default());
            legacy_label(&declaration, "encoding").or_else(|| legacy_label(content_type, "charset"))
        }
    };
    match label.and_then(|label| TextDecoder::new(&label).ok()) {
        Some(decoder) => decoder.decode(bytes),
        None => String::from_utf8_lossy(bytes).into_owned(),
    }
}

const ISO_2022_ESCAPE: u8 = 0x1b;

fn legacy_label(text: &str, key: &str) -> Option<String> {
    let text = text.to_ascii_lowercase();
    let value = text.split_once(key)?.1.trim_start_matches([' ', '=', '"', '\'']);
    value.split([' ', '"', '\'', ';']).next().filter(|label| !label.starts_with("utf")).map(str::to_owned)
}
