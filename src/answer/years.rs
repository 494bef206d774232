//! Years that most likely belong to another calendar.

use super::Locale;

/// Whether someone in the locale most likely counts this year in another calendar.
pub(crate) fn is_of_other_calendar(year: i32, locale: Locale) -> bool {
    locale.has_other_calendar() && is_current_elsewhere(year)
}

/// The years around today in the Hijri and Persian calendars, the Buddhist one and the Hebrew one.
pub(super) fn is_current_elsewhere(year: i32) -> bool {
    matches!(year, 1250..=1550 | 2400..=2700 | 5600..=5900)
}

/// Hebrew, Arabic and Thai letters and digits tell of such a calendar, whatever the form's locale.
pub(super) fn hints_at_other_calendar(c: char) -> bool {
    matches!(c, '\u{5d0}'..='\u{6ff}' | '\u{e01}'..='\u{e59}')
}
