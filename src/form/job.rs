//! Work that takes time: background checks and options that load.

use std::any::Any;
use std::cell::Cell;
use std::future::Future;
use std::pin::Pin;
use std::rc::{Rc, Weak};
use std::time::Duration;

use yew::AttrValue;

use super::evaluate::Trigger;
use super::{Answers, Cue, Event, Store, Value};
use crate::util::timeout::{self, Timeout};

/// How a job ended.
#[derive(Clone)]
pub(crate) enum Outcome {
    Passed,
    Refused(AttrValue),
    Loaded(Value),
    Failed,
}

pub(crate) type Work = Pin<Box<dyn Future<Output = Outcome>>>;
type Begin = Rc<dyn Fn(Option<&dyn Any>, &Answers<'_>) -> Work>;

#[derive(Clone)]
pub(crate) struct Job {
    begin: Begin,
    pub debounce: Duration,
    pub timeout: Duration,
    /// Reached through a pointer, so that a form without jobs links no timers.
    schedule: fn(&Job, Weak<Store>, usize) -> Rc<dyn Any>,
}

impl Job {
    pub fn new(begin: impl Fn(Option<&dyn Any>, &Answers<'_>) -> Work + 'static) -> Self {
        Self { begin: Rc::new(begin), debounce: Duration::from_millis(300), timeout: Duration::from_secs(10), schedule }
    }
}

/// A job on its way. The field holds the only strong reference, so a verdict on an old value finds nobody to tell.
#[derive(Default)]
struct Task {
    debounce: Cell<Option<Timeout>>,
    deadline: Cell<Option<Timeout>>,
}

fn schedule(job: &Job, store: Weak<Store>, index: usize) -> Rc<dyn Any> {
    let task = Rc::new(Task::default());
    let (weak_task, timeout) = (Rc::downgrade(&task), timeout::milliseconds(job.timeout));
    let end = {
        let (task, store) = (weak_task.clone(), store.clone());
        move |outcome| {
            if let (Some(_), Some(store)) = (task.upgrade(), store.upgrade()) {
                store.end_job(index, outcome);
            }
        }
    };
    task.debounce.set(Some(timeout::after(timeout::milliseconds(job.debounce), move || {
        let Some((task, work)) = weak_task.upgrade().zip(store.upgrade().and_then(|store| store.begin_job(index)))
        else {
            return;
        };
        let give_up = end.clone();
        task.deadline.set(Some(timeout::after(timeout, move || give_up(Outcome::Failed))));
        yew::platform::spawn_local(async move { end(work.await) });
    })));
    task
}

impl Store {
    /// Lets jobs run, in rows too.
    pub fn go_live(&self) {
        self.live.set(true);
        for index in 0..self.fields.len() {
            self.start_job(index);
            self.rows(index).iter().for_each(|row| row.go_live());
        }
    }

    fn wanted_job(&self, index: usize) -> Option<&Job> {
        let (spec, field) = (self.spec(index), self.field(index));
        let load = spec.load.as_deref().filter(|_| field.loaded.is_none());
        load.or(spec.check.as_deref()).filter(|_| field.waiting)
    }

    pub(super) fn start_job(&self, index: usize) {
        if let Some(job) = self.wanted_job(index).filter(|_| self.live.get()) {
            let mut field = self.field_mut(index);
            field.task.get_or_insert_with(|| (job.schedule)(job, self.this.clone(), index));
        }
    }

    /// The work that a field is waiting for.
    pub fn begin_job(&self, index: usize) -> Option<Work> {
        Some((self.wanted_job(index)?.begin)(self.value(index).as_deref(), &self.answers_for(index)))
    }

    pub fn end_job(&self, index: usize, outcome: Outcome) {
        let mut field = self.field_mut(index);
        field.task = None;
        match outcome {
            Outcome::Loaded(options) => field.loaded = Some(options),
            outcome => field.outcome = Some(outcome),
        }
        drop(field);
        self.update(index, Trigger::Refresh);
        self.cue(index, Cue::Settled);
        self.tell(Event::Shown);
    }
}
