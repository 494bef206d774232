use super::mistakes::refuses;

/// `body` among types that nest.
fn nested(body: &str) -> String {
    let types = r#"
        use yew_form_stepper::{kind, rules::*, Field, StepOf};
        #[derive(Clone)] struct Address { city: Option<String> }
        #[derive(Clone)] struct Child { name: Option<String>, school: Option<String> }
        #[derive(Clone)] enum Pay { Card { number: Option<String> }, Code(Option<String>), Cash }
        struct Has<T> { it: T }
        struct Order { home: Address, note: Option<String> }
        let address = || fields!(Address { city: Input::text("") });
    "#;
    format!("{{ {types} {body} }}")
}

#[test]
fn a_group_that_can_be_hidden_or_is_required() {
    let form = nested(r#"form!(Has<Address> { Step::new("") => { it: Input::group("", address())@ } })"#);
    refuses(&form, ".when(|_| true)", "", "this input gives `Option<Address>`, but the struct's field is `Address`");
    refuses(&form, r#".validate(required(""))"#, "", "can't be used on a");
    refuses(&form, ".follows(|_| None)", "", "can't take its answer from earlier ones");
}

#[test]
fn a_member_or_a_path_that_the_struct_lacks() {
    let form = r#"form!(Order { Step::new("") => {
        home: Input::group("", address()),
        note: Input::text("").when(move |answers| answers.get(member!(home.@)).is_some()),
    } })"#;
    refuses(&nested(form), "citty", "city", "no field `citty`");
    refuses(&nested("field_path!(Order.home.@)"), "citty", "city", "no field `citty`");
    let write = nested("yew_form_stepper::FormHandle::default().set_answer(field_path!(Order.note), @)");
    refuses(&write, "5", "String::new()", "mismatched types");
}

#[test]
fn variants_that_are_missing_repeated_or_ill_filled() {
    let all = nested("variants![@]");
    let cash = r#""" => Pay::Cash"#;
    refuses(&all, "", cash, "there must be at least one variant");
    refuses(&all, &format!("{cash}, {cash}"), cash, "a variant is listed twice");
    refuses(
        &all,
        &format!("{cash}; default Pay::Code"),
        &format!("{cash}; default Pay::Cash"),
        "the default must be one of",
    );
    refuses(&all, r#""" => Pay::Card"#, r#""" => Pay::Card { number: Input::text("") }"#, "missing field `number`");
    let code = nested(r#"variants!["" => Pay::Code(@)]"#);
    refuses(&code, r#"Input::checkbox("")"#, r#"Input::text("")"#, "this input gives `bool`");
    refuses(&code, "5_u8", r#"Input::text("")"#, "is neither an input nor `fields!`");
    let form =
        nested(r#"form!(Has<Pay> { Step::new("") => { it: Input::variant("", variants!["" => Pay::Cash])@ } })"#);
    refuses(&form, "", r#".validate(required(""))"#, "this input gives `Option<Pay>`");
}

#[test]
fn a_field_outside_any_step() {
    let form = nested("form!(Has<Address> { it: @ })");
    refuses(
        &form,
        r#"Input::group("", address())"#,
        r#"Step::new("").with_fields(address())"#,
        "stands outside any step",
    );
    refuses(
        "form!(One { @ })",
        r#"Step::review("")"#,
        r#"Step::new("") => { a: Input::text("") }"#,
        "at least one field",
    );
}

#[test]
fn a_rows_step_that_leaves_a_field_out_or_reads_a_later_one() {
    let row = nested(r#"fields!(Child { name: Input::text(""), Step::new("") @ })"#);
    refuses(&row, "", r#"=> { school: Input::text("") }"#, "missing field `school`");
    let title = nested(
        r#"fields!(Child { name: Input::text(""), Step::new("").title_with(move |it| it.get(@)) => { school: Input::text("") } })"#,
    );
    refuses(&title, "school", "name", "cannot find value `school`");
}

#[test]
fn a_type_that_cannot_be_parsed_or_is_no_number() {
    refuses(&nested(r#"Input::parsed::<@>("")"#), "Address", "u8", "FromStr");
    refuses(&nested(r#"Input::number::<@>("")"#), "Address", "u8", "is not a number type");
    let form = nested(r#"form!(Has<u8> { Step::new("") => { it: Input::constant(@) } })"#);
    refuses(&form, "true", "1_u8", "this input gives `bool`, but the struct's field is `u8`");
}

#[test]
fn a_rule_in_the_wrong_place() {
    let input = nested("@");
    let with = |rule: &str, wrong: &str, right: &str, phrase: &str| {
        refuses(&input, &format!("{wrong}.validate({rule})"), &format!("{right}.validate({rule})"), phrase);
    };
    let (text, tick) = (r#"Input::text("")"#, r#"Input::checkbox("")"#);
    with(r#"min_choices(1, "")"#, text, r#"Input::checkbox_group("", options![1 => ""])"#, "can't be used on a");
    with(
        r#"custom_with(|_: &str| Err(""))"#,
        tick,
        text,
        "a rule on `str` can't be used on an input that gives `bool`",
    );
    with(r#"at_member("city", ())"#, text, r#"Input::group("", address())"#, "has no members");
    refuses(&nested("warn(@)"), r#"confirm("", "")"#, r#"required("")"#, "can't be a warning");
    let stored = nested(r#"let rules: @<kind::Text> = Rules::new(required("")); rules"#);
    refuses(&stored, "Rules", "RequiredRules", "whether they have `required`");
}

#[test]
fn an_answer_that_may_be_missing_after_all() {
    let form = r#"form!(Filled { Step::new("") => { a: Input::text("").validate(@) } })"#;
    let phrase = "this input gives `Option<String>`, but the struct's field is `String`";
    refuses(form, r#"Some(required(""))"#, r#"required("")"#, phrase);
    refuses(form, r#"yew_form_stepper::rules::warn(required(""))"#, r#"required("")"#, phrase);
    refuses(form, r#"required("")).disabled_when(|_| true"#, r#"required("")"#, phrase);
}
