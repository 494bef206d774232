use std::cell::{Cell, RefCell};
use std::rc::Rc;

use futures::channel::oneshot;
use serde_json::Value;
use yew_form_stepper::Draft;
use yew_form_stepper::storage::{AsyncDraftStore, DraftError, DraftStore, SessionStorage};

use super::{NEVER, SOON};

thread_local! {
    static LAST_KEY: Cell<u32> = const { Cell::new(0) };
}

/// A server for one draft, under a key of its own, which can be slow or fail.
#[derive(Default)]
pub struct Remote {
    key: String,
    pub text: RefCell<Option<String>>,
    pub failure: Cell<Option<DraftError>>,
    pub keeps_alive: Cell<bool>,
    pub errors: RefCell<Vec<DraftError>>,
    calls: RefCell<Vec<String>>,
    is_slow: Cell<bool>,
    held: RefCell<Vec<oneshot::Sender<()>>>,
}

impl Remote {
    pub fn empty() -> Rc<Self> {
        LAST_KEY.set(LAST_KEY.get() + 1);
        Rc::new(Self { key: format!("remote-{}", LAST_KEY.get()), ..Self::default() })
    }

    pub fn holding(text: &str) -> Rc<Self> {
        let remote = Self::empty();
        remote.text.replace(Some(text.into()));
        remote
    }

    /// It saves soon, and doesn't try again by itself.
    pub fn draft(self: &Rc<Self>) -> Draft {
        let remote = self.clone();
        let draft = Draft::remote(self.clone(), self.key.clone()).debounce(SOON).retry_after(NEVER);
        draft.on_error(move |error| remote.errors.borrow_mut().push(error))
    }

    pub fn go_down(&self) {
        self.failure.set(Some(DraftError::Unavailable));
    }

    /// Calls wait from now on.
    pub fn hold(&self) {
        self.is_slow.set(true);
    }

    /// Lets the latest call that waits go on.
    pub fn release_last(&self) {
        _ = self.held.borrow_mut().pop().expect("a call that waits").send(());
    }

    /// Lets every call go on, and succeed.
    pub fn mend(&self) {
        self.is_slow.set(false);
        self.failure.set(None);
        self.held.take().into_iter().for_each(|call| _ = call.send(()));
    }

    /// Each is `load`, `remove`, or `save` and the answer to To.
    pub fn calls(&self) -> Vec<String> {
        self.calls.borrow().clone()
    }

    pub fn answer(&self, key: &str) -> Option<String> {
        answer(self.text.borrow().as_ref()?, key)
    }

    pub fn backup(&self) -> Option<String> {
        SessionStorage.load(&self.backup_key()).unwrap()
    }

    pub fn set_backup(&self, backup: &str) {
        SessionStorage.save(&self.backup_key(), backup).unwrap();
    }

    fn backup_key(&self) -> String {
        format!("unsaved-draft:{}", self.key)
    }

    async fn call(&self, key: &str, name: String) -> Result<(), DraftError> {
        assert_eq!(key, self.key);
        self.calls.borrow_mut().push(name);
        if self.is_slow.get() {
            let (sender, released) = oneshot::channel();
            self.held.borrow_mut().push(sender);
            _ = released.await;
        }
        self.failure.get().map_or(Ok(()), Err)
    }
}

fn answer(draft: &str, key: &str) -> Option<String> {
    serde_json::from_str::<Value>(draft).ok()?["answers"][key]["text"].as_str().map(str::to_owned)
}

impl AsyncDraftStore for Remote {
    async fn load(&self, key: &str) -> Result<Option<String>, DraftError> {
        self.call(key, "load".into()).await.map(|()| self.text.borrow().clone())
    }

    async fn save(&self, key: &str, draft: &str) -> Result<(), DraftError> {
        self.call(key, format!("save {}", answer(draft, "to").unwrap_or_default())).await?;
        self.text.replace(Some(draft.into()));
        Ok(())
    }

    async fn remove(&self, key: &str) -> Result<(), DraftError> {
        self.call(key, "remove".into()).await.map(|()| _ = self.text.take())
    }

    fn outlives_page(&self, _: &str) -> bool {
        self.keeps_alive.get()
    }
}
