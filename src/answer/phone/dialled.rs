//! The digits of a typed phone number.

use crate::answer::characters::{after_prefix, simplify};

const LONGEST_COUNTRY_CODE: usize = 3;
const LONGEST_AREA_CODE: usize = 6;

/// A phone number without its punctuation.
#[derive(Default)]
pub(super) struct Dialled {
    pub has_plus: bool,
    /// One or more ASCII digits.
    pub digits: String,
    /// How many digits stand before the first bracket that opens after one.
    pub bracket: Option<usize>,
    /// How many digits stand before a `(0)` that follows one. The zero is among the digits.
    pub optional_zero: Option<usize>,
}

impl Dialled {
    /// `None` if the text holds anything but one number, in the digits of any script, with ordinary punctuation.
    pub fn scan(text: &str) -> Option<Self> {
        let text = simplify(text);
        let mut rest = after_prefix(&text, "tel:").unwrap_or(&text).as_bytes();
        let mut number = Self::default();
        while let [byte, after @ ..] = rest {
            let count = number.digits.len();
            match byte {
                b'0'..=b'9' => number.digits.push(char::from(*byte)),
                b'+' if count == 0 && !number.has_plus => number.has_plus = true,
                b'(' if count > 0 => {
                    number.bracket.get_or_insert(count);
                    if after.starts_with(b"0)") && number.optional_zero.replace(count).is_some() {
                        return None;
                    }
                }
                b' ' | b'-' | b'.' | b'(' | b')' => {}
                b'/' if number.could_be_an_area_code() => {}
                _ => return None,
            }
            rest = after;
        }
        (!number.digits.is_empty()).then_some(number)
    }

    /// A later slash stands before a second number, or another ending.
    fn could_be_an_area_code(&self) -> bool {
        let abroad = if self.has_plus { Some(&*self.digits) } else { self.digits.strip_prefix("00") };
        let national = abroad.map_or(self.digits.len(), |digits| digits.len().saturating_sub(LONGEST_COUNTRY_CODE));
        national.saturating_sub(usize::from(self.optional_zero.is_some())) <= LONGEST_AREA_CODE
    }
}
