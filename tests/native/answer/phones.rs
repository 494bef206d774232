//! Trunk prefixes and default countries, against libphonenumber's examples.

use futures::executor::block_on;
use yew_form_stepper::answer::{clean_phone, international_phone, is_phone};
use yew_form_stepper::prelude::*;
use yew_form_stepper::{FormState, Submission};

/// The examples are of an earlier release than the plans, which no longer have these ranges.
const WITHDRAWN: [&str; 3] = ["+22985751234", "+22981123456", "+2631312345"];

fn examples() -> impl Iterator<Item = Vec<&'static str>> {
    let lines = include_str!("phone-examples.tsv").lines().filter(|line| !line.starts_with('#'));
    lines.map(|line| line.split('\t').collect())
}

/// How many spellings were tried, and those that did not give their number.
#[derive(Default)]
struct Tally {
    tried: usize,
    misread: Vec<String>,
    refused: Vec<String>,
}

impl Tally {
    fn add(&mut self, country: &str, typed: &str, read: Option<String>, right: &str) {
        self.tried += 1;
        match read.filter(|number| is_phone(number)) {
            Some(number) if number == right => {}
            Some(number) => self.misread.push(format!("{country} {typed} gave {number}")),
            None => self.refused.push(right.to_owned()),
        }
    }

    #[track_caller]
    fn assert_all_read(self, at_least: usize) {
        println!("{} spellings: {} misread, {} refused", self.tried, self.misread.len(), self.refused.len());
        assert!(self.tried >= at_least);
        assert_eq!(self.misread, [""; 0]);
        assert!(self.refused.iter().all(|number| WITHDRAWN.contains(&&**number)), "{:?}", self.refused);
    }
}

#[test]
fn every_example_is_read_as_it_is_dialled_in_its_country() {
    let mut tally = Tally::default();
    for example in examples() {
        let (country, right, national) = (example[0], example[1], example[2]);
        let bare = national.replace([' ', '-', '(', ')', '/', '.'], "");
        for typed in [national, &bare] {
            tally.add(country, typed, international_phone(typed, country), right);
        }
    }
    tally.assert_all_read(2_500);
}

#[test]
fn every_example_is_read_after_its_country_code_with_or_without_a_trunk_prefix() {
    let mut tally = Tally::default();
    for example in examples() {
        let [country, right, national, international, ref trunk @ ..] = example[..] else { continue };
        let (code, number) = international.split_once(' ').unwrap();
        let mut spellings = vec![right.to_owned(), international.to_owned(), format!("{code} {national}")];
        // Some numbers are dialled without the prefix at home too.
        if let Some(trunk) = trunk.first().filter(|trunk| national.trim_start_matches('(').starts_with(*trunk)) {
            spellings.extend([format!("{code} ({trunk}) {number}"), format!("{code}{trunk}{}", &right[code.len()..])]);
        }
        for typed in &spellings {
            tally.add("", typed, Some(clean_phone(typed)), right);
            tally.add(country, typed, international_phone(typed, country), right);
        }
    }
    tally.assert_all_read(8_000);
}

#[test]
fn a_trunk_prefix_goes_only_where_its_country_drops_it() {
    for (typed, clean) in [
        ("+44 (020) 7946 0958", "+442079460958"),
        ("0044 (020) 7946 0958", "00442079460958"),
        ("+7 (8) 912 345-67-89", "+79123456789"),
        ("+7 800 123-45-67", "+78001234567"),
        ("+7 8 800 123-45-67", "+78001234567"),
        ("+7 812 123-45-67", "+78121234567"),
        ("+36 06 1 234 5678", "+3612345678"),
        ("+1 1 202 555 0143", "+12025550143"),
        ("+54 011 15-2345-6789", "+5491123456789"),
        ("+39 02 1234 5678", "+390212345678"),
        ("+225 (0)1 23 45 67 89", "+2250123456789"),
        ("+34 (0)612 34 56 78", "+34612345678"),
        // No such range was known when the plans were published.
        ("+44 06123 456789", "+446123456789"),
        // This is Australia's exit code and New Zealand's 64, and not 00 and North America's 1.
        ("0011 64 9 234 5678", "00116492345678"),
    ] {
        assert_eq!(clean_phone(typed), clean, "{typed}");
    }
}

#[test]
fn a_default_country_reads_the_other_ways_that_people_write_a_number() {
    for (country, typed, number) in [
        ("gb", "20 7946 0958", "+442079460958"),
        ("GB", "44 (0)20 7946 0958", "+442079460958"),
        ("GB", "(0)20 7946 0958", "+442079460958"),
        ("GB", "0800 1111", "+448001111"),
        ("JE", "020 7946 0958", "+442079460958"),
        ("JE", "456789", "+441534456789"),
        ("US", "1 (202) 555-0143", "+12025550143"),
        ("US", "011 44 (0)20 7946 0958", "+442079460958"),
        ("US", "0044 20 7946 0958", "+442079460958"),
        ("AU", "0011 64 9 234 5678", "+6492345678"),
        ("RU", "7 912 345-67-89", "+79123456789"),
        ("RU", "800 123-45-67", "+78001234567"),
        ("BR", "0 21 11 96123-4567", "+5511961234567"),
        ("IT", "393 123 4567", "+393931234567"),
        ("EG", "٠١٠ ٠١٢٣ ٤٥٦٧", "+201001234567"),
        ("NU", "7012", "+6837012"),
        ("GB", "+800 1234 5678", "+80012345678"),
        ("??", "+44 20 7946 0958", "+442079460958"),
    ] {
        assert_eq!(international_phone(typed, country).as_deref(), Some(number), "{country} {typed}");
    }
}

#[test]
fn a_default_country_refuses_what_is_partial_or_could_be_two_numbers() {
    for (country, typed) in [
        ("GB", "7946 0958"),
        ("GB", "812 3456"),
        ("GB", "020 7946 095"),
        ("GB", "020 7946 0958 ext. 12"),
        ("GB", "020 (0) 7946 0958"),
        ("GB", "+44 12"),
        ("GB", "+999 1234 5678"),
        ("US", "345-6789"),
        ("CA", "345-6789"),
        ("ID", "62 812 345 678"),
        ("UK", "020 7946 0958"),
        ("", "1234 5678"),
    ] {
        assert_eq!(international_phone(typed, country), None, "{country} {typed}");
    }
}

#[test]
fn a_length_outside_7_to_15_passes_only_if_the_country_has_it() {
    assert!(is_phone("+43 1 234") && is_phone("+49 30 1234 5678 9012"));
    assert!(!is_phone("+44 1234") && !is_phone("+44 20 1234 5678 9012"));
}

#[derive(Clone, Debug, PartialEq)]
struct Contact {
    number: Option<String>,
}

#[test]
fn a_server_gets_the_same_number_whatever_its_country_or_mask() {
    let form = |input: Input<_>| form!(Contact { Step::new("") => { number: input } });
    let masked = || Input::tel_in("", "US").mask("(###) ###-####");
    let mut state = FormState::new(&form(masked()));
    state.enter("number", "202 555 0143").unwrap();
    let sent = Submission::from_form_encoded(state.submission().to_form_encoded());
    for input in [masked(), Input::tel_in("", "US"), Input::tel_in("", "GB"), Input::tel("")] {
        assert_eq!(block_on(form(input).validate(&sent)), Ok(Contact { number: Some("+12025550143".into()) }));
    }
}
