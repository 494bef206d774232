//! Ties a remote draft to the life of its form.

use std::rc::Rc;

use gloo::events::EventListener;
use yew::prelude::*;

use super::calls::AnyStore;
use super::line::StatusLine;
use super::mirror::Settings;
use super::page::guard_unload;
use super::tie::Tie;
use crate::form::draft::Draft;
use crate::form::draft::autosave::Autosave;
use crate::form::view::{FormHandle, FormInstance};
use crate::storage::DraftStatus;
use crate::util::watchers::Subscription;

/// What a form renders to keep `draft` in `store`.
pub(super) fn view(handle: &FormHandle, draft: &Rc<Draft>, store: Rc<dyn AnyStore>) -> Html {
    let Some(form) = handle.instance() else { return Html::default() };
    let settings = Settings { draft: draft.clone(), store, most_bytes: form.blueprint.limits.payload_bytes };
    html! { <RemoteDraft key={draft.key().as_str()} handle={handle.clone()} {form} {settings} /> }
}

#[derive(Properties)]
struct Props {
    handle: FormHandle,
    form: Rc<FormInstance>,
    settings: Settings,
}

impl PartialEq for Props {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.form, &other.form) && Rc::ptr_eq(&self.settings.draft, &other.settings.draft)
    }
}

enum Message {
    Start,
    Progress,
    /// Whether the autosave has handed all that the form holds to the mirror.
    Kept(bool),
    TryAgain,
}

#[derive(Default)]
struct RemoteDraft {
    /// Absent on a server, and until the first render.
    running: Option<Running>,
    /// The draft is over the form's limits, and so has not even reached the mirror.
    is_refused: bool,
    unload_guard: Option<EventListener>,
    status: DraftStatus,
    is_calling: bool,
}

struct Running {
    autosave: Rc<Autosave>,
    tie: Rc<Tie>,
    _watches: [Subscription; 4],
}

impl Running {
    fn start(context: &Context<RemoteDraft>) -> Self {
        let Props { handle, settings, .. } = context.props();
        let tie = Rc::new(Tie::new(settings.clone()));
        let on_kept = context.link().callback(Message::Kept);
        let autosave = Rc::new(Autosave::new(handle.clone(), kept_in(&tie, &settings.draft), Some(on_kept)));
        handle.add_observer(Rc::<Autosave>::downgrade(&autosave));
        handle.add_observer(Rc::<Tie>::downgrade(&tie));
        // It doesn't wait for the store, so a backup shows at once, and what is typed meanwhile is backed up too.
        autosave.start();

        let (followed, restarted, link) = (autosave.clone(), autosave.clone(), context.link().clone());
        let follow = move || followed.follow();
        let watches = [
            handle.watch(follow.clone()),
            handle.stepper().watch(follow),
            tie.mirror.on_arrival.watch(Rc::new(move || restarted.start())),
            tie.mirror.on_progress.watch(Rc::new(move || link.send_message(Message::Progress))),
        ];
        Self { autosave, tie, _watches: watches }
    }
}

fn kept_in(tie: &Rc<Tie>, draft: &Draft) -> Rc<Draft> {
    let mut draft = draft.clone();
    draft.store = tie.clone();
    Rc::new(draft)
}

impl Component for RemoteDraft {
    type Message = Message;
    type Properties = Props;

    fn create(_: &Context<Self>) -> Self {
        Self::default()
    }

    fn changed(&mut self, context: &Context<Self>, _: &Props) -> bool {
        if let Some(Running { autosave, tie, .. }) = &self.running {
            let settings = &context.props().settings;
            autosave.set_draft(kept_in(tie, &settings.draft));
            tie.mirror.set_settings(settings.clone());
        }
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let (form, status, is_calling) = (context.props().form.clone(), self.status, self.is_calling);
        let on_retry = (!self.is_refused).then(|| context.link().callback(|()| Message::TryAgain));
        html! { <StatusLine {form} {status} {is_calling} {on_retry} /> }
    }

    /// A message is handled after every first effect, when fields have taken what was typed before hydration.
    fn rendered(&mut self, context: &Context<Self>, first: bool) {
        if first {
            context.link().send_message(Message::Start);
        }
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        let before = (self.status, self.is_calling, self.is_refused);
        let mirror = &self.running.get_or_insert_with(|| Running::start(context)).tie.mirror;
        match message {
            Message::Start | Message::Progress => {}
            Message::Kept(is_kept) => {
                self.is_refused = !is_kept;
                self.unload_guard = self.is_refused.then(|| guard_unload(mirror, |_| true)).flatten();
            }
            Message::TryAgain => mirror.try_again(),
        }
        self.status = if self.is_refused { DraftStatus::NotSaved } else { mirror.status() };
        self.is_calling = mirror.is_calling();
        if let Some(listener) = context.props().settings.draft.on_status.as_ref().filter(|_| self.status != before.0) {
            listener.emit(self.status);
        }
        (self.status, self.is_calling, self.is_refused) != before
    }

    fn destroy(&mut self, _: &Context<Self>) {
        if let Some(Running { autosave, tie, .. }) = self.running.take() {
            autosave.stop();
            tie.unmount();
        }
    }
}
