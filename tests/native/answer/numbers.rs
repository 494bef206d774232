use std::fmt::Debug;

#[cfg(target_arch = "wasm32")]
use wasm_bindgen_test::wasm_bindgen_test as test;
use yew_form_stepper::answer::ReadError::*;
use yew_form_stepper::answer::{Locale, Number, ReadError};

const US: Locale = Locale::EN_US;
const DE: Locale = Locale::DE_DE;
const FR: Locale = Locale::FR_FR;
const NEUTRAL: Locale = Locale::NEUTRAL;

#[track_caller]
fn reads<T: Number + Debug>(locale: Locale, cases: &[(&str, T)]) {
    for (text, value) in cases {
        assert_eq!(T::read(text, locale), Ok(*value), "{text:?}");
    }
}

#[track_caller]
fn refuses<T: Number + Debug>(locale: Locale, error: ReadError, texts: &[&str]) {
    for text in texts {
        assert_eq!(T::read(text, locale), Err(error), "{text:?}");
    }
}

#[test]
fn ordinary_spellings_give_the_value() {
    reads(US, &[(" 12.5 ", 12.5), (".5", 0.5), ("5.", 5.0), ("+5", 5.0), ("1e3", 1e3), ("2.5E-2", 0.025)]);
    reads(US, &[("−5", -5.0), ("–5", -5.0), ("- 5", -5.0), ("\u{200e}-5\u{a0}", -5.0), ("0.10", 0.1)]);
    reads(US, &[("007", 7_i64), ("12.0", 12), ("1.5e3", 1500), ("1200e-2", 12), ("-0", 0), ("0e99999999999999999", 0)]);
}

#[test]
fn marks_follow_the_locale() {
    reads(US, &[("1,234.5", 1234.5), ("1,234", 1234.0), ("1.234", 1.234), ("12,34,567.5", 1_234_567.5)]);
    reads(DE, &[("1.234,5", 1234.5), ("12,5", 12.5), ("1.234", 1234.0), ("1,234", 1.234), ("1 234,5", 1234.5)]);
    reads(FR, &[("1\u{202f}234,5", 1234.5), ("1\u{a0}234 567", 1_234_567.0), ("1.234,5", 1234.5)]);
    reads(Locale::from_tag("de-CH").unwrap(), &[("1’234.5", 1234.5), ("1'234", 1234.0)]);
    reads(US, &[("1,000", 1000_i64)]);
    reads(DE, &[("1.000", 1000_i64)]);
}

#[test]
fn digits_of_any_script_are_digits() {
    reads(US, &[("１２３", 123), ("१२३", 123), ("۱۲۳", 123), ("๑๒๓", 123), ("－１，２３４", -1234), ("𝟏𝟐", 12)]);
    reads(Locale::AR, &[("١٬٢٣٤٫٥", 1234.5), ("\u{61c}-٣", -3.0), ("١.٥", 1.5)]);
    reads(US, &[("۱۲٬۳۴٬۵۶۷", 1_234_567), ("𞥑⹁𞥒𞥓𞥔", 1234)]);
}

#[test]
fn a_separator_that_could_mean_two_things_is_refused() {
    let misplaced = ["1,5", "0,123", "1,2345", "1234,567", ",123", "1,", "1,,234", "1.234,5", "1.2.3", "1 5", "1,23,4"];
    refuses::<f64>(US, AmbiguousSeparator, &misplaced);
    refuses::<f64>(US, AmbiguousSeparator, &["1 234,567", "123,45,678", "1,234,56,789", "12 34 567"]);
    refuses::<f64>(DE, AmbiguousSeparator, &["1.5", "0.123", "1,234.5", "1.12.202"]);
    refuses::<f64>(FR, AmbiguousSeparator, &["1.5", "1.234"]);
    refuses::<i64>(US, AmbiguousSeparator, &["1.000"]);
    refuses::<i64>(DE, AmbiguousSeparator, &["25,000"]);
}

#[test]
fn the_neutral_locale_reads_what_can_mean_only_one_number() {
    let one_and_a_half = ["1.5", "1,5", "1,50", "1.5000", "١٫٥٠٠"].map(|text| (text, 1.5));
    reads(NEUTRAL, &one_and_a_half);
    reads(NEUTRAL, &["1,234.5", "1.234,5", "1 234,5", "1'234.5"].map(|text| (text, 1234.5)));
    reads(NEUTRAL, &[("0.125", 0.125), ("0,125", 0.125), ("1234,567", 1234.567), ("1 234,567", 1234.567)]);
    reads(NEUTRAL, &["1,234,567", "1.234.567", "12,34,567", "1 234 567"].map(|text| (text, 1_234_567)));
    refuses::<f64>(NEUTRAL, ThousandsOrFraction, &["1,234", "1.234", "-999.000", "1.234e3"]);
    refuses::<u32>(NEUTRAL, ThousandsOrFraction, &["1,000", "1.000"]);
    refuses::<f64>(NEUTRAL, AmbiguousSeparator, &["1,23,4", "1.2.3"]);
    refuses::<f64>(NEUTRAL, NotANumber, &["$5"]);
}

#[test]
fn the_neutral_locale_writes_what_it_reads_back() {
    for (value, text) in [(1.5, "1.5"), (1.234, "1.2340"), (-12.345, "-12.3450"), (1.234e300, "1.2340e300")] {
        assert_eq!(value.write(NEUTRAL), text);
        assert_eq!(f64::read(text, NEUTRAL), Ok(value));
    }
}

#[test]
fn other_text_is_not_a_number() {
    let texts =
        ["", "-", ".", "NaN", "inf", "12abc", "$5", "5%", "(5)", "5-", "--5", "1e", "e3", "0x10", "1/2", "½", "2²"];
    refuses::<f64>(US, NotANumber, &texts);
    refuses::<u8>(US, NotANumber, &texts);
}

#[test]
fn integers_reach_their_limits_and_no_further() {
    reads(US, &[("255", u8::MAX)]);
    reads(US, &[("-128", i8::MIN)]);
    reads(US, &[("340282366920938463463374607431768211455", u128::MAX)]);
    refuses::<u8>(US, TooLarge, &["256", "1e3", "1e99999999999999999999"]);
    refuses::<i64>(US, TooLarge, &["99999999999999999999", "9223372036854775808"]);
    refuses::<i8>(US, TooSmall, &["-129", "-1e50"]);
    refuses::<u32>(US, Negative, &["-1"]);
    refuses::<i64>(US, NotWhole, &["12.5", "1e-1", "1.0000000000000000000001"]);
    let whole_and_signed = [(u8::WHOLE, u8::SIGNED), (i8::WHOLE, i8::SIGNED), (f32::WHOLE, f32::SIGNED)];
    assert_eq!(whole_and_signed, [(true, false), (true, true), (false, true)]);
}

#[test]
fn floats_are_never_rounded() {
    reads(US, &[("9007199254740992", 9_007_199_254_740_992.0), ("0.30000000000000004", 0.1 + 0.2), ("5e-324", 5e-324)]);
    reads(US, &[("0.1", 0.1_f32), ("16777216", 16_777_216.0), ("19.99", 19.99), ("3.4028235e38", f32::MAX)]);
    refuses::<f64>(US, TooPrecise, &["9007199254740993", "0.1234567890123456789", "1e-400"]);
    refuses::<f32>(US, TooPrecise, &["16777217", "1234567.89", "1e-50"]);
    refuses::<f64>(US, TooLarge, &["1e309"]);
    refuses::<f32>(US, TooSmall, &["-1e39"]);
}

#[test]
fn numbers_are_written_with_the_decimal_mark_alone() {
    assert_eq!(1234.5.write(DE), "1234,5");
    assert_eq!(0.1_f32.write(US), "0.1");
    assert_eq!((-0.005).write(FR), "-0,005");
    assert_eq!(1200.0.write(US), "1200");
    assert_eq!(0.0.write(US), "0");
    assert_eq!(1.5e300.write(DE), "1,5e300");
    assert_eq!((-1_234_567).write(DE), "-1234567");
    assert_eq!(f64::read(&f64::INFINITY.write(US), US), Err(NotANumber));
    assert_eq!([2.0.is_whole(), 2.5.is_whole(), f64::NAN.is_whole(), 3.is_whole()], [true, false, false, true]);
}
