//! One step of a form.

use std::fmt;
use std::marker::PhantomData;
use std::rc::Rc;

use yew::{AttrValue, Callback, Html};

use super::{Content, StepLook};
use crate::form::{Answers, Condition};
use crate::form_stepper::{live, review};
use crate::kind::{MayBeAbsent, Presence, Present};
use crate::stepper::{StepPanelProps, provide_scope};

pub(super) struct StepParts {
    pub look: StepLook,
    pub when: Option<Condition>,
}

/// One step of a form. If it can be hidden, skipped or disabled, every answer in it is an `Option`.
#[must_use]
pub struct Step<P = Present> {
    pub(super) parts: Box<StepParts>,
    presence: PhantomData<P>,
}

impl Step {
    /// A step with this title, which is also its header's label. A single step's may be empty.
    pub fn new(title: impl Into<AttrValue>) -> Self {
        Self::titled(title.into())
    }

    #[inline(never)]
    fn titled(label: AttrValue) -> Self {
        let look = StepLook {
            panel: StepPanelProps { defers_error: true, ..StepPanelProps::new(label) },
            content: Vec::new(),
        };
        Self { parts: Box::new(StepParts { look, when: None }), presence: PhantomData }
    }

    /// A step that lists the earlier answers, secrets masked, each with a Change button that comes back here.
    pub fn review(title: impl Into<AttrValue>) -> Self {
        Self::new(title).id("review").with_content(live::content(review::view))
    }
}

impl<P: Presence> Step<P> {
    /// Names the step in drafts, the URL and events. The default is its first field's key, or `step-N` without one.
    pub fn id(self, id: impl Into<AttrValue>) -> Self {
        self.with(|panel| panel.id = Some(id.into()))
    }

    /// Shows the step only while earlier answers meet a condition.
    ///
    /// While hidden its fields are neither validated nor submitted. What was typed comes back with it.
    pub fn when(mut self, condition: impl Fn(&Answers<'_>) -> bool + 'static) -> Step<MayBeAbsent> {
        self.parts.when = Some(Rc::new(condition));
        self.with(|_| {})
    }

    /// Adds a Skip button, which leaves the step's answers out.
    pub fn optional(self) -> Step<MayBeAbsent> {
        self.with(|panel| panel.optional = true)
    }

    /// Has Next and Back pass over the step until it is opened from its header or a review. It is optional either way.
    pub fn skipped(self, skipped: bool) -> Step<MayBeAbsent> {
        self.optional().with(|panel| panel.opt_in = skipped)
    }

    /// A disabled step is listed, but can't be opened and gives no answers.
    pub fn disabled(self, disabled: bool) -> Step<MayBeAbsent> {
        self.with(|panel| panel.disabled = disabled)
    }

    /// Whether the step can be opened again once it is complete.
    pub fn editable(self, editable: bool) -> Self {
        self.with(|panel| panel.editable = editable)
    }

    /// Lets a header pass the step unseen. Its answers are still validated before the form completes.
    pub fn completed(self, completed: bool) -> Self {
        self.with(|panel| panel.completed = completed.then_some(true))
    }

    /// Shown in the header in place of the title. It must hold nothing that takes focus.
    pub fn rich_label(self, label: Html) -> Self {
        self.with(|panel| panel.rich_label = Some(label))
    }

    /// A state of the app's own, drawn by the template for [`Indicator::Named`](crate::Indicator::Named).
    pub fn indicator(self, name: impl Into<AttrValue>) -> Self {
        self.with(|panel| panel.indicator = Some(name.into()))
    }

    /// Words under the header's label.
    pub fn note(self, note: impl Into<AttrValue>) -> Self {
        self.with(|panel| panel.note = Some(note.into()))
    }

    /// Words under the header's label while the step has failed, in place of “Has errors”.
    pub fn error(self, message: impl Into<AttrValue>) -> Self {
        self.with(|panel| panel.error = Some(message.into()))
    }

    /// Is told when the step has become current and is rendered.
    pub fn on_activate(self, listener: impl Into<Callback<()>>) -> Self {
        self.with(|panel| panel.on_activate = Some(listener.into()))
    }

    /// Free content above the fields.
    pub fn content(self, content: Html) -> Self {
        self.with_content(Rc::new(move |_, _| content.clone()))
    }

    /// Free content above the fields that follows the answers. A [`StepLoader`](crate::StepLoader) can go in it.
    pub fn content_with(self, content: impl Fn(&Answers<'_>) -> Html + 'static) -> Self {
        self.with_content(live::content(move |session, _| content(&session.store.answers())))
    }

    fn with_content(mut self, content: Content) -> Self {
        self.parts.look.content.push(content);
        self.parts.look.panel.scope_provider = Some(provide_scope);
        self
    }

    fn with<Q>(mut self, change: impl FnOnce(&mut StepPanelProps)) -> Step<Q> {
        change(&mut self.parts.look.panel);
        Step { parts: self.parts, presence: PhantomData }
    }
}

impl<P> fmt::Debug for Step<P> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Step").field("title", &self.parts.look.panel.label).finish_non_exhaustive()
    }
}
