//! Composed and combining accents. These also run in a page, where the browser does the work that crates do here.

use unicode_normalization::UnicodeNormalization;
#[cfg(target_arch = "wasm32")]
use wasm_bindgen_test::wasm_bindgen_test as test;
use yew_form_stepper::answer::{clean_email, clean_multiline, clean_text, is_strong_password};

#[test]
fn a_name_is_the_same_in_whole_letters_or_in_parts() {
    for name in ["José", "Nguyễn Thị Ánh", "김민준", "がくと", "Йосип", "Ἀθηνᾶ", "أحمد", "கொடி"]
    {
        let in_parts: String = name.nfd().collect();
        assert_ne!(in_parts, name);
        assert_eq!((clean_text(&in_parts), clean_multiline(&in_parts)), (name.into(), name.into()));
    }
    assert_eq!(clean_email("jose\u{301}@bu\u{308}cher.example"), "josé@bücher.example");
    assert_eq!(clean_text("Vie\u{302}\u{323}t Jose\u{ad}\u{301}"), "Việt José");
}

#[test]
fn compatibility_ideographs_and_other_variants_stay() {
    for text in ["大\u{fa10}", "\u{fa19}田", "\u{f9dc}", "\u{2f804}", "葛\u{e0100}城", "ｶﾞ ﬁ ²"] {
        assert_eq!(clean_text(text), text);
    }
    assert_eq!(clean_text("か\u{3099}\u{fa10}か\u{3099}"), "が\u{fa10}が");
}

#[test]
fn every_letter_with_parts_is_cleaned_as_its_parts_are() {
    let letters = ('\u{c0}'..'\u{3100}').chain(('가'..='힣').step_by(97)).chain('\u{fb1d}'..'\u{fb50}');
    for letter in letters.filter(|c| c.is_alphabetic() && c.nfd().ne([*c])) {
        let whole = format!("a{letter}");
        assert_eq!(clean_text(&whole.nfd().collect::<String>()), whole.nfc().collect::<String>(), "{letter}");
        // Whether a zero-width space stays depends on the letter before it.
        let spaced = format!("{whole}\u{200b}b");
        assert_eq!(clean_text(&spaced.nfd().collect::<String>()), clean_text(&spaced), "{letter}");
    }
}

#[test]
fn a_strong_password_has_8_characters_as_a_person_counts_them() {
    let characters = [
        "é",
        "e\u{301}",
        "e\u{323}\u{302}",
        "\u{1100}\u{1175}\u{11b7}",
        "कि",
        "ก้",
        "👍🏽",
        "🇧🇷",
        "❤\u{fe0f}",
        "👩\u{200d}👩\u{200d}👧",
    ];
    for character in characters {
        assert!(!is_strong_password(&format!("Aa1!{}", character.repeat(3))), "{character}");
        assert!(is_strong_password(&format!("Aa1!{}", character.repeat(4))), "{character}");
    }
    for unseen in ['\u{200b}', '\u{200d}', '\u{200f}', '\u{feff}', '\u{ad}'] {
        assert!(!is_strong_password(&format!("{unseen}Abc{unseen}de1!{unseen}")), "{unseen:?}");
    }
}
