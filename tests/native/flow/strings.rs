use yew_form_stepper::{Phrase, Strings};

#[test]
fn every_language_has_every_phrase_with_the_same_placeholders() {
    let placeholders = |text: &str| ["{0}", "{1}"].map(|placeholder| text.contains(placeholder));
    let english = Strings::english();
    for language in [Strings::french(), Strings::german(), Strings::spanish(), Strings::arabic()] {
        assert_ne!(language, english);
        for &phrase in Phrase::ALL {
            assert!(!language.get(phrase).is_empty(), "{phrase:?}");
            assert_eq!(placeholders(&language.get(phrase)), placeholders(&english.get(phrase)), "{phrase:?}");
        }
    }
}

#[test]
fn a_value_is_not_read_as_a_placeholder() {
    assert_eq!(Strings::english().fill(Phrase::About, &["{1}", "é{0}"]), "{1}: é{0}");
    assert_eq!(Strings::english().with(Phrase::Next, "{7} {é} {").fill(Phrase::Next, &["x"]), "{7} {é} {");
}
