//! Tells a password manager whose password a step holds.

use std::rc::Rc;

use yew::{AttrValue, Html};

use super::instance::FormInstance;
use crate::form::model::StepNumber;
use crate::form::state::FieldRef;
use crate::util::markup::{el, flag};

/// A password manager pairs a password with a username in the same `<form>`, and each step has its own. So a username
/// from another step is repeated here, where nobody sees it and it is not submitted.
pub(crate) fn view(form: &Rc<FormInstance>, step: StepNumber) -> Html {
    let tree = form.tree();
    let with_token = |wanted: &str| {
        let has_token = |field: &FieldRef<'_>| {
            let tokens = form.presentation.of(*field).texts.autocomplete.as_deref().unwrap_or_default();
            !field.is_hidden() && field.spec().confirms.is_none() && tokens.split(' ').any(|token| token == wanted)
        };
        tree.step_fields(step).find(has_token).or_else(|| tree.root().fields().find(has_token))
    };
    let username = with_token("username").or_else(|| with_token("email"));
    let Some(field) = username.filter(|field| field.step() != step && !field.is_sensitive()) else {
        return Html::default();
    };
    let name = field.value().and_then(|value| value.downcast_ref::<String>().cloned());
    el!("input",
        "type" => "text",
        "autocomplete" => "username",
        "value" => AttrValue::from(name.unwrap_or_else(|| field.answer().text().to_owned())),
        "readonly" => flag(true),
        "hidden" => flag(true),
    )
    .into()
}
