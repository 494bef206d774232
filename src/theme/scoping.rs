//! Scopes CSS with stylist, and hides from stylist whatever it would misread.
//!
//! It looks for `&`, `:root`, braces and the like even inside strings and addresses, splits `:is(a, b)` at the comma,
//! takes a selector that starts with a colon to mean the scope itself, and allows a comment only between declarations.

use stylist::ast::{Sheet, ToStyleStr};

// These stand-ins pass through stylist. They are noncharacters, and are hidden too if the CSS itself has one.
/// The name of the class that stylist scopes to.
const SCOPE: &str = "\u{fdd0}";
/// Goes before a colon that starts a selector, so that stylist takes the selector for a descendant.
const DESCENDANT: &str = "\u{fdd1}";
/// Stands on both sides of a hidden character's number.
const HIDDEN: char = '\u{fdd2}';

/// The rules of `css`, each within `selector`. `None` if stylist can't read them all.
pub(super) fn scope(css: &str, selector: &str) -> Option<String> {
    let scoped = shield(css).parse::<Sheet>().ok()?.to_style_str(Some(SCOPE));
    Some(unshield(&scoped.replace(&[".", SCOPE].concat(), selector)))
}

/// Reads one rule at a time, since stylist's own error doesn't single one out.
pub(super) fn from_first_unreadable_rule(css: &str) -> String {
    let shielded = shield(css);
    let mut rest = shielded.as_str();
    while let Some((end, _)) = rest.match_indices('}').find(|(end, _)| rest[..=*end].parse::<Sheet>().is_ok()) {
        rest = &rest[end + 1..];
    }
    unshield(rest)
}

fn shield(mut css: &str) -> String {
    let mut shielded = String::new();
    let (mut brackets, mut at_start) = (0_usize, true);
    while let Some(character) = css.chars().next() {
        if let Some(comment) = css.strip_prefix("/*") {
            css = comment.split_once("*/").map_or("", |(_, after)| after);
            continue;
        }
        let literal = literal_length(css);
        let (taken, rest) = css.split_at(literal.unwrap_or(character.len_utf8()));
        let is_stand_in = ('\u{fdd0}'..=HIDDEN).contains(&character);
        let is_hidden = literal.is_some() || is_stand_in || brackets > 0 && matches!(character, ',' | '$');
        if is_hidden {
            taken.chars().for_each(|hidden| shielded += &format!("{HIDDEN}{}{HIDDEN}", u32::from(hidden)));
        } else {
            match character {
                '(' | '[' => brackets += 1,
                ')' | ']' => brackets = brackets.saturating_sub(1),
                ':' if at_start && !css.starts_with(":root") => shielded += DESCENDANT,
                _ => {}
            }
            shielded += taken;
        }
        if !character.is_ascii_whitespace() {
            at_start = !is_hidden && matches!(character, '{' | '}' | ',');
        }
        css = rest;
    }
    shielded
}

/// The length of the escape, string or unquoted `url()` that `css` starts with. One that is not closed takes the rest.
fn literal_length(css: &str) -> Option<usize> {
    let is_url = css.get(..4).is_some_and(|start| start.eq_ignore_ascii_case("url("));
    let closer = match css.chars().next()? {
        '\\' => return Some(css.chars().take(2).map(char::len_utf8).sum()),
        quote @ ('"' | '\'') => quote,
        _ if is_url && !css[4..].trim_ascii_start().starts_with(['"', '\'']) => ')',
        _ => return None,
    };
    let mut characters = css.char_indices().skip(1);
    while let Some((index, character)) = characters.next() {
        if character == closer {
            return Some(index + 1);
        }
        if character == '\\' {
            characters.next();
        }
    }
    Some(css.len())
}

fn unshield(css: &str) -> String {
    let mut restored = String::new();
    for (index, part) in css.replace(DESCENDANT, "").split(HIDDEN).enumerate() {
        if index % 2 == 0 {
            restored += part;
        } else {
            restored.extend(part.parse().ok().and_then(char::from_u32));
        }
    }
    restored
}
