//! Finds a tag among CLDR's locales. It is `const` for `locale!`, so it can't use iterators or closures.

use super::cldr::locales::ROWS;
use super::habits::Habits;
use super::tag::Tag;

/// The language under which the table lists each region's own habits.
const UNDETERMINED: u32 = Tag::read("und").language;

/// `tools/cldr/conventions.ts` follows the same steps, to leave out the rows that they make needless.
pub(super) const fn find(tag: Tag) -> Option<Habits> {
    if tag.language == UNDETERMINED {
        return None;
    }
    if let Some(whole) = listed(tag) {
        return Some(whole);
    }
    let in_script = if tag.script == 0 { None } else { listed(Tag { region: 0, ..tag }) };
    let general = match (in_script, listed(Tag { script: 0, ..tag })) {
        (Some(_), _) => in_script,
        (None, Some(in_region)) => return Some(in_region),
        (None, None) => listed(Tag { script: 0, region: 0, ..tag }),
    };
    match (general, listed(Tag { language: UNDETERMINED, script: 0, ..tag })) {
        (Some(general), Some(region)) => Some(general.abroad(region)),
        _ => general,
    }
}

const fn listed(tag: Tag) -> Option<Habits> {
    let mut rows = ROWS;
    while let [(name, habits), rest @ ..] = rows {
        if name.is(tag) {
            return Some(*habits);
        }
        rows = rest;
    }
    None
}
