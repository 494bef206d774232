//! The countries of ISO 3166-1, under their English names from Unicode CLDR.

use yew_form_stepper::Options;

const COUNTRIES: &str = include_str!("../../data/countries.tsv");

/// Each option's value is the country's two-letter code.
pub fn countries() -> Options<&'static str> {
    let rows = COUNTRIES.lines().filter_map(|line| line.split_once('\t'));
    Options::keyed(rows.map(|(code, name)| (code, code, name))).expect("each code stands once")
}
