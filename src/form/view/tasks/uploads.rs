//! Keeps an upload under way for each file that awaits one.

use std::cell::{Cell, RefCell};
use std::future::poll_fn;
use std::pin::Pin;
use std::rc::{Rc, Weak};
use std::task::Poll;

use futures_channel::oneshot;
use web_sys::{AbortController, File};
use yew::{AttrValue, Callback};

use crate::form::model::{Attachment, RawAnswer, Setback, UploadError, UploadJob, Uploader};
use crate::form::state::{AnswerTree, Effect, FieldEvent, FieldRef, files_to_upload};
use crate::form::view::instance::{FormInstance, Surroundings};
use crate::form::view::live_answers::LiveAnswers;
use crate::strings::Phrase;
use crate::util::timeout;

thread_local! {
    /// The uploads of every mounted form, where a form that is made again finds those of the one before.
    static OF_FORMS: RefCell<Vec<Weak<Uploads>>> = const { RefCell::new(Vec::new()) };
}

/// The uploads of one `FormStepper`. They follow its answers, and so go on while their step is not in the page.
pub(crate) struct Uploads {
    around: Weak<Surroundings>,
    answers: RefCell<Weak<LiveAnswers>>,
    running: RefCell<Vec<Rc<Transfer>>>,
    is_due: Cell<bool>,
}

/// One file on its way. Dropping it calls the upload off.
struct Transfer {
    /// Of its field. Unlike an id or a path, it stays the same when a row moves or the form is made again.
    key: AttrValue,
    file: File,
    percent: Cell<Option<u8>>,
    /// `None` once there is nothing left to abort.
    controller: Cell<Option<AbortController>>,
    _keeps_future: oneshot::Sender<()>,
}

/// Held by the answers. It lets go a moment after they do, so that the form's next definition can take over.
struct Lease(Rc<Uploads>);

impl Uploads {
    /// Call this once the form's answers are in a browser's page.
    pub(super) fn start(form: &FormInstance) {
        let uploads = Self::of(form).unwrap_or_else(|| {
            let (answers, running, is_due) = Default::default();
            let uploads = Rc::new(Self { around: Rc::downgrade(&form.around), answers, running, is_due });
            OF_FORMS.with_borrow_mut(|all| {
                all.retain(|other| other.strong_count() > 0);
                all.push(Rc::downgrade(&uploads));
            });
            uploads
        });
        uploads.answers.replace(Rc::downgrade(&form.answers));
        uploads.follow_soon();
        let lease = Lease(uploads);
        form.answers.observe(Rc::new(move |effect| {
            if !matches!(effect, Effect::Field(..)) {
                lease.uploads().follow_soon();
            }
        }));
    }

    /// How much of a file has been sent, if its uploader has said.
    pub fn percent(form: &FormInstance, key: &str, file: &File) -> Option<u8> {
        Self::of(form)?.running.borrow().iter().find(|transfer| transfer.is_of(key, file))?.percent.get()
    }

    fn of(form: &FormInstance) -> Option<Rc<Self>> {
        let is_of_form = |uploads: &Rc<Self>| uploads.around.as_ptr() == Rc::as_ptr(&form.around);
        OF_FORMS.with_borrow(|all| all.iter().filter_map(Weak::upgrade).find(is_of_form))
    }

    /// The app's uploader must not run in the middle of a change's effects.
    fn follow_soon(self: &Rc<Self>) {
        if !self.is_due.replace(true) {
            let this = Rc::downgrade(self);
            yew::platform::spawn_local(async move { _ = this.upgrade().map(|this| this.follow()) });
        }
    }

    /// Starts the uploads that the answers call for, and ends the others.
    fn follow(self: &Rc<Self>) -> Option<()> {
        self.is_due.set(false);
        let tree = self.answers()?.tree();
        let (earlier, mut running) = (self.running.take(), Vec::<Rc<Transfer>>::new());
        for (field, file) in awaited(&tree) {
            let key = &field.spec().key;
            if !running.iter().any(|transfer| transfer.is_of(key, file)) {
                let kept = earlier.iter().find(|transfer| transfer.is_of(key, file)).cloned();
                running.extend(kept.or_else(|| self.begin(field.spec().demands().last()?, key, file)));
            }
        }
        self.running.replace(running);
        Some(())
    }

    fn begin(self: &Rc<Self>, uploader: &Uploader, key: &AttrValue, file: &File) -> Option<Rc<Transfer>> {
        let (controller, (keeps_future, mut dropped)) = (AbortController::new().ok()?, oneshot::channel());
        let signal = controller.signal();
        let transfer = Rc::new(Transfer {
            key: key.clone(),
            file: file.clone(),
            percent: Cell::new(None),
            controller: Cell::new(Some(controller)),
            _keeps_future: keeps_future,
        });
        let (this, own) = (Rc::downgrade(self), Rc::downgrade(&transfer));
        let on_progress = Callback::from({
            let (this, own) = (this.clone(), own.clone());
            move |fraction| _ = this.upgrade().zip(own.upgrade()).map(|(this, own)| this.show(&own, fraction))
        });
        let mut delivery = uploader.0(UploadJob { file: file.clone(), signal, on_progress });
        yew::platform::spawn_local(async move {
            let outcome = poll_fn(|context| match Pin::new(&mut dropped).poll(context) {
                Poll::Ready(_) => Poll::Ready(None),
                Poll::Pending => delivery.as_mut().poll(context).map(Some),
            });
            if let Some(outcome) = outcome.await {
                Self::end(this, own, outcome);
            }
        });
        Some(transfer)
    }

    fn show(&self, transfer: &Transfer, fraction: f64) -> Option<()> {
        let percent = Some((fraction.clamp(0.0, 1.0) * 100.0) as u8);
        if transfer.percent.replace(percent) != percent {
            let answers = self.answers()?;
            transfer.fields(&answers.tree()).for_each(|field| answers.tell(field.id(), FieldEvent::Redraw));
        }
        Some(())
    }

    /// An outcome changes the list's height, which must not move the page under a press.
    fn end(this: Weak<Self>, transfer: Weak<Transfer>, outcome: Result<String, UploadError>) -> Option<()> {
        transfer.upgrade()?.controller.take();
        this.upgrade()?.around.upgrade()?.presses.after_press(Box::new(move || {
            if let Some((this, transfer)) = this.upgrade().zip(transfer.upgrade()) {
                this.record(&transfer, &outcome);
            }
        }));
        Some(())
    }

    fn record(&self, transfer: &Rc<Transfer>, outcome: &Result<String, UploadError>) -> Option<()> {
        self.running.borrow_mut().retain(|other| !Rc::ptr_eq(other, transfer));
        let answers = self.answers()?;
        let (tree, mut news) = (answers.tree(), None);
        let strings = &tree.conventions().strings;
        for field in transfer.fields(&tree) {
            let mut files = field.current_answer().attachments().to_vec();
            for file in files.iter_mut().filter(|file| file.unsent_file() == Some(&transfer.file)) {
                match outcome {
                    Ok(receipt) => file.upload = file.upload.clone().with_receipt(receipt),
                    Err(error) => file.setback = Some(Setback::Error(error.clone())),
                }
                let arrived = || strings.fill(Phrase::About, &[file.upload.name(), &strings.get(Phrase::Uploaded)]);
                news = Some(file.objection(strings).unwrap_or_else(arrived));
            }
            let answer = RawAnswer::of_attachments(files);
            answers.change(&mut |change| change.amend(field.id(), &answer));
        }
        self.around.upgrade()?.announcer.announce(news?);
        Some(())
    }

    fn answers(&self) -> Option<Rc<LiveAnswers>> {
        self.answers.borrow().upgrade()
    }
}

/// Each file that is to be uploaded, with its field.
fn awaited(tree: &AnswerTree) -> impl Iterator<Item = (FieldRef<'_>, &File)> {
    let fields = tree.all_fields().filter(|field| field.is_active());
    fields.flat_map(|field| {
        let files = files_to_upload(field).filter_map(Attachment::unsent_file);
        files.map(move |file| (field, file))
    })
}

impl Transfer {
    fn is_of(&self, key: &str, file: &File) -> bool {
        self.key == key && self.file == *file
    }

    fn fields<'a>(&self, tree: &'a AnswerTree) -> impl Iterator<Item = FieldRef<'a>> {
        awaited(tree).filter(|(field, file)| self.is_of(&field.spec().key, file)).map(|(field, _)| field)
    }
}

impl Drop for Transfer {
    fn drop(&mut self) {
        if let Some(controller) = self.controller.take() {
            controller.abort();
        }
    }
}

impl Lease {
    fn uploads(&self) -> &Rc<Uploads> {
        &self.0
    }
}

impl Drop for Lease {
    fn drop(&mut self) {
        let uploads = self.0.clone();
        timeout::after(0, move || drop(uploads)).forget();
    }
}
