//! Makes a served page a live form, once the WebAssembly has arrived.

use std::rc::Rc;

use serde_json::Value;
use yew::prelude::*;

use super::address::Query;
use super::filling::Filling;
use super::fingerprint::fingerprint;
use super::format;
use super::page::STATE_ATTRIBUTE;
use super::plain::{Root, RootProps, served};
use crate::form::component::FormStepper;
use crate::form::define::{AnyForm, Form};
use crate::form::schema::Nesting;
use crate::form::state::FieldRef;
use crate::form::view::Definition;
use crate::storage::{DraftStore, SessionStorage};

/// Takes over the form that a [`FormServer`](super::FormServer) has put in this page. Call it from the browser's `main`.
///
/// `form` must be the server's, with the same prefilled value. If it isn't, or if the page has no form to take over,
/// the page goes on working as plain HTML.
///
/// ```no_run
/// use yew_form_stepper::prelude::*;
///
/// struct Note { text: Option<String> }
///
/// yew_form_stepper::server::take_over(form!(Note { Step::new("") => { text: Input::text("Note") } }));
/// ```
pub fn take_over<T: 'static, Steps>(form: Form<T, Steps>) {
    take_over_with(form, bare_view);
}

/// As [`take_over`], for a server that was given this [`view`](super::FormServer::view).
pub fn take_over_with<T: 'static, Steps>(form: Form<T, Steps>, view: impl Fn(AnyForm<T>) -> Html + 'static) {
    let definition = form.definition().clone();
    yew::platform::spawn_local(async move {
        if let Some((root, definition)) = prepare(definition).await {
            let form = Form::of(definition);
            yew::Renderer::<Root>::with_root_and_props(root, RootProps { view: Rc::new(move || view(form.clone())) })
                .hydrate();
        }
    });
}

pub(super) fn bare_view<T: 'static>(form: AnyForm<T>) -> Html {
    html! { <FormStepper<T> {form} /> }
}

/// Loads what the server had loaded for this page, and gives the form as the server drew it.
async fn prepare(definition: Rc<Definition>) -> Option<(web_sys::Element, Definition)> {
    let window = web_sys::window()?;
    let root = window.document()?.query_selector(&format!("[{STATE_ATTRIBUTE}]")).ok()??;
    let page: Value = serde_json::from_str(&root.get_attribute(STATE_ATTRIBUTE)?).ok()?;
    root.remove_attribute(STATE_ATTRIBUTE).ok()?;
    let Some(mut filling) =
        format::read(&definition, &page["open"]).await.filter(|it| page["fingerprint"] == fingerprint(it))
    else {
        let advice = "yew-form-stepper: the page stays plain HTML, since the server drew it with another form, another \
                      prefilled value or other options than the browser has.";
        web_sys::console::warn_1(&advice.into());
        return None;
    };
    let (location, disclosed) = (window.location(), page["disclosed"].as_object()?);
    let query = Query(location.search().ok()?.trim_start_matches('?')).of_the_app();
    let key = format!("served:{}?{query}", location.pathname().ok()?);
    protect_from_draft(&mut filling, &key);

    let disclosed = disclosed.iter().filter_map(|(at, words)| Some((at.clone(), words.as_str()?.to_owned().into())));
    let (definition, _) = served(filling, disclosed.collect(), key);
    Some((root, definition))
}

/// From now on the server hears nothing until the end, so a draft is what outlasts a reload. That draft is newer than
/// the server's answers only if this tab has taken over those very answers before.
fn protect_from_draft(filling: &mut Filling, key: &str) {
    let (key, revision) = (format!("revision-of-{key}"), format!("{} {}", filling.id, filling.revision));
    let draft_is_newer = SessionStorage.load(&key).ok().flatten().as_ref() == Some(&revision);
    _ = SessionStorage.save(&key, &revision);
    // A draft replaces rows whole, and has neither their secrets nor their files.
    let has_what_a_draft_lacks = |field: FieldRef<'_>| {
        let lacks = |inner: &FieldRef<'_>| inner.is_withheld() || inner.current_answer().uploads().next().is_some();
        field.spec().inner.is_some()
            && field.spec().nesting == Nesting::Rows
            && field.with_inner_fields().iter().any(lacks)
    };
    let tree = filling.tree().clone();
    let answered = tree.all_fields().filter(|field| field.answer() != field.start());
    let protected = answered.filter(|field| !draft_is_newer || has_what_a_draft_lacks(*field));
    filling.change(|change| protected.for_each(|field| change.mark_edited(field.id())));
}
