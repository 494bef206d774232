//! The way in: a form, a request and the stored state give a reply.

use std::any::Any;
use std::fmt;
use std::rc::Rc;

use futures_channel::oneshot;
use futures_util::FutureExt;
use yew::Html;

use super::exchange::{Exchange, OnSubmit, Settings};
use super::files::ReceivedFile;
use super::page::{AppView, Page};
use super::reply::Reply;
use super::request::FormRequest;
use super::take_over::bare_view;
use crate::form::define::{AnyForm, Form};
use crate::form::model::{FormErrors, UploadError};
use crate::form::view::Definition;

const USUAL_UPLOAD_BYTES: usize = 25_000_000;

/// Answers one request for a form, with no framework and no store of its own. Make one for each request.
///
/// ```
/// use yew_form_stepper::prelude::*;
/// use yew_form_stepper::server::{FormRequest, FormServer, Page};
///
/// struct Trip { from: String, to: Option<String> }
///
/// fn trip() -> Form<Trip> {
///     form!(Trip {
///         Step::new("Start") => { from: Input::text("From").validate(required("Enter a place")) },
///         Step::new("End") => { to: Input::text("To") },
///     })
/// }
///
/// fn document(page: &Page) -> String {
///     format!("<!doctype html><title>{}</title><main>{}</main>", page.title(), page.html())
/// }
///
/// # futures::executor::block_on(async {
/// let post = FormRequest::new("POST", "/trip").header("Content-Type", "application/x-www-form-urlencoded").body("from=Lund");
/// let reply = FormServer::new(trip, document).answer(post, None, |_trip, _id| async { Ok(()) }).await;
/// assert!(reply.headers().any(|header| header == ("location", "?step=to")));
/// assert!(reply.state().is_some());
/// # });
/// ```
#[must_use]
pub struct FormServer<T> {
    form: Box<dyn FnOnce() -> Rc<Definition> + Send>,
    view: Box<dyn Fn(AnyForm<T>) -> Html + Send>,
    settings: Settings,
}

impl<T: 'static> FormServer<T> {
    /// `form` makes the form, which is not `Send` itself. `document` puts a page into a whole HTML document.
    pub fn new<Steps>(
        form: impl FnOnce() -> Form<T, Steps> + Send + 'static,
        document: impl Fn(&Page) -> String + Send + 'static,
    ) -> Self {
        Self {
            form: Box::new(move || form().definition().clone()),
            view: Box::new(bare_view),
            settings: Settings {
                document: Box::new(document),
                files: None,
                upload_bytes: USUAL_UPLOAD_BYTES,
                trusted_origins: Vec::new(),
            },
        }
    }

    /// Draws the form among components of your own, or with options. `view` must give the form to one
    /// [`FormStepper`](crate::FormStepper), and the browser must give the same function to
    /// [`take_over_with`](super::take_over_with).
    pub fn view(self, view: impl Fn(AnyForm<T>) -> Html + Send + 'static) -> Self {
        Self { view: Box::new(view), ..self }
    }

    /// Stores each posted file under its [receipt](ReceivedFile::receipt). A form with a file input needs this.
    pub fn on_file<F>(mut self, store: impl Fn(ReceivedFile) -> F + Send + 'static) -> Self
    where
        F: Future<Output = Result<(), UploadError>> + 'static,
    {
        self.settings.files = Some(Box::new(move |file| store(file).boxed_local()));
        self
    }

    /// How many bytes a post with files may have beyond the form's [`payload_bytes`](crate::Limits::payload_bytes). The
    /// default is 25,000,000. They are held in memory while the post is answered.
    pub fn upload_bytes(mut self, most: usize) -> Self {
        self.settings.upload_bytes = most;
        self
    }

    /// Takes posts from another site too, such as `https://partner.example`.
    pub fn trust_origin(mut self, origin: impl Into<String>) -> Self {
        self.settings.trusted_origins.push(origin.into().trim_end_matches('/').to_owned());
        self
    }

    /// Answers a request. `saved` is the last [`Reply::state`] for this person and this form, if there is one.
    ///
    /// When the last step is passed, `on_submit` gets the struct and the id of this filling-in, and may refuse it. Every
    /// post of one filling-in has the same id, so store it as a unique key if several servers may get a double click.
    ///
    /// The work is done on a thread of Yew's runtime, and goes on even if this future is dropped. If your code panics
    /// there, the reply has the status 500.
    pub async fn answer<F>(
        self,
        request: FormRequest,
        saved: Option<String>,
        on_submit: impl FnOnce(T, String) -> F + Send + 'static,
    ) -> Reply
    where
        F: Future<Output = Result<(), FormErrors>> + 'static,
    {
        let (Self { form, view, settings }, FormRequest { head, body }) = (self, request);
        let (sender, receiver) = oneshot::channel();
        yew::platform::Runtime::default().spawn_pinned(move || async move {
            let on_submit: OnSubmit = Box::new(|value: Box<dyn Any>, id| {
                async move { on_submit(*value.downcast().map_err(|_| FormErrors::new())?, id).await }.boxed_local()
            });
            let exchange = Exchange { definition: form(), view: erased(view.into()), settings, head };
            let _ = sender.send(exchange.answer(body, saved, on_submit).await);
        });
        receiver.await.ok().flatten().unwrap_or_else(|| Reply::empty(500))
    }
}

fn erased<T: 'static>(view: Rc<dyn Fn(AnyForm<T>) -> Html + Send>) -> AppView {
    Rc::new(move |definition| {
        let (view, form) = (view.clone(), Form::of(definition));
        Rc::new(move || view(form.clone()))
    })
}

impl<T> fmt::Debug for FormServer<T> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("FormServer").finish_non_exhaustive()
    }
}
