//! A form with its types erased.

use std::rc::Rc;

use yew::{AttrValue, Callback, Html};

use super::FormHandle;
use super::instance::FormInstance;
use super::presentation::FormPresentation;
use super::sending::{OnComplete, Sender};
use crate::flow::TaskRole;
use crate::form::model::{PerStep, SchemaId};
use crate::form::schema::Blueprint;
use crate::form::state::{AnswerTree, StepId, StepRef};
use crate::stepper::{ScopeProvider, StepChange, StepperOptions};
use crate::util::in_use::SERVED;
use crate::util::markup::El;

/// Markup that a builder method has added to a form, such as its review.
pub(crate) type Content = Rc<dyn Fn(&Rc<FormInstance>, StepId) -> Html>;

/// A component that shows nothing, such as the one that keeps a draft.
pub(crate) type Addon = Rc<dyn Fn(&FormHandle) -> Html>;

/// Stands between the form's root and what is in it, and may show something else there, such as the success view.
pub(crate) type Frame = Rc<dyn Fn(&FormHandle, Html) -> Html>;

/// Has the finished struct checked before it is sent.
pub(crate) type CheckFirst = fn(&Rc<Blueprint>, Option<Sender>) -> Sender;

/// What is shown of the steps of one schema.
pub(crate) type StepsOf = (SchemaId, Rc<PerStep<StepPresentation>>);

/// Starts a mounted form's checks and loads. As a pointer, it keeps their code out of a page whose form has none.
pub(crate) type StartTasks = fn(&FormInstance);

/// What the view asks of a form that comes from a server, with the answers and the progress so far.
pub(crate) trait Serving {
    fn answers(&self) -> Rc<AnswerTree>;
    /// Gives a new instance the progress, before its first render.
    fn resume(&self, form: &FormInstance);
    fn options(&self, options: StepperOptions) -> StepperOptions;
    /// Has the open step's `<form>` post, and gives the hidden inputs that belong in it.
    fn plain_form(&self, form: &FormInstance, step: StepRef<'_>, element: El) -> (El, Html);
    /// The button that Enter presses, which must stand before every other.
    fn default_button(&self, form: &FormInstance) -> Html;
    /// What stands in for the app's `on_submit` and `on_complete`, since the server makes the struct.
    fn sending(&self, handle: &FormHandle) -> (Sender, OnComplete);
}

/// What is shown of one step, beside its label and its fields.
#[derive(Clone, Default)]
pub(crate) struct StepPresentation {
    pub rich_label: Option<Html>,
    pub indicator: Option<AttrValue>,
    pub note: Option<AttrValue>,
    pub error: Option<AttrValue>,
    pub on_activate: Option<Callback<()>>,
    pub on_leave: Option<Callback<StepChange>>,
    pub spoken_label: Option<AttrValue>,
    pub unselectable: bool,
    pub content: Vec<Content>,
    pub around_fields: Option<Rc<dyn Fn(Html) -> Html>>,
    /// What it says of itself to a task list.
    pub task_role: TaskRole,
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
    /// The form's own steps first, and then those of the groups in it.
    pub steps: Vec<StepsOf>,
    pub frame: Option<Frame>,
    /// The app's success view, which a server draws without the frame.
    #[cfg(feature = "server")]
    pub success: Option<Rc<dyn Fn(&dyn std::any::Any) -> Html>>,
    pub check_first: Option<CheckFirst>,
    pub action_text: Option<Content>,
    pub footer_text: Option<Content>,
    pub summary: Option<Content>,
    /// Names the record that the answers are for: its draft's key.
    pub record: Option<AttrValue>,
    pub addons: Vec<Addon>,
    pub start_tasks: Option<StartTasks>,
    pub serving: Option<Rc<dyn Serving>>,
}

impl Definition {
    pub fn blueprint_mut(&mut self) -> &mut Blueprint {
        Rc::make_mut(&mut self.blueprint)
    }

    pub fn presentation_mut(&mut self) -> &mut FormPresentation {
        Rc::make_mut(&mut self.presentation)
    }

    pub fn serving(&self) -> Option<&dyn Serving> {
        if SERVED.is_on() { self.serving.as_deref() } else { None }
    }

    pub fn step(&self, step: StepRef<'_>) -> Option<&StepPresentation> {
        let (_, steps) = self.steps.iter().find(|(schema, _)| *schema == step.group().schema().id())?;
        Some(&steps[step.id().number])
    }

    pub fn new(blueprint: Blueprint, presentation: FormPresentation, steps: Vec<StepsOf>) -> Self {
        Self {
            blueprint: Rc::new(blueprint),
            presentation: Rc::new(presentation),
            steps,
            frame: None,
            #[cfg(feature = "server")]
            success: None,
            check_first: None,
            action_text: None,
            footer_text: None,
            summary: None,
            record: None,
            addons: Vec::new(),
            start_tasks: None,
            serving: None,
        }
    }
}
