//! What the app says of a draft.

use std::fmt;
use std::rc::Rc;
use std::time::Duration;

use yew::{AttrValue, Callback, Html};

use crate::form::view::FormHandle;
use crate::storage::{DraftError, DraftStatus, DraftStore, LocalStorage, SessionStorage};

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
    /// For a remote draft, this holds only the backup of what has yet to be saved.
    pub(super) store: Rc<dyn DraftStore>,
    key: AttrValue,
    pub(super) lifetime: Option<Duration>,
    pub(super) on_error: Callback<DraftError>,
    pub(super) on_status: Option<Callback<DraftStatus>>,
    pub(super) pace: Pace,
    /// What the form renders to keep a remote draft. As a pointer, it keeps that code out of other pages.
    pub(super) own_addon: Option<Rc<dyn Fn(&FormHandle, &Rc<Draft>) -> Html>>,
}

/// When a remote draft's store is called.
#[derive(Clone, Copy)]
pub(super) struct Pace {
    pub debounce: Duration,
    pub retry_after: Duration,
    pub timeout: Duration,
}

const USUAL_PACE: Pace =
    Pace { debounce: Duration::from_secs(1), retry_after: Duration::from_secs(2), timeout: Duration::from_secs(10) };

impl Draft {
    /// In session storage, which lasts as long as the tab.
    pub fn session(key: impl Into<AttrValue>) -> Self {
        Self::new(SessionStorage, key)
    }

    /// In local storage, which outlasts the tab.
    pub fn local(key: impl Into<AttrValue>) -> Self {
        Self::new(LocalStorage, key)
    }

    /// In a store of your own that answers at once. For a server, see [`remote`](Self::remote).
    pub fn new(store: impl DraftStore + 'static, key: impl Into<AttrValue>) -> Self {
        Self {
            store: Rc::new(store),
            key: key.into(),
            lifetime: None,
            on_error: Callback::noop(),
            on_status: None,
            pace: USUAL_PACE,
            own_addon: None,
        }
    }

    /// A draft whose last change is older than this is removed when the form finds it. By default none expires.
    pub fn expires_after(self, lifetime: Duration) -> Self {
        Self { lifetime: Some(lifetime), ..self }
    }

    /// Is told when the draft can't be read or kept: once, and not at each keystroke while the cause lasts.
    pub fn on_error(self, listener: impl Into<Callback<DraftError>>) -> Self {
        Self { on_error: listener.into(), ..self }
    }

    /// Is told each new status of a [remote](Self::remote) draft while its form is mounted. Other drafts have none.
    pub fn on_status(self, listener: impl Into<Callback<DraftStatus>>) -> Self {
        Self { on_status: Some(listener.into()), ..self }
    }

    /// The pause in typing after which a [remote](Self::remote) draft is saved. The default is 1 s. Without a pause it
    /// is saved after ten times as long.
    pub fn debounce(self, debounce: Duration) -> Self {
        Self { pace: Pace { debounce, ..self.pace }, ..self }
    }

    /// The wait before a failed call to a [remote](Self::remote) draft's store is made again. The default is 2 s. It
    /// doubles with each failure, up to 32 times as long.
    pub fn retry_after(self, retry_after: Duration) -> Self {
        Self { pace: Pace { retry_after, ..self.pace }, ..self }
    }

    /// How long a [remote](Self::remote) draft's store may take before the call counts as failed. The default is 10 s.
    pub fn timeout(self, timeout: Duration) -> Self {
        Self { pace: Pace { timeout, ..self.pace }, ..self }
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
