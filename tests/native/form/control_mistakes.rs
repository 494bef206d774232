//! What the compiler says of the optional controls and layouts.

use super::compiler::assert_refused;

#[test]
fn a_follow_up_of_an_option_of_another_type_or_that_is_no_option() {
    let form = |field: &str, option: &str| {
        format!(
            r#"{{ struct It {{ plan: Option<Plan>, a: {field} }} form!(It {{ Step::new("") => {{
                plan: Input::radio_group("", options![Plan::Free => ""]),
                a: Input::text("").validate(required("")).under(plan, {option}),
            }} }}) }}"#
        )
    };
    let right = form("Option<String>", "Plan::Free");
    assert_refused(&form("Option<String>", "7_u8"), &right, "mismatched types");
    assert_refused(&form("String", "Plan::Free"), &right, "this input gives `Option<String>`");
}

#[test]
fn a_control_or_a_rule_on_an_input_that_it_does_not_suit() {
    for (wrong, right, phrase) in [
        (r#"Input::text("").searchable()"#, r#"Input::select("", options![1 => ""]).searchable()"#, "searchable"),
        (r###"Input::checkbox("").mask("##")"###, r###"Input::text("").mask("##")"###, "mask"),
        (r#"Input::checkbox("").prefix("$")"#, r#"Input::number::<u8>("").prefix("$")"#, "prefix"),
        (
            r#"Input::file("").validate(yew_form_stepper::rules::max_files(2, ""))"#,
            r#"Input::files("").validate(yew_form_stepper::rules::max_files(2, ""))"#,
            "the validator `MaxFiles` can't be used on a",
        ),
    ] {
        assert_refused(wrong, right, phrase);
    }
}
