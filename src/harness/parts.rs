//! What the harnesses of the crate's own components share.

use super::{Filter, Harness, Locate, Result, TestElement, TextMatch, by_selector, loader::in_turn};

/// Declares a harness that holds nothing but its host.
macro_rules! harness {
    ($(#[$attribute:meta])* $name:ident at $host:expr) => {
        $(#[$attribute])*
        #[derive(Clone, Debug, PartialEq, Eq)]
        pub struct $name($crate::harness::TestElement);

        impl $crate::harness::Harness for $name {
            const HOST: &'static str = $host;

            fn from_host(host: $crate::harness::TestElement) -> Self {
                Self(host)
            }

            fn host(&self) -> &$crate::harness::TestElement {
                &self.0
            }
        }
    };
}
pub(super) use harness;

/// The host of a stepper. A step needs it as well, to tell its own stepper's parts from those of a nested one.
pub(super) const STEPPER: &str = ".yfs-stepper";

/// The parts inside a stepper or one of its steps, less those of a nested stepper.
pub(super) fn own_in_stepper(selector: &str) -> Filter<TestElement> {
    by_selector(selector).outside(STEPPER)
}

/// Parts of a component, less those of another of its kind that is nested in it.
pub(super) fn own<H: Harness>(selector: &str) -> Filter<TestElement> {
    by_selector(selector).outside(H::HOST)
}

/// The text of a part that may be absent or empty.
pub(super) async fn text_of(within: &impl Locate, part: Filter<TestElement>) -> Result<Option<String>> {
    let Some(part) = within.get_optional(part).await? else { return Ok(None) };
    Ok(Some(part.text().await?).filter(|text| !text.is_empty()))
}

pub(super) async fn texts_of(within: &impl Locate, parts: Filter<TestElement>) -> Result<Vec<String>> {
    in_turn(within.get_all(parts).await?.iter().map(TestElement::text)).await
}

/// Instances for which `read` gives a matching text. `what` names that text in errors.
pub(super) fn having<H: Harness>(
    what: &str,
    wanted: impl Into<TextMatch>,
    read: impl AsyncFn(&H) -> Result<String> + 'static,
) -> Filter<H> {
    let wanted = wanted.into();
    H::filter()
        .matching(format!("with {what} {wanted}"), async move |harness: &H| Ok(wanted.matches(&read(harness).await?)))
}
