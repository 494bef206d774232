//! Readers for answers as people type them: numbers, dates, text, email, phone and web addresses.
//!
//! An ordinary spelling gives the clean value. An ambiguous one gives a [`ReadError`], which [`ReadMessages`] words.
//! Nothing here touches the DOM, so a server reads an answer as the browser does.
//!
//! ```
//! use yew_form_stepper::answer::{Locale, Number, ReadError};
//!
//! assert_eq!(f64::read("1.234,5", Locale::DE_DE), Ok(1234.5));
//! assert_eq!(f64::read("1,5", Locale::EN_US), Err(ReadError::AmbiguousSeparator));
//! ```

mod accept_language;
mod calendar_words;
mod calendars;
mod characters;
mod cldr;
mod composition;
mod date;
mod date_order;
mod date_parts;
mod date_tokens;
mod decimal;
mod domain;
mod email;
mod error;
#[cfg(feature = "decimal")]
mod exact;
mod float;
mod graphemes;
mod grouping;
mod habits;
mod language;
mod locale;
mod locale_table;
mod message_texts;
mod messages;
mod number;
mod number_style;
mod password;
mod phone;
mod reading;
mod size;
mod spelling;
mod tag;
mod text;
mod time;
mod url;
mod vocabulary;

pub(crate) use accept_language::preferred_tags;
pub(crate) use characters::simplify;
pub use date::{describe_date, read_date, read_iso_date, write_iso_date};
pub use date_order::DateOrder;
pub(crate) use date_parts::{DatePart, DateParts, PartFault};
pub use email::{clean_email, is_email};
pub use error::ReadError;
pub(crate) use grouping::describe_number;
pub use language::Language;
pub use locale::Locale;
pub use messages::ReadMessages;
pub use number::Number;
pub use number_style::NumberStyle;
pub use password::is_strong_password;
pub(crate) use phone::national_phone;
pub use phone::{clean_phone, international_phone, is_phone};
pub(crate) use reading::Reading;
pub(crate) use size::{describe_size, describe_size_limit};
pub(crate) use text::clean_identifier;
pub use text::{clean_multiline, clean_text, is_blank};
pub(crate) use time::{EXAMPLE_TIME, describe_time, read_date_time, read_time, write_iso_date_time, write_iso_time};
pub use url::read_url;
