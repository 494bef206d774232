//! Rows of fields that a person adds and removes.

use std::marker::PhantomData;
use std::rc::Rc;

use yew::{AttrValue, Html};

use crate::class_names::Part;
use crate::form::define::{Fields, Input};
use crate::form::input_type::{Drawing, FieldView, InputContext, InputType, Wording};
use crate::form::model::kind::{self, Present};
use crate::form::model::{GroupAnswers, RawAnswer, RowIdentity};
use crate::form::schema::Blueprint;
use crate::form::state::{FieldRef, GroupId, GroupRef};
use crate::form::view::{MountedField, draw_fields};
use crate::stepper::Focus;
use crate::strings::Phrase;
use crate::util::markup::{On, el, flag, list, numbered};

impl Input<kind::Repeat<()>> {
    /// Rows of [`fields!`](crate::fields!) that a person adds and removes, which give a `Vec`. `row_label` names one:
    /// “Guest 2”, “Add Guest”. `required` asks for at least one.
    pub fn repeat<T: Clone + 'static>(
        label: impl Into<AttrValue>,
        row_label: impl Into<AttrValue>,
        fields: Fields<T>,
    ) -> Input<kind::Repeat<T>, Present> {
        let row = fields.definition;
        let mut input = Input::of_type(label, Rows::<T> { row: row.blueprint.clone(), value: PhantomData });
        input.field.start_tasks = row.start_tasks;
        input.field.spec.inner = Some(row.blueprint.schema.clone());
        input.field.presentation.row_label = row_label.into();
        input.field.presentation.inner = row.presentation.fields.clone();
        if let Some(step) = row.steps.iter().next() {
            (input.field.provide, input.field.username) = (step.provide, step.username.clone());
        }
        input
    }
}

/// The tree judges, sends and saves the fields of each row. This type only turns their values into a `Vec`, and draws
/// what stands around them.
struct Rows<T> {
    row: Rc<Blueprint>,
    value: PhantomData<T>,
}

impl<T: Clone + 'static> InputType for Rows<T> {
    type Value = Vec<T>;
    type Presence = Present;

    /// `None` while a row makes no value. That row shows its own errors.
    fn read(&self, _: &RawAnswer, context: &InputContext<'_>) -> Result<Option<Vec<T>>, AttrValue> {
        let (rows, most) = (context.group_values(), context.limits().rows);
        if rows.len() > most {
            return Err(context.strings().fill(Phrase::TooManyRows, &[&most.to_string()]));
        }
        Ok(rows.iter().map(|values| Some(*self.row.assemble(values)?.downcast().ok()?)).collect())
    }

    fn write(&self, rows: &Vec<T>, context: &InputContext<'_>) -> RawAnswer {
        let Blueprint { schema, binding, .. } = &*self.row;
        let answers = |row: &T| schema.answers_for(Some(&binding.take_apart(row, schema)), context);
        let mut rows: Vec<_> =
            rows.iter().map(|row| GroupAnswers { identity: RowIdentity::Unknown, answers: answers(row) }).collect();
        crate::form::server::name_starting_rows(&mut rows, schema, context);
        RawAnswer::of_groups(rows)
    }

    fn draw(&self, view: &FieldView<'_>) -> Drawing {
        let content = MountedField::of(view).and_then(|mounted| draw_rows(view, &mounted));
        view.in_group(content.unwrap_or_default())
    }

    fn is_empty(&self, rows: &Vec<T>) -> bool {
        rows.is_empty()
    }

    fn type_name(&self) -> &'static str {
        "rows"
    }

    /// The review lists each row's fields, unless there are none or they are secret.
    fn review(&self, rows: &Vec<T>, _: &InputContext<'_>) -> Wording {
        Wording::new(if rows.is_empty() { String::new() } else { rows.len().to_string() })
    }
}

fn draw_rows(view: &FieldView<'_>, mounted: &Rc<MountedField>) -> Option<Html> {
    let tree = mounted.form().tree();
    let rows = tree.field(mounted.field_id())?.groups().enumerate();
    let rows = rows.map(|(position, row)| draw_row(view, mounted, position, row)).collect();
    let add_button = is_changeable(view).then(|| {
        let (adding, label) = (mounted.clone(), &mounted.presentation().row_label);
        el!("button",
            "id" => view.id(),
            "type" => "button",
            "class" => view.class_of(Part::SmallButton),
            "aria-describedby" => view.errors_id(),
        )
        .text(view.context().strings().fill(Phrase::AddRow, &[label]))
        .on(On::Click, move |_| add(&adding))
    });
    Some(list(vec![list(rows), add_button.map(Html::from).unwrap_or_default()]))
}

fn draw_row(view: &FieldView<'_>, mounted: &Rc<MountedField>, position: usize, row: GroupRef<'_>) -> Html {
    let strings = view.context().strings();
    let name = strings.fill(Phrase::Row, &[&mounted.presentation().row_label, &(position + 1).to_string()]);
    let remove_button = is_changeable(view).then(|| {
        let (removing, id, gone) = (mounted.clone(), row.id(), strings.fill(Phrase::RowRemoved, &[&name]));
        view.small_button(strings.fill(Phrase::RemoveRow, &[&name]), None).on(On::Click, move |_| {
            remove(&removing, id, position);
            removing.form().around.announcer.announce(gone.clone());
        })
    });
    el!("fieldset", "class" => view.class_of(Part::Row), "disabled" => flag(!is_changeable(view)))
        .key(&numbered("", "", row.serial()))
        .child(el!("legend", "class" => view.class_of(Part::InputLabel)).text(name))
        .html(draw_fields(mounted.form(), row.fields()))
        .maybe(remove_button)
        .into()
}

fn is_changeable(view: &FieldView<'_>) -> bool {
    !view.is_read_only() && !view.is_disabled()
}

fn add(mounted: &MountedField) {
    let (form, mut added) = (mounted.form(), None);
    form.answers.change(&mut |change| added = change.add_row(mounted.field_id()));
    let tree = form.tree();
    match added {
        Some(row) => focus_row(mounted, tree.group(row)),
        None => {
            let most = tree.conventions().limits.rows.to_string();
            form.stepper().show_failure(form.strings().fill(Phrase::TooManyRows, &[&most]));
        }
    }
    mounted.redraw();
}

fn remove(mounted: &MountedField, row: GroupId, position: usize) {
    mounted.form().answers.change(&mut |change| change.remove_row(row));
    let tree = mounted.form().tree();
    focus_row(mounted, tree.field(mounted.field_id()).and_then(|field| field.groups().nth(position)));
    mounted.redraw();
}

/// Moves focus to a row's first field that can take it, or to the Add button.
fn focus_row(mounted: &MountedField, row: Option<GroupRef<'_>>) {
    let (form, tree) = (mounted.form(), mounted.form().tree());
    let first = row.and_then(|row| row.fields().find(|field: &FieldRef<'_>| field.is_active()));
    if let Some(target) = first.or(tree.field(mounted.field_id())) {
        form.stepper().place_focus(Focus::Element(form.control_id(target)));
    }
}
