//! Tells a screen reader of a draft's status, but not at every pause in typing.

use std::cell::Cell;
use std::rc::Rc;

use crate::a11y::Announcer;
use crate::form::draft::format::now;
use crate::storage::DraftStatus;
use crate::strings::{Phrase, Strings};
use crate::util::timeout::{self, Timeout};

/// A save that is quicker than this needs no word until it has ended.
const SLOW_MS: u32 = 1000;
/// While all goes well, nothing is said for this long after "Saved".
const QUIET_MS: u64 = 30_000;

pub(super) fn phrase(status: DraftStatus) -> Option<Phrase> {
    match status {
        DraftStatus::Idle => None,
        DraftStatus::Saving => Some(Phrase::Saving),
        DraftStatus::Saved => Some(Phrase::Saved),
        DraftStatus::NotSaved => Some(Phrase::NotSaved),
    }
}

#[derive(Default)]
pub(super) struct Speech {
    status: Cell<DraftStatus>,
    /// What was last said, and when.
    spoken: Cell<(DraftStatus, u64)>,
    slow_save: Cell<Option<Timeout>>,
}

impl Speech {
    /// `is_calling` says that the store has been called, and the wait for a pause is over.
    pub fn follow(self: &Rc<Self>, status: DraftStatus, is_calling: bool, announcer: &Announcer, strings: &Strings) {
        let (before, timer) = (self.status.replace(status), self.slow_save.take());
        if status == DraftStatus::Saving && is_calling {
            let (speech, announcer, strings) = (Rc::downgrade(self), announcer.clone(), strings.clone());
            let say_saving = move || {
                if let Some(speech) = speech.upgrade().filter(|speech| speech.spoken.get().0 != status) {
                    speech.say(status, &announcer, &strings);
                }
            };
            self.slow_save.set(timer.or_else(|| Some(timeout::after(SLOW_MS, say_saving))));
        } else if status != DraftStatus::Saving && status != before {
            self.say(status, announcer, strings);
        }
    }

    fn say(&self, status: DraftStatus, announcer: &Announcer, strings: &Strings) {
        let (last, time) = self.spoken.get();
        let is_routine = matches!(status, DraftStatus::Saving | DraftStatus::Saved);
        if is_routine && last == DraftStatus::Saved && now().saturating_sub(time) < QUIET_MS {
            return;
        }
        self.spoken.set((status, now()));
        match phrase(status) {
            Some(phrase) => announcer.announce(strings.get(phrase)),
            None => announcer.clear(),
        }
    }
}
