//! Bodies in other encodings than plain UTF-8.

use futures::executor::block_on;
use yew_form_stepper::Submission;
use yew_form_stepper::prelude::*;

use super::{refused, unreadable};

/// A password is kept as it was sent.
#[derive(Debug, PartialEq)]
struct Login {
    word: Option<String>,
}

fn word(submission: Submission) -> Result<Option<String>, FormErrors> {
    let form = form!(Login { Step::new("") => { word: Input::password("Word") } });
    block_on(form.validate(&submission)).map(|login| login.word)
}

fn in_every_encoding(text: &str) -> [Vec<u8>; 5] {
    [
        text.into(),
        text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        text.chars().map(u32::from).flat_map(u32::to_le_bytes).collect(),
        text.chars().map(u32::from).flat_map(u32::to_be_bytes).collect(),
    ]
}

#[test]
fn every_encoding_of_unicode_is_read_with_or_without_its_mark() {
    let expected = Ok(Some("José𠮷".into()));
    for mark in ["", "\u{feff}", "\u{feff}\u{feff}"] {
        for body in in_every_encoding(&format!("{mark}{{\"word\":\"José𠮷\"}}\r\n")) {
            assert_eq!(word(Submission::from_json(&*body)), expected, "{body:x?}");
        }
        for body in in_every_encoding(&format!("{mark}word=Jos%C3%A9𠮷\r\n")) {
            assert_eq!(word(Submission::from_form_encoded(&*body)), expected, "{body:x?}");
        }
    }
    assert_eq!(word(Submission::from_pairs([("\u{feff}word", "José𠮷")])), expected);
    assert_eq!(word(Submission::from_form_encoded("%EF%BB%BFword=José𠮷")), expected);
    assert_eq!(word(Submission::from_form_encoded("?word=José𠮷")), expected);
}

#[test]
fn bytes_that_are_not_utf8_are_refused_and_never_replaced() {
    let not_utf8 = "The text is not encoded as UTF-8.";
    for body in [&b"word=Jos%E9"[..], b"word=Jos\xe9", b"word=a+%C3", b"word=%ED%A0%80", b"word=Jos&word=%E9"] {
        let message = format!("This answer can’t be read. {not_utf8}");
        assert_eq!(word(Submission::from_form_encoded(body)), refused("word", &message), "{body:x?}");
    }
    assert_eq!(word(Submission::from_form_encoded("stra%DFe=1")), unreadable(not_utf8));
    let json = Submission::from_json(b"{\n\"word\":\"Jos\xe9\"}");
    assert_eq!(word(json), unreadable(&format!("Line 2, column 12: {not_utf8}")));
    assert_eq!(word(Submission::from_form_encoded("word=%EF%BF%BD&button=Cr%E9er")), Ok(Some("\u{fffd}".into())));
}

#[test]
fn a_damaged_wide_encoding_is_named() {
    for (body, encoding) in [
        (&b"\xff\xfe{\0}"[..], "UTF-16"),
        (b"\xfe\xff\0{\xd8\0\0}", "UTF-16"),
        (b"{\0\0\0}\0", "UTF-32"),
        (b"\0\0\0{\0\x11\0\0", "UTF-32"),
    ] {
        let expected = unreadable(&format!("The text is not encoded as {encoding}."));
        assert_eq!(word(Submission::from_json(body)), expected, "{body:x?}");
    }
}

#[test]
fn another_format_does_not_pass_for_an_empty_form() {
    let multipart = "--x\r\nContent-Disposition: form-data; name=\"word\"\r\n\r\na\r\n--x--\r\n";
    for body in [r#"{"word":"a"}"#, " {\n \"word\": \"a\" }", r#"[{"word":"a"}]"#, multipart] {
        let expected = unreadable("The text is not encoded as application/x-www-form-urlencoded.");
        assert_eq!(word(Submission::from_form_encoded(body)), expected, "{body}");
    }
}

#[test]
fn form_encoding_is_read_as_the_form_urlencoded_crate_reads_it() {
    const PIECES: [&str; 12] = ["a", "é", "+", "%2B", "%26", "%", "%4", "%C3%A9", "%C3", "=", "&", ";"];
    let mut random = fastrand::Rng::with_seed(15);
    for _ in 0..500 {
        let noise: String = (0..random.usize(..6)).map(|_| PIECES[random.usize(..PIECES.len())]).collect();
        let body = format!("word=a{noise}");
        let pairs: Vec<_> = form_urlencoded::parse(body.as_bytes()).collect();
        let is_lossy = pairs.iter().any(|(name, _)| name.contains('\u{fffd}')) || pairs[0].1.contains('\u{fffd}');
        let expected = (!is_lossy).then(|| Some(pairs[0].1.to_string()));
        assert_eq!(word(Submission::from_form_encoded(&*body)).ok(), expected, "{body}");
    }
}
