/// The sizes above which input is refused at once.
///
/// ```
/// use yew_form_stepper::Limits;
///
/// let limits = Limits::default().answer_chars(500).rows(10);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use]
pub struct Limits {
    pub(crate) answer_chars: usize,
    pub(crate) payload_bytes: usize,
    pub(crate) rows: usize,
}

impl Limits {
    /// The most characters in one answer. The default is 100,000.
    pub fn answer_chars(self, answer_chars: usize) -> Self {
        Self { answer_chars, ..self }
    }

    /// The most bytes in a draft or a submission. The default is 2,000,000.
    pub fn payload_bytes(self, payload_bytes: usize) -> Self {
        Self { payload_bytes, ..self }
    }

    /// The most rows in a repeated group. The default is 1,000.
    pub fn rows(self, rows: usize) -> Self {
        Self { rows, ..self }
    }
}

impl Default for Limits {
    fn default() -> Self {
        Self { answer_chars: 100_000, payload_bytes: 2_000_000, rows: 1_000 }
    }
}

/// The length that limits and rules go by: Unicode scalar values, not bytes.
pub(crate) fn char_count(text: &str) -> usize {
    text.char_indices().fold(0, |count, _| count + 1)
}
