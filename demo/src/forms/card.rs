//! A payment card and its fields.

use std::{fmt, str::FromStr};

use serde::{Serialize, Serializer};
use yew_form_stepper::{Fields, Mask, Width, prelude::*};

#[derive(Clone, Serialize)]
pub struct Card {
    #[serde(serialize_with = "masked")]
    pub number: String,
    pub expiry: Expiry,
    #[serde(serialize_with = "masked")]
    pub security_code: String,
}

pub fn card() -> Fields<Card> {
    fields!(Card {
        number: Input::parsed_with("Card number", read_number, String::clone)
            .mask(Mask::new("#### #### #### #### ###").at_least(12))
            .autocomplete("cc-number")
            .validate(required("Enter the card’s number"))
            .review_last_four(),
        expiry: Input::parsed("Expiry")
            .autocomplete("cc-exp")
            .mask("##/##")
            .hint("Like 04/31")
            .width(Width::Half)
            .validate(required("Enter the card’s expiry")),
        security_code: Input::parsed_with("Security code", read_security_code, String::clone)
            .autocomplete("cc-csc")
            .attribute("inputmode", "numeric")
            .hint("3 or 4 digits")
            .width(Width::Half)
            .validate(required("Enter the security code"))
            .sensitive(),
    })
}

fn masked<S: Serializer>(secret: &str, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.serialize_str(&"*".repeat(secret.len()))
}

fn is_digits(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit())
}

fn read_number(text: &str) -> Result<String, &'static str> {
    let digits: String = text.chars().filter(|it| !it.is_whitespace() && *it != '-').collect();
    if !is_digits(&digits) || !(12..=19).contains(&digits.len()) {
        return Err("Enter the 12 to 19 digits on the card");
    }
    if passes_luhn(&digits) { Ok(digits) } else { Err("Check the card’s number: a digit is wrong") }
}

fn passes_luhn(digits: &str) -> bool {
    let from_the_right = digits.bytes().rev().map(|byte| u32::from(byte - b'0'));
    let weighted = from_the_right.zip([1, 2].into_iter().cycle()).map(|(digit, weight)| digit * weight);
    weighted.map(|product| product / 10 + product % 10).sum::<u32>().is_multiple_of(10)
}

fn read_security_code(text: &str) -> Result<String, &'static str> {
    if is_digits(text) && (3..=4).contains(&text.len()) { Ok(text.to_owned()) } else { Err("Enter 3 or 4 digits") }
}

/// The last month in which a card is valid. Whether that has passed is for the card's issuer to say.
#[derive(Clone, Copy)]
pub struct Expiry {
    month: u8,
    year_of_century: u8,
}

impl FromStr for Expiry {
    type Err = &'static str;

    /// Reads `04/31`, `4/31`, `0431`, and the `04/2031` that a browser may fill in.
    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let read = || {
            let text = text.replace(' ', "");
            let (month, year) = text.split_once(['/', '-', '.']).or_else(|| text.split_at_checked(2))?;
            let year = if year.len() == 4 { year.strip_prefix("20")? } else { year };
            let expiry = Self { month: month.parse().ok()?, year_of_century: year.parse().ok()? };
            (is_digits(month) && is_digits(year) && year.len() == 2 && (1..=12).contains(&expiry.month))
                .then_some(expiry)
        };
        read().ok_or("Enter a month and a year")
    }
}

impl fmt::Display for Expiry {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{:02}/{:02}", self.month, self.year_of_century)
    }
}

impl Serialize for Expiry {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}
