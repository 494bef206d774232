use yew_form_stepper::answer::{clean_multiline, clean_text, is_blank, is_strong_password};

#[test]
fn surrounding_space_and_meaningless_marks_go() {
    for (typed, clean) in [
        ("  Zoë O'Brien-李 ", "Zoë O'Brien-李"),
        ("\u{feff}\u{a0}Ada\u{200b}\u{3000}\r\n", "Ada"),
        ("\u{202a}Ada\u{202c} \u{200e}Byron", "Ada Byron"),
        ("Love\u{ad}la\u{200b}ce\0", "Lovelace"),
        ("\u{200d}Ada\u{200c}", "Ada"),
        ("\u{202b}محمد\u{202c} \u{200f}", "محمد"),
        ("one\r\ntwo", "one two"),
    ] {
        assert_eq!(clean_text(typed), clean);
    }
}

#[test]
fn text_and_marks_that_carry_meaning_stay() {
    for text in [
        "<b>x</b> & y",
        "two  spaces",
        "می\u{200c}خواهم",
        "👩\u{200d}👩\u{200d}👧",
        "❤\u{fe0f}",
        "അവന്\u{200d}",
        "ภาษา\u{200b}ไทย",
        "שלום!\u{200f}",
        "أحب C++\u{200e}",
        "שלום \u{2066}C++\u{2069}",
        "\u{2067}שלום\u{2069} עולם",
    ] {
        assert_eq!(clean_text(&format!(" {text} ")), text);
    }
}

#[test]
fn line_breaks_of_every_kind_become_line_feeds() {
    assert_eq!(clean_multiline("\r\n a\r\n\r\n  b\rc\u{2028}d\n"), "a\n\n  b\nc\nd");
}

#[test]
fn text_with_nothing_to_see_is_blank() {
    for text in ["", "   ", "\t\r\n", "\u{a0}\u{200b}\u{200f}\u{200d}\u{feff}"] {
        assert!(is_blank(text), "{text:?}");
        assert_eq!(clean_text(text), "");
    }
    assert!(!is_blank(" 0 "));
    assert!(('\0'..=char::MAX).filter(|c| c.is_whitespace()).all(|c| is_blank(&c.to_string())));
}

#[test]
fn a_strong_password_has_all_four_kinds_in_any_script() {
    for password in ["Abcdef1!", "Пароль12€", "Ωμέγα-٣٤", "كلمةسر١٢؟", "密码密码密码1。", "პაროლი1!", "Abcdef1🔑"]
    {
        assert!(is_strong_password(password), "{password}");
    }
    let weak =
        ["Abcde1!", "Éééé1!é", "abcdef1!", "ABCDEF1!", "Abcdefg!", "Abcdefg1", "Abc def1", "пароль12!", "नमस्ते1234"];
    for password in weak.into_iter().chain(["123456!❤\u{fe0f}", "abcde\u{301}f1!"]) {
        assert!(!is_strong_password(password), "{password}");
    }
}
