//! What the harness needs of a way to a page.

use super::{Result, Stroke};

/// A way to a page, such as another browser driver or a frame. Every harness works through it, starting from
/// [`Loader::in_environment`](super::Loader::in_environment).
///
/// ```
/// use wasm_bindgen::JsValue;
/// use wasm_bindgen_futures::JsFuture;
/// use yew_form_stepper::harness::{Environment, Error, ErrorKind, Result};
///
/// /// A frame of the same origin, by its window's `eval`.
/// struct Frame(js_sys::Function);
///
/// impl Environment for Frame {
///     async fn evaluate(&self, expression: &str) -> Result<String> {
///         let failed = |error| Error::new(ErrorKind::Browser, format!("{error:?}"));
///         let value = self.0.call1(&JsValue::UNDEFINED, &expression.into()).map_err(failed)?;
///         let value = JsFuture::from(js_sys::Promise::resolve(&value)).await.map_err(failed)?;
///         Ok(value.as_string().unwrap_or_default())
///     }
/// }
/// ```
#[expect(async_fn_in_trait, reason = "the futures hold DOM handles, so they are never `Send`")]
pub trait Environment: 'static {
    /// Evaluates a JavaScript expression in the page. It gives a string, or a promise of one to wait for.
    async fn evaluate(&self, expression: &str) -> Result<String>;

    /// Plays the strokes of one action with real keys and a real pointer, and returns `true`. By default it returns
    /// `false`, and the harness emulates them.
    async fn play(&self, _strokes: &[Stroke]) -> Result<bool> {
        Ok(false)
    }

    /// Waits for work that the harness can't see, such as the app's requests. It is called after each action and
    /// between the attempts of a wait, before the harness waits for the page to stop changing.
    async fn settle(&self) -> Result {
        Ok(())
    }
}
