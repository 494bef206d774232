//! One step of a form.

use std::fmt;
use std::marker::PhantomData;
use std::rc::Rc;

use yew::{AttrValue, Callback, Html};

use crate::flow::TaskRole;
use crate::form::model::Answers;
use crate::form::model::kind::{MayBeAbsent, Presence, Present};
use crate::form::schema::StepSpec;
use crate::form::state::Reader;
use crate::form::view::{Content, StepPresentation, exit, live, review, task_list};
use crate::stepper::{StepChange, provide_scope};
use crate::util::in_use::{ARRANGING, CONDITIONS, STEP_DETAILS, TASK_LIST};
use crate::util::sheets::Sheet;

/// A step with its types erased.
#[derive(Default)]
pub(super) struct StepDefinition {
    pub spec: StepSpec,
    pub presentation: StepPresentation,
    pub own_id: Option<AttrValue>,
}

/// One step of a form. If it can be hidden, skipped or disabled, every answer in it is an `Option`.
#[must_use]
pub struct Step<P = Present> {
    pub(super) definition: Box<StepDefinition>,
    presence: PhantomData<P>,
}

impl Step {
    /// A step with this title, which is also its header's label. A single step's may be empty.
    pub fn new(title: impl Into<AttrValue>) -> Self {
        let mut definition = Box::<StepDefinition>::default();
        definition.spec.label = title.into();
        Self { definition, presence: PhantomData }
    }

    /// A step that lists the earlier answers, secrets masked, each with a Change button that comes back here.
    pub fn review(title: impl Into<AttrValue>) -> Self {
        Self::new(title).id("review").with_content(live::content(review::view))
    }

    /// A step that lists the earlier ones as tasks, each with its state. The form opens here, and has no headers.
    ///
    /// Tasks are done in any order, and Continue returns to the list. The list's own button leads to the first task that
    /// is not complete, and after that to the next step, such as a review, or sends the form.
    pub fn task_list(title: impl Into<AttrValue>) -> Self {
        TASK_LIST.turn_on();
        Sheet::Layout.require();
        let step = Self::new(title).id("tasks").with_content(live::content(task_list::view));
        step.with(|step| step.presentation.task_role = TaskRole::List)
    }

    /// A step that ends the form early while earlier answers meet a condition, such as “You cannot apply”.
    ///
    /// It has Back and no way forward. Later steps are hidden meanwhile, but their fields keep their types, since
    /// nothing is sent. The draft stays. The app hears of it in `on_exit`, and a server refuses such answers with the
    /// title as its message.
    pub fn exit(title: impl Into<AttrValue>, condition: impl Fn(&Answers<'_>) -> bool + 'static) -> Step<MayBeAbsent> {
        Self::new(title).when(condition).with(|step| {
            step.spec.exits = true;
            step.presentation.content.push(Rc::new(exit::view));
        })
    }
}

impl<P: Presence> Step<P> {
    /// Names the step in drafts, the URL and events. The default is its first field's key, or `step-N` without one.
    pub fn id(self, id: impl Into<AttrValue>) -> Self {
        self.with(|step| step.own_id = Some(id.into()))
    }

    /// Shows the step only while earlier answers meet a condition.
    ///
    /// While hidden its fields are neither validated nor submitted. What was typed comes back with it.
    pub fn when(self, condition: impl Fn(&Answers<'_>) -> bool + 'static) -> Step<MayBeAbsent> {
        CONDITIONS.turn_on();
        self.with(|step| step.spec.when = Some(Rc::new(condition)))
    }

    /// A title made from earlier answers. For `None` the step has the title that it was made with.
    pub fn title_with<S: Into<AttrValue>>(self, title: impl Fn(&Answers<'_>) -> Option<S> + 'static) -> Self {
        CONDITIONS.turn_on();
        self.with(|step| step.spec.title = Some(Rc::new(move |answers| title(answers).map(Into::into))))
    }

    /// Has the review give the step one Change button, in place of one for each answer.
    pub fn review_as_one(self) -> Self {
        self.with(|step| step.spec.has_one_change = true)
    }

    /// Makes the step a further page of the task before it, and no task of its own in a [task list](Step::task_list).
    pub fn same_task(self) -> Self {
        self.with(|step| step.presentation.task_role = TaskRole::Further)
    }

    /// Adds a Skip button, which leaves the step's answers out.
    pub fn optional(self) -> Step<MayBeAbsent> {
        self.with(|step| step.spec.optional = true)
    }

    /// Has Next and Back pass over the step until it is opened from its header or a review. It is optional either way.
    pub fn skipped(self, skipped: bool) -> Step<MayBeAbsent> {
        self.optional().with(|step| step.spec.opt_in = skipped)
    }

    /// A disabled step is listed, but can't be opened and gives no answers.
    pub fn disabled(self, disabled: bool) -> Step<MayBeAbsent> {
        self.with(|step| step.spec.disabled = disabled)
    }

    /// Whether the step can be opened again once it is complete. In a prefilled form, a step that is not editable
    /// keeps its answers for as long as they are valid, in the page and on a server.
    pub fn editable(self, editable: bool) -> Self {
        self.with(|step| step.spec.seals = !editable)
    }

    /// Lets a header pass the step unseen. Its answers are still validated before the form completes.
    pub fn completed(self, completed: bool) -> Self {
        self.with(|step| step.spec.counts_as_completed = completed)
    }

    /// Shown in the header in place of the title. It must hold nothing that takes focus.
    pub fn rich_label(self, label: Html) -> Self {
        self.with(|step| step.presentation.rich_label = Some(label))
    }

    /// What a screen reader calls the header and the panel, in place of what the header shows.
    pub fn spoken_label(self, label: impl Into<AttrValue>) -> Self {
        STEP_DETAILS.turn_on();
        self.with(|step| step.presentation.spoken_label = Some(label.into()))
    }

    /// Whether the header opens the step. Next, Back and a review reach it either way.
    pub fn selectable(self, selectable: bool) -> Self {
        STEP_DETAILS.turn_on();
        self.with(|step| step.presentation.unselectable = !selectable)
    }

    /// A state of the app's own, drawn by the template for [`Indicator::Named`](crate::Indicator::Named).
    pub fn indicator(self, name: impl Into<AttrValue>) -> Self {
        self.with(|step| step.presentation.indicator = Some(name.into()))
    }

    /// Words under the header's label.
    pub fn note(self, note: impl Into<AttrValue>) -> Self {
        self.with(|step| step.presentation.note = Some(note.into()))
    }

    /// Words under the header's label while the step has failed, in place of “Has errors”.
    pub fn error(self, message: impl Into<AttrValue>) -> Self {
        self.with(|step| step.presentation.error = Some(message.into()))
    }

    /// Is told when the step has become current and is rendered.
    pub fn on_activate(self, listener: impl Into<Callback<()>>) -> Self {
        self.with(|step| step.presentation.on_activate = Some(listener.into()))
    }

    /// Is told when another step has been rendered in this one's place.
    pub fn on_leave(self, listener: impl Into<Callback<StepChange>>) -> Self {
        STEP_DETAILS.turn_on();
        self.with(|step| step.presentation.on_leave = Some(listener.into()))
    }

    /// Free content above the fields.
    pub fn content(self, content: Html) -> Self {
        self.with_content(Rc::new(move |_, _| content.clone()))
    }

    /// Free content above the fields that follows the answers. A [`StepLoader`](crate::StepLoader) can go in it.
    pub fn content_with(self, content: impl Fn(&Answers<'_>) -> Html + 'static) -> Self {
        self.with_content(live::content(move |form, step| {
            form.tree().group(step.group).map(|group| content(&Reader::of_all(group).answers())).unwrap_or_default()
        }))
    }

    /// Your own markup around the step's fields, which the closure gets and must place. It stands inside the `<form>`.
    pub fn around_fields(self, around: impl Fn(Html) -> Html + 'static) -> Self {
        ARRANGING.turn_on();
        Sheet::Layout.require();
        Sheet::Widths.require();
        self.with(|step| {
            step.presentation.around_fields = Some(Rc::new(around));
            step.presentation.provide = Some(provide_scope);
        })
    }

    fn with_content(self, content: Content) -> Self {
        self.with(|step| {
            step.presentation.content.push(content);
            step.presentation.provide = Some(provide_scope);
        })
    }

    fn with<Q>(mut self, change: impl FnOnce(&mut StepDefinition)) -> Step<Q> {
        change(&mut self.definition);
        Step { definition: self.definition, presence: PhantomData }
    }
}

impl<P> fmt::Debug for Step<P> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Step").field("title", &self.definition.spec.label).finish_non_exhaustive()
    }
}
