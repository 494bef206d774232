//! The words that dates are written with.

use super::Language;

/// Further spellings of each month, already folded: Austrian, Latin American, Levantine and Maghrebi names among them.
const OTHER_MONTH_NAMES: [&str; 12] = [
    "janner jaenner كانونالثاني جانفي",
    "feber شباط فيفري",
    "maerz mrz اذار",
    "نيسان افريل",
    "ايار ماي",
    "يونيه حزيران جوان",
    "يوليه يوليوز تموز جويليه",
    "اب اوت غشت",
    "setiembre ايلول شتنبر",
    "تشرينالاول",
    "تشرينالثاني نونبر",
    "كانونالاول دجنبر",
];

/// From Monday, already folded.
const WEEKDAY_NAMES: [&str; 7] = [
    "monday lundi montag lunes الاثنين",
    "tuesday mardi dienstag martes الثلاثاء",
    "wednesday mercredi mittwoch miercoles الاربعاء",
    "thursday jeudi donnerstag jueves الخميس",
    "friday vendredi freitag viernes الجمعه",
    "saturday samedi samstag sonnabend sabado السبت",
    "sunday dimanche sonntag domingo الاحد",
];

const LANGUAGES: [Language; 5] =
    [Language::English, Language::French, Language::German, Language::Spanish, Language::Arabic];

pub(super) fn month_names(language: Language) -> impl Iterator<Item = &'static str> {
    match language {
        Language::French => "janvier février mars avril mai juin juillet août septembre octobre novembre décembre",
        Language::German => "Januar Februar März April Mai Juni Juli August September Oktober November Dezember",
        Language::Spanish => "enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre",
        Language::Arabic => "يناير فبراير مارس أبريل مايو يونيو يوليو أغسطس سبتمبر أكتوبر نوفمبر ديسمبر",
        _ => "January February March April May June July August September October November December",
    }
    .split(' ')
}

/// A letter without its case or accent, or `None` for a mark that only decorates one.
pub(super) fn fold(c: char) -> Option<char> {
    Some(match c {
        '\u{300}'..='\u{36f}' | '\u{640}' | '\u{64b}'..='\u{655}' => return None,
        'á' | 'Á' | 'ä' | 'Ä' => 'a',
        'é' | 'É' => 'e',
        'û' | 'Û' => 'u',
        'أ' | 'إ' | 'آ' => 'ا',
        'ة' => 'ه',
        _ => c.to_ascii_lowercase(),
    })
}

/// The month, from 1, that a folded word names or abbreviates. `jui` could be two months and is neither.
pub(super) fn month(word: &str) -> Option<u32> {
    let main = LANGUAGES.into_iter().flat_map(|language| month_names(language).zip(1..));
    let others = OTHER_MONTH_NAMES
        .into_iter()
        .zip(1..)
        .flat_map(|(names, month)| names.split(' ').map(move |name| (name, month)));
    let mut months = main.chain(others).filter(|(name, _)| stands_for(word, name, 3)).map(|(_, month)| month);
    let first = months.next()?;
    months.all(|other| other == first).then_some(first)
}

/// One bit, from Monday, for each weekday that a folded word may stand for: `do` is Thursday or Sunday.
pub(super) fn weekdays(word: &str) -> u8 {
    WEEKDAY_NAMES
        .iter()
        .rev()
        .fold(0, |days, names| days << 1 | u8::from(names.split(' ').any(|name| stands_for(word, name, 2))))
}

/// What follows the day in `1st`, `1er` and `1º`.
pub(super) fn is_ordinal_ending(word: &str) -> bool {
    matches!(word, "st" | "nd" | "rd" | "th" | "er" | "o" | "ro" | "º" | "°")
}

pub(super) fn is_filler(word: &str) -> bool {
    matches!(word, "the" | "of" | "le" | "am" | "den" | "der" | "el" | "de" | "del" | "º" | "من" | "م")
}

/// The first word of the Levantine months that have two.
pub(super) fn continues_after_space(word: &str) -> bool {
    matches!(word, "كانون" | "تشرين")
}

/// The abbreviation after a Hijri year.
pub(super) fn is_hijri_era(word: &str) -> bool {
    matches!(word, "ه" | "ah")
}

fn stands_for(word: &str, name: &str, shortest_abbreviation: usize) -> bool {
    let mut letters = name.chars().filter_map(fold);
    word.chars().all(|c| letters.next() == Some(c))
        && (letters.next().is_none() || (word.is_ascii() && word.len() >= shortest_abbreviation))
}
