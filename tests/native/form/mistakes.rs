use super::compiler::assert_refused;

/// The mistake is `template` with `wrong` in place of `@`, and its twin has `right` there.
#[track_caller]
pub fn refuses(template: &str, wrong: &str, right: &str, phrase: &str) {
    assert_refused(&template.replace('@', wrong), &template.replace('@', right), phrase);
}

#[test]
fn a_validator_on_the_wrong_input() {
    for (wrong, right, validator) in [
        ("checkbox", "text", r#"required("")"#),
        ("text", "checkbox", r#"check("")"#),
        ("checkbox", "date", r#"confirm("", "")"#),
        ("date", "email", r#"(required(""), min_length(2, ""))"#),
        ("text", "password", r#"strong_password("")"#),
        ("tel", "email", r#"email("")"#),
        ("text", "tel", r#"phone("")"#),
        ("text", "number::<u8>", r#"(min(1, ""), max(2, ""), integer(""))"#),
        ("number::<u8>", "date", r#"min_date(NaiveDate::MIN, "")"#),
        ("date", "text", r#"custom(|text: &String| true, "")"#),
    ] {
        refuses(&format!(r#"Input::@("A").validate({validator})"#), wrong, right, "can't be used on a");
    }
}

#[test]
fn a_validator_twice() {
    let phrase = "is used twice on this input";
    refuses(r#"Input::text("A").validate((required(""), min_length(1, ""), @))"#, r#"required("")"#, "()", phrase);
    refuses(r#"Input::number::<u8>("A").validate(min(1, "")).validate(@(2, ""))"#, "min", "max", phrase);
    let shared = r#"{ let shared = (required(""), max_length(9, "")); Input::text("A").validate((shared, @(2, ""))) }"#;
    refuses(shared, "max_length", "min_length", phrase);
}

#[test]
fn a_default_of_the_wrong_type() {
    let phrase = "can't be the default of a";
    refuses(r#"Input::text("A").default(@)"#, "5", r#""five""#, phrase);
    refuses(r#"Input::number::<u8>("A").default(@)"#, r#""5""#, "5", phrase);
    refuses(r#"Input::checkbox("A").default(@)"#, r#""yes""#, "true", phrase);
    refuses(r#"Input::date("A").default(@)"#, r#""2020-01-01""#, "NaiveDate::MIN", phrase);
}

#[test]
fn a_key_twice() {
    let phrase = "field `a` specified more than once";
    refuses(r#"form!(Two { Step::new("") => { a: Input::text(""), @: Input::text("") } })"#, "a", "b", phrase);
    let across = r#"form!(Two { Step::new("") => { a: Input::text("") }, Step::new("") => { @: Input::text("") } })"#;
    refuses(across, "a", "b", phrase);
}

#[test]
fn an_empty_form() {
    let (phrase, twin) = ("a form needs at least one field", r#"Step::new("") => { a: Input::text("") }"#);
    refuses("form!(One { @ })", "", twin, phrase);
    refuses("form!(One { @ })", r#"Step::new("") => {}, Step::new("") => {}"#, twin, phrase);
}

#[test]
fn literal_options_that_are_empty_repeated_or_lack_their_default() {
    refuses(r#"Input::select("", options![@])"#, "", r#"Plan::Free => "Free""#, "needs at least one option");
    let default = r#"Input::select("", options![Plan::Free => "Free", Plan::Team => "Team"; default Plan::@])"#;
    refuses(default, "Pro", "Team", "the default must be one of the options");
    refuses(r#"options![1 => "One", @ => "Two"]"#, "1", "2", "an option is listed twice");
    refuses(r#"Input::select("", options![1 => "One"])@"#, ".default(2)", "", "can't be the default of a");
}

#[test]
fn settings_for_another_number_of_steps() {
    let single = r#"form!(One { Step::new("") => { a: Input::text("") } }).@"#;
    let multi = r#"form!(One { Step::new("") => { a: Input::text("") }, Step::review("") => {} }).@"#;
    for (for_single, for_multi) in [
        (r#"buttons(SingleStepButton::new(""))"#, r#"buttons(MultiStepButtons::new("", "", ""))"#),
        ("class_names(SingleStepClassNames::new())", "class_names(MultiStepClassNames::new())"),
    ] {
        refuses(single, for_multi, for_single, "does not suit a");
        refuses(multi, for_single, for_multi, "does not suit a");
    }
}

#[test]
fn a_struct_field_that_may_have_no_answer() {
    let phrase = "this input gives `Option<String>`, but the struct's field is `String`";
    refuses(r#"form!(Filled { Step::new("") => { a: Input::text("")@ } })"#, "", r#".validate(required(""))"#, phrase);
    let step = r#"form!(Filled { Step::new("")@ => { a: Input::text("").validate(required("")) } })"#;
    refuses(step, ".optional()", "", phrase);
    refuses(step, ".when(|_| true)", "", phrase);
    let field = r#"form!(Filled { Step::new("") => { a: Input::text("")@.validate(required("")) } })"#;
    refuses(field, ".when(|_| true)", "", phrase);
}

#[test]
fn a_number_takes_its_type_from_the_struct() {
    let form = r#"{ struct Count { n: u8 } form!(Count { Step::new("") => { n: Input::number("")@ } }) }"#;
    refuses(form, "", r#".validate(required(""))"#, "but the struct's field is `u8`");
}

#[test]
fn a_struct_field_without_an_input() {
    let form = r#"form!(@ { Step::new("") => { a: Input::text("") } })"#;
    refuses(form, "Two", "One", "missing field `b`");
}

#[test]
fn a_condition_that_reads_a_later_answer() {
    let form = r#"form!(Two {
        Step::new("") => { a: Input::text("") },
        Step::new("").when(move |answers| answers.get(@).is_some()) => { b: Input::text("") },
    })"#;
    refuses(form, "b", "a", "cannot find value `b`");
}

#[test]
fn a_field_named_like_a_validator_hides_nothing_and_is_read_by_an_alias() {
    let form = r#"{
        struct Both { email: Option<String>, backup: Option<String> }
        form!(Both { Step::new("") => {
            email as main: Input::email("").validate(email("")),
            backup: Input::email("").validate(email("")).when(move |answers| answers.get::<String>(@).is_some()),
        } })
    }"#;
    refuses(form, "email", "main", "not the key of an earlier field");
}
