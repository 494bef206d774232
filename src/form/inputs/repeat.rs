//! Rows of fields that a person adds and removes.

use std::marker::PhantomData;
use std::rc::Rc;

use yew::AttrValue;

use super::row_view::{RowSettings, draw_rows};
use crate::form::define::{Fields, Input};
use crate::form::input_type::{Drawing, FieldView, InputContext, InputType, Wording};
use crate::form::model::kind::{self, Presence, Present};
use crate::form::model::{GroupAnswers, RawAnswer, RowIdentity};
use crate::form::schema::{Blueprint, Nesting};
use crate::form::server::name_starting_rows;
use crate::strings::Phrase;

impl Input<kind::Repeat<()>> {
    /// Rows of [`fields!`](crate::fields!) that a person adds and removes, which give a `Vec`. `row_label` names one:
    /// “Guest 2”, “Add Guest”. `required` asks for at least one.
    pub fn repeat<T: Clone + 'static>(
        label: impl Into<AttrValue>,
        row_label: impl Into<AttrValue>,
        fields: Fields<T>,
    ) -> Input<kind::Repeat<T>, Present> {
        let row = fields.definition.blueprint.clone();
        let rows = Rows::<T> { row, settings: Rc::default(), value: PhantomData };
        let mut input = Input::of_type(label, rows.clone());
        input.field.hold(&fields.definition, Nesting::Rows);
        input.field.presentation.row_label = row_label.into();
        input.field.settings = Some(Rc::new(rows));
        input
    }
}

impl<T: Clone + 'static, P: Presence, Used> Input<kind::Repeat<T>, P, Used> {
    /// The least number of rows. Without a default or a prefilled value, the form starts with that many empty ones.
    pub fn min_rows(self, least: usize) -> Self {
        self.with_rows(|settings| settings.least = least)
    }

    /// The greatest number of rows, within the form's [`Limits`](crate::Limits).
    pub fn max_rows(self, most: usize) -> Self {
        self.with_rows(|settings| settings.most = Some(most))
    }

    /// Without a default or a prefilled value, the form starts with this many empty rows.
    pub fn empty_rows(self, count: usize) -> Self {
        self.with_rows(|settings| settings.empty_at_start = count)
    }

    /// Gives each row buttons that move it up and down.
    pub fn reorderable(self) -> Self {
        self.with_rows(|settings| settings.can_be_moved = true)
    }

    /// The text of the button that adds a row.
    pub fn add_text(self, text: impl Into<AttrValue>) -> Self {
        self.with_rows(|settings| settings.add_text = Some(text.into()))
    }

    /// The text of the button that removes a row, from the row's number. It should say which row that is.
    pub fn remove_text<S: Into<AttrValue>>(self, text: impl Fn(usize) -> S + 'static) -> Self {
        self.with_rows(|settings| settings.remove_text = Some(Rc::new(move |number| text(number).into())))
    }

    fn with_rows(mut self, change: impl FnOnce(&mut RowSettings)) -> Self {
        let Some(mut rows) = self.field.settings.as_ref().and_then(|it| it.downcast_ref::<Rows<T>>()).cloned() else {
            return self;
        };
        change(Rc::make_mut(&mut rows.settings));
        self.field.spec.may_need_answer |= rows.settings.least > 0;
        let (schema, count) = (rows.row.schema.clone(), rows.settings.empty_at_start.max(rows.settings.least));
        self.field.spec.without_value = Some(Rc::new(move |context| {
            let empty = GroupAnswers::new(RowIdentity::Added, schema.answers_for(None, context));
            RawAnswer::of_groups(vec![empty; count])
        }));
        self.field.settings = Some(Rc::new(rows.clone()));
        self.with_type(rows)
    }
}

/// The tree judges, sends and saves the fields of each row. This type only turns their values into a `Vec`, and draws
/// what stands around them.
#[derive(Clone)]
struct Rows<T> {
    row: Rc<Blueprint>,
    settings: Rc<RowSettings>,
    value: PhantomData<T>,
}

impl<T: Clone + 'static> InputType for Rows<T> {
    type Value = Vec<T>;
    type Presence = Present;

    /// `None` while a row makes no value. That row shows its own errors.
    fn read(&self, _: &RawAnswer, context: &InputContext<'_>) -> Result<Option<Vec<T>>, AttrValue> {
        let (rows, least, most) = (context.group_values(), self.settings.least, self.settings.most(context.limits()));
        if rows.len() > most {
            Err(context.strings().fill(Phrase::TooManyRows, &[&most.to_string()]))
        } else if rows.len() < least {
            Err(context.strings().fill(Phrase::TooFewRows, &[&least.to_string()]))
        } else {
            Ok(rows.iter().map(|values| self.row.struct_of(values)).collect())
        }
    }

    fn write(&self, rows: &Vec<T>, context: &InputContext<'_>) -> RawAnswer {
        let row = |row: &T| GroupAnswers::new(RowIdentity::Unknown, self.row.answers_of(row, context));
        let mut rows: Vec<_> = rows.iter().map(row).collect();
        name_starting_rows(&mut rows, &self.row.schema, context);
        RawAnswer::of_groups(rows)
    }

    fn draw(&self, view: &FieldView<'_>) -> Drawing {
        view.in_group(draw_rows(view, &self.settings).unwrap_or_default())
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
