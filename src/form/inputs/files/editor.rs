//! What a person can do to a list of files, and what is said of it.

use std::rc::Rc;

use web_sys::File;
use yew::AttrValue;

use super::description::fingerprint;
use crate::form::input_type::FieldView;
use crate::form::model::{Attachment, RawAnswer, Setback, Upload};
use crate::form::state::{FieldRef, files_to_upload};
use crate::form::view::tasks::Uploads;
use crate::form::view::{Command, MountedField};
use crate::stepper::Focus;
use crate::strings::Phrase;
use crate::util::markup::El;

/// How one file of the list stands.
#[derive(Clone, PartialEq)]
pub(super) enum Stage {
    /// It goes with the form, or the server has had it all along.
    Listed,
    /// It breaks a rule for type, size or count.
    Invalid,
    /// With the percentage that is sent, once that is known.
    Uploading(Option<u8>),
    Uploaded,
    Stopped(Setback),
}

/// Changes one field's files. It reads them at each change, since an upload may have ended after the last render.
#[derive(Clone)]
pub(super) struct Editor(Rc<MountedField>);

impl Editor {
    pub fn of(field: &FieldView<'_>) -> Option<Self> {
        MountedField::of(field).map(Self)
    }

    pub fn stage(&self, position: usize, file: &Attachment) -> Stage {
        let stage = self.with_field(|field| match (&file.setback, file.unsent_file()) {
            _ if field.is_active() && !field.spec().allows_file(position, &file.upload) => Stage::Invalid,
            (Some(setback), _) => Stage::Stopped(setback.clone()),
            (None, Some(unsent)) if field.is_active() && files_to_upload(field).next().is_some() => {
                Stage::Uploading(Uploads::percent(self.0.form(), &field.spec().key, unsent))
            }
            _ if file.upload.receipt().is_some() => Stage::Uploaded,
            _ => Stage::Listed,
        });
        stage.unwrap_or(Stage::Listed)
    }

    /// Adds those that are not in the list yet. A file that breaks a rule is listed too, and its error shows at once.
    pub fn add(&self, chosen: Vec<File>) {
        let mut files = self.files();
        let before = files.len();
        for file in chosen {
            if !files.iter().filter_map(|listed| listed.upload.file()).any(|listed| is_same(listed, &file)) {
                files.push(Upload::from(file).into());
            }
        }
        self.enter(files);
        let files = self.files();
        let Some(added) = files.get(before..).filter(|added| !added.is_empty()) else { return };
        let form = self.0.form();
        let names: Vec<_> = added.iter().map(|file| file.upload.name()).collect();
        let mut news = form.strings().fill(Phrase::Added, &[&names.join(", ")]);
        if added.iter().zip(before..).any(|(file, position)| self.stage(position, file) == Stage::Invalid) {
            form.answers.change(&mut |change| change.reveal(self.0.field_id()));
            news = self.with_field(|field| Some(form.problem(field)?.spoken(form.strings()))).flatten().unwrap_or(news);
        }
        form.around.announcer.announce(news);
    }

    /// `focus` is the id of what takes the place of the pressed button.
    pub fn remove(&self, position: usize, focus: AttrValue) {
        let mut files = self.files();
        if position < files.len() {
            let (removed, form) = (files.remove(position), self.0.form());
            self.enter(files);
            form.stepper().place_focus(Focus::Element(focus));
            form.around.announcer.announce(form.strings().fill(Phrase::RowRemoved, &[removed.upload.name()]));
        }
    }

    /// Has a file's Remove button post, while the form is plain.
    pub fn posting_removal(&self, button: El, upload: &Upload) -> El {
        self.0.posting(button, |field| Command::RemoveFile { field, fingerprint: fingerprint(upload) })
    }

    pub fn cancel(&self, position: usize) {
        let mut files = self.files();
        let Some(file) = files.get_mut(position).filter(|file| file.unsent_file().is_some()) else { return };
        file.setback = Some(Setback::Cancelled);
        let news = file.objection(self.0.form().strings());
        self.enter(files);
        self.0.form().around.announcer.announce(news.unwrap_or_default());
    }

    /// `focus` is the id of what takes the place of the pressed button.
    pub fn retry(&self, position: usize, focus: AttrValue) {
        let (mut files, form) = (self.files(), self.0.form());
        let Some(file) = files.get_mut(position) else { return };
        file.setback = None;
        let news = form.strings().fill(Phrase::About, &[file.upload.name(), &form.strings().get(Phrase::Uploading)]);
        self.enter(files);
        form.stepper().place_focus(Focus::Element(focus));
        form.around.announcer.announce(news);
    }

    fn files(&self) -> Vec<Attachment> {
        self.with_field(|field| field.current_answer().attachments().to_vec()).unwrap_or_default()
    }

    fn enter(&self, files: Vec<Attachment>) {
        let answer = RawAnswer::of_attachments(files);
        self.0.form().answers.change(&mut |change| change.enter(self.0.field_id(), &answer));
        // The control holds only the latest choice until it is given the whole list again.
        self.0.redraw();
    }

    fn with_field<R>(&self, read: impl FnOnce(FieldRef<'_>) -> R) -> Option<R> {
        self.0.form().tree().field(self.0.field_id()).map(read)
    }
}

/// A browser makes a new object each time that a file is chosen, and doesn't tell its folder.
fn is_same(one: &File, other: &File) -> bool {
    (one.name(), one.size(), one.last_modified()) == (other.name(), other.size(), other.last_modified())
}
