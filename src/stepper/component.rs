//! The [`Stepper`] component: its properties, and the order of its work.

use yew::prelude::*;

use super::hooks::Attachment;
use super::page::Page;
use super::state::Wiring;
use super::view::{Shape, View};
use super::{
    Action, Activation, Cause, Guard, Identity, Layout, RefusedMove, StepChange, StepPanel, StepperHandle,
    StepperOptions,
};
use crate::a11y::{use_announcer, use_roving_focus};
use crate::flow::Move;
use crate::keys::{Item, ListOptions, Orientation};
use crate::util::hash::hash;
use crate::util::markup::use_after_render;

/// The properties of [`Stepper`].
#[derive(Properties)]
#[non_exhaustive]
pub struct StepperProps {
    /// The steps.
    #[prop_or_default]
    pub children: ChildrenWithProps<StepPanel>,
    /// The name of the list of headers. The default is “Steps”.
    #[prop_or_default]
    pub label: Option<AttrValue>,
    /// The root's id, and the start of every other. Two alike on one server-rendered page each need their own.
    #[prop_or_default]
    pub id: Option<AttrValue>,
    /// How the stepper behaves and looks.
    #[prop_or_default]
    pub options: StepperOptions,
    /// From [`use_stepper`](super::use_stepper). It is read at the first render only.
    #[prop_or_default]
    pub handle: Option<StepperHandle>,
    /// Makes the stepper controlled: it shows the step with this id if the gate allows it, and only proposes moves.
    #[prop_or_default]
    pub selected: Option<AttrValue>,
    /// The id of the step to start on, or to get as near to as the gate allows.
    #[prop_or_default]
    pub default_step: Option<AttrValue>,
    /// Is asked before every move, the final one too.
    #[prop_or_default]
    pub before_change: Option<Guard>,
    /// Is told of every move to another step. A controlled stepper waits for `selected` to follow.
    #[prop_or_default]
    pub on_change: Option<Callback<StepChange>>,
    /// Is told of every refused move.
    #[prop_or_default]
    pub on_refuse: Option<Callback<RefusedMove>>,
    /// Is told when the last step is passed.
    #[prop_or_default]
    pub on_complete: Option<Callback<()>>,
    /// Is told of Escape on the first step, under [`escape_goes_back`](StepperOptions::escape_goes_back).
    #[prop_or_default]
    pub on_cancel: Option<Callback<()>>,
    /// Is told when the stepper is reset, so that the content can be too.
    #[prop_or_default]
    pub on_reset: Option<Callback<()>>,
    /// Is asked after `before_change`. A form sends itself from here.
    #[prop_or_default]
    pub(crate) last_guard: Option<Guard>,
}

/// By identity, as for its steps.
impl PartialEq for StepperProps {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

/// Steps with any content, under headers that a keyboard and a screen reader can use.
///
/// ```
/// use yew::prelude::*;
/// use yew_form_stepper::prelude::*;
///
/// #[component]
/// fn Onboarding() -> Html {
///     html! {
///         <Stepper label="Getting started" options={StepperOptions::new().linear(true)}>
///             <StepPanel label="Welcome"><p>{ "Hello." }</p><NextButton /></StepPanel>
///             <StepPanel label="Invite your team" optional=true><PreviousButton /><NextButton /></StepPanel>
///         </Stepper>
///     }
/// }
/// ```
///
/// Every part has a stable `yfs-` class, and [`StepperClassNames`](crate::StepperClassNames) adds yours.
#[component]
pub fn Stepper(props: &StepperProps) -> Html {
    let options = props.options.or(use_context::<StepperOptions>().as_ref());
    let steps: Vec<_> = props.children.iter().map(|child| child.props).collect();
    let redraw = use_force_update();
    let announcer = use_announcer();
    let page = use_ref(|| {
        let content = steps.iter().fold(1, |all, step| hash(all, step.id()));
        let handle = props.handle.clone().unwrap_or_default();
        Page::new(Attachment(handle), Identity::new(props.id.as_ref(), content), announcer)
    });
    let handle = page.handle().clone();

    page.before_render();
    let wiring = Wiring {
        options: options.clone(),
        selected: props.selected.clone(),
        default_step: props.default_step.clone(),
        unsaved: steps.iter().filter(|step| step.unsaved).map(|step| step.id().clone()).collect(),
        guards: [props.before_change.clone(), props.last_guard.clone()],
        on_change: props.on_change.clone(),
        on_refuse: props.on_refuse.clone(),
        on_complete: props.on_complete.clone(),
        on_cancel: props.on_cancel.clone(),
        on_reset: props.on_reset.clone(),
        redraw: Some(redraw),
    };
    handle.0.sync(steps.iter().map(|step| step.info()).collect(), wiring);

    let statuses = handle.statuses();
    let shape = Shape::of(&options, steps.len(), page.is_narrow());
    let automatic = options.0.activation == Some(Activation::Automatic);
    let mut keys = ListOptions::new()
        .orientation(if shape.layout == Layout::Horizontal { Orientation::Horizontal } else { Orientation::Vertical })
        .wrap(true)
        .activate_on_move(automatic);
    let mut items = Vec::new();
    for step in statuses.iter().filter(|_| shape.is_navigable()) {
        // A locked header is not disabled here: choosing it asks the gate, which says why not.
        items.push(Item::new(step.id.clone()));
        if step.current {
            keys = keys.tab_stop(step.id.clone());
        }
    }
    let chosen = handle.clone();
    let list =
        use_roving_focus(items, keys).on_activate(move |id| chosen.request(Action::Move(Move::To(id)), Cause::Header));

    let view = View::new(&page, &options, shape, &steps, &statuses, &list);
    let html = view.render(props.label.as_ref());
    let activated = view.current().map(|(step, _)| step.clone());
    use_after_render(Box::new(move || page.after_render(activated, &list, shape)));
    html
}
