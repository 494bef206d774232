//! What can only be seen in a process of its own.

use std::process::Command;

use super::*;

/// Runs the calling test again, alone in a new process, and gives what it wrote to standard error. In that process it
/// runs `work` instead, and gives `None`.
fn alone(work: impl FnOnce()) -> Option<String> {
    if std::env::var_os("YFS_ALONE").is_some() {
        work();
        return None;
    }
    let test = std::thread::current().name().unwrap().to_owned();
    let mut command = Command::new(std::env::current_exe().unwrap());
    let output = command.args([&test, "--exact", "--nocapture"]).env("YFS_ALONE", "1").output().unwrap();
    let errors = String::from_utf8_lossy(&output.stderr).into_owned();
    assert!(String::from_utf8_lossy(&output.stdout).contains("1 passed"), "{errors}");
    Some(errors)
}

#[derive(Clone, Debug, PartialEq)]
struct Pair {
    a: Option<u8>,
    b: Option<u8>,
}

#[derive(Clone, Debug, PartialEq)]
enum Either {
    Left(Option<u8>),
    Right(Option<u8>),
}

#[derive(Debug, PartialEq)]
struct One<T> {
    it: T,
}

fn number() -> Input<yew_form_stepper::kind::Number<u8>> {
    Input::number("")
}

/// The engine's optional parts are switched on by the first form that uses one, so beside other tests a builder method
/// that forgot its switch would pass.
macro_rules! each_alone {
    ($($name:ident: $form:expr, $body:literal => $expected:expr;)*) => {$(
        #[test]
        fn $name() {
            alone(|| assert_eq!(posted(&$form, $body), $expected));
        }
    )*};
}

each_alone! {
    no_part: form!(Pair { Step::new("") => { a: number().disabled(true), b: number() } }),
        "a=1&b=2" => Ok(Pair { a: None, b: Some(2) });
    a_condition: form!(Pair { Step::new("") => { a: number(), b: number().when(|_| false) } }),
        "b=2" => Ok(Pair { a: None, b: None });
    a_steps_condition: form!(Pair { Step::new("") => { a: number() }, Step::new("").when(|_| false) => { b: number() } }),
        "b=2" => Ok(Pair { a: None, b: None });
    terms: form!(Pair { Step::new("") => { a: number(), b: number().follows(move |it| it.get(a)) } }),
        "a=1" => Ok(Pair { a: Some(1), b: Some(1) });
    a_rule_that_reads: form!(Pair {
        Step::new("") => { a: number(), b: number().validate(across(move |b: &u8, it| it.get(a) == Some(*b), "No")) }
    }), "a=1&b=1" => Ok(Pair { a: Some(1), b: Some(1) });
    a_confirm_field: form!(One { Step::new("") => { it: number().validate(confirm("", "No")) } }),
        "it=1&it.confirm=1" => Ok(One { it: Some(1) });
    a_check: form!(One {
        Step::new("") => { it: number().validate(background(|_: u8, _| async { Verdict::Invalid("No".into()) })) }
    }), "it=1" => refused::<One<Option<u8>>>("it", "No");
    a_load: form!(One { Step::new("") => { it: Input::loaded_select("", |_| async { Ok::<_, ()>(vec![(1, "")]) }) } }),
        "it=1" => Ok(One { it: Some(1) });
    a_group: form!(One { Step::new("") => { it: Input::group("", fields!(Pair { a: number(), b: number() })) } }),
        "it.a=1" => Ok(One { it: Pair { a: Some(1), b: None } });
    rows: form!(One { Step::new("") => { it: Input::repeat("", "", fields!(Pair { a: number(), b: number() })) } }),
        "it.0.a=1" => Ok(One { it: vec![Pair { a: Some(1), b: None }] });
    variants: form!(One {
        Step::new("") => { it: Input::variant("", variants!["" => Either::Left(number()), "" => Either::Right(number())]) }
    }), "it=Left&it.Left=1&it.Right=x" => Ok(One { it: Some(Either::Left(Some(1))) });
    a_prefill: form!(One { Step::new("") => { it: number().read_only(true) } }).prefill(&One { it: Some(4) }),
        "it=1" => Ok(One { it: Some(4) });
}

#[test]
fn a_title() {
    alone(|| {
        let form = form!(Pair { Step::new("").title_with(|_| Some("Own")) => { a: number(), b: number() } });
        assert_eq!(labels(&FormState::new(&form)), ["Own"]);
    });
}

#[test]
fn a_key_that_can_give_nothing_is_reported_once_in_a_debug_build() {
    let heard = alone(|| {
        let read = |answers: &yew_form_stepper::Answers<'_>| {
            let right = (answers.get::<u8>("it.a"), answers.get::<u8>("rows.5.a"));
            let wrong = (answers.get::<u8>("it.c"), answers.get::<u16>("it.a"), answers.get::<u8>("later"));
            right == (None, None) && wrong == (None, None, None)
        };
        let pair = || fields!(Pair { a: number(), b: number() });
        let mut builder = yew_form_stepper::FormBuilder::new();
        builder.step(Step::new("")).field("it", Input::group("", pair())).field("rows", Input::repeat("", "", pair()));
        builder.field("asks", number().when(read)).field("later", number());
        let form = builder.build().unwrap();
        assert_eq!(FormState::new(&form).get::<u8>("nothing"), None);
        assert_eq!(posted(&form, "").unwrap().get::<bool>("later"), None);
    });
    let expected = [
        "the form has no field \"it.c\"",
        "the answer of \"it.a\" is a `u8`, but was asked for as a `u16`",
        "\"later\" is read before it is asked; only earlier answers can be read",
        "the form has no field \"nothing\"",
        "the answer of \"later\" is a `u8`, but was asked for as a `bool`",
    ];
    if let Some(heard) = heard {
        let reports: Vec<_> = heard.lines().filter_map(|line| line.strip_prefix("yew-form-stepper: ")).collect();
        assert_eq!(reports, if cfg!(debug_assertions) { &expected[..] } else { &[] });
    }
}
