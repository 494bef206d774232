//! One spelling for letters that keyboards send either whole or in parts: Unicode's NFC.

/// The text in NFC, but for the CJK compatibility ideographs. NFC would swap the 塚 (U+FA10) or 神 (U+FA19) of a
/// Japanese name for a character that is drawn differently.
pub(super) fn compose(text: String) -> String {
    // No character before the combining accents changes or combines.
    if text.chars().all(|c| c < '\u{300}') {
        return text;
    }
    let (mut composed, mut run) = (String::new(), String::new());
    for c in text.chars() {
        if matches!(c, '\u{f900}'..='\u{faff}' | '\u{2f800}'..='\u{2fa1f}') {
            composed.push_str(&platform::nfc(&run));
            composed.push(c);
            run.clear();
        } else {
            run.push(c);
        }
    }
    composed.push_str(&platform::nfc(&run));
    composed
}

/// The browser's normaliser, which spares the page Unicode's tables.
#[cfg(all(target_arch = "wasm32", target_os = "unknown"))]
mod platform {
    pub fn nfc(text: &str) -> String {
        js_sys::JsString::from(text).normalize("NFC").into()
    }
}

#[cfg(not(all(target_arch = "wasm32", target_os = "unknown")))]
mod platform {
    use unicode_normalization::UnicodeNormalization;

    pub fn nfc(text: &str) -> String {
        text.nfc().collect()
    }
}
