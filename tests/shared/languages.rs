//! Every built-in language.

use yew_form_stepper::Strings;

/// Each with its language tag. English is first.
pub fn languages() -> [(&'static str, Strings); 15] {
    [
        ("en", Strings::english()),
        ("fr", Strings::french()),
        ("de", Strings::german()),
        ("es", Strings::spanish()),
        ("ar", Strings::arabic()),
        ("pt", Strings::portuguese()),
        ("it", Strings::italian()),
        ("nl", Strings::dutch()),
        ("pl", Strings::polish()),
        ("ru", Strings::russian()),
        ("uk", Strings::ukrainian()),
        ("tr", Strings::turkish()),
        ("ja", Strings::japanese()),
        ("ko", Strings::korean()),
        ("zh", Strings::chinese()),
    ]
}
