//! Keeps in the tab what the store may not have, so that a reload loses nothing.

use crate::form::draft::Draft;

/// A draft as this tab knows it.
#[derive(Clone, Default)]
pub(super) struct LocalCopy {
    /// `None` if there is no draft, or it is to be removed.
    pub text: Option<String>,
    /// It takes the place of a draft that was saved up to this time. `None` if it was begun without sight of the store.
    pub replaces_until: Option<u64>,
}

fn backup_key(draft: &Draft) -> String {
    format!("unsaved-draft:{}", draft.key())
}

/// A backup is the time, a space and the text. Either may be empty.
pub(super) fn read(draft: &Draft) -> Option<LocalCopy> {
    let backup = draft.store.load(&backup_key(draft)).ok()??;
    let (time, text) = backup.split_once(' ')?;
    Some(LocalCopy { text: (!text.is_empty()).then(|| text.to_owned()), replaces_until: time.parse().ok() })
}

/// If session storage is blocked or full, the store still gets the draft, and the browser still asks before an unload.
pub(super) fn write(draft: &Draft, copy: &LocalCopy) {
    let time = copy.replaces_until.map(|time| time.to_string()).unwrap_or_default();
    let backup = format!("{time} {}", copy.text.as_deref().unwrap_or_default());
    if draft.store.save(&backup_key(draft), &backup).is_err() {
        // An earlier backup would undo what the store gets from now on.
        remove(draft);
    }
}

pub(super) fn remove(draft: &Draft) {
    _ = draft.store.remove(&backup_key(draft));
}
