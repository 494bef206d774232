//! Holds a remote draft in the page, and decides when its store is called.

use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};
use std::time::Duration;

use gloo::events::EventListener;

use super::backup::{self, LocalCopy};
use super::calls::{AnyStore, begin};
use super::page::{self, PageObserver};
use super::reconcile::reconcile;
use crate::form::draft::Draft;
use crate::form::draft::format::now;
use crate::storage::{DraftError, DraftStatus};
use crate::util::timeout::{self, Timeout};
use crate::util::watchers::Watchers;

/// Someone who never pauses is saved after this many times the debounce.
const MOST_DEBOUNCES: u32 = 10;
/// The wait before another try doubles this many times at most.
const MOST_DOUBLINGS: u32 = 5;

thread_local! {
    static MIRRORS: RefCell<Vec<Weak<Mirror>>> = const { RefCell::new(Vec::new()) };
}

/// What the app has said, which may change from one render to the next.
#[derive(Clone)]
pub(super) struct Settings {
    pub draft: Rc<Draft>,
    pub store: Rc<dyn AnyStore>,
    pub most_bytes: usize,
}

/// One key's draft. Its calls and its timer keep it alive after its form has gone, until the store has everything.
pub(super) struct Mirror {
    settings: RefCell<Settings>,
    copy: RefCell<LocalCopy>,
    mounted_forms: Cell<usize>,
    /// The store has said what it holds. Nothing is written before that.
    is_loaded: Cell<bool>,
    standing: Cell<Standing>,
    calls_under_way: Cell<usize>,
    /// The last write to begin has the copy as it is now.
    latest_is_sent: Cell<bool>,
    /// The last write began before another had ended, so the store may have taken them in either order.
    writes_overlap: Cell<bool>,
    /// Why the last call failed, and how many have failed in a row.
    failure: Cell<Option<DraftError>>,
    failures: Cell<u32>,
    /// The person has asked for the call that is under way.
    is_asked_for: Cell<bool>,
    /// When the oldest change was made that no write has taken yet.
    waiting_since: Cell<Option<u64>>,
    timer: RefCell<Option<Timeout>>,
    listeners: RefCell<Vec<EventListener>>,
    unload_guard: RefCell<Option<EventListener>>,
    /// Told when the store's draft has changed the copy.
    pub on_arrival: Watchers,
    /// Told when the status may have changed.
    pub on_progress: Watchers,
}

/// How the copy stands to the store.
#[derive(Clone, Copy, PartialEq)]
enum Standing {
    /// It has no change to speak of.
    Untouched,
    Unsaved,
    Saved,
    /// The form was sent or reset, or its draft has expired, and the store has yet to remove that.
    Discarded,
}

impl Mirror {
    /// The mirror for a form that has been mounted. If an earlier form's is still at work, the store is behind it.
    pub fn attach(settings: Settings) -> Rc<Self> {
        let living = MIRRORS.with_borrow_mut(|mirrors| {
            mirrors.retain(|mirror| mirror.strong_count() > 0);
            mirrors.iter().filter_map(Weak::upgrade).find(|mirror| mirror.draft().key() == settings.draft.key())
        });
        let mirror = living.unwrap_or_else(|| Self::new(settings.clone()));
        mirror.set_settings(settings);
        mirror.mounted_forms.update(|count| count + 1);
        mirror.call_store();
        mirror
    }

    fn new(settings: Settings) -> Rc<Self> {
        let backup = backup::read(&settings.draft);
        let standing = match &backup {
            Some(LocalCopy { text: Some(_), .. }) => Standing::Unsaved,
            Some(_) => Standing::Discarded,
            None => Standing::Untouched,
        };
        let mirror = Rc::new(Self {
            settings: RefCell::new(settings),
            copy: RefCell::new(backup.unwrap_or_default()),
            mounted_forms: Cell::new(0),
            is_loaded: Cell::new(false),
            standing: Cell::new(standing),
            calls_under_way: Cell::new(0),
            latest_is_sent: Cell::new(false),
            writes_overlap: Cell::new(false),
            failure: Cell::new(None),
            failures: Cell::new(0),
            is_asked_for: Cell::new(false),
            waiting_since: Cell::new(None),
            timer: RefCell::default(),
            listeners: RefCell::default(),
            unload_guard: RefCell::default(),
            on_arrival: Watchers::default(),
            on_progress: Watchers::default(),
        });
        mirror.listeners.replace(page::observe(&mirror));
        mirror.stand(standing);
        MIRRORS.with_borrow_mut(|mirrors| mirrors.push(Rc::downgrade(&mirror)));
        mirror
    }

    /// Sends what its form has left unsaved.
    pub fn detach(self: &Rc<Self>) {
        self.mounted_forms.update(|count| count.saturating_sub(1));
        self.call_store();
    }

    pub fn set_settings(&self, settings: Settings) {
        self.settings.replace(settings);
    }

    pub fn text(&self) -> Option<String> {
        self.copy.borrow().text.clone()
    }

    pub fn status(&self) -> DraftStatus {
        match self.standing.get() {
            Standing::Untouched | Standing::Discarded => DraftStatus::Idle,
            Standing::Saved => DraftStatus::Saved,
            Standing::Unsaved if self.failure.get().is_some() && !self.is_asked_for.get() => DraftStatus::NotSaved,
            Standing::Unsaved => DraftStatus::Saving,
        }
    }

    pub fn is_calling(&self) -> bool {
        self.calls_under_way.get() > 0
    }

    /// Takes a change, and sends it once there is a pause.
    pub fn change(self: &Rc<Self>, text: Option<String>) {
        if self.is_loaded.get() {
            self.replace_whatever_is_stored();
        }
        // To take back what was typed is not to remove a draft that has yet to be seen.
        let matters = text.is_some() || self.copy.borrow().replaces_until.is_some();
        self.copy.borrow_mut().text = text;
        self.latest_is_sent.set(false);
        self.stand(if matters { Standing::Unsaved } else { Standing::Untouched });
        // Typing doesn't hurry a store that is failing.
        if self.failure.get().is_none() || self.timer.borrow().is_none() {
            let (debounce, since) = (self.draft().pace.debounce, self.waiting_since.get().unwrap_or_else(now));
            self.waiting_since.set(Some(since));
            let waited = Duration::from_millis(now().saturating_sub(since));
            self.call_store_after(debounce.min(debounce.saturating_mul(MOST_DEBOUNCES).saturating_sub(waited)));
        }
        self.on_progress.notify();
    }

    /// The form was sent or reset, so the store's draft is over even if it was never seen.
    pub fn end_draft(self: &Rc<Self>) {
        self.replace_whatever_is_stored();
        let was_changed_since = self.copy.borrow().text.is_some();
        self.stand(if was_changed_since { Standing::Unsaved } else { Standing::Discarded });
        self.call_store();
    }

    pub fn try_again(self: &Rc<Self>) {
        self.failures.set(0);
        self.call_store();
        self.is_asked_for.set(self.is_calling());
        self.on_progress.notify();
    }

    fn draft(&self) -> Rc<Draft> {
        self.settings.borrow().draft.clone()
    }

    fn is_ahead_of_store(&self) -> bool {
        matches!(self.standing.get(), Standing::Unsaved | Standing::Discarded)
    }

    fn replace_whatever_is_stored(&self) {
        let until = &mut self.copy.borrow_mut().replaces_until;
        *until = (*until).max(Some(now()));
    }

    /// Sets the standing, and the backup and the guard that go with it.
    fn stand(self: &Rc<Self>, standing: Standing) {
        self.standing.set(standing);
        if self.is_ahead_of_store() {
            backup::write(&self.draft(), &self.copy.borrow());
        } else {
            backup::remove(&self.draft());
        }
        let mut guard = self.unload_guard.borrow_mut();
        if standing != Standing::Unsaved {
            *guard = None;
        } else if guard.is_none() {
            *guard = page::guard_unload(self, Self::leaving_is_a_risk);
        }
    }

    /// Sends the draft, which gives it the time that the person takes to answer the browser's question.
    fn leaving_is_a_risk(self: &Rc<Self>) -> bool {
        let store = self.settings.borrow().store.clone();
        let will_arrive = self.is_loaded.get()
            && self.failure.get().is_none()
            && store.write_outlives_page(&self.text().unwrap_or_default());
        self.clone().may_end();
        !will_arrive
    }

    fn call_store_after(self: &Rc<Self>, wait: Duration) {
        let mirror = self.clone();
        self.timer.replace(Some(timeout::after(timeout::milliseconds(wait), move || mirror.call_store())));
    }

    /// Makes the call that is due. If one is under way, the end of that one does.
    fn call_store(self: &Rc<Self>) {
        self.timer.take();
        if !self.is_calling() {
            match (self.is_loaded.get(), self.is_ahead_of_store()) {
                (true, true) => self.write(),
                (false, is_ahead) if is_ahead || self.mounted_forms.get() > 0 => self.load(),
                _ => {}
            }
        }
        self.on_progress.notify();
    }

    fn load(self: &Rc<Self>) {
        let (Settings { draft, store, .. }, mirror) = (self.settings.borrow().clone(), self.clone());
        self.calls_under_way.update(|count| count + 1);
        begin(store.read(draft.key().clone()), draft.pace.timeout, move |found| {
            mirror.call_ended(found.and_then(|found| mirror.take_up(found)));
        });
    }

    fn take_up(self: &Rc<Self>, stored: Option<String>) -> Result<(), DraftError> {
        let (Settings { draft, most_bytes, .. }, before) = (self.settings.borrow().clone(), self.copy.borrow().clone());
        let unsaved = self.is_ahead_of_store().then_some(&before);
        let copy = reconcile(stored.as_deref(), unsaved, draft.lifetime, most_bytes)?;
        let (is_stored, is_news) = (copy.text == stored, copy.text != before.text);
        self.copy.replace(copy);
        self.is_loaded.set(true);
        self.stand(match self.standing.get() {
            _ if is_stored => self.standing_once_stored(),
            // The store's draft has expired.
            Standing::Untouched => Standing::Discarded,
            standing => standing,
        });
        if is_news {
            self.on_arrival.notify();
        }
        Ok(())
    }

    fn write(self: &Rc<Self>) {
        let (Settings { draft, store, .. }, mirror) = (self.settings.borrow().clone(), self.clone());
        self.writes_overlap.set(self.is_calling());
        self.latest_is_sent.set(true);
        self.waiting_since.take();
        self.calls_under_way.update(|count| count + 1);
        begin(store.write(draft.key().clone(), self.text()), draft.pace.timeout, move |outcome| {
            if outcome.is_ok() && mirror.latest_is_sent.get() && !mirror.writes_overlap.get() {
                mirror.stand(mirror.standing_once_stored());
            }
            mirror.call_ended(outcome);
        });
    }

    fn standing_once_stored(&self) -> Standing {
        match self.standing.get() {
            Standing::Unsaved | Standing::Saved => Standing::Saved,
            Standing::Untouched | Standing::Discarded => Standing::Untouched,
        }
    }

    fn call_ended(self: &Rc<Self>, outcome: Result<(), DraftError>) {
        self.calls_under_way.update(|count| count - 1);
        self.is_asked_for.set(false);
        let (draft, earlier) = (self.draft(), self.failure.replace(outcome.err()));
        let failures = self.failures.replace(outcome.map_or(self.failures.get().saturating_add(1), |()| 0));
        let awaits_a_pause = self.timer.borrow().is_some() && earlier.is_none();
        match outcome {
            Err(DraftError::Unavailable | DraftError::Full) => {
                self.call_store_after(draft.pace.retry_after.saturating_mul(1 << failures.min(MOST_DOUBLINGS)));
            }
            // The same call would be refused again.
            Err(_) if self.latest_is_sent.get() || !self.is_loaded.get() => {}
            _ if awaits_a_pause => {}
            _ => self.call_store(),
        }
        if !self.is_ahead_of_store() && (self.is_loaded.get() || self.mounted_forms.get() == 0) {
            // A timer would keep the mirror alive, and the next form would not read the store.
            self.timer.take();
        }
        self.on_progress.notify();
        if let Some(error) = outcome.err().filter(|error| earlier != Some(*error)) {
            draft.on_error.emit(error);
        }
    }
}

impl PageObserver for Mirror {
    /// There may be no time to wait for a write that is under way.
    fn may_end(self: Rc<Self>) {
        let is_on_its_way = self.is_calling() && self.latest_is_sent.get();
        if self.is_loaded.get() && self.is_ahead_of_store() && !is_on_its_way {
            self.timer.take();
            self.write();
            self.on_progress.notify();
        }
    }

    fn came_online(self: Rc<Self>) {
        self.failures.set(0);
        self.call_store();
    }
}
