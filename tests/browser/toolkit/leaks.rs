use std::rc::Rc;

use js_sys::Function;
use wasm_bindgen::JsCast;
use wasm_bindgen_test::wasm_bindgen_test;
use yew::prelude::*;
use yew_form_stepper::a11y::{FocusScope, FocusTrap};
use yew_form_stepper::harness::{Fixture, Key, Locate, Result};

use super::announcer::Speaker;
use super::lists::{Combobox, Roving};
use super::monitor::Watched;
use super::tree::Tree;
use super::{Log, after_timers};

/// Starts counting, and returns a function that tells what is still alive; given `true`, it also stops.
const CENSUS: &str = "
    const listeners = [], timers = new Set(), observers = new Set(), undo = [];
    const nodes = document.querySelectorAll('*').length;
    const wrap = (owner, name, wrapper) => {
        const original = owner[name];
        owner[name] = function (...args) { return wrapper(original.bind(this ?? owner), this, ...args) };
        undo.push(() => owner[name] = original);
    };
    wrap(EventTarget.prototype, 'addEventListener', (add, _, type, listener, options) => {
        listeners.push(listener);
        add(type, listener, options);
    });
    wrap(EventTarget.prototype, 'removeEventListener', (remove, _, type, listener, options) => {
        if (listeners.includes(listener)) listeners.splice(listeners.indexOf(listener), 1);
        remove(type, listener, options);
    });
    wrap(window, 'setTimeout', (set, _, run, delay) => {
        const id = set(() => { timers.delete(id); run() }, delay);
        timers.add(id);
        return id;
    });
    wrap(window, 'clearTimeout', (clear, _, id) => { timers.delete(id); clear(id) });
    wrap(MutationObserver.prototype, 'observe', (observe, self, ...args) => { observers.add(self); observe(...args) });
    wrap(MutationObserver.prototype, 'disconnect', (disconnect, self) => { observers.delete(self); disconnect() });
    return (stop) => {
        if (stop) undo.forEach((step) => step());
        return [listeners.length, timers.size, observers.size, document.querySelectorAll('*').length - nodes];
    }";

#[wasm_bindgen_test]
async fn nothing_is_left_behind_even_by_handles_that_outlive_their_component() -> Result {
    // Yew keeps its own listeners on the root for as long as the app lives, so they are added before the count.
    let listening = html! {
        <p onkeydown={|_| ()} onclick={|_| ()} onfocusin={|_| ()} onfocusout={|_| ()} />
    };
    let mut page = Fixture::mount(listening.clone()).await?;
    after_timers(&page).await?;
    let census: Function = Function::new_no_args(CENSUS).call0(&0.into()).unwrap().unchecked_into();
    let alive = |stop: bool| {
        let counts: js_sys::Array = census.call1(&0.into(), &stop.into()).unwrap().unchecked_into();
        counts.iter().map(|count| count.as_f64().unwrap() as i32).collect::<Vec<_>>()
    };
    let (announcers, monitors, lists) = (Log::new(), Log::new(), Log::new());
    page.update(html! {
        <FocusTrap>
            <Roving ids="a b" handles={lists.callback()} />
            <Combobox ids="a b" />
            <Tree />
            <Watched scope={FocusScope::Subtree} handles={monitors.callback()} />
            <Speaker handles={announcers.callback()} />
        </FocusTrap>
    })
    .await?;
    page.press([Key::Char('b'), Key::Tab]).await?;
    announcers.last().announce("Going");
    assert!(alive(false).iter().all(|count| *count > 0), "the census sees each kind: {:?}", alive(true));

    // Callbacks that hold their own handle must not keep themselves alive.
    let token = Rc::new(());
    let (list, selection) = lists.last();
    let held = (token.clone(), list.clone(), selection.clone());
    let also_held = held.clone();
    list.on_activate(move |_| _ = held.clone());
    selection.on_change(move |_| _ = also_held.clone());

    page.update(listening).await?;
    announcers.last().announce("Gone");
    assert_eq!((alive(true), Rc::strong_count(&token)), (vec![0; 4], 1));
    Ok(())
}
