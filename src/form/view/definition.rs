//! A form with its types erased.

use std::rc::Rc;

use yew::{AttrValue, Callback, Html};

use super::FormHandle;
use super::instance::FormInstance;
use super::presentation::FormPresentation;
use crate::form::model::{PerStep, StepNumber};
use crate::form::schema::Blueprint;
use crate::stepper::ScopeProvider;

/// Markup that a builder method has added to a form, such as its review.
pub(crate) type Content = Rc<dyn Fn(&Rc<FormInstance>, StepNumber) -> Html>;

/// A component that shows nothing, such as the one that keeps a draft.
pub(crate) type Addon = Rc<dyn Fn(&FormHandle) -> Html>;

/// Starts a mounted form's checks and loads. As a pointer, it keeps their code out of a page whose form has none.
pub(crate) type StartTasks = fn(&FormInstance);

/// What is shown of one step, beside its label and its fields.
#[derive(Clone, Default)]
pub(crate) struct StepPresentation {
    pub rich_label: Option<Html>,
    pub indicator: Option<AttrValue>,
    pub note: Option<AttrValue>,
    pub error: Option<AttrValue>,
    pub on_activate: Option<Callback<()>>,
    pub content: Vec<Content>,
    /// Names the account that a password in the step is for.
    pub username: Option<Content>,
    /// Set once the step holds content of the app's, which may ask for the stepper around it.
    pub provide: Option<ScopeProvider>,
}

/// All that a [`Form`](crate::Form) holds. It has no answers, and any number of mounted forms may share one.
#[derive(Clone)]
pub(crate) struct Definition {
    pub blueprint: Rc<Blueprint>,
    pub presentation: Rc<FormPresentation>,
    pub steps: Rc<PerStep<StepPresentation>>,
    pub action_text: Option<Content>,
    pub footer_text: Option<Content>,
    pub summary: Option<Content>,
    /// Names the record that the answers are for: its draft's key.
    pub record: Option<AttrValue>,
    pub addons: Vec<Addon>,
    pub start_tasks: Option<StartTasks>,
}

impl Definition {
    pub fn blueprint_mut(&mut self) -> &mut Blueprint {
        Rc::make_mut(&mut self.blueprint)
    }

    pub fn presentation_mut(&mut self) -> &mut FormPresentation {
        Rc::make_mut(&mut self.presentation)
    }

    pub fn new(blueprint: Blueprint, presentation: FormPresentation, steps: PerStep<StepPresentation>) -> Self {
        Self {
            blueprint: Rc::new(blueprint),
            presentation: Rc::new(presentation),
            steps: Rc::new(steps),
            action_text: None,
            footer_text: None,
            summary: None,
            record: None,
            addons: Vec::new(),
            start_tasks: None,
        }
    }
}
