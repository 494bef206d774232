//! The control of each kind of field.

mod choice;
mod file;
pub(super) mod note;
mod own;
mod repeat;
mod text;

use std::rc::Rc;

pub(super) use choice::{Checkbox, ChoiceGroup, Select, choices};
pub(super) use file::FilePicker;
pub use own::Control;
pub(super) use own::OwnWidget;
pub(super) use repeat::Repeat;
pub(super) use text::{Line, NativeDate, Revealable, TextArea, TypedDate};
use yew::AttrValue;

use super::field::Field;
use crate::form::Raw;
use crate::util::markup::El;

/// Controls are uncontrolled: rendering never rewrites one, and only an answer from code is written to it.
pub(super) trait Widget {
    /// The field's container, with its label, hint and control.
    fn view(&self, field: &Rc<Field>) -> El;

    /// What the control holds, if it can tell.
    fn read(&self, _field: &Field) -> Option<Raw> {
        None
    }

    fn write(&self, _field: &Field, _raw: &Raw) {}

    /// Whether the markup depends on the answer, so that every change renders it.
    fn follows_answer(&self) -> bool {
        false
    }

    /// What it has to say of the answer.
    fn note(&self, _field: &Field) -> Option<AttrValue> {
        None
    }
}
