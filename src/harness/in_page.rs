//! The environment of a test that runs inside the page, under wasm-bindgen-test.

use std::{
    pin::pin,
    task::{Context, Waker},
    time::Duration,
};

use gloo::timers::future::TimeoutFuture;
use js_sys::{Array, Function, Promise, Reflect};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;

use super::{Error, ErrorKind, Result, agent};

/// Calls a method of the agent, which is installed on first use.
fn invoke(method: &str, arguments: &[&JsValue]) -> Result<JsValue> {
    let attempt = || {
        let installed = || Reflect::get(&js_sys::global(), &"__yfsHarness".into());
        if installed()?.is_undefined() {
            Function::new_no_args(agent::SCRIPT).call0(&JsValue::UNDEFINED)?;
        }
        let method: Function = Reflect::get(&installed()?, &method.into())?.dyn_into()?;
        method.apply(&JsValue::UNDEFINED, &arguments.iter().collect::<Array>())
    };
    attempt().map_err(script_error)
}

fn script_error(error: JsValue) -> Error {
    Error::new(ErrorKind::Browser, format!("the harness could not run in this page: {error:?}"))
}

pub(super) fn run(request: &str, query: Option<&str>) -> Result<String> {
    let query = query.map_or(Ok(JsValue::UNDEFINED), |source| js_sys::eval(&format!("({source}\n)")));
    Ok(invoke("run", &[&request.into(), &query.map_err(script_error)?])?.as_string().unwrap_or_default())
}

pub(super) fn id_of(element: &web_sys::Element) -> Result<String> {
    Ok(invoke("idOf", &[element])?.as_string().unwrap_or_default())
}

pub(super) fn element_of(id: &str) -> Result<web_sys::Element> {
    let element = invoke("attachedElement", &[&id.into()])?.dyn_into();
    element.map_err(|_| Error::new(ErrorKind::Detached, "the element is no longer in the page"))
}

/// Waits until Yew's scheduler is idle.
pub(super) async fn render() {
    // Awaited as it is, `flush` wakes itself without end while the scheduler is waiting for a timer.
    let flush = || pin!(yew::scheduler::flush()).poll(&mut Context::from_waker(Waker::noop())).is_ready();
    if flush() {
        return;
    }
    // The scheduler usually waits only for its microtask, and a timer for every key would be slow.
    let _ = JsFuture::from(Promise::resolve(&JsValue::UNDEFINED)).await;
    while !flush() {
        TimeoutFuture::new(0).await;
    }
}

pub(super) async fn settle() -> Result {
    render().await;
    // Effects spawn tasks, and those may ask for another render.
    let quiet: Promise = invoke("untilQuiet", &[])?.unchecked_into();
    JsFuture::from(quiet).await.map_err(script_error)?;
    render().await;
    Ok(())
}

pub(super) fn now() -> Duration {
    let clock = web_sys::window().and_then(|window| window.performance());
    Duration::from_secs_f64(clock.map_or_else(js_sys::Date::now, |clock| clock.now()) / 1000.0)
}
