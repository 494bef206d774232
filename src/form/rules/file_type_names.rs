//! File types as people know them.

use crate::strings::{Phrase, Strings};

/// Lists the types in an `accept` attribute: `image/*, application/pdf, .docx` gives `images, PDF, DOCX`.
pub(super) fn describe_file_types(accept: &str, strings: &Strings) -> String {
    let mut names = Vec::new();
    for wanted in accept.to_ascii_lowercase().split(',').map(str::trim_ascii).filter(|it| !it.is_empty()) {
        let name = match wanted {
            "image/*" => strings.get(Phrase::ImageFiles).to_string(),
            "audio/*" => strings.get(Phrase::AudioFiles).to_string(),
            "video/*" => strings.get(Phrase::VideoFiles).to_string(),
            _ => extension_of(wanted).map_or_else(|| wanted.to_owned(), str::to_ascii_uppercase),
        };
        if !names.contains(&name) {
            names.push(name);
        }
    }
    names.join(", ")
}

/// `None` for a media type whose name doesn't tell its extension.
fn extension_of(wanted: &str) -> Option<&str> {
    let Some((family, subtype)) = wanted.split_once('/') else { return wanted.strip_prefix('.') };
    let subtype = subtype.split('+').next()?;
    Some(match subtype.strip_prefix("x-").unwrap_or(subtype) {
        "plain" => "txt",
        "mpeg" if family == "audio" => "mp3",
        "quicktime" => "mov",
        "zip-compressed" => "zip",
        "msword" => "doc",
        "vnd.ms-excel" => "xls",
        "vnd.ms-powerpoint" => "ppt",
        "vnd.openxmlformats-officedocument.wordprocessingml.document" => "docx",
        "vnd.openxmlformats-officedocument.spreadsheetml.sheet" => "xlsx",
        "vnd.openxmlformats-officedocument.presentationml.presentation" => "pptx",
        "vnd.oasis.opendocument.text" => "odt",
        "vnd.oasis.opendocument.spreadsheet" => "ods",
        "vnd.oasis.opendocument.presentation" => "odp",
        word if word.bytes().all(|byte| byte.is_ascii_alphanumeric()) => word,
        _ => return None,
    })
}
