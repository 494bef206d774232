//! The rows of a repeated group.

use std::rc::Rc;

use yew::{AttrValue, Html};

use super::Widget;
use super::choice::group;
use crate::class_names::Part;
use crate::form::Store;
use crate::form_stepper::field::{self, Field};
use crate::stepper::Focus;
use crate::strings::Phrase;
use crate::util::markup::{El, On, el, join, list, numbered};

pub(in crate::form_stepper) struct Repeat;

fn row_label(field: &Field) -> AttrValue {
    field.look().row.as_ref().map(|(label, _)| label.clone()).unwrap_or_default()
}

fn is_changeable(field: &Field) -> bool {
    !field.spec().read_only && !field.spec().disabled
}

/// Moves focus to a row's first field that can take it, or to the Add button.
fn focus_row(field: &Field, row: Option<&Rc<Store>>) {
    let first = row
        .and_then(|row| Some(field.session.field_id(row, row.fields.iter().position(|field| field.borrow().active)?)));
    field.session.stepper.place_focus(Focus::Element(first.unwrap_or_else(|| field.id.clone())));
}

fn add(field: &Field) {
    match field.store.add_row(field.index) {
        Some(row) => focus_row(field, Some(&row)),
        None => field.session.stepper.show_failure(
            field.session.strings().fill(Phrase::TooManyRows, &[&field.store.env.limits.rows.to_string()]),
        ),
    }
    field.redraw();
}

fn row_view(field: &Rc<Field>, position: usize, row: &Rc<Store>) -> Html {
    let strings = field.session.strings();
    let name = strings.fill(Phrase::Row, &[&row_label(field), &(position + 1).to_string()]);
    let remove = is_changeable(field).then(|| {
        let (removing, serial, gone) = (field.clone(), row.serial.get(), strings.fill(Phrase::RowRemoved, &[&name]));
        field.small_button(None, strings.fill(Phrase::RemoveRow, &[&name]), None).on(On::Click, move |_| {
            removing.store.remove_row(removing.index, serial);
            focus_row(&removing, removing.store.rows(removing.index).get(position));
            removing.session.announcer.announce(gone.clone());
            removing.redraw();
        })
    });
    let prefix = join(&[&numbered(&field.name, ".", position), "."]);
    el!("fieldset", "class" => field.classes().of(Part::Row), "disabled" => crate::util::markup::flag(!is_changeable(field)))
        .key(&numbered("", "", row.serial.get()))
        .child(el!("legend", "class" => field.classes().of(Part::InputLabel)).text(name))
        .html(field::all(&field.session, row, 0, &prefix))
        .maybe(remove)
        .into()
}

impl Widget for Repeat {
    fn view(&self, field: &Rc<Field>) -> El {
        let rows = field.store.rows(field.index);
        let rows = rows.iter().enumerate().map(|(position, row)| row_view(field, position, row)).collect();
        let add_button = is_changeable(field).then(|| {
            let (adding, text) = (field.clone(), field.session.strings().fill(Phrase::AddRow, &[&row_label(field)]));
            field.small_button(Some(&field.id), text, None).on(On::Click, move |_| add(&adding))
        });
        group(field, "group").html(list(rows)).maybe(add_button)
    }
}
