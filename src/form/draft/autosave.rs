//! Decides when a draft is read, written and removed.

use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use yew::{AttrValue, Callback};

use super::Draft;
use super::capture::{Extent, changed_answers, progress};
use super::format::{Content, Decoded, Progress, SavedFields, decode, encode, now};
use super::merge::apply_changes;
use super::refill::{Findings, refill};
use crate::form::state::AnswerTree;
use crate::form::view::{FormHandle, FormInstance, FormObserver};
use crate::stepper::PastStep;
use crate::storage::DraftError;
use crate::util::hash::hash;

/// A send of some draft's answers that is on its way, and the forms that have been mounted for that draft since.
struct PendingSend {
    key: AttrValue,
    waiting: Vec<Weak<Autosave>>,
}

thread_local! {
    static PENDING_SENDS: RefCell<Vec<PendingSend>> = const { RefCell::new(Vec::new()) };
}

/// Keeps one mounted form's draft. Its component owns it, and a send keeps it alive until the reply.
///
/// Other tabs may share the store, so it writes only the fields that have changed here, over what the store holds.
pub(super) struct Autosave {
    handle: FormHandle,
    draft: RefCell<Rc<Draft>>,
    /// The form as it was when it was last saved. Nothing is written until it differs, so a reload doesn't put off expiry.
    saved: RefCell<Content>,
    stored: RefCell<Stored>,
    /// The answers that the form was completed with, which are no draft.
    sent: RefCell<Option<SavedFields>>,
    phase: Cell<Phase>,
    /// The form to save. It is held here since it may be unmounted first.
    due: Cell<Option<Rc<FormInstance>>>,
    most_bytes: Cell<usize>,
    reported: Cell<Option<DraftError>>,
    /// Is told, after each look at the form, whether the store has taken all of it.
    on_kept: Option<Callback<bool>>,
}

/// The store as of the last look.
#[derive(Default)]
struct Stored {
    text: Option<String>,
    /// What the text says, less what no longer fits the form.
    content: Content,
    /// The hashes of this form's writes that the store has yet to hand back, oldest first. A removal is `None`.
    on_their_way: Vec<Option<u32>>,
}

impl Stored {
    fn may_hold_a_draft(&self) -> bool {
        self.on_their_way.last().map_or(self.text.is_some(), Option::is_some)
    }

    /// A store that writes behind hands back earlier writes, which must not look like another tab's work.
    fn position_of_own(&self, text: Option<&str>) -> Option<usize> {
        let wanted = text.map(|text| hash(0, text));
        self.on_their_way.iter().position(|own| *own == wanted)
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Phase {
    /// The draft has yet to be read.
    Starting,
    /// The move to the draft's step has yet to be made.
    Resuming,
    Following,
    /// The form has been unmounted. Its handle may serve another by now.
    Stopped,
}

impl Autosave {
    pub fn new(handle: FormHandle, draft: Rc<Draft>, on_kept: Option<Callback<bool>>) -> Self {
        Self {
            handle,
            draft: RefCell::new(draft),
            saved: RefCell::default(),
            stored: RefCell::default(),
            sent: RefCell::default(),
            phase: Cell::new(Phase::Starting),
            due: Cell::default(),
            most_bytes: Cell::new(0),
            reported: Cell::default(),
            on_kept,
        }
    }

    pub fn set_draft(&self, draft: Rc<Draft>) {
        self.draft.replace(draft);
    }

    /// Reads the draft. If an earlier mount is sending it, that waits until it is known whether there still is one.
    pub fn start(self: &Rc<Self>) {
        let key = self.draft().key().clone();
        let must_wait = PENDING_SENDS.with_borrow_mut(|sends| {
            sends.iter_mut().find(|send| send.key == key).map(|send| send.waiting.push(Rc::downgrade(self))).is_some()
        });
        let Some(form) = self.form().filter(|_| !must_wait) else { return };
        self.most_bytes.set(form.blueprint.limits.payload_bytes);
        self.phase.set(Phase::Following);
        self.saved.borrow_mut().progress = progress(&form.stepper().statuses());
        let outcome = self.load().and_then(|found| found.map_or(Ok(()), |found| self.take_up(&form, found)));
        self.report(outcome);
        self.follow();
    }

    /// Saves the last change, and takes no further notice of the form.
    pub fn stop(&self) {
        self.save_if_due();
        self.phase.set(Phase::Stopped);
    }

    /// Runs whenever an answer or a step may have changed.
    pub fn follow(self: &Rc<Self>) {
        let Some(form) = self.form().filter(|_| self.phase.get() != Phase::Starting) else { return };
        if self.due.replace(Some(form)).is_none() {
            // A microtask writes once for all the news of one event, and runs before the page can be left.
            let autosave = self.clone();
            yew::platform::spawn_local(async move { autosave.save_if_due() });
        }
    }

    fn draft(&self) -> Rc<Draft> {
        self.draft.borrow().clone()
    }

    /// The mounted form, unless it has moved on to another record.
    fn form(&self) -> Option<Rc<FormInstance>> {
        let form = self.handle.instance()?;
        (self.phase.get() != Phase::Stopped && form.record.as_ref() == Some(self.draft().key())).then_some(form)
    }

    fn load(&self) -> Result<Option<Decoded>, DraftError> {
        let draft = self.draft();
        let Some(text) = draft.store.load(draft.key())? else { return Ok(None) };
        let found = decode(&text, self.most_bytes.get())?;
        let age = u128::from(now().saturating_sub(found.saved));
        if draft.lifetime.is_some_and(|lifetime| age >= lifetime.as_millis()) {
            return draft.store.remove(draft.key()).map(|()| None);
        }
        self.stored.borrow_mut().text = Some(text);
        Ok(Some(found))
    }

    fn take_up(&self, form: &FormInstance, found: Decoded) -> Result<(), DraftError> {
        let Content { answers, progress, .. } = found.content;
        let typed_already = form.tree().root().fields().any(|field| field.is_edited());
        let mut findings = Findings::default();
        form.answers.change(&mut |change| findings = refill(change, &answers, Extent::Draft));
        // Discarding a step's changes returns to these answers, and not to none.
        form.answers.commit();

        let Progress { step, passed, skipped } = &progress;
        let marks = passed.iter().map(|id| (id, false)).chain(skipped.iter().map(|id| (id, true)));
        let marks: Vec<_> = marks.map(|(id, left_out)| PastStep { id: id.clone().into(), left_out }).collect();
        // Someone who has begun to type is not taken to another step.
        let step = step.clone().filter(|id| !typed_already && form.tree().find_step(id).is_some());
        form.stepper().resume(&marks, step.map(Into::into));
        self.phase.set(Phase::Resuming);

        let content = Content { answers: changed_answers(&form.tree()), progress, shown: Vec::new() };
        self.saved.replace(content.clone());
        self.stored.borrow_mut().content = content.clone();
        if typed_already || findings.secret {
            self.write(Some(content), if typed_already { now() } else { found.saved })?;
        }
        match (findings.too_many_rows, found.incomplete) {
            (true, _) => Err(DraftError::TooLarge),
            (_, true) => Err(DraftError::Damaged),
            _ => Ok(()),
        }
    }

    fn save_if_due(&self) {
        let Some(form) = self.due.take() else { return };
        self.most_bytes.set(form.blueprint.limits.payload_bytes);
        if form.stepper().is_settled() {
            self.phase.set(Phase::Following);
        }
        let (steps, before) = (form.stepper().statuses(), self.saved.borrow().clone());
        let steps_are_known = self.phase.get() == Phase::Following && !steps.is_empty();
        let current = Content {
            answers: changed_answers(&form.tree()),
            progress: if steps_are_known { progress(&steps) } else { before.progress.clone() },
            shown: Vec::new(),
        };
        let mut is_kept = true;
        if current != before {
            let outcome = self.save(&before, &current, form.stepper().is_first());
            is_kept = outcome.is_ok();
            if is_kept {
                self.saved.replace(current);
            }
            self.report(outcome);
        }
        if let Some(listener) = &self.on_kept {
            listener.emit(is_kept);
        }
    }

    fn save(&self, before: &Content, current: &Content, on_first_step: bool) -> Result<(), DraftError> {
        let mut content = self.stored_content()?;
        if !self.stored.borrow().may_hold_a_draft() && content == Content::default() {
            content = current.clone();
        }
        apply_changes(&mut content.answers, &before.answers, &current.answers);
        if current.progress != before.progress {
            content.progress = current.progress.clone();
        }

        let is_untouched = content.answers.is_empty() && on_first_step;
        if !is_untouched && self.sent.borrow().as_ref() != Some(&content.answers) {
            self.write(Some(content), now())
        } else if self.stored.borrow().may_hold_a_draft() {
            self.write(None, now())
        } else {
            Ok(())
        }
    }

    /// What the store holds now, which another tab may have written.
    fn stored_content(&self) -> Result<Content, DraftError> {
        let draft = self.draft();
        let text = draft.store.load(draft.key())?;
        let stored = self.stored.borrow();
        match text.as_deref().map(|text| decode(text, self.most_bytes.get())) {
            _ if text == stored.text || stored.position_of_own(text.as_deref()).is_some() => Ok(stored.content.clone()),
            None => Err(DraftError::Removed),
            Some(Ok(found)) => Ok(found.content),
            Some(Err(DraftError::Newer)) => Err(DraftError::Newer),
            Some(Err(_)) => Ok(stored.content.clone()),
        }
    }

    /// Writes the draft, or removes it for `None`.
    fn write(&self, content: Option<Content>, time: u64) -> Result<(), DraftError> {
        let draft = self.draft();
        let given = content.as_ref().map(|content| encode(content, time));
        match &given {
            Some(text) if text.len() > self.most_bytes.get() => return Err(DraftError::TooLarge),
            Some(text) => draft.store.save(draft.key(), text)?,
            None => draft.store.remove(draft.key())?,
        }
        let text = draft.store.load(draft.key())?;
        let mut stored = self.stored.borrow_mut();
        stored.on_their_way.push(given.as_deref().map(|text| hash(0, text)));
        if let Some(arrived) = stored.position_of_own(text.as_deref()) {
            stored.on_their_way.drain(..=arrived);
        }
        (stored.text, stored.content) = (text, content.unwrap_or_default());
        Ok(())
    }

    /// Removes the draft at once, since the app may leave the page as soon as it hears that the form has ended.
    fn remove(&self) {
        self.report(match self.stored_content() {
            Err(error @ (DraftError::Newer | DraftError::Unavailable)) => Err(error),
            _ => self.write(None, now()),
        });
    }

    fn report(&self, outcome: Result<(), DraftError>) {
        let error = outcome.err();
        if self.reported.replace(error) != error
            && let Some(error) = error
        {
            self.draft().on_error.emit(error);
        }
    }
}

impl FormObserver for Autosave {
    fn forbids_sending(&self) -> bool {
        PENDING_SENDS.with_borrow(|sends| sends.iter().any(|send| send.key == *self.draft().key()))
    }

    fn send_began(&self) {
        let send = PendingSend { key: self.draft().key().clone(), waiting: Vec::new() };
        PENDING_SENDS.with_borrow_mut(|sends| sends.push(send));
    }

    fn send_ended(&self, sent: Option<&AnswerTree>) {
        if let Some(sent) = sent {
            let answers = changed_answers(sent);
            // What was typed while the form was on its way is still to be sent, and so is kept.
            let latest =
                self.form().map_or_else(|| self.saved.borrow().answers.clone(), |form| changed_answers(&form.tree()));
            if latest == answers {
                self.due.take();
                self.saved.borrow_mut().answers = latest;
                self.remove();
            }
            self.sent.replace(Some(answers));
        }
        let key = self.draft().key().clone();
        let ended =
            PENDING_SENDS.with_borrow_mut(|sends| Some(sends.remove(sends.iter().position(|send| send.key == key)?)));
        ended
            .into_iter()
            .flat_map(|send| send.waiting)
            .filter_map(|it| it.upgrade())
            .for_each(|autosave| autosave.start());
    }

    fn was_reset(&self) {
        if self.form().is_none() {
            return;
        }
        self.due.take();
        self.sent.take();
        self.saved.borrow_mut().answers.clear();
        self.remove();
    }
}
