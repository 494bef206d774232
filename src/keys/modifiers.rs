use std::ops::BitOr;

/// A set of modifier keys. Combine them with `|`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Modifiers(u8);

impl Modifiers {
    /// No modifier.
    pub const NONE: Self = Self(0);
    /// Shift.
    pub const SHIFT: Self = Self(1);
    /// Control.
    pub const CONTROL: Self = Self(2);
    /// Alt, or Option on a Mac.
    pub const ALT: Self = Self(4);
    /// Command on a Mac, the Windows key elsewhere.
    pub const META: Self = Self(8);

    pub(crate) fn held(shift: bool, ctrl: bool, alt: bool, meta: bool) -> Self {
        Self(u8::from(shift) | u8::from(ctrl) << 1 | u8::from(alt) << 2 | u8::from(meta) << 3)
    }

    pub(super) fn bits(self) -> u8 {
        self.0
    }

    /// Whether every modifier of `other` is in this set.
    pub const fn contains(self, other: Self) -> bool {
        self.0 & other.0 == other.0
    }

    /// This set, less the modifiers of `other`.
    #[must_use]
    pub const fn without(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }
}

impl BitOr for Modifiers {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}
