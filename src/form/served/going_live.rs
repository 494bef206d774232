//! The moment at which a hydrated form stops being plain HTML.

use std::cell::RefCell;
use std::rc::Rc;

use yew::prelude::*;

use super::filling::title;
use crate::form::state::FieldEvent;
use crate::form::view::FormHandle;
use crate::util::watchers::Subscription;

pub(super) fn addon(title: AttrValue) -> impl Fn(&FormHandle) -> Html {
    move |handle| html! { <TakeOver handle={handle.clone()} title={&title} /> }
}

#[derive(PartialEq, Properties)]
struct Props {
    handle: FormHandle,
    /// What the server gave for the document's title.
    title: AttrValue,
}

/// Ends the plain form once every field has taken what was typed into it, and keeps the document's title up to date.
struct TakeOver(Vec<Subscription>);

impl Component for TakeOver {
    type Message = ();
    type Properties = Props;

    fn create(_: &Context<Self>) -> Self {
        Self(Vec::new())
    }

    fn view(&self, _: &Context<Self>) -> Html {
        Html::default()
    }

    /// A message is handled after every first effect.
    fn rendered(&mut self, context: &Context<Self>, first: bool) {
        if first {
            context.link().send_message(());
        }
    }

    fn update(&mut self, context: &Context<Self>, (): ()) -> bool {
        let Props { handle, title } = context.props();
        if let Some(form) = handle.instance() {
            form.stepper().take_over();
            form.answers.tell_all(FieldEvent::Redraw);
            form.answers.dispatcher().flush(true);
        }
        let (watched, title) = (handle.clone(), Rc::new(RefCell::new(title.to_string())));
        let follow = move || _ = retitle(&watched, &title);
        self.0 = vec![handle.watch(follow.clone()), handle.stepper().watch(follow)];
        false
    }
}

/// Replaces the form's part of the title, and leaves what the app has put around it.
fn retitle(handle: &FormHandle, written: &RefCell<String>) -> Option<()> {
    let (form, document) = (handle.instance()?, web_sys::window()?.document()?);
    let tree = form.tree();
    let step = tree.find_step(&handle.stepper().current()?.id);
    let new = title(&form.presentation, form.strings(), step, handle.stepper().error().is_some());
    let old = written.replace(new.clone());
    if old != new && !old.is_empty() {
        document.set_title(&document.title().replacen(&old, &new, 1));
    }
    Some(())
}
