//! The file control.

use std::rc::Rc;

use js_sys::{Function, Reflect};
use web_sys::{DataTransfer, File, FileList, HtmlInputElement};
use yew::AttrValue;

use super::Widget;
use crate::form::{Raw, Upload};
use crate::form_stepper::field::Field;
use crate::util::markup::{El, aria, el, flag};

pub(in crate::form_stepper) struct FilePicker;

fn held(field: &Field) -> Option<Upload> {
    match field.store.raw(field.index) {
        Raw::File(upload) => upload.downcast_ref().cloned(),
        _ => None,
    }
}

/// A file can get into an input only by way of a transfer.
fn file_list(file: &File) -> Option<FileList> {
    let transfer = DataTransfer::new().ok()?;
    let items = Reflect::get(&transfer, &"items".into()).ok()?;
    Function::from(Reflect::get(&items, &"add".into()).ok()?).call1(&items, file).ok()?;
    transfer.files()
}

impl Widget for FilePicker {
    fn view(&self, field: &Rc<Field>) -> El {
        let input = el!("input",
            "id" => &field.id,
            "class" => field.classes().of_control(None, field.is_invalid()),
            "type" => "file",
            "name" => &field.name,
            "accept" => field.look().accept.as_ref(),
            "disabled" => flag(field.spec().disabled || field.spec().read_only),
            "aria-required" => aria(field.spec().required),
            "aria-invalid" => aria(field.is_invalid()),
            "aria-describedby" => field.described_by(),
        );
        field.stack(input.node(&field.node).into())
    }

    fn read(&self, field: &Field) -> Option<Raw> {
        let chosen = field.node.cast::<HtmlInputElement>()?.files()?.get(0);
        match (chosen, held(field)) {
            (chosen, Some(held)) if chosen.as_ref() == held.file() => None,
            (chosen, _) => Some(chosen.map_or(Raw::EMPTY, |file| Raw::File(Rc::new(Upload::from(file))))),
        }
    }

    fn write(&self, field: &Field, _: &Raw) {
        let Some(input) = field.node.cast::<HtmlInputElement>() else { return };
        input.set_value("");
        if let Some(files) = held(field).and_then(|upload| file_list(upload.file()?)) {
            input.set_files(Some(&files));
        }
    }

    fn follows_answer(&self) -> bool {
        true
    }

    /// The name of a file that is held elsewhere, which the control can't show.
    fn note(&self, field: &Field) -> Option<AttrValue> {
        held(field).filter(|upload| upload.file().is_none()).map(|upload| upload.name().to_owned().into())
    }
}
