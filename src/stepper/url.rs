//! Keeps the current step in the page's URL, and takes the browser's Back and Forward to the gate.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use gloo::events::EventListener;
use web_sys::{Url, UrlSearchParams};
use yew::prelude::*;

use super::addon::{Addon, AddonContext};
use super::events::Cause;
use super::handle::{StepperHandle, use_watch};
use super::machine::{Action, Machine};
use crate::flow::{Move, StepStatus};
use crate::util::timeout::{self, Timeout};

/// How long a controlled stepper's owner has to follow Back or Forward before it is taken to have said no.
const PATIENCE_MS: u32 = 1000;

pub(super) fn addon(parameter: AttrValue) -> Addon {
    Rc::new(move |context: &AddonContext<'_>| {
        html! { <StepInUrl key={parameter.as_str()} handle={context.handle.clone()} parameter={&parameter} /> }
    })
}

#[derive(Clone, PartialEq, Properties)]
struct Props {
    handle: StepperHandle,
    parameter: AttrValue,
}

#[component]
fn StepInUrl(props: &Props) -> Html {
    let link = use_ref(|| UrlLink::new(props.clone()));
    let redraw = use_force_update();
    use_watch(Some(props.handle.clone()));
    // An effect runs after all renders, when saved progress or the owner of a controlled stepper has had its say.
    use_effect(move || {
        if link.listener.borrow().is_some() {
            link.write_when_decided();
        } else if link.start().is_some() {
            redraw.force_update();
        }
    });
    Html::default()
}

/// Keeps one query parameter and the current step alike, whichever changes. Dropping it ends that.
struct UrlLink {
    props: Props,
    /// The step that was current when the URL was last brought up to date.
    shown: RefCell<Option<AttrValue>>,
    /// The URL's path at that time.
    path: RefCell<String>,
    /// The step that Back or Forward has asked for since.
    asked: Cell<Option<AttrValue>>,
    listener: RefCell<Option<EventListener>>,
    patience: RefCell<Option<Timeout>>,
}

fn page_url() -> Option<Url> {
    Url::new(&web_sys::window()?.location().href().ok()?).ok()
}

impl UrlLink {
    fn new(props: Props) -> Self {
        Self {
            props,
            shown: RefCell::default(),
            path: RefCell::default(),
            asked: Cell::default(),
            listener: RefCell::default(),
            patience: RefCell::default(),
        }
    }

    fn start(self: &Rc<Self>) -> Option<()> {
        let (url, link, handle) = (page_url()?, Rc::downgrade(self), &self.props.handle);
        let listener = EventListener::new(&web_sys::window()?.into(), "popstate", move |_| {
            if let Some(link) = link.upgrade() {
                link.follow_history();
            }
        });
        self.listener.replace(Some(listener));
        // A hidden step counts, since restored content may yet show it.
        let exists =
            |id: &AttrValue| handle.driver().read(|machine| machine.flow().known_steps().any(|step| step.id == id));
        // A reset brings a form back from its success view, while the URL still names the step that it was sent from.
        let was_reset = handle.driver().read(Machine::last_cause) == Some(Cause::Reset);
        if !was_reset && let Some(step) = self.step_in(&url).filter(exists) {
            handle.request(Action::Move(Move::Toward(step)), Cause::Restore);
        }
        Some(())
    }

    fn step_in(&self, url: &Url) -> Option<AttrValue> {
        url.search_params().get(&self.props.parameter).map(Into::into)
    }

    fn follow_history(&self) -> Option<()> {
        let (url, handle) = (page_url()?, &self.props.handle);
        let step = match self.step_in(&url) {
            Some(step) => step,
            // Another page of the app, which a router is about to show.
            None if url.pathname() != *self.path.borrow() => return None,
            None => handle.statuses().iter().find(|step| step.first)?.id.clone(),
        };
        // A link to a fragment changes the entry and not the step.
        if self.shown.borrow().as_ref() != Some(&step) || !handle.is_settled() {
            self.asked.set(Some(step.clone()));
            self.patience.take();
            handle.request(Action::Move(Move::Toward(step)), Cause::History);
        }
        Some(())
    }

    fn write_when_decided(self: &Rc<Self>) {
        if self.props.handle.awaits_its_owner() {
            let link = Rc::downgrade(self);
            let give_up = move || {
                if let Some(link) = link.upgrade() {
                    link.write();
                }
            };
            self.patience.borrow_mut().get_or_insert_with(|| timeout::after(PATIENCE_MS, give_up));
        } else {
            self.patience.take();
            self.write();
        }
    }

    fn write(&self) -> Option<()> {
        let handle = &self.props.handle;
        if !handle.is_settled() {
            return None;
        }
        let current = handle.current()?;
        let (asked, before) = (self.asked.take(), self.shown.replace(Some(current.id.clone())));
        let adds_entry = match before {
            None => false,
            Some(before) if before == current.id => self.was_held_back(&asked?, &current),
            Some(_) => !matches!(
                handle.driver().read(Machine::last_cause),
                Some(Cause::Restore | Cause::History | Cause::StepsChanged)
            ),
        };
        let url = page_url()?;
        self.path.replace(url.pathname());
        if self.step_in(&url).as_ref() == Some(&current.id) {
            return None;
        }
        url.set_search(&self.query_with(&url, &current.id)?);
        let history = web_sys::window()?.history().ok()?;
        let (state, href) = (history.state().ok()?, url.href());
        if adds_entry {
            history.push_state_with_url(&state, "", Some(&href)).ok()
        } else {
            history.replace_state_with_url(&state, "", Some(&href)).ok()
        }
    }

    /// Whether a guard stopped a move back, whose entry must then stay for the next try. That of a step which can't
    /// be opened goes, or Back could never leave the page.
    fn was_held_back(&self, asked: &str, current: &StepStatus) -> bool {
        self.props.handle.step(asked).is_some_and(|step| step.index < current.index && !step.locked)
    }

    /// `URLSearchParams` would respell the other parameters, so they are copied as text.
    fn query_with(&self, url: &Url, step: &str) -> Option<String> {
        let (search, name) = (url.search(), &self.props.parameter);
        let ours = UrlSearchParams::new().ok()?;
        ours.set(name, step);
        let mut query = String::from("?");
        for part in search.strip_prefix('?').unwrap_or_default().split('&') {
            if !part.is_empty() && !UrlSearchParams::new_with_str(part).ok()?.has(name) {
                query.extend([part, "&"]);
            }
        }
        Some(query + &String::from(ours.to_string()))
    }
}
