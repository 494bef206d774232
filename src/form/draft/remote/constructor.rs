//! The one way in, so that a page that doesn't call it links nothing of this folder.

use std::rc::Rc;

use yew::AttrValue;

use super::component::view;
use crate::form::draft::Draft;
use crate::storage::AsyncDraftStore;

impl Draft {
    /// On a server, or in another store that answers later. The form shows and announces whether it is saved.
    ///
    /// A change is sent once typing pauses, when the form is unmounted, and when the page is hidden or left. Until the
    /// store has it, it is kept in session storage and tried again.
    ///
    /// The key must differ from that of every other remote draft on the site, even one in another store.
    ///
    /// ```
    /// use std::time::Duration;
    ///
    /// use yew_form_stepper::Draft;
    /// use yew_form_stepper::storage::HttpStore;
    ///
    /// let draft = Draft::remote(HttpStore::new("/api/drafts"), "application").debounce(Duration::from_secs(2));
    /// ```
    pub fn remote(store: impl AsyncDraftStore + 'static, key: impl Into<AttrValue>) -> Self {
        let (store, mut draft) = (Rc::new(store), Self::session(key));
        draft.own_addon = Some(Rc::new(move |handle, draft| view(handle, draft, store.clone())));
        draft
    }
}
