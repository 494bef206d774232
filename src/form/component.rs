//! The [`FormStepper`] component.

use std::any::Any;
use std::rc::Rc;

use yew::html::ChildrenRenderer;
use yew::prelude::*;

use crate::form::define::{AnyForm, Form};
use crate::form::view::{ErasedProps, FormHandle, Submit, use_form_view};
use crate::stepper::{Guard, RefusedMove, StepChange, StepperOptions, StepperProps};

/// The properties of [`FormStepper`].
#[derive(Properties)]
#[non_exhaustive]
pub struct FormStepperProps<T> {
    /// The form. If another takes its place, answers stay with their keys, unless its draft has another key.
    pub form: AnyForm<T>,
    /// Gets the struct, once the form is valid and `on_submit`, if any, has succeeded, even after an unmount.
    #[prop_or_default]
    pub on_complete: Option<Callback<T>>,
    /// Sends the struct somewhere that may refuse it.
    #[prop_or_default]
    pub on_submit: Option<Submit<T>>,
    /// How the stepper behaves and looks. Unlike a plain stepper's, the default is linear.
    #[prop_or_default]
    pub options: StepperOptions,
    /// From [`use_form_handle`](crate::use_form_handle). It is read at the first render only.
    #[prop_or_default]
    pub handle: Option<FormHandle>,
    /// The root's id, and the start of every other. Two alike on one server-rendered page each need their own.
    #[prop_or_default]
    pub id: Option<AttrValue>,
    /// Gets the URL of a link in the action or footer text in place of the browser, unless a modifier key is held.
    #[prop_or_default]
    pub on_link: Option<Callback<AttrValue>>,
    /// Gets the id of an [exit](crate::Step::exit) each time that a person reaches it.
    #[prop_or_default]
    pub on_exit: Option<Callback<AttrValue>>,
    /// As [`StepperProps::labelled_by`], in place of the form's title.
    #[prop_or_default]
    pub labelled_by: Option<AttrValue>,
    /// As [`StepperProps::selected`].
    #[prop_or_default]
    pub selected: Option<AttrValue>,
    /// As [`StepperProps::default_step`].
    #[prop_or_default]
    pub default_step: Option<AttrValue>,
    /// As [`StepperProps::before_change`].
    #[prop_or_default]
    pub before_change: Option<Guard>,
    /// As [`StepperProps::on_change`].
    #[prop_or_default]
    pub on_change: Option<Callback<StepChange>>,
    /// As [`StepperProps::on_refuse`].
    #[prop_or_default]
    pub on_refuse: Option<Callback<RefusedMove>>,
    /// As [`StepperProps::on_cancel`].
    #[prop_or_default]
    pub on_cancel: Option<Callback<()>>,
    /// Is told once the answers have been reset.
    #[prop_or_default]
    pub on_reset: Option<Callback<()>>,
}

/// By identity, since listeners are new at each render of the parent anyway. Rendering again touches no field.
impl<T> PartialEq for FormStepperProps<T> {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

/// Makes a form once, and keeps it for as long as the component.
#[hook]
pub fn use_form<T, Steps, F>(make: F) -> Form<T, Steps>
where
    T: 'static,
    Steps: 'static,
    F: FnOnce() -> Form<T, Steps>,
{
    (*use_ref(make)).clone()
}

/// Makes a form again whenever `dependencies` change, such as the language. Answers stay with their keys.
#[hook]
pub fn use_form_with<T, Steps, D, F>(dependencies: D, make: F) -> Form<T, Steps>
where
    T: 'static,
    Steps: 'static,
    D: PartialEq + 'static,
    F: FnOnce(&D) -> Form<T, Steps>,
{
    (*use_memo(dependencies, make)).clone()
}

/// A form on a [`Stepper`](crate::Stepper), which gives your struct, typed and valid.
///
/// ```
/// use yew::prelude::*;
/// use yew_form_stepper::prelude::*;
///
/// struct Booking { name: String, seats: Option<u8> }
///
/// #[component]
/// fn Book() -> Html {
///     let form = use_form(|| form!(Booking {
///         Step::new("You") => { name: Input::text("Name").validate(required("Enter your name")) },
///         Step::new("Tickets") => { seats: Input::number("Seats") },
///     }));
///     let on_submit = Submit::new(|booking: Booking| async move {
///         match booking.seats {
///             Some(7..) => Err(FormErrors::new().field("seats", "Only 6 seats are left")),
///             _ => Ok(()),
///         }
///     });
///     html! { <FormStepper<Booking> {form} {on_submit} /> }
/// }
/// ```
///
/// The [tutorial](crate::manual::tutorial) builds a larger one, and [`FormStepperProps`] lists the props.
///
/// # Styling
///
/// The root is `yfs-form-stepper`. Each `yfs-field` has a `data-state` (`idle`, `pending`, `invalid`), and holds a
/// `yfs-label`, a `yfs-input` and any `yfs-hint` or `yfs-error`. [`Form::class_names`] adds your classes, and the manual
/// lists [every part](crate::manual::styling#parts).
#[component]
pub fn FormStepper<T: 'static>(props: &FormStepperProps<T>) -> Html {
    let on_complete = props.on_complete.clone();
    let complete = move |value: Box<dyn Any>| {
        if let (Some(listener), Ok(value)) = (&on_complete, value.downcast()) {
            listener.emit(*value);
        }
    };
    let stepper = StepperProps {
        children: ChildrenRenderer::default(),
        label: None,
        labelled_by: props.labelled_by.clone(),
        id: props.id.clone(),
        options: props.options.clone(),
        handle: None,
        selected: props.selected.clone(),
        default_step: props.default_step.clone(),
        before_change: props.before_change.clone(),
        on_change: props.on_change.clone(),
        on_refuse: props.on_refuse.clone(),
        on_complete: None,
        on_cancel: props.on_cancel.clone(),
        on_reset: props.on_reset.clone(),
        commit_guard: None,
    };
    use_form_view(ErasedProps {
        definition: props.form.definition().clone(),
        handle: props.handle.clone(),
        on_complete: Rc::new(complete),
        sender: props.on_submit.as_ref().map(|submit| submit.0.clone()),
        on_link: props.on_link.clone(),
        on_exit: props.on_exit.clone(),
        stepper,
    })
}
