//! The fields of a step or a group, in their rows and sections.

use std::rc::Rc;

use yew::virtual_dom::VList;
use yew::{AttrValue, Html};

use super::arranger::{followed_field, in_rows};
use super::field::place_field;
use super::instance::FormInstance;
use super::live;
use crate::class_names::Part;
use crate::form::state::FieldRef;
use crate::util::in_use::ARRANGING;
use crate::util::markup::{el, flag, join, list};

/// A part for each of `fields`.
pub(crate) fn draw_fields<'a>(form: &Rc<FormInstance>, fields: impl Iterator<Item = FieldRef<'a>>) -> Html {
    if ARRANGING.is_on() {
        return in_sections(form, &fields.collect::<Vec<_>>());
    }
    list(fields.filter(|field| !field.spec().is_constant).map(|field| place_field(form, field)).collect())
}

fn in_sections(form: &Rc<FormInstance>, fields: &[FieldRef<'_>]) -> Html {
    let title_at = |field: &FieldRef<'_>| form.presentation.layout(*field)?.section.as_ref();
    let mut parts = Vec::new();
    for run in fields.chunk_by(|_, next| title_at(next).is_none()) {
        let stands_here = |field: &FieldRef<'_>| !field.spec().is_constant && followed_field(form, *field).is_none();
        let drawn = in_rows(form, &run.iter().copied().filter(stands_here).collect::<Vec<_>>(), place_field);
        match title_at(&run[0]).filter(|title| !title.is_empty()) {
            Some(title) => parts.push(section(form, title.clone(), run, list(drawn))),
            None => parts.extend(drawn),
        }
    }
    list(parts)
}

/// `fields` is not empty.
fn section(form: &Rc<FormInstance>, title: AttrValue, fields: &[FieldRef<'_>], drawn: Html) -> Html {
    let (first, title_id) = (fields[0], join(&[&form.control_id(fields[0]), "-section"]));
    let members: Vec<_> = fields.iter().filter(|field| !field.spec().is_constant).map(|field| field.id()).collect();
    let view = live::content(move |form, _| {
        let (tree, classes) = (form.tree(), form.classes());
        let is_empty = members.iter().all(|id| tree.field(*id).is_none_or(FieldRef::is_hidden));
        let heading =
            el!(form.presentation.step_heading_tag(1), "id" => &title_id, "class" => classes.of(Part::SectionTitle));
        el!("div", "class" => classes.of(Part::Section), "role" => "group", "aria-labelledby" => &title_id, "hidden" => flag(is_empty))
            .child(heading.text(title.clone()))
            .html(drawn.clone())
            .into()
    });
    let key = join(&[&first.spec().key, ".section"]);
    VList::with_children(vec![view(form, first.step())], Some(key.as_str().into())).into()
}
