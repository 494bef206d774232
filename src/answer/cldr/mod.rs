//! Tables that are generated from Unicode CLDR.

#[rustfmt::skip]
pub(super) mod locales;
#[rustfmt::skip]
pub(super) mod words;
