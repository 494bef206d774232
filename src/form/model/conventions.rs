use super::Limits;
use crate::answer::Locale;
use crate::strings::Strings;

/// What reading and wording an answer depend on. A form keeps one set until it is made again.
#[derive(Clone, PartialEq)]
pub(crate) struct Conventions {
    pub strings: Strings,
    pub locale: Locale,
    pub limits: Limits,
}
