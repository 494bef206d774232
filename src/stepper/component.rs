//! The [`Stepper`] component: its properties, and the order of its work.

use std::cell::Cell;
use std::rc::Rc;

use yew::prelude::*;

use super::choices::{Activation, Layout, Panels};
use super::departures::Departures;
use super::dom_effects::{DomEffects, Rendered};
use super::driver::Owner;
use super::events::{Cause, RefusedMove, StepChange};
use super::guard::Guard;
use super::handle::{Attachment, StepperHandle};
use super::holds::Holds;
use super::identity::Identity;
use super::machine::{Action, Machine, Rules};
use super::options::StepperOptions;
use super::panel::{StepPanel, StepPanelProps};
use super::shape::Shape;
use super::view::{Entry, StatusMessage, View};
use super::width::WidthWatch;
use crate::a11y::{ListHandle, use_announcer, use_roving_focus};
use crate::flow::{Move, StepStatus};
use crate::keys::{Item, ListOptions, Orientation};
use crate::util::hash::hash;
use crate::util::in_use::STEP_DETAILS;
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
    /// The ids of the elements, such as a heading, that name the list of headers in place of `label`.
    #[prop_or_default]
    pub labelled_by: Option<AttrValue>,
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
    /// Is asked after every other guard, so it may act on the move. If it allows the final move, nothing else stops it.
    #[prop_or_default]
    pub(crate) commit_guard: Option<Guard>,
}

/// By identity, as for its steps.
impl PartialEq for StepperProps {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

/// What a [`Stepper`] keeps from its first render until it unmounts.
struct Mounted {
    attachment: Attachment,
    dom: Rc<DomEffects>,
    width: Rc<WidthWatch>,
    holds: Rc<Holds>,
    departures: Departures,
    status_message: Cell<Option<StatusMessage>>,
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
/// # Styling
///
/// The root is `yfs-stepper`, with `data-layout` and `data-state`. It holds `yfs-headers` and a `yfs-panel` for each step.
/// [`StepperClassNames`](crate::StepperClassNames) adds your classes, and the manual lists
/// [every part](crate::manual::styling#parts) and [attribute](crate::manual::styling#attributes).
#[component]
pub fn Stepper(props: &StepperProps) -> Html {
    // A prop has no builder method to do this.
    STEP_DETAILS.turn_on();
    let options = props.options.or(use_context::<StepperOptions>().as_ref());
    let steps = props.children.iter().map(|child| child.props).collect();
    use_stepper_view(props, options, steps)
}

/// A stepper, for a component that builds its steps in code. It takes `options` and `steps` in place of those in `props`.
#[hook]
pub(crate) fn use_stepper_view(props: &StepperProps, options: StepperOptions, steps: Vec<Rc<StepPanelProps>>) -> Html {
    let redraw = use_force_update();
    let announcer = use_announcer();
    let mounted = use_ref(|| {
        let content = steps.iter().fold(1, |all, step| hash(all, step.id()));
        let handle = props.handle.clone().unwrap_or_default();
        Mounted {
            dom: Rc::new(DomEffects::new(handle.clone(), Identity::new(props.id.as_ref(), content), announcer)),
            attachment: Attachment { handle },
            width: Rc::default(),
            holds: Rc::default(),
            departures: Departures::default(),
            status_message: Cell::new(None),
        }
    });
    let handle = &mounted.attachment.handle;

    mounted.dom.before_render();
    drive(&mounted, props, &options, &steps, redraw);

    let statuses = handle.header_statuses();
    let shape = Shape::of(&options, steps.len(), mounted.width.room_for(options.demands(&statuses)));
    let chosen = handle.clone();
    let headers = use_header_keys(&statuses, shape, &options)
        .on_activate(move |id| chosen.request(Action::Move(Move::To(id)), Cause::Header));

    let view = View {
        handle,
        dom: &mounted.dom,
        holds: &mounted.holds,
        status_message: &mounted.status_message,
        options: &options,
        labelled_by: props.labelled_by.as_ref(),
        strings: handle.strings(),
        classes: options.resolved_classes(),
        shape,
        headers: &headers,
        steps: handle.driver().read(|machine| Entry::all(&steps, &statuses, machine)),
    };
    let html = view.render(props.label.as_ref());
    let on_activate = view.current().and_then(|step| step.on_activate.clone());
    use_after_render(Box::new(move || {
        // Another arrangement would move what a person is reading, so a served stepper keeps its own until a move.
        let handle = &mounted.attachment.handle;
        let keeps_its_shape = handle.is_served() && handle.driver().read(Machine::direction).is_none();
        if let Some(root) = mounted.dom.root().cast().filter(|_| !keeps_its_shape) {
            mounted.width.after_render(&root, handle);
        }
        if STEP_DETAILS.is_on() {
            mounted.departures.after_render(&steps, handle);
        }
        mounted.dom.after_render(Rendered { shape, headers, on_activate });
    }));
    html
}

/// Gives this render's steps and settings to the driver, which then judges the requests that wait.
fn drive(
    mounted: &Mounted,
    props: &StepperProps,
    options: &StepperOptions,
    steps: &[Rc<StepPanelProps>],
    redraw: UseForceUpdateHandle,
) {
    let (driver, settings) = (mounted.attachment.handle.driver(), options.settings());
    let mut infos: Vec<_> = steps.iter().map(|step| step.info()).collect();
    mounted.holds.apply(&mut infos, |id| {
        settings.panels == Some(Panels::Current) && driver.read(|machine| machine.flow().current() != Some(id))
    });
    let mut rules = Rules {
        linear: settings.linear.unwrap_or(false),
        selected: props.selected.clone(),
        default_step: props.default_step.clone(),
        automatic_activation: settings.activation == Some(Activation::Automatic),
        confirms_leave: options.confirms_leave(),
        unsaved: steps
            .iter()
            .filter(|step| options.confirms_leave() && step.unsaved)
            .map(|step| step.id().clone())
            .collect(),
        ..Rules::default()
    };
    if STEP_DETAILS.is_on() {
        rules.unselectable = steps.iter().filter(|step| !step.selectable).map(|step| step.id().clone()).collect();
        rules.hides_header_errors = settings.header_errors == Some(false);
    }
    let owner = Owner {
        before_change: props.before_change.clone(),
        commit_guard: props.commit_guard.clone(),
        on_change: props.on_change.clone(),
        on_refuse: props.on_refuse.clone(),
        on_complete: props.on_complete.clone(),
        on_cancel: props.on_cancel.clone(),
        on_reset: props.on_reset.clone(),
        redraw: Some(redraw),
        strings: options.resolved_strings(),
    };
    driver.render(infos, rules, owner);
}

/// The arrow keys among the headers, and their one tab stop.
#[hook]
fn use_header_keys(statuses: &[StepStatus], shape: Shape, options: &StepperOptions) -> ListHandle {
    let mut keys = ListOptions::new()
        .orientation(if shape.layout() == Layout::Horizontal { Orientation::Horizontal } else { Orientation::Vertical })
        .wrap(true)
        .activate_on_move(options.settings().activation == Some(Activation::Automatic));
    let mut items = Vec::new();
    if shape.is_navigable() {
        for step in statuses {
            // A locked header is not disabled here: choosing it asks the gate, which says why not.
            items.push(Item::new(step.id.clone()));
            if step.current {
                keys = keys.tab_stop(step.id.clone());
            }
        }
    }
    use_roving_focus(items, keys)
}
