//! Draws a step, or the success view, as HTML.

use std::any::Any;
use std::fmt;
use std::rc::Rc;

use html_escape::{encode_double_quoted_attribute, encode_quoted_attribute};
use serde_json::json;
use yew::LocalServerRenderer;
use yew::prelude::*;

use super::filling::{Filling, with_title_of};
use super::fingerprint::fingerprint;
use super::plain::{Disclosed, Root, RootProps, View, served};
use super::{format, html, secrets};
use crate::class_names::Part;
use crate::form::view::{Definition, FormHandle, review};
use crate::strings::Phrase;
use crate::util::markup::el;

/// The attribute in which a page holds its state, for a script to take it over.
pub(super) const STATE_ATTRIBUTE: &str = "data-yfs-served";

/// One step of a served form, or its success view, for your app to put in a document. `Debug` shows no answer.
pub struct Page {
    title: String,
    html: String,
    can_be_taken_over: bool,
}

impl Page {
    /// For the `<title>`, already escaped: the step and the form's title, after “Error: ” if the page shows any.
    pub fn title(&self) -> &str {
        &self.title
    }

    /// The form, for the document's `<main>`.
    pub fn html(&self) -> &str {
        &self.html
    }

    /// The form with no `style` attribute, for a strict Content Security Policy. The page then needs a theme, or other
    /// CSS that hides `.yfs-visually-hidden`.
    pub fn html_without_styles(&self) -> String {
        html::without_styles(&self.html)
    }

    /// Whether the document has any use for its script. The success view has none, and nor has a form whose conditions
    /// or rules read a secret that was posted.
    pub fn can_be_taken_over(&self) -> bool {
        self.can_be_taken_over
    }
}

impl fmt::Debug for Page {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Page").field("can_be_taken_over", &self.can_be_taken_over).finish_non_exhaustive()
    }
}

/// The app's markup around a form.
pub(super) type AppView = Rc<dyn Fn(Definition) -> View>;

async fn render(view: View, hydratable: bool) -> String {
    LocalServerRenderer::<Root>::with_props(RootProps { view }).hydratable(hydratable).render().await
}

/// The open step.
pub(super) async fn of_step(mut filling: Filling, view: &AppView) -> Page {
    let (can_be_taken_over, disclosed) = (!secrets::are_needed(&filling), disclosed(&filling));
    let mut state = String::new();
    if can_be_taken_over {
        secrets::remove(&mut filling);
        let words: serde_json::Map<_, _> =
            disclosed.iter().map(|(at, words)| (at.clone(), json!(words.as_str()))).collect();
        let json = json!({ "open": format::write(&filling), "disclosed": words, "fingerprint": fingerprint(&filling) });
        state = format!(r#" {STATE_ATTRIBUTE}="{}""#, encode_double_quoted_attribute(&json.to_string()));
    } else {
        secrets::mark(&mut filling);
    }
    let (title, has_failed) = (encode_quoted_attribute(&filling.title()).into_owned(), filling.failure.is_some());
    let (definition, plain) = served(filling, disclosed, String::new());
    let form = render(view(definition), can_be_taken_over).await;
    let form = match plain.focus.take() {
        Some(id) => html::add_attributes(&form, "id", &id, "autofocus"),
        // An alert that is there as the page loads is not spoken unless it has focus.
        None if has_failed => html::add_attributes(&form, "role", "alert", r#"tabindex="-1" autofocus"#),
        None => form,
    };
    Page { title, html: format!("<div{state}>{form}</div>"), can_be_taken_over }
}

fn disclosed(filling: &Filling) -> Disclosed {
    let kept = filling.tree().all_fields().filter(|field| secrets::is_kept(*field));
    let words = |field| Some((field, review::disclosed(&filling.definition.presentation, field)?));
    kept.flat_map(|field| field.ancestry())
        .filter_map(words)
        .map(|(at, words)| (at.address().to_string(), words))
        .collect()
}

/// The HTML of the app's success view, which is stored in place of the answers.
pub(super) async fn success_view(filling: &Filling, value: &dyn Any) -> String {
    let content = match &filling.definition.success {
        Some(view) => view(value),
        None => el!(filling.definition.presentation.step_heading_tag(0))
            .text(filling.strings().get(Phrase::Finished))
            .into(),
    };
    let view = move || html! { <ContextProvider<FormHandle> context={FormHandle::default()}>{ content.clone() }</ContextProvider<FormHandle>> };
    render(Rc::new(view), false).await
}

/// The page for a form that has been sent. `success` is what [`success_view`] gave.
pub(super) async fn of_success(filling: Filling, success: String, view: &AppView) -> Page {
    let finished = filling.strings().get(Phrase::Finished);
    let title = with_title_of(&filling.definition.presentation, finished.trim_end_matches(['.', '。']));
    let (mut definition, _) = served(filling, Disclosed::new(), String::new());
    let success = Html::from_html_unchecked(success.into());
    definition.frame = Some(Rc::new(move |handle, _| {
        let class = handle.instance().map(|form| form.classes().of(Part::Success));
        el!("div", "class" => class).html(success.clone()).into()
    }));
    definition.addons.clear();
    let html = render(view(definition), false).await;
    Page { title: encode_quoted_attribute(&title).into_owned(), html, can_be_taken_over: false }
}
