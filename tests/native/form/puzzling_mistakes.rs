//! The errors that the manual explains. It must quote each as the compiler gives it.

use super::mistakes::refuses;

#[track_caller]
fn refuses_as_quoted(template: &str, wrong: &str, right: &str, phrase: &str) {
    refuses(template, wrong, right, phrase);
    assert!(include_str!("../../../docs/compile-errors.md").contains(phrase), "the manual lacks \"{phrase}\"");
}

#[test]
fn a_missing_move_names_the_borrowed_field() {
    let (a, b) = (r#"Input::text("")"#, r#"b: Input::text("").when(@ |answers| answers.get(age).is_some())"#);
    for form in [
        format!(r#"form!(Aged {{ Step::new("") => {{ age: {a}, {b} }} }})"#),
        format!(r#"form!(Two {{ Step::new("") => {{ a as age: {a}, {b} }}, Step::review("") }})"#),
        format!("fields!(Aged {{ age: {a}, {b} }})"),
        format!(r#"fields!(Aged {{ age: {a}, Step::new("") => {{ {b} }} }})"#),
        format!(r#"variants!["" => Choice::Aged {{ age: {a}, {b} }}]"#),
    ] {
        let members = "{ age: Option<String>, b: Option<String> }";
        let types = format!("#[derive(Clone)] struct Aged {members} #[derive(Clone)] enum Choice {{ Aged {members} }}");
        let phrase = "closure may outlive the current function, but it borrows `age`";
        refuses_as_quoted(&format!("{{ {types} {form} }}"), "", "move", phrase);
    }
}

#[test]
fn a_field_that_hides_a_variable() {
    let key_as_text = "this name is the key of an earlier field, and not a value";
    for (input, phrase) in [
        ("Input::text(a)", key_as_text),
        (r#"Input::text("").hint(a)"#, key_as_text),
        (r#"Input::text(format!("For {a}"))"#, key_as_text),
        (r#"Input::text("").default(a)"#, "`FieldKey<String>` can't be the default of a"),
    ] {
        let form = format!(r#"|a: String| form!(Two {{ Step::new("") => {{ @: Input::text(""), b: {input} }} }})"#);
        refuses_as_quoted(&form, "a", "a as a_key", phrase);
    }
}

#[test]
fn thirteen_validators_in_one_tuple() {
    let twelve = r#"custom(|_: &String| true, ""),"#.repeat(12);
    let template = r#"Input::text("").validate((required(""), @))"#;
    let phrase = "a tuple holds up to 12 validators; put more in inner tuples";
    refuses_as_quoted(template, &twelve, &format!("({twelve})"), phrase);
}
