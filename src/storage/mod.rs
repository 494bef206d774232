//! Where a [`Draft`](crate::Draft) is kept, and what can go wrong there.

mod error;
mod http;
mod remote;
mod web;

pub use error::DraftError;
pub use http::HttpStore;
pub use remote::{AsyncDraftStore, DraftStatus};
pub use web::{LocalStorage, SessionStorage};

/// A place for drafts, each of which is a text under a key.
///
/// It is called in the browser only, after each change, so it must answer at once: for a server, see
/// [`AsyncDraftStore`]. `load` is called before each `save` and `remove`, so that a draft from a newer version is left
/// alone.
///
/// ```
/// use std::cell::RefCell;
/// use std::collections::HashMap;
///
/// use yew_form_stepper::storage::{DraftError, DraftStore};
///
/// #[derive(Default)]
/// struct Memory(RefCell<HashMap<String, String>>);
///
/// impl DraftStore for Memory {
///     fn load(&self, key: &str) -> Result<Option<String>, DraftError> {
///         Ok(self.0.borrow().get(key).cloned())
///     }
///
///     fn save(&self, key: &str, draft: &str) -> Result<(), DraftError> {
///         self.0.borrow_mut().insert(key.into(), draft.into());
///         Ok(())
///     }
///
///     fn remove(&self, key: &str) -> Result<(), DraftError> {
///         self.0.borrow_mut().remove(key);
///         Ok(())
///     }
/// }
/// ```
pub trait DraftStore {
    /// The draft under this key, if there is one.
    fn load(&self, key: &str) -> Result<Option<String>, DraftError>;

    /// Puts a draft under this key, in place of any other.
    fn save(&self, key: &str, draft: &str) -> Result<(), DraftError>;

    /// Removes the draft under this key. That there is none is no error.
    fn remove(&self, key: &str) -> Result<(), DraftError>;
}

impl<S: DraftStore + ?Sized> DraftStore for std::rc::Rc<S> {
    fn load(&self, key: &str) -> Result<Option<String>, DraftError> {
        S::load(self, key)
    }

    fn save(&self, key: &str, draft: &str) -> Result<(), DraftError> {
        S::save(self, key, draft)
    }

    fn remove(&self, key: &str) -> Result<(), DraftError> {
        S::remove(self, key)
    }
}
