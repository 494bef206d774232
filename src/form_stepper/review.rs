//! The list of answers in a review step.

use std::rc::Rc;

use chrono::NaiveDate;
use yew::prelude::*;

use super::controls::choices;
use super::define::Look;
use super::session::Session;
use crate::a11y::VisuallyHidden;
use crate::answer::describe_date;
use crate::class_names::Part;
use crate::flow::Move;
use crate::form::{FieldKind, Store, Upload};
use crate::stepper::{Action, Cause, Focus};
use crate::strings::Phrase;
use crate::util::markup::join;

pub(super) fn view(session: &Rc<Session>, review: usize) -> Html {
    let classes = &session.classes;
    let section = |step: usize| {
        let status = session.status(step)?;
        let mut rows = Vec::new();
        let change = (!status.locked).then_some((step, review));
        list_fields(session, &session.store, step, "", change, &mut rows);
        (!rows.is_empty()).then(|| html! {
            <div key={status.id.as_str()}>
                <@{session.heading(session.step_depth() + 1)} class={classes.of(Part::ReviewTitle)}>{ status.label }</@>
                <dl class={classes.of(Part::ReviewList)}>{ rows }</dl>
            </div>
        })
    };
    (0..review).filter_map(section).collect()
}

/// `change` is the step to open and the review to come back to, unless the step is shut.
fn list_fields(
    session: &Rc<Session>,
    store: &Store,
    step: usize,
    prefix: &str,
    change: Option<(usize, usize)>,
    rows: &mut Vec<Html>,
) {
    let (classes, strings, looks) = (&session.classes, session.strings(), session.looks(store));
    for index in store.fields_of(step) {
        let (spec, look, state) = (store.spec(index), &looks[index], store.field(index));
        // A skipped step's fields are listed as not answered, so that it can be opened from here.
        if state.hidden || spec.disabled || spec.is_twin {
            continue;
        }
        let change = change.filter(|_| !spec.read_only);
        if let Some((row_label, _)) =
            look.row.as_ref().filter(|_| state.active && !state.rows.is_empty() && !spec.sensitive)
        {
            for (position, row) in state.rows.iter().enumerate() {
                let name = strings.fill(Phrase::Row, &[row_label, &(position + 1).to_string()]);
                list_fields(session, row, 0, &join(&[prefix, &name, ", "]), change, rows);
            }
            continue;
        }
        let (id, label) = (session.field_id(store, index), join(&[prefix, &look.label]));
        let answer = match describe(store, index, look) {
            None => strings.get(Phrase::NotAnswered).into(),
            Some(_) if spec.sensitive => html! {
                <><span aria-hidden="true">{ "••••••••" }</span><VisuallyHidden>{ strings.get(Phrase::Concealed) }</VisuallyHidden></>
            },
            Some(answer) => html! { <bdi>{ answer }</bdi> },
        };
        let button = change.map(|(step, review)| {
            let (changing, id, text) = (session.clone(), id.clone(), strings.get(Phrase::Change));
            let onclick = move |click: MouseEvent| {
                if !changing.stepper.is_stray_click(&click) {
                    open_field(&changing, step, review, &id);
                }
            };
            let name = join(&[&text, " ", &label]);
            html! { <dd><button type="button" class={classes.of(Part::SmallButton)} aria-label={name} {onclick}>{ text }</button></dd> }
        });
        rows.push(html! {
            <div key={id.as_str()} class={classes.of(Part::ReviewRow)}>
                <dt class={classes.of(Part::ReviewLabel)}>{ label }</dt>
                <dd class={classes.of(Part::ReviewValue)}>{ answer }</dd>
                { button }
            </div>
        });
    }
}

fn open_field(session: &Session, step: usize, review: usize, id: &AttrValue) {
    session.changing.replace(Some((step, review, Focus::Element(id.clone()))));
    session.stepper.request(Action::Move(Move::To(session.step_id(step).clone())), Cause::Program);
}

/// An answer as it will be sent, in words. `None` if it is empty.
fn describe(store: &Store, index: usize, look: &Look) -> Option<AttrValue> {
    let (spec, value, raw) = (store.spec(index), store.value(index)?, store.raw(index));
    let words: AttrValue = match spec.kind {
        FieldKind::Checkbox => store.env.strings.get(if raw.is_blank() { Phrase::No } else { Phrase::Yes }),
        FieldKind::Date | FieldKind::TypedDate => {
            describe_date(*value.downcast_ref::<NaiveDate>()?, store.env.locale).into()
        }
        FieldKind::File => join(&[value.downcast_ref::<Upload>()?.name()]),
        FieldKind::Rows => {
            if raw.is_blank() {
                "".into()
            } else {
                look.label.clone()
            }
        }
        FieldKind::OneOf | FieldKind::SomeOf => {
            let choices = choices(store, index, look)?;
            let chosen = choices.iter().filter(|choice| raw.text().split('\n').any(|key| choice.key == key));
            chosen.map(|choice| choice.label.clone()).reduce(|all, label| join(&[&all, ", ", &label]))?
        }
        _ => join(&[spec.codec.write(&*value, &store.env)?.text()]),
    };
    (!words.is_empty()).then_some(words)
}
