//! Matches digits against libphonenumber's patterns, without the weight of a regex crate.
//!
//! The syntax is what `tools/phones` writes: a digit, `d` for any digit, `[…]` for listed digits, `(…|…)` for a choice,
//! `<…>` for a captured choice, `$` for the end, and `?` after any of them. Nothing repeats, so the work is bounded by
//! the pattern, however long the answer is.

/// How far a match has come.
#[derive(Clone, Copy)]
pub(super) struct Match<'a> {
    /// The digits after the match.
    pub rest: &'a str,
    pub captured: Option<&'a str>,
}

/// Whether to stop at a match, or try the next.
type Accept<'a, 'f> = &'f mut dyn FnMut(Match<'a>) -> bool;

/// Whether the pattern matches all of the digits.
pub(super) fn matches(pattern: &str, digits: &str) -> bool {
    find_start(pattern, digits, |found| found.rest.is_empty().then_some(())).is_some()
}

/// The first thing that `read` makes of a match at the start of the digits, in a regex's order. An empty pattern
/// matches nothing.
pub(super) fn find_start<'a, T>(
    pattern: &str,
    digits: &'a str,
    mut read: impl FnMut(Match<'a>) -> Option<T>,
) -> Option<T> {
    let mut result = None;
    if !pattern.is_empty() {
        choice(pattern.as_bytes(), Match { rest: digits, captured: None }, &mut |found| {
            result = read(found);
            result.is_some()
        });
    }
    result
}

fn choice<'a>(pattern: &[u8], from: Match<'a>, accept: Accept<'a, '_>) -> bool {
    let mut end = 0;
    while pattern.get(end).is_some_and(|byte| *byte != b'|') {
        end += atom_length(&pattern[end..]);
    }
    sequence(&pattern[..end], from, accept) || pattern.get(end + 1..).is_some_and(|others| choice(others, from, accept))
}

fn sequence<'a>(pattern: &[u8], from: Match<'a>, accept: Accept<'a, '_>) -> bool {
    if pattern.is_empty() {
        return accept(from);
    }
    match pattern.split_at(atom_length(pattern)) {
        (first, [b'?', rest @ ..]) => {
            atom(first, from, &mut |next| sequence(rest, next, accept)) || sequence(rest, from, accept)
        }
        (first, rest) => atom(first, from, &mut |next| sequence(rest, next, accept)),
    }
}

fn atom<'a>(pattern: &[u8], from: Match<'a>, accept: Accept<'a, '_>) -> bool {
    match pattern {
        [b'(', inner @ .., b')'] => choice(inner, from, accept),
        [b'<', inner @ .., b'>'] => choice(inner, from, &mut |next| {
            accept(Match { captured: from.rest.get(..from.rest.len() - next.rest.len()), ..next })
        }),
        [b'$'] => from.rest.is_empty() && accept(from),
        allowed => from.rest.split_at_checked(1).is_some_and(|(digit, rest)| {
            (allowed == b"d" || allowed.contains(&digit.as_bytes()[0])) && accept(Match { rest, ..from })
        }),
    }
}

/// The length of the first character, or of the bracket that it opens.
fn atom_length(pattern: &[u8]) -> usize {
    let mut depth = 0;
    let is_last = |byte: &u8| {
        depth += i32::from(matches!(byte, b'(' | b'<' | b'[')) - i32::from(matches!(byte, b')' | b'>' | b']'));
        depth == 0
    };
    pattern.iter().position(is_last).map_or(pattern.len(), |last| last + 1)
}
