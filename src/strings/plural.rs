//! Which form of a word goes with a count, by the cardinal rules of Unicode CLDR.
//!
//! Each rule takes the count as it stands in the text, and gives [`Plural::Other`] for anything but a whole number.

/// CLDR's plural categories. No text words its `zero` differently from `other`.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Plural {
    One,
    Two,
    Few,
    Many,
    Other,
}

/// English, German and Dutch.
#[inline(always)]
pub(super) fn germanic(count: &str) -> Plural {
    if matches!(count.as_bytes(), [b'1']) { Plural::One } else { Plural::Other }
}

pub(super) fn spanish_or_italian(count: &str) -> Plural {
    match whole(count) {
        Some(1) => Plural::One,
        Some(count @ 2..) if count.is_multiple_of(1_000_000) => Plural::Many,
        _ => Plural::Other,
    }
}

pub(super) fn french_or_portuguese(count: &str) -> Plural {
    if whole(count) == Some(0) { Plural::One } else { spanish_or_italian(count) }
}

/// Russian and Ukrainian.
pub(super) fn east_slavic(count: &str) -> Plural {
    match whole(count).map(|count| (count % 100, count % 10)) {
        None => Plural::Other,
        Some((11..=14, _)) => Plural::Many,
        Some((_, 1)) => Plural::One,
        Some((_, 2..=4)) => Plural::Few,
        Some(_) => Plural::Many,
    }
}

pub(super) fn polish(count: &str) -> Plural {
    match east_slavic(count) {
        Plural::One if whole(count) != Some(1) => Plural::Many,
        plural => plural,
    }
}

pub(super) fn arabic(count: &str) -> Plural {
    match whole(count).map(|count| (count, count % 100)) {
        Some((1, _)) => Plural::One,
        Some((2, _)) => Plural::Two,
        Some((_, 3..=10)) => Plural::Few,
        Some((_, 11..)) => Plural::Many,
        _ => Plural::Other,
    }
}

/// The value of digits that may have a mark before each group of three.
fn whole(count: &str) -> Option<u64> {
    let mut groups = count.split([',', '.', '\u{a0}']);
    let first: u64 = groups.next()?.parse().ok()?;
    groups.try_fold(first, |value, group| {
        let digits = group.parse().ok().filter(|_| group.len() == 3)?;
        value.checked_mul(1000)?.checked_add(digits)
    })
}
