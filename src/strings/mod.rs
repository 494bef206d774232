//! Every built-in text, shown or spoken.

mod arabic;
mod chinese;
mod dutch;
mod english;
mod french;
mod german;
mod italian;
mod japanese;
mod korean;
mod phrase;
mod plural;
mod polish;
mod portuguese;
mod russian;
mod spanish;
mod turkish;
mod ukrainian;

use std::rc::Rc;

pub use phrase::Phrase;
use yew::AttrValue;

use crate::answer::{Language, Locale, ReadError, ReadMessages, preferred_tags};

/// The built-in texts in one language. A language that is never asked for costs no bytes.
///
/// The texts are model-written, and no native speaker has checked them.
///
/// ```
/// use yew_form_stepper::{Phrase, Strings};
///
/// let strings = Strings::german().with(Phrase::Next, "Los");
/// assert_eq!(strings.get(Phrase::Next), "Los");
/// assert_eq!(strings.fill(Phrase::Position, &["2", "5"]), "Schritt 2 von 5");
/// ```
#[derive(Clone, Debug)]
pub struct Strings(Rc<Texts>);

/// Gives a phrase's text in the form that suits a count, which is the value of its `{0}`.
type Provider = fn(Phrase, &str) -> &'static str;

#[derive(Clone, Debug)]
struct Texts {
    /// Absent for English, whose texts stand where they are used.
    provided: Option<Provider>,
    replaced: Vec<(Phrase, AttrValue)>,
    /// Absent for English, so that a form of text fields links no messages about numbers and dates.
    read_messages: Option<Rc<ReadMessages>>,
    locale: Locale,
}

impl Strings {
    /// English, with numbers and dates as in the United States.
    pub fn english() -> Self {
        Self::provide(None, Locale::EN_US)
    }

    /// French, with numbers and dates as in France.
    pub fn french() -> Self {
        Self::provide(Some(french::text), Locale::FR_FR).with_read_messages(ReadMessages::FRENCH)
    }

    /// German, with numbers and dates as in Germany.
    pub fn german() -> Self {
        Self::provide(Some(german::text), Locale::DE_DE).with_read_messages(ReadMessages::GERMAN)
    }

    /// Spanish, with numbers and dates as in Spain.
    pub fn spanish() -> Self {
        Self::provide(Some(spanish::text), Locale::ES_ES).with_read_messages(ReadMessages::SPANISH)
    }

    /// Arabic. The page's `dir` attribute sets the direction.
    pub fn arabic() -> Self {
        Self::provide(Some(arabic::text), Locale::AR).with_read_messages(ReadMessages::ARABIC)
    }

    /// Brazilian Portuguese, with numbers and dates as in Brazil.
    pub fn portuguese() -> Self {
        Self::provide(Some(portuguese::text), Locale::PT_BR).with_read_messages(ReadMessages::PORTUGUESE)
    }

    /// Italian, with numbers and dates as in Italy.
    pub fn italian() -> Self {
        Self::provide(Some(italian::text), Locale::IT_IT).with_read_messages(ReadMessages::ITALIAN)
    }

    /// Dutch, with numbers and dates as in the Netherlands.
    pub fn dutch() -> Self {
        Self::provide(Some(dutch::text), Locale::NL_NL).with_read_messages(ReadMessages::DUTCH)
    }

    /// Polish, with numbers and dates as in Poland.
    pub fn polish() -> Self {
        Self::provide(Some(polish::text), Locale::PL_PL).with_read_messages(ReadMessages::POLISH)
    }

    /// Russian, with numbers and dates as in Russia.
    pub fn russian() -> Self {
        Self::provide(Some(russian::text), Locale::RU_RU).with_read_messages(ReadMessages::RUSSIAN)
    }

    /// Ukrainian, with numbers and dates as in Ukraine.
    pub fn ukrainian() -> Self {
        Self::provide(Some(ukrainian::text), Locale::UK_UA).with_read_messages(ReadMessages::UKRAINIAN)
    }

    /// Turkish, with numbers and dates as in Türkiye.
    pub fn turkish() -> Self {
        Self::provide(Some(turkish::text), Locale::TR_TR).with_read_messages(ReadMessages::TURKISH)
    }

    /// Japanese, with numbers and dates as in Japan.
    pub fn japanese() -> Self {
        Self::provide(Some(japanese::text), Locale::JA_JP).with_read_messages(ReadMessages::JAPANESE)
    }

    /// Korean, with numbers and dates as in South Korea.
    pub fn korean() -> Self {
        Self::provide(Some(korean::text), Locale::KO_KR).with_read_messages(ReadMessages::KOREAN)
    }

    /// Simplified Chinese, with numbers and dates as in China.
    pub fn chinese() -> Self {
        Self::provide(Some(chinese::text), Locale::ZH_CN).with_read_messages(ReadMessages::CHINESE)
    }

    /// The texts and the locale for a language tag or the value of an `Accept-Language` header.
    ///
    /// The locale is that of [`Locale::from_tag`], and where that gives `None`, so does this. The texts are in the most
    /// wanted language that is built in, or else in English. This links every language and every locale.
    ///
    /// ```
    /// use yew_form_stepper::{Phrase, Strings, answer::Locale};
    ///
    /// let strings = Strings::from_tag("cs-CZ, pl;q=0.8, en;q=0.5");
    /// let strings = strings.unwrap_or_else(|| Strings::for_locale(Locale::NEUTRAL));
    /// assert_eq!(strings.get(Phrase::Next), "Dalej");
    /// ```
    pub fn from_tag(tag: &str) -> Option<Self> {
        let locale = Locale::from_tag(tag)?;
        let mut wanted = preferred_tags(tag).into_iter().filter_map(Locale::from_tag);
        Some(wanted.find_map(|it| Self::in_language(it.language())).unwrap_or_default().with_locale(locale))
    }

    /// The texts in a locale's language, or in English if that is not built in, with numbers and dates as in the locale.
    /// This links every language.
    pub fn for_locale(locale: Locale) -> Self {
        Self::in_language(locale.language()).unwrap_or_default().with_locale(locale)
    }

    fn in_language(language: Language) -> Option<Self> {
        Some(match language {
            Language::English => Self::english(),
            Language::French => Self::french(),
            Language::German => Self::german(),
            Language::Spanish => Self::spanish(),
            Language::Arabic => Self::arabic(),
            Language::Portuguese => Self::portuguese(),
            Language::Italian => Self::italian(),
            Language::Dutch => Self::dutch(),
            Language::Polish => Self::polish(),
            Language::Russian => Self::russian(),
            Language::Ukrainian => Self::ukrainian(),
            Language::Turkish => Self::turkish(),
            Language::Japanese => Self::japanese(),
            Language::Korean => Self::korean(),
            Language::Chinese => Self::chinese(),
            Language::Other => return None,
        })
    }

    fn provide(provided: Option<Provider>, locale: Locale) -> Self {
        Self(Rc::new(Texts { provided, replaced: Vec::new(), read_messages: None, locale }))
    }

    /// Replaces one text. It then has one form, whatever the count in it.
    #[must_use]
    pub fn with(mut self, phrase: Phrase, text: impl Into<AttrValue>) -> Self {
        Rc::make_mut(&mut self.0).replaced.push((phrase, text.into()));
        self
    }

    /// Replaces the messages for numbers, dates and addresses that can't be read.
    #[must_use]
    pub fn with_read_messages(mut self, messages: ReadMessages) -> Self {
        Rc::make_mut(&mut self.0).read_messages = Some(Rc::new(messages));
        self
    }

    /// Sets how numbers and dates are read in forms that name no locale of their own.
    #[must_use]
    pub fn with_locale(mut self, locale: Locale) -> Self {
        Rc::make_mut(&mut self.0).locale = locale;
        self
    }

    /// The text of a phrase, with its placeholders. One that counts something has its most general plural form.
    #[inline(always)]
    pub fn get(&self, phrase: Phrase) -> AttrValue {
        self.translate(phrase, "", english::text(phrase, ""))
    }

    fn translate(&self, phrase: Phrase, count: &str, english: &'static str) -> AttrValue {
        match self.0.replaced.iter().rfind(|(known, _)| *known == phrase) {
            Some((_, text)) => text.clone(),
            None => AttrValue::Static(self.0.provided.map_or(english, |provided| provided(phrase, count))),
        }
    }

    /// The text of a phrase, with `{0}`, `{1}` and so on replaced by `values`. Where `{0}` counts something, the
    /// words around it take the plural form that the language has for that number.
    ///
    /// ```
    /// use yew_form_stepper::{Phrase, Strings};
    ///
    /// assert_eq!(Strings::polish().fill(Phrase::TooShort, &["22"]), "Wpisz co najmniej 22 znaki.");
    /// assert_eq!(Strings::polish().fill(Phrase::TooShort, &["25"]), "Wpisz co najmniej 25 znaków.");
    /// ```
    #[inline(always)]
    pub fn fill(&self, phrase: Phrase, values: &[&str]) -> AttrValue {
        let count = values.first().copied().unwrap_or_default();
        fill_in(self.translate(phrase, count, english::text(phrase, count)), values)
    }

    pub(crate) fn position(&self, index: usize, count: usize) -> AttrValue {
        self.fill(Phrase::Position, &[&(index + 1).to_string(), &count.to_string()])
    }

    pub(crate) fn unreadable(&self, error: ReadError, locale: Locale) -> AttrValue {
        self.0.read_messages.as_deref().unwrap_or(&ReadMessages::ENGLISH).describe(error, locale).into()
    }

    pub(crate) fn locale(&self) -> Locale {
        self.0.locale
    }
}

fn fill_in(template: AttrValue, values: &[&str]) -> AttrValue {
    let mut filled = String::new();
    let mut rest = template.chars();
    loop {
        let value = match rest.as_str().as_bytes() {
            [b'{', digit, b'}', ..] => values.get(usize::from(digit.wrapping_sub(b'0'))),
            _ => None,
        };
        match (rest.next(), value) {
            (None, _) => return filled.into(),
            (Some(character), None) => filled.push(character),
            (Some(_), Some(value)) => {
                filled.push_str(value);
                rest.next();
                rest.next();
            }
        }
    }
}

impl Default for Strings {
    fn default() -> Self {
        Self::english()
    }
}

impl PartialEq for Strings {
    fn eq(&self, other: &Self) -> bool {
        let (ours, theirs) = (&*self.0, &*other.0);
        ours.provided.map(|text| text(Phrase::Next, "")) == theirs.provided.map(|text| text(Phrase::Next, ""))
            && ours.locale == theirs.locale
            && ours.replaced == theirs.replaced
            && ours.read_messages == theirs.read_messages
    }
}
