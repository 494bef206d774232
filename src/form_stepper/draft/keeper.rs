//! Decides when a draft is read, written and removed.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use super::Draft;
use super::capture::{changed_answers, progress};
use super::refill::Refill;
use crate::form_stepper::FormHandle;
use crate::form_stepper::session::Session;
use crate::stepper::PastStep;
use crate::storage::DraftError;
use crate::storage::format::{Answers, Content, Decoded, Progress, decode, encode};

pub(super) struct Keeper {
    form: FormHandle,
    pub draft: RefCell<Rc<Draft>>,
    /// The form as of the last look. Nothing is written until it differs, so a reload doesn't put off expiry.
    seen: RefCell<Content>,
    /// What the store held when it was last read or written, unless that is a newer draft.
    stored: RefCell<Option<String>>,
    /// The answers that the form was completed with, which are no draft.
    sent: RefCell<Option<Answers>>,
    /// The counts of resets and completions when they were last looked at.
    endings: Cell<(u32, u32)>,
    /// Whether the move to the draft's step has yet to be made.
    resuming: Cell<bool>,
    /// The session to save. It is held here since the form may be unmounted first.
    due: Cell<Option<Rc<Session>>>,
    reported: Cell<Option<DraftError>>,
}

fn now() -> u64 {
    js_sys::Date::now() as u64
}

impl Keeper {
    pub fn new(form: FormHandle, draft: Rc<Draft>) -> Self {
        Self {
            endings: Cell::new(form.endings()),
            form,
            draft: RefCell::new(draft),
            seen: RefCell::default(),
            stored: RefCell::default(),
            sent: RefCell::default(),
            resuming: Cell::default(),
            due: Cell::default(),
            reported: Cell::default(),
        }
    }

    fn draft(&self) -> Rc<Draft> {
        self.draft.borrow().clone()
    }

    pub fn restore(&self) {
        let Some(session) = self.form.session() else { return };
        self.seen.borrow_mut().progress = progress(&session.stepper.statuses());
        let outcome = self.load(&session).and_then(|found| found.map_or(Ok(()), |found| self.take_up(&session, found)));
        self.report(outcome);
    }

    fn load(&self, session: &Session) -> Result<Option<Decoded>, DraftError> {
        let draft = self.draft();
        let Some(text) = draft.store.load(&draft.key)? else { return Ok(None) };
        let found = decode(&text, session.store.env.limits.payload_bytes)?;
        let age = u128::from(now().saturating_sub(found.saved));
        if draft.lifetime.is_some_and(|lifetime| age >= lifetime.as_millis()) {
            return draft.store.remove(&draft.key).map(|()| None);
        }
        self.stored.replace(Some(text));
        Ok(Some(found))
    }

    fn take_up(&self, session: &Session, found: Decoded) -> Result<(), DraftError> {
        let Content { answers, progress } = found.content;
        let typed_already = session.store.fields.iter().any(|field| field.borrow().edited);
        let refill = Refill::of(&session.store, &answers);

        let Progress { step, passed, skipped } = &progress;
        let marks = passed.iter().map(|id| (id, false)).chain(skipped.iter().map(|id| (id, true)));
        let marks: Vec<_> = marks.map(|(id, left_out)| PastStep { id: id.clone().into(), left_out }).collect();
        // Someone who has begun to type is not taken to another step.
        let step = step.clone().filter(|id| !typed_already && session.store.schema.find_step(id).is_some());
        session.stepper.resume(&marks, step.map(Into::into));
        self.resuming.set(true);

        let content = Content { answers: changed_answers(&session.store), progress };
        self.seen.replace(content.clone());
        if typed_already || refill.found_secret {
            self.put(session, Some(encode(&content, if typed_already { now() } else { found.saved })))?;
        }
        match (refill.too_many_rows, found.incomplete) {
            (true, _) => Err(DraftError::TooLarge),
            (_, true) => Err(DraftError::Damaged),
            _ => Ok(()),
        }
    }

    /// Runs whenever an answer or a step may have changed.
    pub fn follow(self: &Rc<Self>) {
        let Some(session) = self.form.session() else { return };
        let endings = self.form.endings();
        let before = self.endings.replace(endings);
        if before != endings {
            // At once, since the app may leave the page as soon as it hears of the completion.
            let answers = changed_answers(&session.store);
            self.sent.replace((before.0 == endings.0).then(|| answers.clone()));
            self.seen.borrow_mut().answers = answers;
            self.due.take();
            self.report(self.put(&session, None));
        } else if self.due.replace(Some(session)).is_none() {
            // A microtask writes once for all the news of one event, and runs before the page can be left.
            let keeper = self.clone();
            yew::platform::spawn_local(async move { _ = keeper.due.take().map(|session| keeper.save(&session)) });
        }
    }

    fn save(&self, session: &Session) {
        let steps = session.stepper.statuses();
        self.resuming.set(self.resuming.get() && !session.stepper.is_settled());
        let steps_are_known = !self.resuming.get() && !steps.is_empty();
        let content = Content {
            answers: changed_answers(&session.store),
            progress: if steps_are_known { progress(&steps) } else { self.seen.borrow().progress.clone() },
        };
        if content == *self.seen.borrow() {
            return;
        }
        let untouched = content.answers.is_empty() && session.stepper.is_first();
        let worth_keeping = !untouched && self.sent.borrow().as_ref() != Some(&content.answers);
        let text = worth_keeping.then(|| encode(&content, now()));
        self.seen.replace(content);
        if text.is_some() || self.stored.borrow().is_some() {
            self.report(self.put(session, text));
        }
    }

    /// Writes the draft, or removes it for `None`.
    fn put(&self, session: &Session, text: Option<String>) -> Result<(), DraftError> {
        let (draft, most_bytes) = (self.draft(), session.store.env.limits.payload_bytes);
        // Another tab, with a newer version of the app, may have written since.
        let foreign = draft.store.load(&draft.key)?.filter(|held| self.stored.borrow().as_ref() != Some(held));
        if foreign.is_some_and(|held| matches!(decode(&held, most_bytes), Err(DraftError::Newer))) {
            return Err(DraftError::Newer);
        }
        match &text {
            Some(text) if text.len() > most_bytes => return Err(DraftError::TooLarge),
            Some(text) => draft.store.save(&draft.key, text)?,
            None => draft.store.remove(&draft.key)?,
        }
        self.stored.replace(text);
        Ok(())
    }

    fn report(&self, outcome: Result<(), DraftError>) {
        let error = outcome.err();
        if self.reported.replace(error) != error {
            error.into_iter().for_each(|error| self.draft().on_error.emit(error));
        }
    }
}
