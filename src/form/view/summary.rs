//! The list of a step's errors.

use std::rc::Rc;

use wasm_bindgen::JsCast;
use web_sys::Event;
use yew::Html;

use super::instance::FormInstance;
use super::problem::Problem;
use crate::a11y::dom::{closest, find_beside, focus};
use crate::class_names::Part;
use crate::form::state::StepId;
use crate::strings::Phrase;
use crate::util::markup::{On, el, join, list};

/// It takes focus, and so is not an alert as well: screen readers read neither when it is both.
pub(crate) fn view(form: &Rc<FormInstance>, step: StepId) -> Html {
    let problems = form.summarised_problems(step);
    if problems.is_empty() {
        return Html::default();
    }
    let (classes, id) = (form.classes(), form.summary_id(step));
    let (title_id, list_id) = (join(&[&id, "-title"]), join(&[&id, "-list"]));
    let tree = form.tree();
    let item = |Problem { field, id, label, message }: Problem| {
        let around =
            |field| join(&[&form.presentation.prefix(field, form.strings()), &form.presentation.section_prefix(field)]);
        let prefix = tree.field(field).map(around);
        let label = join(&[&prefix.unwrap_or_default(), &label]);
        let href = join(&["#", &id]);
        let link = el!("a", "class" => classes.of(Part::SummaryLink), "href" => &href)
            .text(form.strings().fill(Phrase::About, &[&label, &message]))
            .on(On::Click, move |click| _ = follow(&click, &id));
        el!("li").key(&href).child(link).into()
    };
    let title =
        el!(form.presentation.step_heading_tag(1), "id" => &title_id, "class" => classes.of(Part::SummaryTitle));
    let items = el!("ul", "id" => &list_id, "class" => classes.of(Part::SummaryList));
    el!("div",
        "id" => id,
        "class" => classes.of(Part::Summary),
        "role" => "group",
        "tabindex" => "-1",
        "aria-labelledby" => title_id,
        "aria-describedby" => list_id,
    )
    .child(title.text(form.strings().get(Phrase::SummaryTitle)))
    .child(items.html(list(problems.into_iter().map(item).collect())))
    .into()
}

/// Scrolls to the whole field, since a jump to the control would leave its label out of view.
fn follow(click: &Event, id: &str) -> Option<()> {
    click.prevent_default();
    let control = find_beside(click.target()?.unchecked_ref(), id)?;
    closest(&control, ".yfs-field, .yfs-members")?.scroll_into_view();
    focus(&control);
    Some(())
}
