//! The marks that numbers are written with.

/// How numbers are written. Every style also accepts spaces and apostrophes between groups of digits.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum NumberStyle {
    /// `1,234.5`
    CommaThenPoint,
    /// `1.234,5`
    PointThenComma,
    /// `1 234,5`
    SpaceThenComma,
    /// `1 234.5` or `1'234.5`
    SpaceThenPoint,
    /// Any of these. A number that they would read differently, such as `1,234`, is refused.
    Unknown,
}

impl NumberStyle {
    pub(super) const fn decimal_mark(self) -> char {
        match self {
            Self::CommaThenPoint | Self::SpaceThenPoint | Self::Unknown => '.',
            Self::PointThenComma | Self::SpaceThenComma => ',',
        }
    }

    /// Whether people expect the other of the point and the comma between thousands.
    pub(super) fn groups_with_punctuation(self) -> bool {
        matches!(self, Self::CommaThenPoint | Self::PointThenComma)
    }
}
