//! The sizes of files.

use super::{Language, Locale};

/// Writes a number of bytes as people read it, in powers of 1,000: `512 B`, `1.2 MB`, `34 MB`.
pub(crate) fn describe_size(bytes: u64, locale: Locale) -> String {
    let (byte, [kilo, larger_prefixes @ ..]) = match locale.language() {
        Language::French => ('o', ['k', 'M', 'G', 'T']),
        Language::Russian | Language::Ukrainian => ('Б', ['к', 'М', 'Г', 'Т']),
        _ => ('B', ['k', 'M', 'G', 'T']),
    };
    if bytes < 1000 {
        return format!("{bytes}\u{a0}{byte}");
    }
    let (mut unit, mut prefix) = (1000, kilo);
    for larger in larger_prefixes {
        if rounded(bytes, unit) >= 1000 {
            (unit, prefix) = (unit * 1000, larger);
        }
    }
    match rounded(bytes, unit / 10) {
        tenths @ ..100 if tenths % 10 != 0 => {
            format!("{}{}{}\u{a0}{prefix}{byte}", tenths / 10, locale.number_style().decimal_mark(), tenths % 10)
        }
        _ => format!("{}\u{a0}{prefix}{byte}", rounded(bytes, unit)),
    }
}

/// As [`describe_size`], but rounded down, so that a file of the stated size is within the limit.
pub(crate) fn describe_size_limit(bytes: u64, locale: Locale) -> String {
    let magnitude = bytes.max(1).ilog10();
    // A size is written in whole units, or in tenths while it is under ten of them.
    let step = 10_u64.pow((magnitude - magnitude % 3).min(magnitude.saturating_sub(1)));
    describe_size(bytes - bytes % step, locale)
}

fn rounded(bytes: u64, unit: u64) -> u64 {
    bytes.saturating_add(unit / 2) / unit
}
