//! Ties a draft's autosave to the life of its form.

use std::rc::Rc;

use yew::prelude::*;

use super::Draft;
use super::autosave::Autosave;
use crate::form::view::FormHandle;
use crate::util::watchers::Subscription;

/// What a form renders to keep `draft`.
pub(crate) fn addon(draft: Draft) -> impl Fn(&FormHandle) -> Html {
    let draft = Rc::new(draft);
    move |handle| match &draft.own_addon {
        Some(addon) => addon(handle, &draft),
        None => html! { <KeptDraft key={draft.key().as_str()} handle={handle.clone()} draft={draft.clone()} /> },
    }
}

#[derive(Properties)]
struct Props {
    handle: FormHandle,
    draft: Rc<Draft>,
}

impl PartialEq for Props {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.draft, &other.draft)
    }
}

struct KeptDraft {
    autosave: Rc<Autosave>,
    watches: Vec<Subscription>,
}

impl Component for KeptDraft {
    type Message = ();
    type Properties = Props;

    fn create(context: &Context<Self>) -> Self {
        let Props { handle, draft } = context.props();
        Self { autosave: Rc::new(Autosave::new(handle.clone(), draft.clone(), None)), watches: Vec::new() }
    }

    fn changed(&mut self, context: &Context<Self>, _: &Props) -> bool {
        self.autosave.set_draft(context.props().draft.clone());
        false
    }

    fn view(&self, _: &Context<Self>) -> Html {
        Html::default()
    }

    /// A message is handled after every first effect: fields have then taken what was typed before hydration, a
    /// prefilled form has marked its steps, and a link has asked for one.
    fn rendered(&mut self, context: &Context<Self>, first: bool) {
        if first {
            context.link().send_message(());
        }
    }

    fn update(&mut self, context: &Context<Self>, (): ()) -> bool {
        let (handle, autosave) = (&context.props().handle, self.autosave.clone());
        handle.add_observer(Rc::<Autosave>::downgrade(&autosave));
        autosave.start();
        let follow = move || autosave.follow();
        self.watches = vec![handle.watch(follow.clone()), handle.stepper().watch(follow)];
        false
    }

    fn destroy(&mut self, _: &Context<Self>) {
        self.autosave.stop();
    }
}
