//! What a field says of itself, and the button that repeats its failed task.

use yew::Html;

use super::command::Command;
use super::field::MountedField;
use crate::class_names::Part;
use crate::form::input_type::{FieldView, Wording};
use crate::form::state::FieldRef;
use crate::stepper::Focus;
use crate::strings::Phrase;
use crate::util::markup::{On, el, list};

pub(crate) fn view(field: FieldRef<'_>, view: &FieldView<'_>) -> Html {
    let Some(form) = MountedField::of(view).map(|mounted| mounted.form().clone()) else { return Html::default() };
    let strings = view.context().strings();
    let phrase = if field.is_loading() { Phrase::Loading } else { Phrase::Checking };
    let words =
        if field.is_waiting() { Some(Wording::new(strings.get(phrase))) } else { field.spec().input_type.note(view) };
    let note =
        el!("p", "id" => view.part_id("-note"), "class" => view.class_of(Part::InputNote), "aria-live" => "polite")
            .html(words.map(|words| words.into_element("span")).unwrap_or_default())
            .maybe(field.warning().filter(|_| !view.is_invalid()).map(|warning| {
                el!("span", "class" => view.class_of(Part::InputWarning))
                    .text(strings.fill(Phrase::Warning, &[warning]))
            }));

    let (id, control) = (field.id(), view.id().clone());
    let retry = form.posting(view.small_button(strings.get(Phrase::Retry), None), || Some(Command::Stay));
    let retry = retry.on(On::Click, move |_| {
        // The button is about to go.
        form.stepper().place_focus(Focus::Element(control.clone()));
        form.answers.change(&mut |change| change.retry(id));
    });
    list(vec![note.into(), if field.has_failed_task() { retry.into() } else { Html::default() }])
}
