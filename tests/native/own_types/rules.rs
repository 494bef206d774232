use yew_form_stepper::kind::{self, Kind, Presence};
use yew_form_stepper::rules::{
    RequiredRules, Rules, across_with, custom_text, custom_with, max_choices, min_choices, warn,
};
use yew_form_stepper::{FormBuilder, Record};

use super::*;

/// The message for a body whose key is `it`, after an earlier field `limit`.
fn message<K: Kind, P: Presence, Used>(input: Input<K, P, Used>, body: &str) -> Option<String> {
    let mut builder = FormBuilder::new();
    builder.step(Step::new("")).field("limit", Input::number::<u8>("")).field("it", input);
    posted::<Record, _>(&builder.build().unwrap(), body).err().map(|errors| errors.get("it").unwrap().to_owned())
}

#[test]
fn lengths_and_patterns_suit_email_tel_and_url() {
    assert_eq!(message(Input::email("").validate(max_length(5, "Long")), "it=ab@c.se").unwrap(), "Long");
    assert_eq!(message(Input::tel("").validate(min_length(5, "Short")), "it=1+2+3").unwrap(), "Short");
    #[cfg(feature = "pattern")]
    {
        let secure = pattern(yew_form_stepper::regex::Regex::new("^https:").unwrap(), "Insecure");
        assert_eq!(message(Input::url("").validate(secure.clone()), "it=http://a.se").unwrap(), "Insecure");
        assert_eq!(message(Input::url("").validate(secure), "it=a.se"), None);
    }
}

#[test]
fn least_and_most_choices() {
    let topics = || {
        Input::checkbox_group("", options![1 => "", 2 => "", 3 => ""])
            .validate((min_choices(2, "Few"), max_choices(2, "Many")))
    };
    let seen = ["", "it=1", "it=1&it=2", "it=1&it=2&it=3"].map(|body| message(topics(), body));
    assert_eq!(seen, [None, Some("Few".into()), None, Some("Many".into())]);
}

#[test]
fn an_option_or_a_vec_of_rules() {
    let needed = |is: bool| Input::text("").validate(is.then(|| required("Needed")));
    assert_eq!((message(needed(true), "").unwrap(), message(needed(false), "")), ("Needed".into(), None));
    let bans: Vec<_> = ["x", "y"].map(|word| custom_text(move |text| text != word, format!("No {word}"))).into();
    assert_eq!(message(Input::text("").validate(bans), "it=y").unwrap(), "No y");
    let checks = ["x", "y"].map(|word| {
        background(move |text: String, _| async move {
            if text == word { Verdict::Invalid(word.into()) } else { Verdict::Valid }
        })
    });
    let checked = |body| message(Input::text("").validate(checks.to_vec()), body);
    assert_eq!(["it=x", "it=y", "it=z"].map(checked), [Some("x".into()), Some("y".into()), None]);
}

#[test]
fn a_rule_gives_its_own_message_and_borrows_the_value() {
    let short =
        custom_with(|text: &str| if text.len() > 2 { Err(format!("{} too many", text.len() - 2)) } else { Ok(()) });
    assert_eq!(message(Input::text("").validate(short), "it=abcde").unwrap(), "3 too many");
    let within = across_with(|number: &u8, answers| match answers.get::<u8>("limit") {
        Some(limit) if *number > limit => Err(format!("At most {limit}")),
        _ => Ok(()),
    });
    assert_eq!(message(Input::number::<u8>("").validate(within), "limit=4&it=5").unwrap(), "At most 4");
}

#[test]
fn a_warning_refuses_nothing_and_the_rule_after_it_still_runs() {
    let input =
        || Input::text("").validate((warn((required("Empty"), max_length(1, "Longish"))), max_length(3, "Long")));
    assert_eq!(["", "it=ab", "it=abcd"].map(|body| message(input(), body)), [None, None, Some("Long".into())]);
}

#[test]
fn stored_rules_keep_their_presence_and_their_confirm_field() {
    fn secret() -> RequiredRules<kind::Password> {
        Rules::new((required("Needed"), confirm("Again", "Differs")))
    }
    #[derive(Debug, PartialEq)]
    struct Login {
        password: String,
    }
    let form = form!(Login { Step::new("") => { password: Input::password("").validate(secret()) } });
    assert_eq!(posted(&form, ""), refused("password", "Needed"));
    assert_eq!(posted(&form, "password=a&password.confirm=b"), refused("password.confirm", "Differs"));
}

#[test]
fn a_server_judges_radios_and_checkboxes_by_the_options_that_load() {
    let load = |_: &yew_form_stepper::Answers<'_>| async { Ok::<_, ()>(vec![(1_u8, "One"), (2, "Two")]) };
    let wrong = Some("Choose one of the options.".to_owned());
    assert_eq!(["it=2", "it=3"].map(|body| message(Input::loaded_radio_group("", load), body)), [None, wrong.clone()]);
    assert_eq!(["it=1&it=2", "it=3"].map(|body| message(Input::loaded_checkbox_group("", load), body)), [None, wrong]);
}
