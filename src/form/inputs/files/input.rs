//! The type of input, and its builder methods.

use std::rc::Rc;

use yew::AttrValue;

use super::description::{claim, describe, described};
use super::editor::Editor;
use super::http::HttpUploader;
use super::{list, zone};
use crate::answer::is_blank;
use crate::form::define::Input;
use crate::form::input_type::{Drawing, FieldView, InputContext, InputType, Requirable, Saved, Sent, Wording};
use crate::form::model::kind::{self, Presence, Present};
use crate::form::model::{RawAnswer, Sought, UPLOADS, Upload, UploadError, UploadJob, Uploader};
use crate::form::schema::Rule;
use crate::form::view::tasks::TaskRunner;
use crate::strings::Phrase;
use crate::util::in_use::TASKS;
use crate::util::markup;

impl Input<kind::Files> {
    /// Any number of files, which are chosen or dropped, and give a `Vec<Upload>`. `required` asks for at least one.
    pub fn files(label: impl Into<AttrValue>) -> Input<kind::Files, Present> {
        Input::of_type(label, kind::Files { uploads_at_once: false }).seeking(Sought::File)
    }
}

impl<P: Presence, Used> Input<kind::Files, P, Used> {
    /// Uploads each file as soon as it is chosen, unless it breaks a rule for type, size or count. Next waits for that.
    ///
    /// `upload` gives a receipt, such as the server's id for the file, which becomes the [`Upload::receipt`].
    ///
    /// ```
    /// use yew_form_stepper::{Input, UploadError, UploadJob};
    ///
    /// # async fn store(_: &web_sys::File, _: &web_sys::AbortSignal) -> Result<u64, ()> { Ok(1) }
    /// Input::files("Photos").upload_with(|job: UploadJob| async move {
    ///     let id = store(job.file(), job.signal()).await.map_err(|_| UploadError::Failed)?;
    ///     Ok(id.to_string())
    /// });
    /// ```
    pub fn upload_with<F>(mut self, upload: impl Fn(UploadJob) -> F + 'static) -> Self
    where
        F: Future<Output = Result<String, UploadError>> + 'static,
    {
        UPLOADS.turn_on();
        TASKS.turn_on();
        self.field.start_tasks = Some(TaskRunner::start);
        // The value doesn't say how an upload stands, so the engine holds the field to this demand itself.
        let uploader = Uploader(Rc::new(move |job| Box::pin(upload(job))));
        self.field.spec.rules.push(Rule::with_own_message(|_| None).demanding(uploader));
        self.with_type(kind::Files { uploads_at_once: true })
    }

    /// As [`upload_with`](Self::upload_with), by posting each file to a URL.
    pub fn upload_to(self, uploader: HttpUploader) -> Self {
        self.upload_with(move |job| uploader.send(job))
    }
}

impl InputType for kind::Files {
    type Value = Vec<Upload>;
    type Presence = Present;

    fn read(&self, answer: &RawAnswer, context: &InputContext<'_>) -> Result<Option<Vec<Upload>>, AttrValue> {
        if !is_blank(answer.text()) {
            return Err(context.strings().get(Phrase::WrongShape));
        }
        Ok(Some(answer.uploads().cloned().collect()))
    }

    fn write(&self, value: &Vec<Upload>, _: &InputContext<'_>) -> RawAnswer {
        RawAnswer::files(value.iter().cloned())
    }

    fn draw(&self, field: &FieldView<'_>) -> Drawing {
        let parts = Editor::of(field).map(|editor| vec![zone::draw(field, &editor), list::draw(field, &editor)]);
        field.below_label(markup::list(parts.unwrap_or_default()))
    }

    fn is_empty(&self, value: &Vec<Upload>) -> bool {
        value.is_empty()
    }

    fn send(&self, value: &Vec<Upload>, _: &InputContext<'_>) -> Sent {
        let send = |upload: &Upload| {
            if upload.is_on_server() { Sent::Text(describe(upload)) } else { Sent::File(upload.clone()) }
        };
        Sent::List(value.iter().map(send).collect())
    }

    fn receive(&self, sent: &[Sent], start: &RawAnswer) -> Option<RawAnswer> {
        let items = sent.iter().flat_map(|sent| match sent {
            Sent::List(items) => items.as_slice(),
            single => std::slice::from_ref(single),
        });
        let (mut held, mut files) = (start.uploads().collect(), Vec::new());
        let mut receipts = std::collections::BTreeSet::new();
        for item in items {
            let upload = match item {
                // In JSON a file that is sent beside the body leaves a `null`.
                Sent::Empty => continue,
                Sent::Text(text) if is_blank(text) => continue,
                Sent::Text(text) => claim(text, &mut held)
                    .or_else(|| described(text).filter(|upload| self.uploads_at_once && upload.receipt().is_some()))?,
                Sent::File(upload) => upload.clone(),
                _ => return None,
            };
            // A server may give equal files one receipt.
            if upload.receipt().is_none_or(|receipt| receipts.insert(receipt.to_owned())) {
                files.push(upload);
            }
        }
        Some(RawAnswer::files(files))
    }

    fn save(&self, answer: &RawAnswer, _: &InputContext<'_>) -> Option<Saved> {
        let on_server = answer.uploads().filter(|upload| upload.is_on_server());
        self.uploads_at_once.then(|| Saved::Chosen(on_server.map(describe).collect()))
    }

    fn restore(&self, saved: &Saved, _: &InputContext<'_>) -> Option<RawAnswer> {
        let Saved::Chosen(descriptions) = saved else { return None };
        descriptions.iter().map(|text| described(text)).collect::<Option<Vec<_>>>().map(RawAnswer::files)
    }

    fn review(&self, value: &Vec<Upload>, _: &InputContext<'_>) -> Wording {
        Wording::verbatim(value.iter().map(Upload::name).collect::<Vec<_>>().join(", "))
    }

    fn follows_answer(&self) -> bool {
        true
    }
}

impl Requirable for kind::Files {}
