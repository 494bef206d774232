//! Answers one request, from the stored state to the reply.

use std::any::Any;
use std::rc::Rc;

use futures_util::future::LocalBoxFuture;
use serde_json::json;
use yew::AttrValue;

use super::address::Query;
use super::body::{self, Allowance, Body, BodyError, Post};
use super::entering::enter;
use super::files::FileStore;
use super::filling::Filling;
use super::format::{self, Sent, Stored};
use super::names::{ID, REVIEW, STEP, WITHHELD};
use super::page::{self, AppView, Page};
use super::reply::Reply;
use super::request::{BodyStream, Head};
use super::turns::{is_id, random_id, wait_for_turn};
use super::{moving, origin, whole};
use crate::flow::{Move, Reason, Refusal};
use crate::form::model::FormErrors;
use crate::form::server::{Submission, judge};
use crate::form::state::{AnswerTree, StepRef};
use crate::form::view::{Command, Definition};
use crate::strings::Phrase;
use crate::util::markup::COMMAND;

/// What the app has said beside its form and its view.
pub(super) struct Settings {
    pub document: Box<dyn Fn(&Page) -> String + Send>,
    pub files: Option<FileStore>,
    pub upload_bytes: usize,
    pub trusted_origins: Vec<String>,
}

/// The app's `on_submit`, with its struct's type erased.
pub(super) type OnSubmit = Box<dyn FnOnce(Box<dyn Any>, String) -> LocalBoxFuture<'static, Result<(), FormErrors>>>;

/// One request on the form's own thread.
pub(super) struct Exchange {
    pub definition: Rc<Definition>,
    pub view: AppView,
    pub settings: Settings,
    pub head: Head,
}

impl Exchange {
    /// `None` if the system has no randomness to give.
    pub async fn answer(&self, body: BodyStream, saved: Option<String>, on_submit: OnSubmit) -> Option<Reply> {
        let Ok(stored) = Stored::parse(saved.as_deref()) else {
            return self.refuse(&Stored::default(), 503, Phrase::SendFailed, "").await;
        };
        match self.head.method.as_str() {
            "GET" | "HEAD" => return self.get(stored).await,
            "POST" if origin::is_allowed(&self.head, &self.settings.trusted_origins) => {}
            "POST" => return self.refuse(&Stored::default(), 403, Phrase::SendFailed, "").await,
            _ => return Some(Reply::empty(405).with_header("allow", "GET, HEAD, POST")),
        }
        let files = if self.settings.files.is_some() { self.settings.upload_bytes } else { 0 };
        match body::read(&self.head, body, Allowance { text: self.most_bytes(), files }).await {
            Ok(body) => self.post(stored, body, on_submit).await,
            Err(BodyError::TooLarge(most)) => {
                self.refuse(&stored, 413, Phrase::SubmissionTooLarge, &most.to_string()).await
            }
            Err(BodyError::UnknownType) => self.refuse(&stored, 415, Phrase::SubmissionUnreadable, "").await,
            Err(BodyError::Unreadable) => self.refuse(&stored, 400, Phrase::SubmissionUnreadable, "").await,
        }
    }

    fn most_bytes(&self) -> usize {
        self.definition.blueprint.limits.payload_bytes
    }

    fn query(&self) -> Query<'_> {
        Query(&self.head.query)
    }

    /// The filling-in that is under way, or else a new one.
    async fn filling(&self, stored: &Stored) -> Option<Filling> {
        if let Some(filling) = format::read(&self.definition, &stored.open).await {
            return Some(filling);
        }
        let mut filling = Filling::new(&self.definition, random_id()?);
        filling.run_tasks().await;
        Some(filling)
    }

    /// The filling-in at the step that the URL names, or as near as the gate allows.
    async fn filling_at_url(&self, stored: &Stored) -> Option<Filling> {
        let mut filling = self.filling(stored).await?;
        let first = || filling.state.steps().into_iter().find(|step| step.first).map(|step| step.id.to_string());
        if let Some(step) = self.query().step().or_else(first) {
            filling.head_for(&step);
            filling.run_tasks().await;
        }
        Some(filling)
    }

    async fn get(&self, mut stored: Stored) -> Option<Reply> {
        // The browser's Back leads to a step of the form that was sent, which must not look as though it never was.
        let is_over = stored.open.is_null() && stored.sent.is_some();
        if let Some(Sent { success, .. }) = &stored.sent
            && (self.query().asks_for_success() || (is_over && self.query().step().is_some()))
        {
            let page =
                page::of_success(Filling::new(&self.definition, String::new()), success.clone(), &self.view).await;
            return Some(Reply::html(200, (self.settings.document)(&page)));
        }
        let reply = self.show(200, self.filling_at_url(&stored).await?).await;
        stored.open = json!({});
        Some(if is_over { reply.storing(stored.to_text()) } else { reply })
    }

    async fn show(&self, status: u16, filling: Filling) -> Reply {
        Reply::html(status, (self.settings.document)(&page::of_step(filling, &self.view).await))
    }

    /// Says why nothing of a request was taken.
    async fn refuse(&self, stored: &Stored, status: u16, phrase: Phrase, detail: &str) -> Option<Reply> {
        let message = self.definition.blueprint.conventions(None).strings.fill(phrase, &[detail]);
        if self.head.wants_json() {
            return Some(Reply::json(status, FormErrors::new().form(message.as_str()).to_json()));
        }
        let filling = Filling { failure: Some(message), focus: None, ..self.filling_at_url(stored).await? };
        Some(self.show(status, filling).await)
    }

    async fn post(&self, stored: Stored, body: Body, on_submit: OnSubmit) -> Option<Reply> {
        let (posted_id, is_whole) = match &body {
            Body::Form(post) => (post.get(ID), post.get(WITHHELD).is_some()),
            Body::Json(_) => (None, true),
        };
        let open_id = stored.open["id"].as_str().filter(|_| !is_whole);
        let id = posted_id.or(open_id).filter(|id| is_id(id)).map(str::to_owned).or_else(random_id)?;
        let mut sent_here = wait_for_turn(&id).await;
        if stored.sent.as_ref().is_some_and(|sent| sent.id == id) {
            return Some(self.lead_to_success(is_whole));
        }
        if sent_here.is_none() {
            let mut filling = Filling { id: id.clone(), focus: None, failure: None, ..self.filling(&stored).await? };
            let judged = match body {
                Body::Json(bytes) => judge(&Submission::from_json(bytes), &self.definition.blueprint).await,
                Body::Form(post) if is_whole => whole::judge_post(&filling, post, self.settings.files.as_ref()).await,
                Body::Form(post) => match self.take_step(&mut filling, post).await {
                    true => Ok(filling.tree().clone()),
                    false => return self.lead_to_step(stored, filling).await,
                },
            };
            match async { submit(&filling, &judged?, on_submit).await }.await {
                Ok(success) => *sent_here = Some(success),
                Err(errors) if is_whole => return Some(Reply::json(422, errors.to_json())),
                Err(errors) => {
                    moving::refuse(&mut filling, &errors);
                    return self.lead_to_step(stored, filling).await;
                }
            }
        }
        let stored = Stored { open: json!(null), sent: sent_here.clone().map(|success| Sent { id, success }) };
        Some(self.lead_to_success(is_whole).storing(stored.to_text()))
    }

    /// Takes one step's post. Returns whether it has passed the last step.
    async fn take_step(&self, filling: &mut Filling, post: Post) -> bool {
        let named = post.get(STEP).map(|id| AttrValue::from(id.to_owned()));
        let Some(name) = named.or_else(|| filling.state.flow.current().cloned()) else { return false };
        let is_open = filling.head_for(&name);
        // If the state has expired, an earlier step is in the way. What was typed here is kept for when it has been done.
        let is_ahead = matches!(
            filling.state.flow.check(&Move::To(name.clone())),
            Err(Refusal { reason: Reason::Invalid | Reason::Unvisited, .. })
        );
        let Some(step) = filling.tree().find_step(&name).map(StepRef::id).filter(|_| is_open || is_ahead) else {
            return false;
        };
        filling.review = post.get(REVIEW).map(|id| id.to_owned().into());
        filling.forget_review_if_reached();
        let command = post.get(COMMAND).map(|spelling| Command::parse(spelling).unwrap_or(Command::Stay));
        let entered = enter(filling, step, post, self.settings.files.as_ref()).await;
        filling.run_tasks().await;
        if !is_open && filling.revision == 0 {
            filling.failure = Some(filling.strings().get(Phrase::AnswersExpired));
        } else if !is_open {
            filling.failure = filling.step().map(|step| filling.strings().fill(Phrase::CompleteFirst, &[step.label()]));
        } else if !entered.faults.is_empty() {
            filling.failure = Some(entered.faults.join(" ").into());
        } else if moving::obey(filling, command, &entered).await {
            return true;
        }
        filling.forget_review_if_reached();
        false
    }

    /// Every post is answered with a redirect, so that a reload posts nothing again.
    async fn lead_to_step(&self, stored: Stored, mut filling: Filling) -> Option<Reply> {
        filling.revision += 1;
        let state = Stored { open: format::write(&filling), sent: None };
        if state.to_text().len() > self.most_bytes() {
            return self.refuse(&stored, 413, Phrase::SubmissionTooLarge, &self.most_bytes().to_string()).await;
        }
        let location = self.query().to_step(filling.state.flow.current().map_or("", |id| id));
        Some(
            Reply::empty(303)
                .with_header("location", location)
                .storing(Stored { sent: stored.sent, ..state }.to_text()),
        )
    }

    fn lead_to_success(&self, is_whole: bool) -> Reply {
        let location = self.query().to_success();
        if is_whole {
            Reply::json(200, json!({ "location": location }).to_string())
        } else {
            Reply::empty(303).with_header("location", location)
        }
    }
}

/// Gives the app its struct. If the app takes it, this gives the HTML of the success view.
async fn submit(filling: &Filling, answers: &AnswerTree, on_submit: OnSubmit) -> Result<String, FormErrors> {
    let blueprint = &filling.definition.blueprint;
    let unreadable = || FormErrors::new().form(filling.strings().get(Phrase::SubmissionUnreadable).as_str());
    let assemble = || blueprint.assemble(&answers.root().values()).ok_or_else(unreadable);
    let value = assemble()?;
    blueprint.check(&*value)?;
    on_submit(assemble()?, filling.id.clone()).await?;
    Ok(page::success_view(filling, &*value).await)
}
