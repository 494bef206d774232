//! One file.

use wasm_bindgen::JsCast;
use web_sys::{DataTransfer, Element, File, HtmlInputElement};
use yew::AttrValue;

use crate::answer::is_blank;
use crate::form::define::Input;
use crate::form::input_type::{Drawing, FieldView, InputContext, InputType, Saved, Sent, Wording};
use crate::form::model::kind::{self, MayBeEmpty};
use crate::form::model::{RawAnswer, Upload};
use crate::strings::Phrase;
use crate::util::markup::{aria, el, flag};

impl Input<kind::File> {
    /// One file, which gives an [`Upload`].
    pub fn file(label: impl Into<AttrValue>) -> Self {
        Self::of_type(label, FilePicker)
    }
}

struct FilePicker;

impl InputType for FilePicker {
    type Value = Upload;
    type Presence = MayBeEmpty;

    fn read(&self, answer: &RawAnswer, context: &InputContext<'_>) -> Result<Option<Upload>, AttrValue> {
        match answer.upload() {
            None if !answer.is_blank() => Err(context.strings().get(Phrase::WrongShape)),
            upload => Ok(upload.cloned()),
        }
    }

    fn write(&self, value: &Upload, _: &InputContext<'_>) -> RawAnswer {
        RawAnswer::file(value.clone())
    }

    fn draw(&self, field: &FieldView<'_>) -> Drawing {
        let input = el!("input",
            "id" => field.id(),
            "class" => field.class(),
            "type" => "file",
            "name" => field.name(),
            "accept" => field.accept(),
            "disabled" => flag(field.is_disabled() || field.is_read_only()),
            "aria-required" => aria(field.is_required()),
            "aria-invalid" => aria(field.is_invalid()),
            "aria-describedby" => field.described_by(),
        );
        field.below_label(input.node(field.node_ref()).into())
    }

    /// The name of a file that the server holds already asks it to keep that file.
    fn send(&self, value: &Upload, _: &InputContext<'_>) -> Sent {
        if value.file().is_some() { Sent::File(value.clone()) } else { Sent::Text(value.name().to_owned()) }
    }

    fn receive(&self, sent: &[Sent], start: &RawAnswer) -> Option<RawAnswer> {
        let sent: Vec<_> = sent.iter().filter(|sent| !matches!(sent, Sent::Text(text) if is_blank(text))).collect();
        match sent.as_slice() {
            [] => Some(RawAnswer::BLANK),
            [Sent::File(upload)] | [Sent::Text(_), Sent::File(upload)] => Some(RawAnswer::file(upload.clone())),
            [Sent::Text(name)] if start.upload()?.name() == name => Some(start.clone()),
            _ => None,
        }
    }

    fn save(&self, _: &RawAnswer, _: &InputContext<'_>) -> Option<Saved> {
        None
    }

    fn review(&self, value: &Upload, _: &InputContext<'_>) -> Wording {
        Wording::verbatim(value.name().to_owned())
    }

    fn read_control(&self, control: &Element) -> RawAnswer {
        let chosen = control.unchecked_ref::<HtmlInputElement>().files().and_then(|files| files.get(0));
        chosen.map_or(RawAnswer::BLANK, |file| RawAnswer::file(file.into()))
    }

    fn write_control(&self, control: &Element, answer: &RawAnswer) {
        put_files(control.unchecked_ref(), answer.upload().and_then(Upload::file));
    }

    fn follows_answer(&self) -> bool {
        true
    }

    fn has_note(&self) -> bool {
        true
    }

    /// The name of a file that is held elsewhere, which the control can't show.
    fn note(&self, field: &FieldView<'_>) -> Option<Wording> {
        let upload = field.answer().upload().filter(|upload| upload.file().is_none())?;
        Some(Wording::verbatim(upload.name().to_owned()))
    }
}

pub(super) fn files_in(input: &HtmlInputElement) -> Vec<File> {
    let files = input.files();
    (0..).map_while(|position| files.as_ref()?.get(position)).collect()
}

/// Has an input hold these files and no others. They can get into it only by way of a transfer.
pub(super) fn put_files<'a>(input: &HtmlInputElement, files: impl IntoIterator<Item = &'a File>) -> Option<()> {
    input.set_value("");
    let transfer = DataTransfer::new().ok()?;
    for file in files {
        transfer.items().add_with_file(file).ok()?;
    }
    input.set_files(transfer.files().as_ref());
    Some(())
}
