//! What the app has said of how a form looks, as plain data.

use std::any::Any;
use std::rc::Rc;

use yew::{AttrValue, Html};

use super::layout::FieldLayout;
use crate::class_names::ClassMap;
use crate::form::input_type::{Drawing, FieldTexts, FieldView};
use crate::form::model::{PerField, StepNumber};
use crate::form::schema::Nesting;
use crate::form::state::FieldRef;
use crate::strings::{Phrase, Strings};
use crate::util::in_use::{ARRANGING, TASK_LIST};
use crate::util::markup::join;

/// Draws a field in place of its input type.
pub(crate) type OwnDrawing = Rc<dyn Fn(&FieldView<'_>) -> Drawing>;

/// Draws the note under a control. As a pointer, it keeps that code out of a page whose fields have none.
pub(crate) type DrawNote = fn(FieldRef<'_>, &FieldView<'_>) -> Html;

/// Puts a value in the app's own words.
pub(crate) type Format = Rc<dyn Fn(&dyn Any) -> Option<AttrValue>>;

/// The review's words for a field that has no value, since a server holds a secret in it.
pub(crate) type WithheldWords = Rc<dyn Fn(FieldRef<'_>) -> Option<AttrValue>>;

/// How the review lists a field.
#[derive(Clone, Default)]
pub(crate) enum Listing {
    #[default]
    Plain,
    Formatted(Format),
    LastFour,
    /// A group's members share one line and one Change button.
    AsOne,
    LeftOut,
}

/// What is shown of one field.
#[derive(Clone, Default)]
pub(crate) struct FieldPresentation {
    pub texts: FieldTexts,
    pub followed_by: Html,
    pub own_drawing: Option<OwnDrawing>,
    pub note: Option<DrawNote>,
    pub listing: Listing,
    pub layout: Option<Rc<FieldLayout>>,
    /// What one of its rows is called.
    pub row_label: AttrValue,
    /// The fields in each of its groups.
    pub inner: Rc<PerField<Rc<FieldPresentation>>>,
}

/// The app's texts for the buttons. One that is absent is the built-in one.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct ButtonTexts {
    pub(crate) previous: Option<AttrValue>,
    pub(crate) next: Option<AttrValue>,
    pub(crate) last: Option<AttrValue>,
    pub(crate) skip: Option<AttrValue>,
}

/// What is shown of a whole form.
#[derive(Clone, Default)]
pub(crate) struct FormPresentation {
    pub fields: Rc<PerField<Rc<FieldPresentation>>>,
    pub title: Option<AttrValue>,
    pub heading_level: Option<u8>,
    pub buttons: ButtonTexts,
    pub classes: ClassMap,
    /// A refused Next focuses the error summary, and not the first field with an error.
    pub has_summary: bool,
    pub errors_above: bool,
    /// Optional fields are marked, and required ones are not.
    pub marks_optional: bool,
    /// The form's own step that lists the earlier ones as tasks.
    pub task_list: Option<StepNumber>,
    pub withheld_words: Option<WithheldWords>,
}

impl FormPresentation {
    pub fn of(&self, field: FieldRef<'_>) -> &Rc<FieldPresentation> {
        let siblings = field.group().holder().map_or(&self.fields, |holder| &self.of(holder).inner);
        &siblings[field.id().index()]
    }

    pub fn layout(&self, field: FieldRef<'_>) -> Option<&FieldLayout> {
        if ARRANGING.is_on() { self.of(field).layout.as_deref() } else { None }
    }

    pub fn task_list(&self) -> Option<StepNumber> {
        if TASK_LIST.is_on() { self.task_list } else { None }
    }

    /// Names a field's section, if another field in its step has the same label: “Emergency contact, ”.
    pub fn section_prefix(&self, field: FieldRef<'_>) -> AttrValue {
        let siblings = || field.group().fields_of(field.spec().step);
        let so_far = siblings().take_while(|other| other.id() <= field.id());
        let title = so_far.filter_map(|other| self.layout(other)?.section.as_ref()).last();
        let is_alike = |other: FieldRef<'_>| other.id() != field.id() && self.label(other) == self.label(field);
        match title {
            Some(title) if !title.is_empty() && siblings().any(is_alike) => join(&[title, ", "]),
            _ => AttrValue::default(),
        }
    }

    /// A field's label as earlier answers have it now.
    pub fn label<'a>(&'a self, field: FieldRef<'a>) -> &'a AttrValue {
        field.terms().and_then(|terms| terms.label.as_ref()).unwrap_or(&self.of(field).texts.label)
    }

    /// Names the groups and rows around a field, for a list that has other fields of the same label: “Guest 2, ”.
    pub fn prefix(&self, field: FieldRef<'_>, strings: &Strings) -> AttrValue {
        let Some(holder) = field.group().holder() else { return AttrValue::default() };
        join(&[&self.prefix(holder, strings), &self.prefix_of_group(holder, field.group().position(), strings)])
    }

    /// The part of a [`prefix`](Self::prefix) that one group of `holder` adds.
    pub fn prefix_of_group(&self, holder: FieldRef<'_>, position: usize, strings: &Strings) -> AttrValue {
        let name = match holder.spec().nesting {
            Nesting::Rows => strings.fill(Phrase::Row, &[&self.of(holder).row_label, &(position + 1).to_string()]),
            Nesting::Group => self.label(holder).clone(),
            Nesting::Variants => AttrValue::default(),
        };
        if name.is_empty() { name } else { join(&[&name, ", "]) }
    }

    /// The tag of the form's title.
    pub fn title_tag(&self) -> &'static str {
        self.heading(0)
    }

    /// The tag of a step's title for a `depth` of 0, and of a heading within a step for 1.
    pub fn step_heading_tag(&self, depth: usize) -> &'static str {
        self.heading(usize::from(self.title.is_some()) + depth)
    }

    fn heading(&self, depth: usize) -> &'static str {
        let level = usize::from(self.heading_level.unwrap_or(2)).max(1) + depth;
        ["h1", "h2", "h3", "h4", "h5", "h6"][level.min(6) - 1]
    }
}
