//! SVG source as an inert document, in which nothing runs and nothing loads.

use wasm_bindgen::JsCast;
use web_sys::{Document, DomParser};

use super::bindings::Parser;
use super::inert_styles::rename_style_attributes_and_elements;
use super::screen::screen;
use super::trusted_types::trusted_html;
use crate::icon::error::{IconErrorKind, Result};

pub(super) fn parse(text: &str) -> Result<Document> {
    // XML allows nothing before its declaration, but pasting and templates put space there.
    let text = text.trim_matches(|c: char| c.is_whitespace() || c.is_control() || c == '\u{feff}');
    // The declaration's encoding no longer applies to decoded text.
    let text = text.strip_prefix("<?xml ").and_then(|rest| rest.split_once("?>")).map_or(text, |(_, rest)| rest);
    let (start, rest) = text.split_at(screen(text)?);
    // SVG that is copied out of an HTML page uses the prefix without declaring it.
    let xlink = if text.contains("xmlns:xlink") { "" } else { r#" xmlns:xlink="http://www.w3.org/1999/xlink""# };

    let source = trusted_html(&rename_style_attributes_and_elements(&[start, xlink, rest].concat()));
    let document = DomParser::new()
        .and_then(|parser| parser.unchecked_ref::<Parser>().parse(&source, "image/svg+xml"))
        .map_err(|_| IconErrorKind::Blocked)?;
    let Ok(Some(error)) = document.query_selector("parsererror") else { return Ok(document) };
    // Chromium and WebKit put the cause in a div. Firefox gives the cause, the page's address, then the line.
    let cause = error.query_selector("div").ok().flatten().unwrap_or(error).text_content().unwrap_or_default();
    let mut lines = cause.lines();
    let first = lines.next().unwrap_or_default();
    let place = lines.nth(1).filter(|_| first.starts_with("XML")).and_then(|line| line.split(':').next());
    Err(IconErrorKind::Malformed(place.map_or_else(|| first.to_owned(), |place| format!("{first} ({place})"))))
}
