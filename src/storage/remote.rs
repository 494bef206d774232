//! A store that takes time to answer, and how far a draft has got on its way there.

use std::future::Future;
use std::rc::Rc;

use super::DraftError;

/// A place for drafts that answers later, such as a server or IndexedDB. Give it to
/// [`Draft::remote`](crate::Draft::remote). [`HttpStore`](super::HttpStore) is one that is ready made.
///
/// The form sees to the debounce, the order, timeouts and retries. It drops a call that takes too long, and makes a
/// call again after [`DraftError::Unavailable`] or [`DraftError::Full`]. Calls overlap only as the page is left.
///
/// ```
/// use yew_form_stepper::storage::{AsyncDraftStore, DraftError};
///
/// # mod api {
/// #     pub async fn read(_: &str) -> Result<Option<String>, ()> { Ok(None) }
/// #     pub async fn write(_: &str, _: Option<&str>) -> Result<(), ()> { Ok(()) }
/// # }
/// struct Account;
///
/// impl AsyncDraftStore for Account {
///     async fn load(&self, key: &str) -> Result<Option<String>, DraftError> {
///         api::read(key).await.map_err(|_| DraftError::Unavailable)
///     }
///
///     async fn save(&self, key: &str, draft: &str) -> Result<(), DraftError> {
///         api::write(key, Some(draft)).await.map_err(|_| DraftError::Unavailable)
///     }
///
///     async fn remove(&self, key: &str) -> Result<(), DraftError> {
///         api::write(key, None).await.map_err(|_| DraftError::Unavailable)
///     }
/// }
/// ```
pub trait AsyncDraftStore {
    /// The draft under this key, if there is one.
    fn load(&self, key: &str) -> impl Future<Output = Result<Option<String>, DraftError>>;

    /// Puts a draft under this key, in place of any other.
    ///
    /// As the page is left, only what comes before the first `await` that waits is sure to run.
    fn save(&self, key: &str, draft: &str) -> impl Future<Output = Result<(), DraftError>>;

    /// Removes the draft under this key. That there is none is no error.
    fn remove(&self, key: &str) -> impl Future<Output = Result<(), DraftError>>;

    /// Whether a [`save`](Self::save) of this draft that began now would go on after the page has closed, as a `fetch`
    /// with `keepalive` does. If not, which is the default, the browser asks before an unsaved draft's page is left.
    fn outlives_page(&self, draft: &str) -> bool {
        let _ = draft;
        false
    }
}

impl<S: AsyncDraftStore> AsyncDraftStore for Rc<S> {
    fn load(&self, key: &str) -> impl Future<Output = Result<Option<String>, DraftError>> {
        S::load(self, key)
    }

    fn save(&self, key: &str, draft: &str) -> impl Future<Output = Result<(), DraftError>> {
        S::save(self, key, draft)
    }

    fn remove(&self, key: &str) -> impl Future<Output = Result<(), DraftError>> {
        S::remove(self, key)
    }

    fn outlives_page(&self, draft: &str) -> bool {
        S::outlives_page(self, draft)
    }
}

/// Whether an [`AsyncDraftStore`] has the latest change. See [`Draft::on_status`](crate::Draft::on_status).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum DraftStatus {
    /// Nothing has changed yet, or the form has been sent or reset.
    #[default]
    Idle,
    /// A change waits for a pause, or is on its way.
    Saving,
    /// The store has every change.
    Saved,
    /// The store lacks a change, and the last try failed.
    NotSaved,
}
