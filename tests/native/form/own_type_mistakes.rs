//! What the compiler says of a type of input from another crate.

use super::compiler::assert_refused;

/// `call` on an input of a type that has these `bounds` and no others, as a type from another crate has.
fn with_own_type(bounds: &str, call: &str) -> String {
    format!(
        r#"{{
            use yew_form_stepper::input::*;
            fn field<Own: {bounds}>(own: Own) {{ Input::new("A", own).{call}; }}
        }}"#
    )
}

#[test]
fn required_without_requirable() {
    let [wrong, right] = ["InputType", "Requirable"].map(|bound| with_own_type(bound, r#"validate(required(""))"#));
    assert_refused(&wrong, &right, "Required` can't be used on a `Own` input");
}

#[test]
fn confirm_without_confirmable() {
    let [wrong, right] = ["InputType<Value = u8>", "Confirmable<Value = u8>"]
        .map(|bound| with_own_type(bound, r#"validate(confirm("", ""))"#));
    assert_refused(&wrong, &right, "the validator `Confirm` can't be used on a `Own` input");
}

#[test]
fn min_length_on_a_value_that_is_no_string() {
    let [wrong, right] = ["InputType<Value = u8>", "InputType<Value = String>"]
        .map(|bound| with_own_type(bound, r#"validate(min_length(2, ""))"#));
    assert_refused(&wrong, &right, "the validator `MinLength` can't be used on a `Own` input");
}

#[test]
fn a_default_of_the_wrong_type() {
    let [wrong, right] =
        [r#"default("free")"#, "default(Plan::Free)"].map(|call| with_own_type("InputType<Value = Plan>", call));
    assert_refused(&wrong, &right, "`&str` can't be the default of a `Own` input");
}
