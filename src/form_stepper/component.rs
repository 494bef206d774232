//! The [`FormStepper`] component.

use std::any::Any;
use std::rc::Rc;

use yew::html::ChildrenRenderer;
use yew::prelude::*;
use yew::virtual_dom::{VChild, VComp};

use super::define::{AnyForm, Content, Definition, Form};
use super::mount::Mount;
use super::session::Session;
use super::{FormHandle, Submit, step_form, submit};
use crate::a11y::use_announcer;
use crate::class_names::Part;
use crate::stepper::{Guard, RefusedMove, StepChange, StepPanelProps, Stepper, StepperOptions, StepperProps};
use crate::util::markup::{el, join, list, use_after_render};

/// The properties of [`FormStepper`].
#[derive(Properties)]
#[non_exhaustive]
pub struct FormStepperProps<T> {
    /// The form. If another takes its place, answers stay with their keys, unless its draft has another key.
    pub form: AnyForm<T>,
    /// Gets the struct, once the form is valid and `on_submit`, if any, has succeeded.
    #[prop_or_default]
    pub on_complete: Option<Callback<T>>,
    /// Sends the struct somewhere that may refuse it.
    #[prop_or_default]
    pub on_submit: Option<Submit<T>>,
    /// How the stepper behaves and looks. Unlike a plain stepper's, the default is linear.
    #[prop_or_default]
    pub options: StepperOptions,
    /// From [`use_form_handle`](super::use_form_handle). It is read at the first render only.
    #[prop_or_default]
    pub handle: Option<FormHandle>,
    /// The root's id, and the start of every other. Two alike on one server-rendered page each need their own.
    #[prop_or_default]
    pub id: Option<AttrValue>,
    /// Gets the URL of a link in the action or footer text in place of the browser, unless a modifier key is held.
    #[prop_or_default]
    pub on_link: Option<Callback<AttrValue>>,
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

/// A form on a [`Stepper`], which gives your struct, typed and valid. The [crate's front page](crate) has an example.
///
/// Every part has a stable `yfs-` class, and [`Form::class_names`] adds yours.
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
    use_form_view(Erased {
        definition: props.form.definition.clone(),
        handle: props.handle.clone(),
        complete: Box::new(complete),
        send: props.on_submit.as_ref().map(|submit| submit.0.clone()),
        on_link: props.on_link.clone(),
        stepper,
    })
}

/// The properties without their type, so that each further form costs the page little.
struct Erased {
    definition: Rc<Definition>,
    handle: Option<FormHandle>,
    complete: Box<dyn Fn(Box<dyn Any>)>,
    send: Option<submit::Send>,
    on_link: Option<Callback<AttrValue>>,
    stepper: StepperProps,
}

#[hook]
fn use_form_view(erased: Erased) -> Html {
    let options = erased.stepper.options.or(use_context::<StepperOptions>().as_ref());
    let (announcer, redraw) = (use_announcer(), use_force_update());
    let mount = use_ref(|| {
        let form = erased.handle.clone().unwrap_or_default();
        Mount::new(form, &erased.definition, erased.stepper.id.as_ref(), announcer, redraw)
    });
    let session = mount.session(&erased.definition, &options);
    session.store.reports_unsaved.set(options.confirms_leave());
    let form = mount.form.clone();
    use_after_render(Box::new(move || mount.after_render()));

    let Erased { definition, complete, send, on_link, stepper, .. } = erased;
    session.on_link.replace(on_link);
    let settings = &definition.settings;
    let (refusing, completing, resetting) = (session.clone(), form.clone(), form.clone());
    let (app_on_refuse, app_on_reset) = (stepper.on_refuse.clone(), stepper.on_reset.clone());
    let stepper = StepperProps {
        children: ChildrenRenderer::new((0..definition.steps.len()).map(|step| panel(&session, step)).collect()),
        label: settings.title.clone(),
        id: Some(join(&[&session.id, "-steps"])),
        options: options.embedded(session.strings().clone(), session.classes.clone(), true),
        handle: Some(session.stepper.clone()),
        on_refuse: Some(Callback::from(move |refused| {
            refusing.refused(&refused);
            app_on_refuse.iter().for_each(|listener| listener.emit(refused.clone()));
        })),
        on_complete: Some(Callback::from(move |()| {
            // What was typed while the form was on its way is still to be sent, and so is kept and warned of.
            let all_sent = completing.session().is_none_or(|session| !session.store.is_edited_since_sent());
            completing.hub.completions.update(|count| count + u32::from(all_sent));
            completing.hub.watchers.notify();
            completing.session().and_then(|session| session.result.take()).map(&complete);
        })),
        on_reset: Some(Callback::from(move |()| {
            reset(&resetting);
            app_on_reset.iter().for_each(|listener| listener.emit(()));
        })),
        commit_guard: Some(submit::guard(form.clone(), send)),
        ..stepper
    };

    let content = |content: &Option<Content>| content.as_ref().map(|content| content(&session, 0)).unwrap_or_default();
    let title = settings.title.clone().map(|title| {
        el!(session.heading(0), "id" => join(&[&session.id, "-title"]), "class" => session.classes.of(Part::Title))
            .text(title)
    });
    el!("div", "id" => &session.id, "class" => session.classes.of(Part::Container))
        .maybe(title)
        .html(content(&settings.action_text))
        .html(VComp::new::<Stepper>(Rc::new(stepper), None).into())
        .html(content(&settings.footer_text))
        .html(list(settings.addons.iter().map(|addon| addon(&form)).collect()))
        .into()
}

fn panel(session: &Rc<Session>, step: usize) -> VChild<crate::stepper::StepPanel> {
    let store = session.store.clone();
    let props = StepPanelProps {
        validity: store.step_validity(step),
        hidden: store.step_is_hidden(step),
        unsaved: store.step_is_unsaved(step),
        children: step_form::view(session, step),
        on_discard: Some(Callback::from(move |()| store.discard_step(step))),
        ..session.definition.steps[step].panel.clone()
    };
    VChild::new(props, None)
}

fn reset(form: &FormHandle) {
    if let Some(session) = form.session() {
        session.store.reset();
        session.summarised.set(None);
        session.return_to.set(None);
        session.start();
        form.hub.resets.update(|count| count + 1);
        session.watchers.notify();
    }
}
