//! Email addresses.

use super::characters::{after_prefix, is_direction_mark, is_word_mark, narrow};
use super::clean_text;
use super::domain::{is_dotted_domain, is_name_character};

const LONGEST_ADDRESS: usize = 254;
const LONGEST_LOCAL_PART: usize = 64;

/// The address alone, from text as it is pasted: `Name <address>`, `mailto:address`, with space or invisible marks.
///
/// Letter case is kept, and typographic apostrophes and hyphens become plain ones. When the text holds several
/// addresses they all stay, and [`is_email`] refuses it.
pub fn clean_email(text: &str) -> String {
    let mut plain = String::new();
    for c in clean_text(text).chars().filter(|c| !is_direction_mark(*c) && !is_word_mark(*c)) {
        plain.push(straighten(narrow(c)));
    }
    // Mail programs leave the list's separator after a copied recipient.
    let recipient = plain.trim_end_matches([',', ';', ' ']);
    let address = clean_text(without_name(recipient).unwrap_or_else(|| without_mailto(recipient)));
    if address.is_empty() { plain } else { without_stray_letters(address) }
}

/// Whether cleaned text is one plausible address with a dotted domain. International addresses pass.
pub fn is_email(text: &str) -> bool {
    let is_atom = |atom: &str| {
        let is_special = |c| matches!(c, '"' | '(' | ')' | ',' | ':' | ';' | '<' | '>' | '@' | '[' | '\\' | ']');
        !atom.is_empty() && atom.chars().all(|c| is_name_character(c) || (c.is_ascii_punctuation() && !is_special(c)))
    };
    text.split_once('@').is_some_and(|(local, domain)| {
        text.chars().count() <= LONGEST_ADDRESS
            && local.chars().count() <= LONGEST_LOCAL_PART
            && local.split('.').all(is_atom)
            && is_dotted_domain(domain)
    })
}

/// Phones and word processors curl the apostrophe of o'neil, either way round, and have hyphens of their own.
fn straighten(c: char) -> char {
    match c {
        '‘' | '’' | '‛' | '′' | '´' => '\'',
        '\u{2010}' | '\u{2011}' | '−' => '-',
        _ => c,
    }
}

/// Uzbek and Japanese keyboards give letters for the apostrophe and the hyphen. In an address that has other letters
/// beyond ASCII they may be meant, and stay.
fn without_stray_letters(address: String) -> String {
    let as_punctuation = |c| match c {
        'ʻ' | 'ʼ' => '\'',
        'ー' | 'ｰ' => '-',
        _ => c,
    };
    let replaced: String = address.chars().map(as_punctuation).collect();
    if replaced.is_ascii() { replaced } else { address }
}

fn without_name(text: &str) -> Option<&str> {
    let (name, address) = text.strip_suffix('>')?.split_once('<')?;
    let address = without_mailto(address.trim_ascii());
    let name = name.trim_matches([' ', '"', '\'']);
    let hides_another_address = name.contains('@') && !name.eq_ignore_ascii_case(address);
    (!hides_another_address && !address.contains('<')).then_some(address)
}

fn without_mailto(text: &str) -> &str {
    let Some(link) = after_prefix(text, "mailto:") else { return text };
    let (address, query) = link.split_once('?').unwrap_or((link, ""));
    // An escape would pass for part of the address, and the query may name more recipients.
    if address.contains('%') || query.contains('@') { text } else { address }
}
