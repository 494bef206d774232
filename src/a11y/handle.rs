use std::fmt;
use std::rc::Rc;
use std::time::Duration;

use wasm_bindgen::JsCast;
use yew::html::{onclick, onfocusin, onfocusout, onkeydown};
use yew::prelude::*;

use super::composite::Composite;
use super::dom;
use crate::keys::{KeyManager, ListKeyManager, Outcome, Target};

/// Connects a list or tree to its elements, and drives it from code.
///
/// Pass the element around the items through [`connect`](Self::connect). A move doesn't render the component
/// again; to show something that depends on the active item, keep it in state from [`on_change`](Self::on_change).
pub struct ItemsHandle<M>(pub(super) Rc<Composite<M>>);

/// What [`use_roving_focus`](super::use_roving_focus) and [`use_active_descendant`](super::use_active_descendant)
/// return.
pub type ListHandle = ItemsHandle<ListKeyManager>;

impl<M> Clone for ItemsHandle<M> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<M> fmt::Debug for ItemsHandle<M> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ItemsHandle").finish_non_exhaustive()
    }
}

impl<M> PartialEq for ItemsHandle<M> {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl<M: KeyManager + 'static> ItemsHandle<M> {
    /// Until the next render, reports the id of each item that a key, a click, focus or code makes active.
    pub fn on_change(self, listener: impl Into<Callback<AttrValue>>) -> Self {
        self.0.listeners.borrow_mut().change = Some(listener.into());
        self
    }

    /// Until the next render, reports the id of each enabled item that is chosen by Enter, Space or a click.
    pub fn on_activate(self, listener: impl Into<Callback<AttrValue>>) -> Self {
        self.0.listeners.borrow_mut().activate = Some(listener.into());
        self
    }

    /// Until the next render, reports each press of Tab, before the browser moves focus.
    pub fn on_tab_out(self, listener: impl Into<Callback<()>>) -> Self {
        self.0.listeners.borrow_mut().tab_out = Some(listener.into());
        self
    }

    /// The `ref` of the item at `index`.
    pub fn item_ref(&self, index: usize) -> NodeRef {
        self.0.node(index).unwrap_or_default()
    }

    /// The `tabindex` of the item at `index`, under roving focus.
    pub fn tabindex(&self, index: usize) -> &'static str {
        if self.0.active() == Some(index) { "0" } else { "-1" }
    }

    /// Takes any of the four events, for a caller that listens for them itself. Returns whether it was a key of ours.
    pub(crate) fn handle_event(&self, event: &Event) -> bool {
        match event.type_().as_str() {
            "click" => self.0.click(event.unchecked_ref()),
            "focusin" => self.0.focus_in(event.unchecked_ref()),
            "focusout" => self.0.focus_out(event.unchecked_ref()),
            _ => return self.handle_key(event.unchecked_ref()).is_handled(),
        }
        false
    }

    /// Adds the four listeners to `container`, the element around the items, beside any that it has.
    ///
    /// Markup that is not one element, such as a component or a fragment, gets a `<div>` around it to listen on.
    pub fn connect(&self, container: Html) -> Html {
        let Html::VTag(mut tag) = container else { return self.connect(html! { <div>{ container }</div> }) };
        let element = Rc::make_mut(&mut tag);
        element.add_listener(Rc::new(onkeydown::Wrapper::new(self.onkeydown())));
        element.add_listener(Rc::new(onclick::Wrapper::new(self.onclick())));
        element.add_listener(Rc::new(onfocusin::Wrapper::new(self.onfocusin())));
        element.add_listener(Rc::new(onfocusout::Wrapper::new(self.onfocusout())));
        Html::VTag(tag)
    }

    /// The `onkeydown` listener. It leaves alone the keys pressed in anything nested in or between the items.
    pub fn onkeydown(&self) -> Callback<KeyboardEvent> {
        let widget = self.0.clone();
        Callback::from(move |event| {
            widget.key_down(&event);
        })
    }

    /// The `onclick` listener.
    pub fn onclick(&self) -> Callback<MouseEvent> {
        let widget = self.0.clone();
        Callback::from(move |event| widget.click(&event))
    }

    /// The `onfocusin` listener.
    pub fn onfocusin(&self) -> Callback<FocusEvent> {
        let widget = self.0.clone();
        Callback::from(move |event| widget.focus_in(&event))
    }

    /// The `onfocusout` listener.
    pub fn onfocusout(&self) -> Callback<FocusEvent> {
        let widget = self.0.clone();
        Callback::from(move |event| widget.focus_out(&event))
    }

    /// Does the work of [`onkeydown`](Self::onkeydown), for a listener of your own that has further keys.
    pub fn handle_key(&self, event: &KeyboardEvent) -> Outcome {
        self.0.key_down(event).unwrap_or(Outcome::Ignored)
    }

    /// The position of the innermost item around the target of `event`.
    pub fn index_of(&self, event: &Event) -> Option<usize> {
        self.0.index_around(event)
    }

    /// The id of the active item.
    pub fn active_id(&self) -> Option<AttrValue> {
        self.0.active_id()
    }

    /// The position of the active item.
    pub fn active_index(&self) -> Option<usize> {
        self.0.active()
    }

    /// Whether the widget has focus.
    pub fn has_focus(&self) -> bool {
        self.0.has_focus()
    }

    /// Makes `target` active and focuses it. Returns `false` if there is no such item or it is skipped.
    ///
    /// An item that has no element yet gets focus after the next render, unless something else has it by then.
    pub fn focus(&self, target: Target<'_>) -> bool {
        self.0.focus(target)
    }

    /// Makes `target` active. Focus follows only if the widget has it.
    pub fn set_active(&self, target: Target<'_>) -> bool {
        self.0.change(true, || self.0.manager.borrow_mut().set_active(target))
    }

    /// Like [`set_active`](Self::set_active), without a call to [`on_change`](Self::on_change).
    pub fn set_active_silently(&self, target: Target<'_>) -> bool {
        self.0.change(false, || self.0.manager.borrow_mut().set_active(target))
    }

    /// Returns the key manager to its default state.
    pub fn reset(&self) {
        self.0.change(true, || {
            self.0.manager.borrow_mut().reset();
            self.0.paint_extension();
        });
    }

    /// Whether someone is in the middle of a typeahead phrase.
    pub fn is_typing(&self) -> bool {
        let clock = dom::window().and_then(|window| window.performance());
        clock.is_some_and(|clock| self.0.manager.borrow().is_typing(Duration::from_millis(clock.now() as u64)))
    }

    /// Forgets the typeahead phrase.
    pub fn cancel_typeahead(&self) {
        self.0.manager.borrow_mut().cancel_typeahead();
    }
}
