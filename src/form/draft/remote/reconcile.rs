//! Makes one draft of the store's and of what the tab had not saved when that arrived.

use std::time::Duration;

use super::backup::LocalCopy;
use crate::form::draft::format::{Content, Decoded, decode, encode, now};
use crate::storage::DraftError;

/// The draft to go on with. It fails if the store's is in a later format, and so must not be touched.
pub(super) fn reconcile(
    stored: Option<&str>,
    unsaved: Option<&LocalCopy>,
    lifetime: Option<Duration>,
    most_bytes: usize,
) -> Result<LocalCopy, DraftError> {
    let theirs = match stored.map(|text| decode(text, most_bytes)) {
        Some(Err(DraftError::Newer)) => return Err(DraftError::Newer),
        theirs => theirs.and_then(Result::ok),
    };
    // Another device's clock may be ahead of this one.
    let replaces_until = Some(now().max(theirs.as_ref().map_or(0, |theirs| theirs.saved)));
    let is_live = |theirs: &Decoded| {
        lifetime.is_none_or(|lifetime| u128::from(now().saturating_sub(theirs.saved)) < lifetime.as_millis())
    };
    let text = match (unsaved, theirs) {
        (_, Some(theirs)) if !is_live(&theirs) => unsaved.and_then(|ours| ours.text.clone()),
        (None, _) => stored.map(str::to_owned),
        (Some(ours), Some(theirs)) if ours.replaces_until < Some(theirs.saved) => {
            merge(ours, theirs, most_bytes).or_else(|| stored.map(str::to_owned))
        }
        (Some(ours), _) => ours.text.clone(),
    };
    Ok(LocalCopy { text, replaces_until })
}

/// The answers of both, or `None` if the tab has none to add.
fn merge(copy: &LocalCopy, theirs: Decoded, most_bytes: usize) -> Option<String> {
    let ours = decode(copy.text.as_deref()?, most_bytes).ok()?.content;
    // What was typed while the store was out of reach is news. A backup that another device has overtaken is not.
    let (earlier, later) = match copy.replaces_until {
        None => (&theirs.content, &ours),
        Some(_) => (&ours, &theirs.content),
    };
    let mut merged = Content { answers: earlier.answers.clone(), ..later.clone() };
    merged.answers.extend(later.answers.clone());
    let is_known = |id: &&String| later.progress.passed.contains(id) || later.progress.skipped.contains(id);
    merged.progress.passed.extend(earlier.progress.passed.iter().filter(|id| !is_known(id)).cloned());
    merged.progress.skipped.extend(earlier.progress.skipped.iter().filter(|id| !is_known(id)).cloned());
    if merged.answers == theirs.content.answers {
        return None;
    }
    Some(encode(&merged, now())).filter(|text| text.len() <= most_bytes).or_else(|| copy.text.clone())
}
