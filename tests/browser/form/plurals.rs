//! The plural rules, against the browser's own copy of CLDR.

use std::collections::HashMap;

use js_sys::Intl::PluralRules;
use js_sys::{Array, Object};
use wasm_bindgen_test::wasm_bindgen_test;
use yew_form_stepper::Phrase;

use crate::languages::languages;

/// Each count with the browser's category for it.
fn categories(tag: &str) -> Vec<(String, String)> {
    let rules = PluralRules::new(&Array::of1(&tag.into()), &Object::new());
    let counts = (0..=225).chain(1000..=1025).chain([100_000, 1_000_000, 1_000_001, 1_500_000, 2_000_000, 3_000_022]);
    counts.map(|count: u32| (count.to_string(), rules.select(count.into()).into())).collect()
}

#[wasm_bindgen_test]
fn counts_of_one_category_are_worded_alike_in_every_phrase() {
    for (tag, strings) in languages() {
        let counts = categories(tag);
        for &phrase in Phrase::ALL {
            let mut wordings = HashMap::new();
            for (count, category) in &counts {
                let wording = strings.fill(phrase, &[count]).replace(|it: char| it.is_ascii_digit(), "");
                assert_eq!(wordings.entry(category).or_insert(wording.clone()), &wording, "{tag} {phrase:?} {count}");
            }
        }
    }
}

#[wasm_bindgen_test]
fn each_category_has_its_own_form_of_the_noun() {
    for (tag, strings) in languages() {
        for (count, category) in categories(tag) {
            let (phrase, noun) = match (tag, category.as_str()) {
                ("en", "one") => (Phrase::TooFewFiles, "# file."),
                ("en", "other") => (Phrase::TooFewFiles, "# files."),
                ("de", "one") => (Phrase::TooFewFiles, "# Datei "),
                ("de", "other") => (Phrase::TooFewFiles, "# Dateien "),
                ("nl", "one") => (Phrase::TooFewFiles, "# bestand."),
                ("nl", "other") => (Phrase::TooFewFiles, "# bestanden."),
                ("fr", "one") => (Phrase::TooFewFiles, "# fichier."),
                ("fr", "many") => (Phrase::TooFewFiles, "# de fichiers."),
                ("fr", "other") => (Phrase::TooFewFiles, "# fichiers."),
                ("es", "one") => (Phrase::TooFewFiles, "# archivo."),
                ("es", "many") => (Phrase::TooFewFiles, "# de archivos."),
                ("es", "other") => (Phrase::TooFewFiles, "# archivos."),
                ("pt", "one") => (Phrase::TooFewFiles, "# arquivo."),
                ("pt", "many") => (Phrase::TooFewFiles, "# de arquivos."),
                ("pt", "other") => (Phrase::TooFewFiles, "# arquivos."),
                ("it", "one") => (Phrase::TooShort, "# carattere."),
                ("it", "many") => (Phrase::TooShort, "# di caratteri."),
                ("it", "other") => (Phrase::TooShort, "# caratteri."),
                ("pl", "one") => (Phrase::TooFewFiles, "# plik."),
                ("pl", "few") => (Phrase::TooFewFiles, "# pliki."),
                ("pl", "many") => (Phrase::TooFewFiles, "# plików."),
                ("ru", "one") => (Phrase::WrongCode, "# цифру "),
                ("ru", "few") => (Phrase::WrongCode, "# цифры "),
                ("ru", "many") => (Phrase::WrongCode, "# цифр "),
                ("uk", "one") => (Phrase::TooFewFiles, "# файл."),
                ("uk", "few") => (Phrase::TooFewFiles, "# файли."),
                ("uk", "many") => (Phrase::TooFewFiles, "# файлів."),
                ("ar", "one") => (Phrase::TooFewFiles, "ملفًا واحدًا"),
                ("ar", "two") => (Phrase::TooFewFiles, "ملفين"),
                ("ar", "few") => (Phrase::TooFewFiles, "# ملفات "),
                ("ar", "many") => (Phrase::TooFewFiles, "# ملفًا "),
                ("ar", "zero" | "other") => (Phrase::TooFewFiles, "# ملف "),
                // A Turkish noun stays singular after any number.
                ("tr", "one" | "other") => (Phrase::TooFewFiles, "# dosya "),
                ("ja", "other") => (Phrase::TooFewFiles, "#個"),
                ("ko", "other") => (Phrase::TooFewFiles, "#개"),
                ("zh", "other") => (Phrase::TooFewFiles, "# 个"),
                _ => panic!("{tag} has no form for {count}, which is “{category}”"),
            };
            let text = strings.fill(phrase, &[&count]);
            assert!(text.contains(&noun.replace('#', &count)), "{tag} {category}: {text}");
        }
    }
}
