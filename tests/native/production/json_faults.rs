//! What a sender of malformed JSON is told.

use futures::executor::block_on;
use yew_form_stepper::{Phrase, Strings, Submission};

use super::rows::party;
use super::{sent, unreadable};

const BAD_ESCAPE: &str = "A backslash, line break or other special character is not escaped correctly.";
const BAD_NUMBER: &str = "A number must be written like 1234.5.";
const AFTER_END: &str = "There is text after the end of the JSON.";

/// It has every kind of value and of escape.
const WELL_FORMED: &str = r#"{"a": [1, -0.5e+3, true, false, null, {}, []], "b": {"c": "é\n\\\"\u00e9\ud83d\ude00"}}"#;

#[test]
fn a_body_that_is_no_object_is_told_what_it_is() {
    for (body, cause) in [
        ("", "Nothing was sent."),
        ("\u{feff} \r\n", "Nothing was sent."),
        ("[{}]", "They must be a JSON object."),
        ("null", "They must be a JSON object."),
        (r#""Ada""#, "They must be a JSON object."),
        ("name=Ada", "They must be a JSON object."),
        (r#""{\"a\":1}""#, "The JSON was encoded twice."),
    ] {
        assert_eq!(sent(&party(), body), unreadable(cause), "{body}");
    }
}

#[test]
fn each_fault_has_its_own_message_and_place() {
    let deep = format!(r#"{{"a":{}"#, "[".repeat(100_000));
    for (body, column, cause) in [
        (r#"{"a":1, }"#, 7, "JSON doesn’t allow “,” here."),
        (r#"{"a":[1,]}"#, 8, "JSON doesn’t allow “,” here."),
        (r#"{"a":}"#, 6, "JSON doesn’t allow “}” here."),
        ("{'a':1}", 2, "JSON doesn’t allow “'” here."),
        ("{“a”:1}", 2, "JSON doesn’t allow ““” here."),
        (r#"{"é":1 // One"#, 8, "JSON doesn’t allow “//” here."),
        ("/* None */ {}", 1, "JSON doesn’t allow “/*” here."),
        ("```json\n{}\n```", 1, "JSON doesn’t allow “```” here."),
        (r#"{"a":NaN}"#, 6, "JSON doesn’t allow “NaN” here."),
        (r#"{"a":-Infinity}"#, 6, "JSON doesn’t allow “-Infinity” here."),
        (r#"{"a":True}"#, 6, "JSON doesn’t allow “True” here."),
        ("{\"a\":\u{a0}1}", 6, "JSON doesn’t allow “U+00A0” here."),
        ("{a:1}", 2, "JSON needs “\"” here."),
        (r#"{"a":Nonesuch}"#, 6, "JSON needs “\"” here."),
        (r#"{"a"=1}"#, 5, "JSON needs “:” here."),
        (r#"{"a":1 "b":2}"#, 8, "JSON needs “,” here."),
        (r#"{"a":[1}"#, 8, "JSON needs “]” here."),
        (r#"{"a":01}"#, 6, BAD_NUMBER),
        (r#"{"a":0x1f}"#, 6, BAD_NUMBER),
        (r#"{"a":1.}"#, 6, BAD_NUMBER),
        (r#"{"a":1,5}"#, 6, BAD_NUMBER),
        (r#"{"a":"C:\Users"}"#, 9, BAD_ESCAPE),
        ("{\"a\":\"b\nc\"}", 8, BAD_ESCAPE),
        (r#"{"a":"\ud83d"}"#, 7, BAD_ESCAPE),
        ("{}{}", 3, AFTER_END),
        (&deep, 132, "The JSON is nested too deeply."),
    ] {
        assert_eq!(sent(&party(), body), unreadable(&format!("Line 1, column {column}: {cause}")), "{body:.30}");
    }
}

#[test]
fn lines_end_in_any_of_three_ways() {
    for end in ["\n", "\r\n", "\r"] {
        let expected = unreadable(&format!("Line 3, column 2: {AFTER_END}"));
        assert_eq!(sent(&party(), format!("{{{end}}}{end} x")), expected);
    }
}

#[test]
fn a_body_that_ends_early_is_cut_off_wherever_it_ends() {
    assert!(sent(&party(), WELL_FORMED).is_ok());
    for end in 1..WELL_FORMED.len() {
        let submission = Submission::from_json(&WELL_FORMED.as_bytes()[..end]);
        assert_eq!(block_on(party().validate(&submission)), unreadable("The JSON is cut off."), "{end}");
    }
}

#[test]
fn what_is_well_formed_is_what_serde_json_reads() {
    let marks: Vec<char> = WELL_FORMED.chars().chain("\t\n\0'/dE".chars()).collect();
    let (form, mut random) = (party(), fastrand::Rng::with_seed(15));
    let changed = (0..5000).map(|_| {
        let mut body: Vec<char> = WELL_FORMED.chars().collect();
        for _ in 0..random.usize(1..3) {
            let at = random.usize(..body.len());
            let mark = marks[random.usize(..marks.len())];
            body.splice(at..at + random.usize(..2), random.bool().then_some(mark));
        }
        String::from_iter(body)
    });
    let nested = (125..130).map(|depth| format!(r#"{{"a":{}{}}}"#, "[".repeat(depth), "]".repeat(depth)));
    for body in changed.chain(nested) {
        // A number that is out of range is its field's to refuse.
        let is_object = match serde_json::from_str::<serde_json::Value>(&body) {
            Err(error) if error.to_string().contains("out of range") => continue,
            read => read.is_ok_and(|value| value.is_object()),
        };
        assert_eq!(sent(&form, &body).is_ok(), is_object, "{body}");
    }
}

#[test]
fn the_cause_is_in_the_forms_language() {
    let german = Strings::german();
    let place = german.fill(Phrase::AtPosition, &["1", "3", &german.get(Phrase::JsonAfterEnd)]);
    let errors = sent(&party().strings(german.clone()), "{}x").unwrap_err();
    assert_eq!(errors.form_message(), Some(&*format!("{} {place}", german.get(Phrase::SubmissionUnreadable))));
}
