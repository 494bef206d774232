//! Answers in a spelling that means the same in every locale, for drafts and submissions.

use super::codec::Reading;
use super::{Env, FieldSpec, Raw, Value};
use crate::answer::Locale;

impl FieldSpec {
    /// What an answer reads as, without the field's rules, its condition or options that load.
    pub fn read_alone(&self, raw: &Raw, env: &Env) -> Option<Value> {
        self.codec.read(&Reading { spec: self, raw, env, loaded: None, rows: &[] }).ok().flatten()
    }

    /// A value as clean text: `1234.5` for a number, and ISO for a date.
    pub fn write_plain(&self, value: &Value, env: &Env) -> Option<String> {
        let written = self.codec.write(&**value, &Env { locale: Locale::EN_US, ..env.clone() })?;
        Some(written.text().to_owned())
    }

    /// An answer as [`write_plain`](Self::write_plain) gives it, if it can be read.
    pub fn plain(&self, raw: &Raw, env: &Env) -> Option<String> {
        self.write_plain(&self.read_alone(raw, env)?, env)
    }
}

/// Turns `12.5` into `125e-1`, which no locale can misread. `None` if there is more than digits around the point.
pub(crate) fn without_point(number: &str) -> Option<String> {
    let (mantissa, exponent) = number.split_once(['e', 'E']).unwrap_or((number, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let mut digits = whole.strip_prefix('-').unwrap_or(whole).bytes().chain(fraction.bytes());
    digits.all(|byte| byte.is_ascii_digit()).then_some(())?;
    Some(match exponent.parse::<i64>().ok()?.checked_sub(fraction.len() as i64)? {
        0 => format!("{whole}{fraction}"),
        exponent => format!("{whole}{fraction}e{exponent}"),
    })
}
