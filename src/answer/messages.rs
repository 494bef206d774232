//! What a person is told about an answer that could not be read.

use std::fmt;

use super::{DateOrder, Language, Locale, NumberStyle, ReadError};

/// A text for each [`ReadError`]. The default is [`ReadMessages::ENGLISH`].
///
/// ```
/// use yew_form_stepper::answer::{Locale, ReadError, ReadMessages};
///
/// let messages = ReadMessages::ENGLISH.with(ReadError::NotANumber, "Digits only, as in {example}");
/// assert_eq!(messages.describe(ReadError::NotANumber, Locale::DE_DE), "Digits only, as in 1.234,5");
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ReadMessages {
    provided: &'static [&'static str; ReadError::COUNT],
    replaced: Vec<(ReadError, String)>,
}

impl ReadMessages {
    /// The texts in English.
    pub const ENGLISH: Self = Self::provide(&[
        "Enter a number in digits, without letters or symbols",
        "Check the points, commas and spaces: numbers are written like {example}",
        "Enter a whole number",
        "Enter a number that is not negative",
        "This number is too large",
        "This number is too small",
        "This number has too many digits to keep exactly",
        "Enter a date like {example}",
        "Enter the day, the month and the year",
        "Enter the year with 4 digits",
        "The day and the month could be swapped: enter a date like {example}",
        "This date does not exist: check the day and the month",
        "The weekday does not match the date",
        "Enter the date in the Gregorian calendar",
        "Enter a web address like {example}",
        "Enter a web address that starts with https:// or http://",
        "This number can be read two ways: write thousands without a point or comma, or add a 0 to the end of a fraction",
    ]);

    /// The texts in French.
    pub const FRENCH: Self = Self::provide(&[
        "Saisissez un nombre en chiffres, sans lettres ni symboles",
        "Vérifiez les points, virgules et espaces\u{a0}: un nombre s’écrit comme {example}",
        "Saisissez un nombre entier",
        "Saisissez un nombre positif ou nul",
        "Ce nombre est trop grand",
        "Ce nombre est trop petit",
        "Ce nombre a trop de chiffres pour être conservé exactement",
        "Saisissez une date comme {example}",
        "Saisissez le jour, le mois et l’année",
        "Saisissez l’année sur 4 chiffres",
        "Le jour et le mois peuvent être inversés\u{a0}: saisissez une date comme {example}",
        "Cette date n’existe pas\u{a0}: vérifiez le jour et le mois",
        "Le jour de la semaine ne correspond pas à la date",
        "Saisissez la date dans le calendrier grégorien",
        "Saisissez une adresse web comme {example}",
        "Saisissez une adresse web commençant par https:// ou http://",
        "Ce nombre a deux lectures\u{a0}: écrivez les milliers sans point ni virgule, ou ajoutez un 0 après les décimales",
    ]);

    /// The texts in German.
    pub const GERMAN: Self = Self::provide(&[
        "Geben Sie eine Zahl in Ziffern ein, ohne Buchstaben oder Symbole",
        "Prüfen Sie Punkte, Kommas und Leerzeichen: Zahlen werden wie {example} geschrieben",
        "Geben Sie eine ganze Zahl ein",
        "Geben Sie eine Zahl ein, die nicht negativ ist",
        "Diese Zahl ist zu groß",
        "Diese Zahl ist zu klein",
        "Diese Zahl hat zu viele Stellen, um genau gespeichert zu werden",
        "Geben Sie ein Datum wie {example} ein",
        "Geben Sie Tag, Monat und Jahr ein",
        "Geben Sie das Jahr vierstellig ein",
        "Tag und Monat könnten vertauscht sein: Geben Sie ein Datum wie {example} ein",
        "Dieses Datum gibt es nicht: Prüfen Sie Tag und Monat",
        "Der Wochentag passt nicht zum Datum",
        "Geben Sie das Datum im gregorianischen Kalender ein",
        "Geben Sie eine Webadresse wie {example} ein",
        "Geben Sie eine Webadresse ein, die mit https:// oder http:// beginnt",
        "Diese Zahl ist mehrdeutig: Schreiben Sie Tausender ohne Punkt und Komma, oder hängen Sie an die Nachkommastellen eine 0 an",
    ]);

    /// The texts in Spanish.
    pub const SPANISH: Self = Self::provide(&[
        "Introduzca un número en cifras, sin letras ni símbolos",
        "Revise los puntos, las comas y los espacios: los números se escriben como {example}",
        "Introduzca un número entero",
        "Introduzca un número que no sea negativo",
        "Este número es demasiado grande",
        "Este número es demasiado pequeño",
        "Este número tiene demasiadas cifras para guardarlo con exactitud",
        "Introduzca una fecha como {example}",
        "Introduzca el día, el mes y el año",
        "Introduzca el año con 4 cifras",
        "El día y el mes podrían estar invertidos: introduzca una fecha como {example}",
        "Esta fecha no existe: revise el día y el mes",
        "El día de la semana no coincide con la fecha",
        "Introduzca la fecha en el calendario gregoriano",
        "Introduzca una dirección web como {example}",
        "Introduzca una dirección web que empiece por https:// o http://",
        "Este número es ambiguo: escriba los miles sin punto ni coma, o añada un 0 al final de los decimales",
    ]);

    /// The texts in Arabic.
    pub const ARABIC: Self = Self::provide(&[
        "أدخل عددًا بالأرقام، دون حروف أو رموز",
        "تحقق من النقاط والفواصل والمسافات: تُكتب الأعداد مثل \u{2066}{example}\u{2069}",
        "أدخل عددًا صحيحًا",
        "أدخل عددًا غير سالب",
        "هذا العدد كبير جدًا",
        "هذا العدد صغير جدًا",
        "أرقام هذا العدد أكثر من أن تُحفظ بدقة",
        "أدخل تاريخًا مثل \u{2066}{example}\u{2069}",
        "أدخل اليوم والشهر والسنة",
        "أدخل السنة بأربعة أرقام",
        "قد يلتبس اليوم بالشهر: أدخل تاريخًا مثل \u{2066}{example}\u{2069}",
        "هذا التاريخ غير موجود: تحقق من اليوم والشهر",
        "يوم الأسبوع لا يطابق التاريخ",
        "أدخل التاريخ بالتقويم الميلادي",
        "أدخل عنوان ويب مثل {example}",
        "أدخل عنوان ويب يبدأ بـ https أو http",
        "يمكن قراءة هذا العدد بطريقتين: اكتب الآلاف دون نقطة أو فاصلة، أو أضف صفرًا في نهاية الكسر",
    ]);

    const fn provide(provided: &'static [&'static str; ReadError::COUNT]) -> Self {
        Self { provided, replaced: Vec::new() }
    }

    /// Replaces the text for one error. The first `{example}` in it becomes a number, date or address in the locale.
    #[must_use]
    pub fn with(mut self, error: ReadError, text: impl Into<String>) -> Self {
        self.replaced.retain(|(other, _)| *other != error);
        self.replaced.push((error, text.into()));
        self
    }

    /// The message for an error, with an example that suits the locale.
    pub fn describe(&self, error: ReadError, locale: Locale) -> String {
        const PLACEHOLDER: &str = "{example}";

        let replaced = self.replaced.iter().find(|(other, _)| *other == error);
        let text = replaced.map_or(self.provided[error as usize], |(_, text)| text);
        // `str::replace` would link a substring searcher into every page.
        let parts = (0..text.len()).find_map(|index| {
            let (before, rest) = text.split_at_checked(index)?;
            Some((before, rest.strip_prefix(PLACEHOLDER)?))
        });
        let Some((before, after)) = parts else { return text.to_owned() };
        before.to_owned() + example(error, locale) + after
    }
}

impl Default for ReadMessages {
    fn default() -> Self {
        Self::ENGLISH
    }
}

impl fmt::Display for ReadError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&ReadMessages::ENGLISH.describe(*self, Locale::EN_US))
    }
}

impl std::error::Error for ReadError {}

fn example(error: ReadError, locale: Locale) -> &'static str {
    use ReadError::*;

    match error {
        NotANumber | AmbiguousSeparator | NotWhole | Negative | TooLarge | TooSmall | TooPrecise
        | ThousandsOrFraction => match locale.number_style() {
            NumberStyle::CommaThenPoint => "1,234.5",
            NumberStyle::PointThenComma => "1.234,5",
            NumberStyle::SpaceThenComma => "1\u{a0}234,5",
            NumberStyle::SpaceThenPoint => "1\u{a0}234.5",
            NumberStyle::Unknown => "1234.5",
        },
        NotADate | IncompleteDate | AmbiguousYear | AmbiguousDateOrder | NoSuchDate | WrongWeekday | NotGregorian => {
            match locale.date_order() {
                DateOrder::DayMonthYear if locale.language() == Language::German => "31.12.2024",
                DateOrder::DayMonthYear => "31/12/2024",
                DateOrder::MonthDayYear => "12/31/2024",
                DateOrder::YearMonthDay => "2024-12-31",
            }
        }
        NotAUrl | UnsupportedScheme => "https://example.com",
    }
}
