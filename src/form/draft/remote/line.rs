//! The line that says whether a draft is saved.

use std::rc::Rc;

use web_sys::Element;
use yew::prelude::*;

use super::speech::{Speech, phrase};
use crate::a11y::dom::{focus_in_place, focused_element};
use crate::a11y::use_announcer;
use crate::class_names::Part;
use crate::form::view::FormInstance;
use crate::storage::DraftStatus;
use crate::strings::Phrase;
use crate::util::markup::{On, el, join, use_after_render};

#[derive(Properties)]
pub(super) struct Props {
    pub form: Rc<FormInstance>,
    pub status: DraftStatus,
    pub is_calling: bool,
    /// Absent if another try would change nothing.
    pub on_retry: Option<Callback<()>>,
}

impl PartialEq for Props {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

/// It is no live region, which would speak at every pause. It has an announcer of its own, so that it never takes the
/// place of an error that the form is about to say.
#[component]
pub(super) fn StatusLine(props: &Props) -> Html {
    let (line, button) = (use_node_ref(), use_node_ref());
    let (announcer, speech) = (use_announcer(), use_ref(Speech::default));
    let (form, status, is_calling) = (&props.form, props.status, props.is_calling);
    let on_retry = props.on_retry.clone().filter(|_| status == DraftStatus::NotSaved);

    let loses_focus = on_retry.is_none() && button.cast::<Element>().is_some_and(|it| focused_element() == Some(it));
    let (strings, refuge) = (form.strings().clone(), line.clone());
    use_after_render(Box::new(move || {
        if let Some(line) = refuge.cast::<Element>().filter(|_| loses_focus) {
            focus_in_place(&line);
        }
        speech.follow(status, is_calling, &announcer, &strings);
    }));

    let state = match status {
        DraftStatus::Idle => None,
        DraftStatus::Saving => Some("saving"),
        DraftStatus::Saved => Some("saved"),
        DraftStatus::NotSaved => Some("failed"),
    };
    let id = join(&[&form.around.id, "-draft-status"]);
    let words = phrase(status).map(|phrase| el!("span", "id" => &id).text(form.strings().get(phrase)));
    let retry = on_retry.map(|on_retry| {
        el!("button", "type" => "button", "class" => form.classes().of(Part::SmallButton), "aria-describedby" => &id)
            .node(&button)
            .text(form.strings().get(Phrase::Retry))
            .on(On::Click, move |_| on_retry.emit(()))
    });
    el!("p", "class" => form.classes().of(Part::DraftStatus), "data-state" => state, "tabindex" => "-1")
        .node(&line)
        .maybe(words)
        .maybe(retry)
        .into()
}
