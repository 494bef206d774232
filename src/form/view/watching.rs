//! Hooks that render a component again when something about the answers changes.

use std::cell::RefCell;
use std::rc::Rc;

use yew::prelude::*;

use super::handle::FormHandle;

/// One answer of a form, as [`FormHandle::get`] gives it. The component renders again only when it changes.
#[hook]
pub fn use_answer<T>(handle: &FormHandle, key: &str) -> Option<T>
where
    T: Clone + PartialEq + 'static,
{
    let key = key.to_owned();
    use_form_watch(handle, move |form| form.get(&key))
}

/// Whatever `read` takes from a form. The component renders again only when that changes.
///
/// ```
/// use yew::prelude::*;
/// use yew_form_stepper::{use_form_handle, use_form_watch};
///
/// #[component]
/// fn Editor() -> Html {
///     let handle = use_form_handle();
///     let is_dirty = use_form_watch(&handle, |form| form.status().dirty);
///     html! { if is_dirty { <p>{ "You have unsaved changes." }</p> } }
/// }
/// ```
#[hook]
pub fn use_form_watch<T, F>(handle: &FormHandle, read: F) -> T
where
    T: Clone + PartialEq + 'static,
    F: Fn(&FormHandle) -> T + 'static,
{
    let redraw = use_force_update();
    let (shown, watched) = (read(handle), handle.clone());
    let latest = use_ref(|| RefCell::new(None::<Rc<dyn Fn() -> bool>>));
    let kept = shown.clone();
    latest.replace(Some(Rc::new(move || read(&watched) != kept)));
    use_memo(handle.clone(), |handle| {
        handle.watch(move || {
            let has_changed = latest.borrow().clone();
            if has_changed.is_some_and(|has_changed| has_changed()) {
                redraw.force_update();
            }
        })
    });
    shown
}
