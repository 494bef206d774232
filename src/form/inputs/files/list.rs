//! The list of chosen files, each with its state and its buttons.

use yew::{AttrValue, Html};

use super::description::{describe, fingerprint};
use super::editor::{Editor, Stage};
use crate::answer::describe_size;
use crate::class_names::Part;
use crate::form::input_type::FieldView;
use crate::form::model::{Attachment, Setback, Upload, UploadError};
use crate::strings::Phrase;
use crate::util::markup::{El, On, el, flag, join, list};
use crate::util::sheets::Sheet;

pub(super) fn draw(field: &FieldView<'_>, editor: &Editor) -> Html {
    Sheet::Files.require();
    let files = field.answer().attachments();
    if files.is_empty() {
        return Html::default();
    }
    let ids = button_ids(field.id(), files.iter());
    let item = |((position, file), button_id): ((usize, &Attachment), AttrValue)| {
        Item { field, editor, position, file, stage: editor.stage(position, file), button_id }.draw()
    };
    // Safari takes the role from a list that has no markers.
    let all = el!("ul", "class" => field.class_of(Part::FileList), "role" => "list");
    all.html(list(files.iter().enumerate().zip(ids).map(item).collect())).into()
}

/// The id of each file's last button. It is the file's key too, and so doesn't depend on its position.
fn button_ids<'a>(field_id: &str, files: impl Iterator<Item = &'a Attachment>) -> Vec<AttrValue> {
    let mut hashes = Vec::new();
    let id = |file: &Attachment| {
        let own = fingerprint(&file.upload);
        let earlier = hashes.iter().filter(|other| **other == own).count();
        hashes.push(own);
        format!("{field_id}-file{own}-{earlier}").into()
    };
    files.map(id).collect()
}

struct Item<'a> {
    field: &'a FieldView<'a>,
    editor: &'a Editor,
    position: usize,
    file: &'a Attachment,
    stage: Stage,
    button_id: AttrValue,
}

impl Item<'_> {
    fn draw(&self) -> Html {
        let (field, upload) = (self.field, &self.file.upload);
        let state = match self.stage {
            Stage::Listed => "listed",
            Stage::Invalid => "invalid",
            Stage::Uploading(_) => "uploading",
            Stage::Uploaded => "uploaded",
            Stage::Stopped(_) => "failed",
        };
        let name = el!("bdi", "class" => field.class_of(Part::FileName), "translate" => "no");
        let size = describe_size(upload.size(), field.context().locale());
        let about = el!("div", "class" => field.class_of(Part::FileDetails))
            .child(name.text(join(&[upload.name()])))
            .child(el!("bdi", "class" => field.class_of(Part::FileSize)).text(size.into()))
            .maybe(self.status().map(|status| el!("span", "class" => field.class_of(Part::FileStatus)).text(status)))
            .maybe(self.progress());
        let is_changeable = !field.is_read_only() && !field.is_disabled();
        let mark = matches!(self.stage, Stage::Invalid | Stage::Stopped(_)).then_some(Part::FileInvalid);
        el!("li", "class" => field.host.classes().of_all(&[Some(Part::FileItem), mark]), "data-state" => state)
            .key(&self.button_id)
            .child(about)
            .maybe(self.retry_button().filter(|_| is_changeable))
            .maybe(is_changeable.then(|| self.last_button()))
            .maybe(upload.is_on_server().then(|| self.keeper(upload)))
            .into()
    }

    fn status(&self) -> Option<AttrValue> {
        let strings = self.field.context().strings();
        match &self.stage {
            Stage::Listed | Stage::Invalid => None,
            Stage::Uploading(_) => Some(strings.get(Phrase::Uploading)),
            Stage::Uploaded => Some(strings.get(Phrase::Uploaded)),
            Stage::Stopped(Setback::Cancelled) => self.file.objection(strings),
            Stage::Stopped(Setback::Error(UploadError::Failed)) => Some(strings.get(Phrase::UploadFailed)),
            Stage::Stopped(Setback::Error(UploadError::Refused(message))) => Some(message.clone()),
        }
    }

    fn progress(&self) -> Option<El> {
        let Stage::Uploading(percent) = self.stage else { return None };
        Some(el!("progress",
            "class" => self.field.class_of(Part::FileProgress),
            "max" => "100",
            "value" => percent.map(|percent| AttrValue::from(percent.to_string())),
            "aria-label" => join(&[self.file.upload.name()]),
        ))
    }

    fn retry_button(&self) -> Option<El> {
        let can_retry = matches!(self.stage, Stage::Stopped(Setback::Cancelled | Setback::Error(UploadError::Failed)));
        let (editor, position, focus) = (self.editor.clone(), self.position, self.button_id.clone());
        can_retry.then(|| {
            let text = self.field.context().strings().get(Phrase::Retry);
            let button = self.field.small_button(text.clone(), Some(self.about_file(&text)));
            button.on(On::Click, move |_| editor.retry(position, focus.clone()))
        })
    }

    /// Cancel and Remove are one element, so that focus stays where it is when an upload ends.
    fn last_button(&self) -> El {
        let (strings, editor, position) = (self.field.context().strings(), self.editor.clone(), self.position);
        let button = |text: AttrValue, name: AttrValue| {
            let class = self.field.class_of(Part::SmallButton);
            el!("button", "id" => &self.button_id, "type" => "button", "class" => class, "aria-label" => name)
                .text(text)
        };
        if matches!(self.stage, Stage::Uploading(_)) {
            let text = strings.get(Phrase::Cancel);
            return button(text.clone(), self.about_file(&text)).on(On::Click, move |_| editor.cancel(position));
        }
        let (field_id, answer) = (self.field.id().clone(), self.field.answer().clone());
        let remove = move |_| {
            let others = answer.attachments().iter().enumerate().filter(|(other, _)| *other != position);
            let ids = button_ids(&field_id, others.map(|(_, file)| file));
            editor.remove(position, ids.get(position).or(ids.last()).unwrap_or(&field_id).clone());
        };
        let name = strings.fill(Phrase::RemoveRow, &[self.file.upload.name()]);
        self.editor.posting_removal(button(strings.get(Phrase::Remove), name), &self.file.upload).on(On::Click, remove)
    }

    fn about_file(&self, action: &str) -> AttrValue {
        self.field.context().strings().fill(Phrase::About, &[action, self.file.upload.name()])
    }

    /// In a form that is posted as plain HTML, this asks the server to keep the file.
    fn keeper(&self, upload: &Upload) -> El {
        el!("input",
            "type" => "hidden",
            "name" => self.field.name(),
            "value" => AttrValue::from(describe(upload)),
            "disabled" => flag(self.field.is_disabled()),
        )
    }
}
