//! The typed way to describe a form. Types stop here: under it a form is a [`Definition`].

mod assemble;
mod builder;
mod form;
mod input;
mod inputs;
mod macros;
mod step;

use std::any::Any;
use std::rc::Rc;

pub use assemble::{Assembler, Cursor, Fields};
pub use builder::{DefinitionError, FormBuilder};
pub use form::{AnyForm, ButtonsFor, ClassNamesFor, Form, MultiStepButtons, SingleStepButton};
pub use input::Input;
pub use step::Step;
use yew::{AttrValue, Html};

use super::FormHandle;
use super::controls::Widget;
use super::field::Field;
use super::session::Session;
use crate::answer::Locale;
use crate::class_names::ClassMap;
use crate::form::{Choices, Env, Limits, Raw, Schema, Store, Value};
use crate::stepper::StepPanelProps;
use crate::strings::Strings;

/// Markup that is reached through a pointer, so that a form which doesn't ask for it doesn't link it.
pub(super) type Content = Rc<dyn Fn(&Rc<Session>, usize) -> Html>;

/// What is shown of a field.
#[derive(Clone)]
pub(super) struct Look {
    pub widget: Rc<dyn Widget>,
    pub label: AttrValue,
    pub hint: Option<AttrValue>,
    pub placeholder: Option<AttrValue>,
    pub autocomplete: Option<AttrValue>,
    pub accept: Option<AttrValue>,
    pub after: Html,
    /// Draws the note under the control, for a field that has one.
    pub footer: Option<fn(&Rc<Field>) -> Html>,
    pub choices: Option<Choices>,
    /// What one row of a repeated group is called, and its fields.
    pub row: Option<(AttrValue, Rc<Vec<Look>>)>,
}

#[derive(Clone)]
pub(super) struct StepLook {
    /// Everything about the panel that the answers don't decide.
    pub panel: StepPanelProps,
    pub content: Vec<Content>,
}

/// Goes between a store and the app's struct.
pub(super) trait Binding {
    /// The struct, unless an answer that it needs is missing.
    fn assemble(&self, store: &Store) -> Option<Box<dyn Any>>;
    /// One value for each field of `schema`.
    fn take_apart(&self, whole: &dyn Any, schema: &Schema) -> Vec<Option<Value>>;
}

#[derive(Clone)]
pub(super) struct Definition {
    pub schema: Rc<Schema>,
    pub looks: Rc<Vec<Look>>,
    pub steps: Rc<Vec<StepLook>>,
    pub binding: Rc<dyn Binding>,
    pub settings: Settings,
}

#[derive(Clone, Default)]
pub(super) struct Settings {
    pub title: Option<AttrValue>,
    pub heading_level: Option<u8>,
    pub previous: Option<AttrValue>,
    pub next: Option<AttrValue>,
    pub last: Option<AttrValue>,
    pub skip: Option<AttrValue>,
    pub classes: ClassMap,
    pub action_text: Option<Content>,
    pub footer_text: Option<Content>,
    pub summary: Option<Content>,
    pub strings: Option<Strings>,
    pub locale: Option<Locale>,
    pub limits: Limits,
    /// Marks an edit form's steps as gone through.
    pub on_start: Option<fn(&Session)>,
    pub prefill: Option<Rc<Vec<Option<Value>>>>,
    /// Names the record that the answers are for: its draft's key.
    pub record: Option<AttrValue>,
    /// Components that show nothing, such as the one that keeps a draft.
    pub addons: Vec<Rc<dyn Fn(&FormHandle) -> Html>>,
}

impl Definition {
    /// The form's own texts win over `around`, which are those of the stepper's options.
    pub fn env(&self, around: Option<&Strings>) -> Env {
        let strings = self.settings.strings.as_ref().or(around).cloned().unwrap_or_default();
        Env { locale: self.settings.locale.unwrap_or(strings.locale()), strings, limits: self.settings.limits }
    }

    fn starting_answers(&self, env: &Env) -> Vec<Raw> {
        self.schema.starting_answers(self.settings.prefill.as_deref().map(Vec::as_slice), env)
    }

    pub fn new_store(&self, env: Env) -> Rc<Store> {
        let initial = self.starting_answers(&env);
        Store::new(self.schema.clone(), Rc::new(env), initial)
    }

    /// Whether `store` was made for the same fields and the same value to edit.
    pub fn fits(&self, store: &Store) -> bool {
        Rc::ptr_eq(&self.schema, &store.schema) && self.starting_answers(&store.env) == store.initial
    }

    pub fn is_for_another_record(&self, earlier: &Self) -> bool {
        self.settings.record.as_ref().zip(earlier.settings.record.as_ref()).is_some_and(|(ours, theirs)| ours != theirs)
    }
}
