//! The other calendars whose years could pass for Gregorian ones.

/// A set of such calendars, one bit for each.
pub(super) type Calendars = u8;

pub(super) const NONE: Calendars = 0;
/// The Islamic calendar and the Persian one, which both count from the Hijra.
pub(super) const HIJRI: Calendars = 1;
pub(super) const BUDDHIST: Calendars = 2;
pub(super) const HEBREW: Calendars = 4;

/// The calendar in which a year lies within a lifetime or so of today.
pub(super) fn of_year(year: i32) -> Calendars {
    match year {
        1300..=1500 => HIJRI,
        2400..=2700 => BUDDHIST,
        5600..=5900 => HEBREW,
        _ => NONE,
    }
}

/// The calendar that a letter or digit tells of, whatever the form's locale.
pub(super) fn of_script(c: char) -> Calendars {
    match c {
        '\u{5d0}'..='\u{5ea}' => HEBREW,
        '\u{620}'..='\u{6ff}' => HIJRI,
        '\u{e01}'..='\u{e59}' => BUDDHIST,
        _ => NONE,
    }
}
