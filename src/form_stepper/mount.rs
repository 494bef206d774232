//! What lasts as long as a `FormStepper`, and what becomes of the answers when its form is made again.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use yew::{AttrValue, UseForceUpdateHandle};

use super::FormHandle;
use super::define::Definition;
use super::session::Session;
use crate::a11y::Announcer;
use crate::form::{Env, Event, Store};
use crate::stepper::{Identity, StepperOptions};
use crate::util::hash::hash;
use crate::util::watchers::Subscription;

pub(super) struct Mount {
    pub form: FormHandle,
    identity: Identity,
    announcer: Announcer,
    observer: Rc<dyn Fn(Event)>,
    _stepper_watch: Subscription,
    /// Whether the store is new since the last render, and whether it is the first with a value to edit.
    fresh: Cell<Option<bool>>,
    /// For how many renders in a row the form has been a new one.
    #[cfg(debug_assertions)]
    remade: Cell<u32>,
}

impl Drop for Mount {
    fn drop(&mut self) {
        self.form.hub.session.take();
    }
}

impl Mount {
    pub fn new(
        form: FormHandle,
        definition: &Definition,
        id: Option<&AttrValue>,
        announcer: Announcer,
        redraw: UseForceUpdateHandle,
    ) -> Self {
        let (told, moved) = (form.clone(), form.clone());
        let observer = Rc::new(move |event| {
            match event {
                Event::Steps => redraw.force_update(),
                Event::Answer => told.stepper.content_changed(),
                Event::Shown => {}
            }
            told.hub.watchers.notify();
        });
        let content = definition.schema.steps.iter().fold(2, |all, step| hash(all, &step.id));
        Self {
            identity: Identity::new(id, content),
            _stepper_watch: form.stepper.watch(move || _ = moved.session().inspect(|session| session.follow_stepper())),
            form,
            announcer,
            observer,
            fresh: Cell::new(None),
            #[cfg(debug_assertions)]
            remade: Cell::new(0),
        }
    }

    pub fn session(&self, definition: &Rc<Definition>, options: &StepperOptions) -> Rc<Session> {
        let env = definition.env(options.chosen_strings());
        let own_classes = Some(&definition.settings.classes).filter(|classes| !classes.is_empty());
        let classes = own_classes.cloned().unwrap_or_else(|| options.resolved_classes());
        let mut old = self.form.session();
        #[cfg(debug_assertions)]
        self.warn_if_always_remade(old.as_deref(), definition);
        if old.take_if(|old| definition.is_for_another_record(&old.definition)).is_some() {
            self.form.stepper.forget_progress();
        }
        let alike = old.as_ref().filter(|old| *old.store.env == env && old.classes == classes);
        let store = match alike {
            Some(old) if Rc::ptr_eq(&old.definition, definition) => return old.clone(),
            // Only its settings are new, so checks that are under way go on.
            Some(old) if definition.fits(&old.store) => old.store.clone(),
            _ => self.new_store(definition, env, old.as_deref()),
        };
        let session = Rc::new(Session {
            definition: definition.clone(),
            store,
            stepper: self.form.stepper.clone(),
            watchers: self.form.hub.watchers.clone(),
            id: self.identity.base().clone(),
            classes,
            announcer: self.announcer.clone(),
            on_link: RefCell::new(None),
            changing: RefCell::new(None),
            return_to: Cell::new(None),
            summarised: Cell::new(None),
            result: Cell::new(None),
        });
        old.inspect(|old| session.take_over(old));
        self.form.hub.session.replace(Some(session.clone()));
        session
    }

    fn new_store(&self, definition: &Definition, env: Env, old: Option<&Session>) -> Rc<Store> {
        let store = definition.new_store(env);
        old.inspect(|old| store.carry_over(&old.store));
        store.observe(&self.observer);
        self.fresh.set(Some(old.is_none_or(|old| old.definition.settings.prefill.is_none())));
        store
    }

    #[cfg(debug_assertions)]
    fn warn_if_always_remade(&self, old: Option<&Session>, definition: &Definition) {
        let remade = old.is_some_and(|old| !Rc::ptr_eq(&old.store.schema, &definition.schema));
        self.remade.update(|count| if remade { count + 1 } else { 0 });
        if self.remade.get() == 5 {
            let advice = "yew-form-stepper: the form is made anew at every render, which starts its background checks \
                          again. Make it in `use_form` or `use_form_with`.";
            web_sys::console::warn_1(&advice.into());
        }
    }

    pub fn after_render(&self) {
        if let Some((session, first_prefill)) = self.form.session().zip(self.fresh.take()) {
            session.store.go_live();
            if first_prefill {
                session.start();
            }
            session.watchers.notify();
        }
    }
}
