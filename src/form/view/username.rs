//! Tells a password manager whose password a step holds.

use std::rc::Rc;

use yew::{AttrValue, Html};

use super::instance::FormInstance;
use crate::form::schema::Nesting;
use crate::form::state::{FieldRef, StepId, StepRef};
use crate::util::markup::{el, flag};

/// A password manager pairs a password with a username in the same `<form>`, and each step has its own. So a username
/// from another step is repeated here, where nobody sees it and it is not submitted.
pub(crate) fn view(form: &Rc<FormInstance>, step: StepId) -> Html {
    let tree = form.tree();
    let with_token = |wanted: &str| {
        let has_token = |field: &FieldRef<'_>| {
            let tokens = form.presentation.of(*field).texts.autocomplete.as_deref().unwrap_or_default();
            !field.is_hidden() && field.spec().confirms.is_none() && tokens.split(' ').any(|token| token == wanted)
        };
        // A row's address is someone else's.
        let is_the_persons_own = |field: &FieldRef<'_>| field.ancestry().all(|it| it.spec().nesting != Nesting::Rows);
        let in_step = |step| StepRef::fields_deep(step).into_iter().filter(is_the_persons_own).find(has_token);
        tree.step(step).and_then(in_step).or_else(|| tree.steps().find_map(in_step))
    };
    let username = with_token("username").or_else(|| with_token("email"));
    let Some(field) = username.filter(|field| field.step() != step && !field.is_sensitive()) else {
        return Html::default();
    };
    let name = field.value().and_then(|value| value.downcast_ref::<String>().cloned());
    el!("input",
        "type" => "text",
        "autocomplete" => "username",
        "value" => AttrValue::from(name.unwrap_or_else(|| field.current_answer().text().to_owned())),
        "readonly" => flag(true),
        "hidden" => flag(true),
    )
    .into()
}
