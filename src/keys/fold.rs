//! Text as typeahead compares it: in lower case and without common accents.

/// What is typed for the lower-case letters beside it.
const PLAIN: &[(&str, &str)] = &[
    ("a", "àáâãäåāăąǎȧạảấầẩẫậắằẳẵặ"),
    ("c", "çćĉċč"),
    ("d", "ďđð"),
    ("e", "èéêëēĕėęěȩẹẻẽếềểễệ"),
    ("g", "ĝğġģ"),
    ("h", "ĥȟħ"),
    ("i", "ìíîïĩīĭįǐỉịı"),
    ("j", "ĵ"),
    ("k", "ķ"),
    ("l", "ĺļľłŀ"),
    ("n", "ñńņň"),
    ("o", "òóôõöōŏőơǒȫȭȯȱọỏốồổỗộớờởỡợø"),
    ("r", "ŕŗř"),
    ("s", "śŝşšș"),
    ("t", "ţťțŧ"),
    ("u", "ùúûüũūŭůűųưǔụủứừửữự"),
    ("w", "ŵ"),
    ("y", "ýÿŷȳỳỵỷỹ"),
    ("z", "źżž"),
    ("α", "ά"),
    ("ε", "έ"),
    ("η", "ή"),
    ("ι", "ΐίϊ"),
    ("ο", "ό"),
    ("σ", "ς"),
    ("υ", "ΰϋύ"),
    ("ω", "ώ"),
    ("е", "ё"),
    ("ae", "æ"),
    ("oe", "œ"),
    ("ss", "ß"),
    // Arabic alef, with madda or hamza.
    ("\u{627}", "\u{622}\u{623}\u{625}"),
];

/// Combining accents, Hebrew points and Arabic vowel marks, which people leave out when they type.
fn is_mark(letter: char) -> bool {
    matches!(letter, '\u{300}'..='\u{36f}' | '\u{5b0}'..='\u{5bd}' | '\u{5c1}' | '\u{5c2}' | '\u{64b}'..='\u{652}')
}

pub(crate) fn fold(text: &str) -> impl Iterator<Item = char> {
    text.chars().flat_map(char::to_lowercase).filter(|letter| !is_mark(*letter)).flat_map(|letter| {
        let letter = if letter.is_whitespace() { ' ' } else { letter };
        let row = if letter.is_ascii() { None } else { PLAIN.iter().find(|(_, accented)| accented.contains(letter)) };
        row.map_or("", |(plain, _)| plain).chars().chain(row.is_none().then_some(letter))
    })
}
