use yew_form_stepper::answer::{Locale, Number, ReadError};
use yew_form_stepper::rust_decimal::Decimal;

use super::*;

#[test]
fn a_decimal_is_read_in_the_locale_exactly_and_with_its_places() {
    for (text, locale, expected) in [
        ("1,234.50", Locale::EN_US, Ok("1234.50")),
        ("1.234,50", Locale::DE_DE, Ok("1234.50")),
        ("-0,1", Locale::FR_FR, Ok("-0.1")),
        ("0.00", Locale::EN_US, Ok("0.00")),
        ("1250e-2", Locale::DE_DE, Ok("12.50")),
        ("1e3", Locale::EN_US, Ok("1000")),
        ("79228162514264337593543950335", Locale::EN_US, Ok("79228162514264337593543950335")),
        ("79228162514264337593543950335.00", Locale::EN_US, Ok("79228162514264337593543950335")),
        ("79228162514264337593543950336", Locale::EN_US, Err(ReadError::TooLarge)),
        ("-1e999999999999", Locale::EN_US, Err(ReadError::TooSmall)),
        ("1e-999999999999", Locale::EN_US, Err(ReadError::TooPrecise)),
        ("9.9999999999999999999999999999", Locale::EN_US, Err(ReadError::TooPrecise)),
        ("1,5", Locale::EN_US, Err(ReadError::AmbiguousSeparator)),
    ] {
        assert_eq!(Decimal::read(text, locale).map(|it| it.to_string()), expected.map(String::from), "{text}");
    }
}

#[test]
fn any_decimal_reaches_a_server_in_another_locale_unchanged() {
    #[derive(Debug, PartialEq)]
    struct Gift {
        amount: Option<Decimal>,
    }
    let gift = |locale| form!(Gift { Step::new("") => { amount: Input::number("Amount") } }).locale(locale);
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..500 {
        let digits = random.i128(-(1 << 95)..1 << 95) >> random.u32(..96);
        let amount = Decimal::from_i128_with_scale(digits, random.u32(..=28));
        let mut state = FormState::new(&gift(Locale::DE_DE));
        state.set("amount", amount).unwrap();
        assert_eq!(finish(&gift(Locale::EN_US), &state).amount.unwrap().to_string(), amount.to_string());
    }
}

#[test]
fn limits_and_integer_apply_to_a_decimal() {
    #[derive(Debug, PartialEq)]
    struct Gift {
        amount: Option<Decimal>,
    }
    let rules = (min(Decimal::ONE, "Too little"), integer("Whole"));
    let form = form!(Gift { Step::new("") => { amount: Input::number("Amount").validate(rules) } });
    assert_eq!(posted(&form, "amount=0.99"), refused("amount", "Too little"));
    assert_eq!(posted(&form, "amount=1.01"), refused("amount", "Whole"));
    assert_eq!(posted(&form, "amount=2.00").unwrap().amount, Some(Decimal::TWO));
}
