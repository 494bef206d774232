//! The countries of ISO 3166-1, under their English names from Unicode CLDR.

use yew_form_stepper::Options;

const COUNTRIES: &str = include_str!("../../data/countries.tsv");

/// Each option's value is the country's two-letter code.
pub fn countries() -> Options<&'static str> {
    Options::keyed(rows().map(|(code, name)| (code, code, name))).expect("each code stands once")
}

pub fn country_name(code: &str) -> &str {
    rows().find(|(known, _)| *known == code).map_or(code, |(_, name)| name)
}

fn rows() -> impl Iterator<Item = (&'static str, &'static str)> {
    COUNTRIES.lines().filter_map(|line| line.split_once('\t'))
}
