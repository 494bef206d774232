//! What a field says of itself, and the button that repeats its failed job.

use std::rc::Rc;

use yew::Html;

use crate::class_names::Part;
use crate::form_stepper::field::Field;
use crate::stepper::Focus;
use crate::strings::Phrase;
use crate::util::markup::{On, el, list};

pub(in crate::form_stepper) fn view(field: &Rc<Field>) -> Html {
    let (state, strings) = (field.store.field(field.index), field.session.strings());
    let phrase = if field.spec().load.is_some() && state.loaded.is_none() { Phrase::Loading } else { Phrase::Checking };
    let words = state.waiting.then(|| strings.get(phrase)).or_else(|| field.look().widget.note(field));
    let class = field.classes().of(Part::InputNote);
    let note = el!("p", "id" => field.part_id("-note"), "class" => class, "aria-live" => "polite")
        .maybe(words.map(|words| el!("span").text(words)));

    let retrying = field.clone();
    let retry = field.small_button(None, strings.get(Phrase::Retry), None).on(On::Click, move |_| {
        // The button is about to go.
        retrying.session.stepper.place_focus(Focus::Element(retrying.id.clone()));
        retrying.store.retry(retrying.index);
    });
    list(vec![note.into(), if state.has_failed_job() { retry.into() } else { Html::default() }])
}
