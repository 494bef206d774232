//! Classes of characters, as ranges: the standard library's Unicode tables would add kilobytes to every page.

/// The zero of each script's run of ten decimal digits, in ascending order.
const ZEROS: &[u32] = &[
    0x0030, 0x0660, 0x06F0, 0x07C0, 0x0966, 0x09E6, 0x0A66, 0x0AE6, 0x0B66, 0x0BE6, 0x0C66, 0x0CE6, 0x0D66, 0x0DE6,
    0x0E50, 0x0ED0, 0x0F20, 0x1040, 0x1090, 0x17E0, 0x1810, 0x1946, 0x19D0, 0x1A80, 0x1A90, 0x1B50, 0x1BB0, 0x1C40,
    0x1C50, 0xA620, 0xA8D0, 0xA900, 0xA9D0, 0xA9F0, 0xAA50, 0xABF0, 0xFF10, 0x104A0, 0x10D30, 0x11066, 0x110F0,
    0x11136, 0x111D0, 0x112F0, 0x11450, 0x114D0, 0x11650, 0x116C0, 0x11730, 0x118E0, 0x11950, 0x11C50, 0x11D50,
    0x11DA0, 0x16A60, 0x16AC0, 0x16B50, 0x1D7CE, 0x1D7D8, 0x1D7E2, 0x1D7EC, 0x1D7F6, 0x1E140, 0x1E2F0, 0x1E950,
    0x1FBF0,
];

/// The value of a decimal digit in any script.
pub(super) fn digit(c: char) -> Option<u8> {
    let code = u32::from(c);
    let mut value = None;
    for zero in ZEROS {
        if *zero > code {
            break;
        }
        value = Some(code - zero);
    }
    value.filter(|value| *value < 10).map(|value| value as u8)
}

/// The value of a few ASCII digits.
pub(super) fn value(digits: &str) -> u32 {
    digits.bytes().fold(0, |value, digit| value * 10 + u32::from(digit - b'0'))
}

pub(super) fn is_space(c: char) -> bool {
    matches!(c, '\t' | ' ' | '\u{a0}' | '\u{1680}' | '\u{2000}'..='\u{200a}' | '\u{202f}' | '\u{205f}' | '\u{3000}')
        || is_line_break(c)
}

pub(super) fn is_line_break(c: char) -> bool {
    matches!(c, '\n'..='\r' | '\u{85}' | '\u{2028}' | '\u{2029}')
}

/// Marks that set the direction of the text around them.
pub(super) fn is_direction_mark(c: char) -> bool {
    matches!(c, '\u{61c}' | '\u{200e}' | '\u{200f}') || is_direction_bracket(c)
}

/// Direction marks that come in pairs: embeddings, overrides and isolates.
pub(super) fn is_direction_bracket(c: char) -> bool {
    matches!(c, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

/// The zero-width non-joiner and joiner, which are part of the spelling in Persian, Indic scripts and emoji.
pub(super) fn is_joiner(c: char) -> bool {
    matches!(c, '\u{200c}' | '\u{200d}')
}

/// The zero-width space and word joiner, which mark words in scripts that are written without spaces.
pub(super) fn is_word_mark(c: char) -> bool {
    matches!(c, '\u{200b}' | '\u{2060}')
}

/// Control codes, the soft hyphen and the byte-order mark: left over from wherever the text was copied.
pub(super) fn is_debris(c: char) -> bool {
    matches!(c, '\0'..='\u{8}' | '\u{e}'..='\u{1f}' | '\u{7f}' | '\u{ad}' | '\u{feff}')
}

pub(super) fn is_invisible(c: char) -> bool {
    is_direction_mark(c) || is_joiner(c) || is_word_mark(c) || is_debris(c)
}

pub(super) fn is_right_to_left(c: char) -> bool {
    matches!(
        c,
        '\u{590}'..='\u{61b}'
            | '\u{61d}'..='\u{8ff}'
            | '\u{fb1d}'..='\u{fdff}'
            | '\u{fe70}'..='\u{fefc}'
            | '\u{10800}'..='\u{10fff}'
            | '\u{1e800}'..='\u{1efff}'
    )
}

/// Punctuation, signs and emoji.
pub(super) fn is_symbol(c: char) -> bool {
    c.is_ascii_punctuation()
        || matches!(
            c,
            '¡'..='¬'
                | '®'..='¿'
                | '×'
                | '÷'
                | '\u{55a}'..='\u{55f}'
                | '\u{589}'
                | '\u{5be}'
                | '\u{5f3}'..='\u{5f4}'
                | '\u{609}'..='\u{60f}'
                | '\u{61b}'
                | '\u{61f}'
                | '\u{66a}'..='\u{66d}'
                | '\u{6d4}'
                | '\u{964}'..='\u{965}'
                | '\u{e3f}'
                | '\u{1360}'..='\u{1368}'
                | '\u{2010}'..='\u{2027}'
                | '\u{2030}'..='\u{205e}'
                | '\u{20a0}'..='\u{2bff}'
                | '\u{3001}'..='\u{3004}'
                | '\u{3008}'..='\u{3020}'
                | '\u{30fb}'
                | '\u{ff61}'..='\u{ff65}'
                | '\u{ffe0}'..='\u{ffee}'
                | '\u{1f000}'..='\u{1faff}'
        )
}

/// The ASCII character for a full-width one, as East Asian keyboards type them.
pub(super) fn narrow(c: char) -> char {
    match c {
        '\u{ff01}'..='\u{ff5e}' => char::from((u32::from(c) - 0xfee0) as u8),
        '。' => '.',
        _ => c,
    }
}

/// Text made of digits and punctuation, trimmed, without invisible marks, and in ASCII where ASCII has an equivalent.
pub(crate) fn simplify(text: &str) -> String {
    let mut simple = String::new();
    for c in text.trim_matches(|c| is_space(c) || is_invisible(c)).chars().filter(|c| !is_invisible(*c)) {
        simple.push(match c {
            '\u{2010}'..='\u{2015}' | '−' | 'ー' | '\u{fe63}' => '-',
            '’' => '\'',
            '،' | '、' => ',',
            _ if is_space(c) => ' ',
            _ => digit(c).map_or(narrow(c), |value| char::from(b'0' + value)),
        });
    }
    simple
}

/// The text after an ASCII prefix in either case.
pub(super) fn after_prefix<'a>(text: &'a str, prefix: &str) -> Option<&'a str> {
    let (start, rest) = text.split_at_checked(prefix.len())?;
    start.eq_ignore_ascii_case(prefix).then_some(rest)
}
