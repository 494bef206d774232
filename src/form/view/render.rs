//! The markup of a whole form, and the stepper in it.

use std::rc::Rc;

use yew::prelude::*;

use super::definition::{Content, Definition};
use super::handle::FormHandle;
use super::instance::FormInstance;
use super::mount::Mount;
use super::sending::{self, OnComplete, Sender};
use super::{step_form, task_list};
use crate::a11y::use_announcer;
use crate::class_names::Part;
use crate::form::state::{StepId, StepRef};
use crate::stepper::{StepPanelProps, StepperOptions, StepperProps, use_stepper_view};
use crate::util::in_use::{ADDITIONS, LEAVE_DIALOG, STEP_DETAILS};
use crate::util::markup::{el, join, list, use_after_render};

/// The properties of a `FormStepper` without its struct's type, so that each further form costs the page little.
pub(crate) struct ErasedProps {
    pub definition: Rc<Definition>,
    pub handle: Option<FormHandle>,
    pub on_complete: OnComplete,
    pub sender: Option<Sender>,
    pub on_link: Option<Callback<AttrValue>>,
    pub on_exit: Option<Callback<AttrValue>>,
    /// What the app has said of the stepper.
    pub stepper: StepperProps,
}

#[hook]
pub(crate) fn use_form_view(props: ErasedProps) -> Html {
    let ErasedProps { definition, handle, mut on_complete, mut sender, on_link, on_exit, mut stepper } = props;
    let options = stepper.options.or(use_context::<StepperOptions>().as_ref());
    let options = if let Some(serving) = definition.serving() { serving.options(options) } else { options };
    let (announcer, redraw) = (use_announcer(), use_force_update());
    let mount = use_ref(|| Mount::new(handle.unwrap_or_default(), &definition, stepper.id.as_ref(), announcer, redraw));
    let form = mount.instance(&definition, &options);
    form.answers.report_unsaved(options.confirms_leave());
    form.around.on_link.replace(on_link);
    form.around.on_exit.replace(on_exit);
    if ADDITIONS.is_on()
        && let Some(check_first) = definition.check_first
    {
        sender = Some(check_first(&definition.blueprint, sender));
    }
    if let Some(serving) = definition.serving() {
        let (to_the_server, show_success) = serving.sending(&mount.handle);
        (sender, on_complete) = (Some(to_the_server), show_success);
    }
    mount.completion.listen(on_complete);
    let (handle, completion) = (mount.handle.clone(), mount.completion.clone());

    let (refusing, resetting) = (form.clone(), handle.clone());
    let (app_on_refuse, app_on_reset) = (stepper.on_refuse.take(), stepper.on_reset.take());
    stepper.label = form.presentation.title.clone();
    stepper.id = Some(join(&[&form.around.id, "-steps"]));
    stepper.handle = Some(form.stepper().clone());
    stepper.on_refuse = Some(Callback::from(move |refused| {
        refusing.explain_refusal(&refused);
        if let Some(listener) = &app_on_refuse {
            listener.emit(refused);
        }
    }));
    stepper.on_reset = Some(Callback::from(move |()| {
        if let Some(form) = resetting.instance() {
            form.reset();
        }
        resetting.observers().iter().for_each(|observer| observer.was_reset());
        if let Some(listener) = &app_on_reset {
            listener.emit(());
        }
    }));
    stepper.commit_guard = Some(sending::guard(handle.clone(), sender, completion.clone()));
    stepper.on_complete = Some(Callback::from(move |()| completion.deliver()));
    let steps = form.tree().steps().filter_map(|step| panel(&form, &definition, step)).collect();
    let options =
        options.for_form(form.strings().clone(), form.classes().clone(), form.presentation.task_list().is_some());
    let stepper = use_stepper_view(&stepper, options, steps);
    use_after_render(Box::new(move || mount.after_render()));

    let text = |text: &Option<Content>| match text {
        Some(text) if ADDITIONS.is_on() => text(&form, StepId::default()),
        _ => Html::default(),
    };
    let title = form.presentation.title.clone().map(|title| {
        el!(form.presentation.title_tag(), "id" => form.title_id(), "class" => form.classes().of(Part::Title))
            .text(title)
    });
    let stepper = match definition.serving() {
        Some(serving) => list(vec![serving.default_button(&form), stepper]),
        None => stepper,
    };
    let body = list(vec![text(&definition.action_text), stepper, text(&definition.footer_text)]);
    let body = match &definition.frame {
        Some(frame) if ADDITIONS.is_on() => frame(&handle, body),
        _ => body,
    };
    let addons =
        if ADDITIONS.is_on() { definition.addons.iter().map(|addon| addon(&handle)).collect() } else { Vec::new() };
    el!("div", "id" => &form.around.id, "class" => form.classes().of(Part::Container))
        .maybe(title)
        .html(body)
        .html(list(addons))
        .into()
}

fn panel(form: &Rc<FormInstance>, definition: &Rc<Definition>, step: StepRef<'_>) -> Option<Rc<StepPanelProps>> {
    let (id, spec, presentation) = (step.id(), step.spec(), definition.step(step)?);
    let answers = form.answers.clone();
    Some(Rc::new(StepPanelProps {
        id: Some(step.name().clone()),
        rich_label: presentation.rich_label.clone(),
        spoken_label: if STEP_DETAILS.is_on() { presentation.spoken_label.clone() } else { None },
        validity: step.validity(),
        error: presentation.error.clone(),
        optional: step.can_be_skipped(),
        editable: !spec.seals,
        selectable: !presentation.unselectable,
        disabled: spec.disabled,
        hidden: step.is_hidden(),
        completed: spec.counts_as_completed.then_some(true),
        indicator: presentation.indicator.clone(),
        note: presentation.note.clone(),
        unsaved: answers.is_unsaved(step),
        on_discard: LEAVE_DIALOG.is_on().then(|| {
            Callback::from(move |()| answers.change(&mut |change| change.restore_step(id, &answers.committed())))
        }),
        on_activate: presentation.on_activate.clone(),
        on_leave: if STEP_DETAILS.is_on() { presentation.on_leave.clone() } else { None },
        children: step_form::view(form, definition, id),
        scope_provider: presentation.provide,
        opt_in: spec.opt_in,
        task_role: task_list::role(definition, step),
        defers_error: true,
        label: step.label().clone(),
        skipped: false,
    }))
}
