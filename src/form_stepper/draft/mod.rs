//! Keeps a form's answers and step across a reload.

mod capture;
mod keeper;
mod refill;

use std::fmt;
use std::rc::Rc;
use std::time::Duration;

use yew::prelude::*;

use super::{Form, FormHandle};
use crate::storage::{DraftError, DraftStore, LocalStorage, SessionStorage};
use crate::util::watchers::Subscription;
use keeper::Keeper;

/// Where and for how long a form keeps its unsent answers. Give it to [`Form::draft`].
///
/// The key names the draft in its store. On a shared device, or for a form that edits one of many records, put the
/// person's or the record's id in it. A mounted form whose key changes starts afresh, from the new key's draft.
///
/// ```
/// use std::time::Duration;
///
/// use yew_form_stepper::Draft;
///
/// let draft = Draft::local("application").expires_after(Duration::from_secs(7 * 24 * 3600));
/// ```
#[derive(Clone)]
#[must_use]
pub struct Draft {
    store: Rc<dyn DraftStore>,
    key: AttrValue,
    lifetime: Option<Duration>,
    on_error: Callback<DraftError>,
}

impl Draft {
    /// In session storage, which lasts as long as the tab.
    pub fn session(key: impl Into<AttrValue>) -> Self {
        Self::new(SessionStorage, key)
    }

    /// In local storage, which outlasts the tab.
    pub fn local(key: impl Into<AttrValue>) -> Self {
        Self::new(LocalStorage, key)
    }

    /// In a store of your own.
    pub fn new(store: impl DraftStore + 'static, key: impl Into<AttrValue>) -> Self {
        Self { store: Rc::new(store), key: key.into(), lifetime: None, on_error: Callback::noop() }
    }

    /// A draft whose last change is older than this is removed when the form finds it. By default none expires.
    pub fn expires_after(self, lifetime: Duration) -> Self {
        Self { lifetime: Some(lifetime), ..self }
    }

    /// Is told when the draft can't be read or kept: once, and not at each keystroke while the cause lasts.
    pub fn on_error(self, listener: impl Into<Callback<DraftError>>) -> Self {
        Self { on_error: listener.into(), ..self }
    }
}

impl fmt::Debug for Draft {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("Draft")
            .field("key", &self.key)
            .field("lifetime", &self.lifetime)
            .finish_non_exhaustive()
    }
}

impl<T, Steps> Form<T, Steps> {
    /// Saves the answers and the step at each change, and brings them back when the form is next mounted. The draft
    /// is removed when the form completes or is reset.
    ///
    /// Passwords, files and [sensitive](crate::Input::sensitive) fields are never saved.
    pub fn draft(self, draft: Draft) -> Self {
        let (record, draft) = (Some(draft.key.clone()), Rc::new(draft));
        let addon = move |form: &FormHandle| {
            html! { <KeptDraft key={draft.key.as_str()} form={form.clone()} draft={draft.clone()} /> }
        };
        self.with(|settings| {
            settings.record = record;
            settings.addons.push(Rc::new(addon));
        })
    }
}

#[derive(Properties)]
struct Props {
    form: FormHandle,
    draft: Rc<Draft>,
}

impl PartialEq for Props {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.draft, &other.draft)
    }
}

struct KeptDraft {
    keeper: Rc<Keeper>,
    watches: Option<[Subscription; 2]>,
}

impl Component for KeptDraft {
    type Message = ();
    type Properties = Props;

    fn create(context: &Context<Self>) -> Self {
        let Props { form, draft } = context.props();
        Self { keeper: Rc::new(Keeper::new(form.clone(), draft.clone())), watches: None }
    }

    fn changed(&mut self, context: &Context<Self>, _: &Props) -> bool {
        self.keeper.draft.replace(context.props().draft.clone());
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
        let (form, keeper) = (&context.props().form, self.keeper.clone());
        keeper.restore();
        let follow = move || keeper.follow();
        follow();
        self.watches = Some([form.watch(follow.clone()), form.stepper.watch(follow)]);
        false
    }
}
