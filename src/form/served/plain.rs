//! Gives a form its served state, so that it starts as plain HTML which posts. A server and a browser both draw that.

use std::cell::{Cell, RefCell};
use std::collections::HashMap;
use std::rc::Rc;

use yew::prelude::*;

use super::address;
use super::entering::is_asked;
use super::filling::Filling;
use super::names::{FIELDS, ID, REVIEW, STEP, write_fields};
use super::{going_live, sending};
use crate::form::define::AnyForm;
use crate::form::draft::Draft;
use crate::form::state::{AnswerTree, FieldRef, StepRef};
use crate::form::view::{
    Definition, Errand, FormHandle, FormInstance, Listing, OnComplete, Sender, Serving, live, summary,
};
use crate::stepper::{StepperOptions, plain_form_id};
use crate::util::in_use::ADDITIONS;
use crate::util::markup::{El, el, join, list};

/// By address, the review's words for the answers that a page can't work out without a secret.
pub(super) type Disclosed = HashMap<String, AttrValue>;

/// Stands for a secret of which the review says nothing.
const UNDISCLOSED: &str = "••••••••";

pub(super) struct Plain {
    filling: Filling,
    destination: sending::Destination,
    /// The id of the element that is to have focus, once a render has settled the ids.
    pub focus: RefCell<Option<AttrValue>>,
}

/// The form of a filling-in, as it is to be drawn. One with no draft of its own gets one under `draft_key`, which only
/// a browser uses.
pub(super) fn served(filling: Filling, disclosed: Disclosed, draft_key: String) -> (Definition, Rc<Plain>) {
    ADDITIONS.turn_on();
    let mut definition = Definition::clone(&filling.definition);
    if definition.record.is_none() {
        definition = Definition::clone(AnyForm::<()>::of(definition).draft(Draft::session(draft_key)).definition());
    }
    definition.addons.push(Rc::new(going_live::addon(filling.title().into())));
    // The server makes the struct, checks it, and shows the success view.
    (definition.frame, definition.check_first) = (None, None);
    if definition.summary.is_none() {
        let (step, is_due) = (filling.step().map(StepRef::id), Cell::new(true));
        // With no script to say the errors, they are listed. Once they are mended the form is as the app made it.
        definition.summary = Some(live::content(move |form, drawn| {
            is_due.update(|is_due| is_due && (Some(drawn) != step || !form.summarised_problems(drawn).is_empty()));
            if is_due.get() && Some(drawn) == step { summary::view(form, drawn) } else { Html::default() }
        }));
    }
    let (start, presentation) = (filling.tree().clone(), definition.presentation.clone());
    definition.presentation_mut().withheld_words = Some(Rc::new(move |field| {
        field.with_inner_fields().iter().find(|inner| inner.is_withheld() && inner.is_active())?;
        // The name of a chosen variant holds whatever becomes of its fields. The app's own words may not.
        let is_formatted = matches!(presentation.of(field).listing, Listing::Formatted(_));
        let still_holds = |served: FieldRef<'_>| {
            if is_formatted {
                served.answer() == field.answer()
            } else {
                served.current_answer() == field.current_answer()
            }
        };
        let words =
            disclosed.get(field.address().as_str()).filter(|_| start.at(&field.address()).is_some_and(still_holds));
        Some(words.cloned().unwrap_or(UNDISCLOSED.into()))
    }));
    let plain = Rc::new(Plain { filling, destination: Rc::default(), focus: RefCell::default() });
    definition.serving = Some(plain.clone());
    (definition, plain)
}

impl Serving for Plain {
    fn answers(&self) -> Rc<AnswerTree> {
        Rc::new(self.filling.tree().clone())
    }

    fn resume(&self, form: &FormInstance) {
        let (filling, stepper, tree) = (&self.filling, form.stepper(), form.tree());
        stepper.serve(filling.state.flow.clone());
        if let Some(message) = &filling.failure {
            stepper.show_failure(message.clone());
        }
        if let Some(review) = &filling.review {
            form.around.errand.replace(Some(Errand::returning(stepper, review.clone())));
        }
        let with_errors = filling.step().filter(|_| filling.shows_errors());
        if let Some(step) = with_errors {
            form.summarise(step.name().clone());
        }
        let field = filling.focus.as_ref().and_then(|address| tree.at(address)).and_then(FieldRef::entry);
        self.focus
            .replace(field.map(|field| form.control_id(field)).or(with_errors.map(|it| form.summary_id(it.id()))));
    }

    fn options(&self, options: StepperOptions) -> StepperOptions {
        options.step_in_url(address::STEP)
    }

    fn plain_form(&self, form: &FormInstance, step: StepRef<'_>, element: El) -> (El, Html) {
        let asked: Vec<_> = step.fields_deep().into_iter().filter(|field| is_asked(*field)).collect();
        let has_files = asked.iter().any(|field| field.spec().takes_files(1));
        // With no `action` it posts to the page's own URL, whatever a `<base>` or a proxy says.
        let element = element
            .when_served("id", form_id(form))
            .when_served("method", "post")
            .when_served("accept-charset", "utf-8");
        let element = if has_files { element.when_served("enctype", "multipart/form-data") } else { element };
        let values = [
            (ID, Some(self.filling.id.clone().into())),
            (STEP, Some(step.name().clone())),
            (FIELDS, Some(write_fields(asked.into_iter()).into())),
            (REVIEW, self.filling.review.clone()),
        ];
        let hidden = |(name, value): (&'static str, Option<AttrValue>)| {
            Some(el!("input", "type" => "hidden", "name" => name, "value" => value?).into())
        };
        (element, list(values.into_iter().filter_map(hidden).collect()))
    }

    fn default_button(&self, form: &FormInstance) -> Html {
        if !form.is_plain() {
            return Html::default();
        }
        // Safari before 16.4 passes over a default button that is not displayed.
        el!("button", "type" => "submit", "form" => form_id(form), "tabindex" => "-1", "aria-hidden" => "true")
            .visually_hidden(true)
            .into()
    }

    fn sending(&self, handle: &FormHandle) -> (Sender, OnComplete) {
        sending::to_the_server(handle.clone(), self.filling.id.clone(), self.destination.clone())
    }
}

fn form_id(form: &FormInstance) -> AttrValue {
    plain_form_id(&join(&[&form.around.id, "-steps"]))
}

/// The app's markup around its form, with the form's types put back.
pub(super) type View = Rc<dyn Fn() -> Html>;

#[derive(Properties)]
pub(super) struct RootProps {
    pub view: View,
}

impl PartialEq for RootProps {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.view, &other.view)
    }
}

/// What a server renders and a browser hydrates.
#[component]
pub(super) fn Root(props: &RootProps) -> Html {
    (props.view)()
}
