//! What lasts as long as a `FormStepper`, and what becomes of the answers when its form is made again.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use yew::{AttrValue, UseForceUpdateHandle};

use super::definition::Definition;
use super::handle::FormHandle;
use super::instance::{FormInstance, Surroundings};
use super::live_answers::LiveAnswers;
use super::sending::Completion;
use crate::a11y::Announcer;
use crate::form::model::Conventions;
use crate::form::state::{AnswerTree, Change, Effect, Place, carry_over};
use crate::stepper::{Identity, StepperOptions};
use crate::util::hash::hash;
use crate::util::in_use::ADDITIONS;
use crate::util::watchers::Subscription;

/// Makes the instance for each definition that a `FormStepper` is given. The component owns it.
pub(super) struct Mount {
    pub handle: FormHandle,
    pub completion: Rc<Completion>,
    around: Rc<Surroundings>,
    redraw: UseForceUpdateHandle,
    /// The instance that this component shows, and the definition that it is of.
    shown: RefCell<Option<(Rc<FormInstance>, Rc<Definition>)>>,
    /// The answers are new since the last render, so their tasks have yet to start.
    has_new_answers: Cell<bool>,
    /// The form is the first here with a value to edit, whose steps have yet to be marked as gone through.
    has_new_prefill: Cell<bool>,
    /// For how many renders in a row the form has been a new one.
    #[cfg(debug_assertions)]
    times_remade: Cell<u32>,
    _identity: Identity,
    _stepper_watch: Subscription,
}

impl Mount {
    pub fn new(
        handle: FormHandle,
        definition: &Definition,
        id: Option<&AttrValue>,
        announcer: Announcer,
        redraw: UseForceUpdateHandle,
    ) -> Self {
        let identity =
            Identity::new(id, definition.blueprint.schema.steps().iter().fold(2, |all, step| hash(all, &step.id)));
        let (stepper, moved) = (handle.stepper().clone(), handle.clone());
        Self {
            _stepper_watch: stepper.watch(move || follow_stepper(&moved)),
            around: Rc::new(Surroundings {
                id: identity.base().clone(),
                stepper,
                announcer,
                presses: Rc::default(),
                on_link: RefCell::new(None),
                on_exit: RefCell::new(None),
                errand: RefCell::new(None),
            }),
            handle,
            completion: Rc::default(),
            redraw,
            shown: RefCell::new(None),
            has_new_answers: Cell::new(false),
            has_new_prefill: Cell::new(false),
            #[cfg(debug_assertions)]
            times_remade: Cell::new(0),
            _identity: identity,
        }
    }

    /// The instance for this render.
    pub fn instance(&self, definition: &Rc<Definition>, options: &StepperOptions) -> Rc<FormInstance> {
        let conventions = definition.blueprint.conventions(options.chosen_strings());
        let own_classes = &definition.presentation.classes;
        let classes = if own_classes.is_empty() { options.resolved_classes() } else { own_classes.clone() };
        let (mut old, old_definition) = self.shown.borrow().clone().unzip();
        #[cfg(debug_assertions)]
        self.warn_if_always_remade(old.as_deref(), definition);

        let other_record = |old: &mut Rc<FormInstance>| {
            old.record.is_some() && definition.record.is_some() && old.record != definition.record
        };
        if ADDITIONS.is_on() && old.take_if(other_record).is_some() {
            self.around.errand.take();
            self.around.stepper.forget_progress();
        }
        let alike = old.as_ref().filter(|old| *old.tree().conventions() == conventions && *old.classes() == classes);
        let answers = match alike {
            Some(old) if old_definition.is_some_and(|it| Rc::ptr_eq(&it, definition)) => return old.clone(),
            // Only its settings are new, so checks that are under way go on.
            Some(old) if has_same_start(old, definition) => old.answers.clone(),
            _ => self.new_answers(definition, conventions, old.as_deref()),
        };
        let instance = Rc::new(FormInstance::new(
            definition.blueprint.clone(),
            definition.presentation.clone(),
            classes,
            definition.record.clone(),
            answers,
            self.around.clone(),
            old.as_deref(),
        ));
        if let Some(serving) = definition.serving() {
            // The server has marked the prefilled steps already.
            self.has_new_prefill.set(false);
            if old.is_none() {
                serving.resume(&instance);
            }
        }
        self.shown.replace(Some((instance.clone(), definition.clone())));
        self.handle.set_instance(Some(instance.clone()));
        instance
    }

    pub fn after_render(&self) {
        let shown = self.shown.borrow().clone();
        if let (true, Some((form, definition))) = (self.has_new_answers.take(), shown) {
            self.around.presses.start();
            if let Some(start_tasks) = definition.start_tasks {
                start_tasks(&form);
            }
            if self.has_new_prefill.take() {
                form.mark_prefilled_steps();
            }
            self.handle.dispatcher().flush(true);
        }
    }

    fn new_answers(
        &self,
        definition: &Definition,
        conventions: Conventions,
        old: Option<&FormInstance>,
    ) -> Rc<LiveAnswers> {
        let dispatcher = self.handle.dispatcher();
        let carried = |old: Option<Rc<AnswerTree>>| {
            let mut change = Change::first(&definition.blueprint, conventions.clone(), Place::Page);
            if let Some(old) = old {
                carry_over(&mut change, &old);
            }
            Rc::new(dispatcher.evaluate(|| change.finish()).0)
        };
        let tree = match definition.serving().filter(|_| old.is_none()).map(|serving| serving.answers()) {
            Some(served) if *served.conventions() == conventions => served,
            served => carried(served.or(old.map(FormInstance::tree))),
        };
        let unsaved = old.map(|old| &old.answers).filter(|old| old.has_unsaved_steps());
        let committed = if let Some(old) = unsaved { carried(Some(old.committed())) } else { tree.clone() };
        let answers = Rc::new(LiveAnswers::new(tree, committed, dispatcher.clone()));
        let (redraw, stepper) = (self.redraw.clone(), self.around.stepper.clone());
        answers.observe(Rc::new(move |effect| match effect {
            Effect::StepsChanged => redraw.force_update(),
            Effect::AnswerChanged => stepper.content_changed(),
            Effect::Field(..) | Effect::RestartTask(_) | Effect::ShownChanged => {}
        }));
        self.has_new_answers.set(true);
        self.has_new_prefill.set(self.has_new_prefill.get() || old.is_none_or(|old| old.blueprint.prefill.is_none()));
        answers
    }

    #[cfg(debug_assertions)]
    fn warn_if_always_remade(&self, old: Option<&FormInstance>, definition: &Definition) {
        let remade = old.is_some_and(|old| !Rc::ptr_eq(&old.blueprint.schema, &definition.blueprint.schema));
        self.times_remade.update(|count| if remade { count + 1 } else { 0 });
        if self.times_remade.get() == 5 {
            let advice = "yew-form-stepper: the form is made anew at every render, which starts its background checks \
                          again. Make it in `use_form` or `use_form_with`.";
            web_sys::console::warn_1(&advice.into());
        }
    }
}

impl Drop for Mount {
    fn drop(&mut self) {
        // Another component may have taken the handle over already.
        if self.handle.instance().is_some_and(|form| Rc::ptr_eq(&form.around, &self.around)) {
            self.handle.set_instance(None);
        }
    }
}

/// Whether a definition has the same fields as an instance, and the same value to edit.
fn has_same_start(form: &FormInstance, definition: &Definition) -> bool {
    let (tree, blueprint) = (form.tree(), &definition.blueprint);
    Rc::ptr_eq(tree.schema(), &blueprint.schema) && blueprint.starting_answers(tree.conventions()) == *tree.start()
}

fn follow_stepper(handle: &FormHandle) {
    let Some(form) = handle.instance() else { return };
    if handle.sending().is_some() {
        // A Skip that sends the form is not made until the server agrees, but its step is left out already.
        form.follow_steps(&form.stepper().preview());
    } else {
        form.follow_steps(&form.stepper().statuses());
    }
}
