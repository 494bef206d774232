//! Reads phone numbers by the plans of their countries.

use std::ops::RangeInclusive;

use super::dialled::Dialled;
use super::pattern::find_start;
use super::plan::Plan;
use crate::answer::clean_text;

const DIGIT_COUNTS: RangeInclusive<usize> = 7..=15;

/// An optional plus and ASCII digits, from digits of any script with ordinary punctuation.
///
/// A trunk prefix after the country code is left out where that country leaves it out. Any other text, such as a number
/// with an extension, is only trimmed, so that nothing is dropped in silence.
///
/// ```
/// use yew_form_stepper::answer::clean_phone;
///
/// assert_eq!(clean_phone("+44 (020) 7946 0958"), "+442079460958");
/// assert_eq!(clean_phone("+39 02 1234 5678"), "+390212345678");
/// ```
pub fn clean_phone(text: &str) -> String {
    cleaned(text).unwrap_or_else(|| clean_text(text))
}

/// Whether the text is an optional plus and 7 to 15 digits, ordinary punctuation ignored. With a plus it may have fewer
/// or more, if its country has such numbers.
pub fn is_phone(text: &str) -> bool {
    cleaned(text).is_some_and(|number| match number.strip_prefix('+') {
        Some(digits) => DIGIT_COUNTS.contains(&digits.len()) || Abroad::read(digits).is_some_and(|it| it.is_known),
        None => DIGIT_COUNTS.contains(&number.len()),
    })
}

/// A number in E.164, from one as it is written in `country`, a two-letter code of ISO 3166 in either case.
///
/// `None` if the text is not a whole number of that country, nor one with a country code, or if it could be both. With a
/// code that names no country, only a number with a plus is read.
///
/// ```
/// use yew_form_stepper::answer::international_phone;
///
/// assert_eq!(international_phone("020 7946 0958", "GB").as_deref(), Some("+442079460958"));
/// assert_eq!(international_phone("00 1 202 555 0143", "GB").as_deref(), Some("+12025550143"));
/// assert_eq!(international_phone("7946 0958", "GB"), None);
/// ```
pub fn international_phone(text: &str, country: &str) -> Option<String> {
    let dialled = Dialled::scan(text)?;
    let digits = if dialled.has_plus {
        // A range that is newer than the plans can still be given this way.
        Abroad::after(0, &dialled).filter(|it| it.is_known || DIGIT_COUNTS.contains(&it.digits.len()))?.digits
    } else {
        dialled_in(Plan::of_country(country)?, &dialled)?
    };
    Some(["+", &digits].concat())
}

/// The digits that people in `country` write for a number in E.164, unless they would be read as another.
pub(crate) fn national_phone(number: &str, country: &str) -> Option<String> {
    let plan = Plan::of_country(country)?;
    let national = [plan.trunk, number.strip_prefix('+')?.strip_prefix(plan.code)?].concat();
    (international_phone(&national, country)? == number).then_some(national)
}

fn cleaned(text: &str) -> Option<String> {
    let dialled = Dialled::scan(text)?;
    let (exit, start) = match dialled.digits.strip_prefix("00") {
        _ if dialled.has_plus => ("+", 0),
        // In some countries 00 only begins the exit code, so it takes a bracket to show where the country code ends.
        Some(rest) if Plan::of_code(rest).any(|plan| dialled.bracket == Some(2 + plan.code.len())) => ("00", 2),
        _ => return dialled.optional_zero.is_none().then_some(dialled.digits),
    };
    match Abroad::after(start, &dialled) {
        Some(number) => Some([exit, &number.digits].concat()),
        None => dialled.optional_zero.is_none().then(|| [exit, &dialled.digits[start..]].concat()),
    }
}

/// The country code and number that digits without a plus stand for in one country.
fn dialled_in(plan: Plan, dialled: &Dialled) -> Option<String> {
    let digits = &*dialled.digits;
    let known_after = |start| Abroad::after(start, dialled).filter(|it| it.is_known).map(|it| it.digits);
    let after_exit = |exit| find_start(exit, digits, |found| known_after(digits.len() - found.rest.len()));
    let at_home = |number: &str| dialled.optional_zero.is_none().then(|| [plan.code, number].concat());
    if let Some(number) = after_exit(plan.exit).or_else(|| at_home(&plan.without_prefix(digits)?)) {
        return Some(number);
    }
    let as_typed = at_home(digits).filter(|_| plan.has(digits));
    let lacking_plus = if digits.starts_with(plan.code) { known_after(0) } else { None };
    match (as_typed, lacking_plus) {
        // One reading lacks the trunk prefix and the other the plus, so neither is the likelier.
        (Some(_), Some(_)) if !plan.trunk.is_empty() => None,
        // People write 00 for a plus even where it is not what they dial.
        (as_typed, lacking_plus) => as_typed.or(lacking_plus).or_else(|| after_exit("00")),
    }
}

/// A number that starts with a country code.
struct Abroad {
    /// The code and the number, with no prefix between them.
    digits: String,
    /// Whether the country's plan has such a number.
    is_known: bool,
}

impl Abroad {
    /// What follows the first `start` digits. `None` without a country code, or if a `(0)` stands elsewhere than after it.
    fn after(start: usize, dialled: &Dialled) -> Option<Self> {
        let digits = &dialled.digits[start..];
        let Some(zero) = dialled.optional_zero else { return Self::read(digits) };
        let code = Plan::of_code(digits).next().filter(|plan| start + plan.code.len() == zero)?.code;
        // People write it in countries that have no trunk prefix too, and in those where the zero is part of the number.
        let without_zero = || Self::read(&[code, &digits[code.len() + 1..]].concat());
        Self::read(digits).filter(|it| it.is_known).or_else(without_zero)
    }

    fn read(digits: &str) -> Option<Self> {
        let main = Plan::of_code(digits).next()?;
        let typed = &digits[main.code.len()..];
        // A number may truly begin with the trunk's digit, as +7 800 does, so it is first tried as it stands.
        let known = |number: &str| match Plan::of_code(digits).any(|plan| plan.has(number)) {
            true => Some(number.to_owned()),
            false => main.without_prefix(number),
        };
        let after_zero = typed.strip_prefix('0').filter(|rest| main.drops_zero() && !rest.starts_with('0'));
        let number = known(typed).or_else(|| known(after_zero?));
        let digits = [main.code, number.as_deref().or(after_zero).unwrap_or(typed)].concat();
        Some(Self { digits, is_known: number.is_some() })
    }
}
