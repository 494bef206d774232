use yew_form_stepper::prelude::*;
use yew_form_stepper::{DefinitionError, FormBuilder, Options, OptionsError};

#[test]
fn options_that_arrive_at_run_time_are_checked() {
    assert_eq!(Options::new(Vec::<(u8, &'static str)>::new()).err(), Some(OptionsError::Empty));
    assert_eq!(Options::new([(1, "a"), (1, "b")]).err(), Some(OptionsError::DuplicateKey("1".into())));
    assert_eq!(Options::new([(" ", "a")]).err(), Some(OptionsError::UnusableKey(" ".into())));
    let options = Options::new([(1, "a"), (2, "b")]).unwrap();
    assert_eq!(options.clone().with_default(3).err(), Some(OptionsError::DefaultNotAmongOptions));
    assert!(options.with_default(2).is_ok());
}

#[test]
fn a_literal_option_has_a_key_that_survives_translation_and_reordering() {
    use std::cmp::Ordering;
    assert_eq!(format!("{:?}", options![Ordering::Less => "a"]), r#"{"Less": "a"}"#);
    assert_eq!(format!("{:?}", options!["us" => "a"]), r#"{"us": "a"}"#);
    assert_eq!(format!("{:?}", options![-1 => "a"]), r#"{"-1": "a"}"#);
    assert_eq!(
        format!("{:?}", options![1u16 => "a", 2_000_u16 => "b", 0x1f => "c"]),
        r#"{"1": "a", "2000": "b", "0x1f": "c"}"#
    );
    assert_eq!(format!("{:?}", options![-0.5f32 => "a"]), r#"{"-0.5": "a"}"#);
    assert_eq!(format!("{:?}", options!['x' => "a"]), r#"{"x": "a"}"#);
    assert_eq!(format!("{:?}", options![(1, true) => "a"]), r#"{"(1,true)": "a"}"#);
}

#[test]
fn a_form_described_at_run_time_is_checked() {
    let build = |steps: &[(&'static str, &[&'static str])]| {
        let mut builder = FormBuilder::new();
        for (id, keys) in steps {
            builder.step(Step::new("").id(*id));
            keys.iter().for_each(|key| _ = builder.field(*key, Input::text("")));
        }
        builder
    };
    assert_eq!(build(&[("s", &[])]).build().err(), Some(DefinitionError::NoFields));
    assert_eq!(build(&[("s", &["a"]), ("t", &["a"])]).build().err(), Some(DefinitionError::DuplicateKey("a".into())));
    assert_eq!(build(&[("s", &["a"]), ("s", &["b"])]).build().err(), Some(DefinitionError::DuplicateStep("s".into())));
    assert_eq!(build(&[("s", &["a.b"])]).build().err(), Some(DefinitionError::UnusableKey("a.b".into())));
    assert_eq!(build(&[("s", &["a"]), ("t", &[])]).build_single_step().err(), Some(DefinitionError::SeveralSteps));
    assert!(build(&[("s", &["a"]), ("t", &["b"])]).build().is_ok());

    let mut stepless = FormBuilder::new();
    stepless.field("a", Input::text(""));
    assert_eq!(stepless.build().err(), Some(DefinitionError::FieldOutsideStep("a".into())));
}

#[test]
fn debug_never_shows_a_password() {
    struct Login {
        password: Option<String>,
    }
    let input = Input::password("Password").default("hunter2");
    let form = form!(Login { Step::new("") => { password: input.clone() } });
    let shown = format!("{input:?} {:?}", form.prefill(&Login { password: Some("hunter2".into()) }));
    assert!(shown.contains("Password") && !shown.contains("hunter2"), "{shown}");
}
