//! The answers of a mounted form, and who is told when they change.

use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use super::dispatcher::Dispatcher;
use crate::form::state::{AnswerTree, Change, Effect, FieldEvent, FieldId, StepRef};
use crate::util::in_use::LEAVE_DIALOG;

/// Holds a form's current tree, and carries out the effects of each change to it. The form's instance owns it.
///
/// Nothing ever borrows the tree: a reader gets the `Rc`, and a change works on a clone that then takes its place. So
/// the app's code may read the form at any moment.
pub(crate) struct LiveAnswers {
    tree: RefCell<Rc<AnswerTree>>,
    /// The answers when the open step was opened, which discarding its changes returns to.
    committed: RefCell<Rc<AnswerTree>>,
    dispatcher: Rc<Dispatcher>,
    /// In the order of their fields.
    field_views: RefCell<Vec<ObservedField>>,
    observers: RefCell<Vec<Rc<dyn Fn(Effect)>>>,
    /// Whether the stepper asks which steps are unsaved. If not, a change to that needs no render.
    reports_unsaved: Cell<bool>,
    unsaved_steps: Cell<usize>,
}

/// What shows one field.
pub(crate) trait FieldObserver {
    fn follow(&self, event: FieldEvent);
}

struct ObservedField {
    field: FieldId,
    observer: Weak<dyn FieldObserver>,
}

impl LiveAnswers {
    pub fn new(tree: Rc<AnswerTree>, committed: Rc<AnswerTree>, dispatcher: Rc<Dispatcher>) -> Self {
        Self {
            tree: RefCell::new(tree),
            committed: RefCell::new(committed),
            dispatcher,
            field_views: RefCell::default(),
            observers: RefCell::default(),
            reports_unsaved: Cell::new(false),
            unsaved_steps: Cell::new(0),
        }
    }

    pub fn tree(&self) -> Rc<AnswerTree> {
        self.tree.borrow().clone()
    }

    pub fn committed(&self) -> Rc<AnswerTree> {
        self.committed.borrow().clone()
    }

    /// Makes the present answers the ones that discarding returns to.
    pub fn commit(&self) {
        self.committed.replace(self.tree());
        // An empty change has the steps looked at again.
        self.change(&mut |_| {});
    }

    /// Whether a step's answers differ from the committed ones, where the stepper asks before it is left.
    pub fn is_unsaved(&self, step: StepRef<'_>) -> bool {
        LEAVE_DIALOG.is_on() && self.reports_unsaved.get() && !step.equals(&self.committed())
    }

    pub fn has_unsaved_steps(&self) -> bool {
        LEAVE_DIALOG.is_on() && self.unsaved_steps.get() > 0
    }

    pub fn dispatcher(&self) -> &Dispatcher {
        &self.dispatcher
    }

    pub fn report_unsaved(&self, wanted: bool) {
        self.reports_unsaved.set(wanted);
        self.count_unsaved_steps();
    }

    /// Returns whether their number has changed.
    fn count_unsaved_steps(&self) -> bool {
        if !LEAVE_DIALOG.is_on() {
            return false;
        }
        let count = self.tree().steps().filter(|step| self.is_unsaved(*step)).count();
        self.unsaved_steps.replace(count) != count
    }

    /// Makes one change, and acts on its effects. A change within a change is dropped, so the handle, which a
    /// rule can call, comes here through [`Dispatcher::when_free`].
    pub fn change(&self, make: &mut dyn FnMut(&mut Change)) {
        if self.dispatcher.is_evaluating() {
            return;
        }
        let before = self.tree();
        let (tree, mut effects) = self.dispatcher.evaluate(|| {
            let mut change = Change::of(AnswerTree::clone(&before));
            make(&mut change);
            change.finish()
        });
        self.tree.replace(Rc::new(tree));
        if self.count_unsaved_steps() {
            effects.push(Effect::StepsChanged);
        }

        let (observers, mut has_news) = (self.observers.borrow().clone(), false);
        for effect in effects {
            match effect {
                Effect::Field(id, event) => self.tell(id, event),
                Effect::RestartTask(_) => {}
                Effect::StepsChanged | Effect::AnswerChanged | Effect::ShownChanged => has_news = true,
            }
            observers.iter().for_each(|observer| observer(effect));
        }
        self.dispatcher.flush(has_news);
    }

    /// Has `observer` told of every effect, for as long as these answers last.
    pub fn observe(&self, observer: Rc<dyn Fn(Effect)>) {
        self.observers.borrow_mut().push(observer);
    }

    pub fn add_view(&self, id: FieldId, observer: Weak<dyn FieldObserver>) {
        let mut views = self.field_views.borrow_mut();
        if views.len() == views.capacity() {
            views.retain(|view| view.observer.strong_count() > 0);
        }
        // The newest view of a field stands first, and so is the one that is found.
        let slot = views.partition_point(|view| view.field < id);
        views.insert(slot, ObservedField { field: id, observer });
    }

    pub fn tell(&self, id: FieldId, event: FieldEvent) {
        if let Some(view) = self.view_of(id) {
            view.follow(event);
        }
    }

    /// Masks every password that is showing. A view only asks to be drawn again, so none comes or goes meanwhile.
    pub fn hide_secrets(&self) {
        for view in self.field_views.borrow().iter().filter_map(|view| view.observer.upgrade()) {
            view.follow(FieldEvent::HideSecret);
        }
    }

    fn view_of(&self, id: FieldId) -> Option<Rc<dyn FieldObserver>> {
        let views = self.field_views.borrow();
        views.get(views.partition_point(|view| view.field < id)).filter(|view| view.field == id)?.observer.upgrade()
    }
}
