//! Tells `Themed` which optional style sheets the page needs.
//!
//! A part asks for its sheet where it is set up or drawn. A program that has no such part never turns the sheet's
//! switch on, so the optimiser drops its CSS.

use std::cell::Cell;

use super::in_use::Switch;
use super::watchers::Watchers;

/// An optional file of `themes/`.
#[derive(Clone, Copy)]
pub(crate) enum Sheet {
    Dates,
    Files,
    Layout,
    Options,
    Text,
    Widths,
    #[cfg(feature = "menu")]
    Menu,
    #[cfg(feature = "icon")]
    Icon,
}

thread_local! {
    /// One bit for each sheet that has been asked for.
    static ASKED_FOR: Cell<u8> = const { Cell::new(0) };
    /// Told when a sheet is first asked for.
    pub(crate) static ARRIVALS: Watchers = Watchers::default();
}

impl Sheet {
    /// This is always inlined, so that each caller names one switch alone.
    #[inline(always)]
    pub fn require(self) {
        self.switch().turn_on();
        self.announce();
    }

    /// Whether the page has a part that needs this sheet.
    #[cfg(feature = "theme")]
    #[inline(always)]
    pub fn is_required(self) -> bool {
        self.switch().is_on()
    }

    /// The same for this thread alone, and so for one test.
    pub fn was_asked_for(self) -> bool {
        ASKED_FOR.get() & (1 << self as u8) != 0
    }

    fn announce(self) {
        if !self.was_asked_for() {
            ASKED_FOR.set(ASKED_FOR.get() | (1 << self as u8));
            ARRIVALS.with(Watchers::notify);
        }
    }

    #[inline(always)]
    fn switch(self) -> &'static Switch {
        macro_rules! own_switch {
            () => {{
                static SWITCH: Switch = Switch::off();
                &SWITCH
            }};
        }
        match self {
            Self::Dates => own_switch!(),
            Self::Files => own_switch!(),
            Self::Layout => own_switch!(),
            Self::Options => own_switch!(),
            Self::Text => own_switch!(),
            Self::Widths => own_switch!(),
            #[cfg(feature = "menu")]
            Self::Menu => own_switch!(),
            #[cfg(feature = "icon")]
            Self::Icon => own_switch!(),
        }
    }
}
