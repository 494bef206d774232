//! The sizes of files.

use super::{Language, Locale};

/// Writes a number of bytes as people read it, in powers of 1,000: `512 B`, `1.2 MB`, `34 MB`.
pub(crate) fn describe_size(bytes: u64, locale: Locale) -> String {
    let byte = if locale.language() == Language::French { 'o' } else { 'B' };
    if bytes < 1000 {
        return format!("{bytes}\u{a0}{byte}");
    }
    let (mut unit, mut prefix) = (1000, 'k');
    for larger in ['M', 'G', 'T'] {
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

fn rounded(bytes: u64, unit: u64) -> u64 {
    bytes.saturating_add(unit / 2) / unit
}
