//! What the app says of a draft.

use std::fmt;
use std::rc::Rc;
use std::time::Duration;

use yew::{AttrValue, Callback};

use crate::storage::{DraftError, DraftStore, LocalStorage, SessionStorage};

/// Where and for how long a form keeps its unsent answers. Give it to [`Form::draft`](crate::Form::draft).
///
/// The key names the draft in its store. On a shared device, or for a form that edits one of many records, put the
/// person's or the record's id in it. A mounted form whose key changes starts afresh, from the new key's draft.
///
/// ```
/// use std::time::Duration;
///
/// use yew_form_stepper::Draft;
///
/// let draft = Draft::local("application").expires_after(Duration::from_secs(7 * 24 * 3600));
/// ```
#[derive(Clone)]
#[must_use]
pub struct Draft {
    pub(super) store: Rc<dyn DraftStore>,
    key: AttrValue,
    pub(super) lifetime: Option<Duration>,
    pub(super) on_error: Callback<DraftError>,
}

impl Draft {
    /// In session storage, which lasts as long as the tab.
    pub fn session(key: impl Into<AttrValue>) -> Self {
        Self::new(SessionStorage, key)
    }

    /// In local storage, which outlasts the tab.
    pub fn local(key: impl Into<AttrValue>) -> Self {
        Self::new(LocalStorage, key)
    }

    /// In a store of your own.
    pub fn new(store: impl DraftStore + 'static, key: impl Into<AttrValue>) -> Self {
        Self { store: Rc::new(store), key: key.into(), lifetime: None, on_error: Callback::noop() }
    }

    /// A draft whose last change is older than this is removed when the form finds it. By default none expires.
    pub fn expires_after(self, lifetime: Duration) -> Self {
        Self { lifetime: Some(lifetime), ..self }
    }

    /// Is told when the draft can't be read or kept: once, and not at each keystroke while the cause lasts.
    pub fn on_error(self, listener: impl Into<Callback<DraftError>>) -> Self {
        Self { on_error: listener.into(), ..self }
    }

    pub(crate) fn key(&self) -> &AttrValue {
        &self.key
    }
}

impl fmt::Debug for Draft {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("Draft")
            .field("key", &self.key)
            .field("lifetime", &self.lifetime)
            .finish_non_exhaustive()
    }
}
