//! Runs background checks and loads in a page.

use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};
use std::time::Duration;

use super::uploads::Uploads;
use crate::form::model::UPLOADS;
use crate::form::schema::Outcome;
use crate::form::state::{Effect, FieldId};
use crate::form::view::instance::FormInstance;
use crate::form::view::live_answers::LiveAnswers;
use crate::form::view::press::PressGuard;
use crate::util::timeout::{self, Timeout};

/// Keeps one task under way for each field that is waiting. It lasts as long as the answers that it observes.
pub(crate) struct TaskRunner {
    answers: Weak<LiveAnswers>,
    presses: Rc<PressGuard>,
    running: RefCell<Vec<Rc<Task>>>,
}

/// The runner holds the only strong reference, so the outcome for an old answer finds nobody to tell.
struct Task {
    field: FieldId,
    runner: Weak<TaskRunner>,
    debounce: Cell<Option<Timeout>>,
    deadline: Cell<Option<Timeout>>,
}

impl TaskRunner {
    /// Call this once the form is in a browser's page.
    pub fn start(form: &FormInstance) {
        if UPLOADS.is_on() {
            Uploads::start(form);
        }
        let (answers, presses) = (&form.answers, &form.around.presses);
        let runner =
            Rc::new(Self { answers: Rc::downgrade(answers), presses: presses.clone(), running: RefCell::default() });
        for field in answers.tree().all_fields() {
            runner.restart(field.id());
        }
        answers.observe(Rc::new(move |effect| {
            if let Effect::RestartTask(id) = effect {
                runner.restart(id);
            }
        }));
    }

    fn restart(self: &Rc<Self>, id: FieldId) -> Option<()> {
        let tree = self.answers.upgrade()?.tree();
        self.running.borrow_mut().retain(|task| task.field != id && tree.field(task.field).is_some());
        let timing = tree.field(id)?.awaited_task()?.timing;
        let task = Rc::new(Task {
            field: id,
            runner: Rc::downgrade(self),
            debounce: Cell::new(None),
            deadline: Cell::new(None),
        });
        let waiting = Rc::downgrade(&task);
        let begin = move || _ = waiting.upgrade().and_then(|task| task.begin(timing.timeout));
        task.debounce.set(Some(timeout::after(timeout::milliseconds(timing.debounce), begin)));
        self.running.borrow_mut().push(task);
        Some(())
    }
}

impl Task {
    fn begin(self: Rc<Self>, limit: Duration) -> Option<()> {
        let mut work = None;
        self.runner.upgrade()?.answers.upgrade()?.change(&mut |change| work = change.begin_task(self.field));
        let (work, late, done) = (work?, Rc::downgrade(&self), Rc::downgrade(&self));
        let give_up = move || _ = Self::end(late, Outcome::Failed);
        self.deadline.set(Some(timeout::after(timeout::milliseconds(limit), give_up)));
        yew::platform::spawn_local(async move { _ = Self::end(done, work.await) });
        Some(())
    }

    /// An outcome can show an error, which must not move the page under a press.
    fn end(task: Weak<Self>, outcome: Outcome) -> Option<()> {
        let runner = task.upgrade()?.runner.upgrade()?;
        let answers = runner.answers.clone();
        runner.presses.after_press(Box::new(move || {
            if let Some((field, answers)) = task.upgrade().map(|task| task.field).zip(answers.upgrade()) {
                answers.change(&mut |change| change.end_task(field, outcome.clone()));
            }
        }));
        Some(())
    }
}
