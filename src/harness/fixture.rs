use std::fmt;

use web_sys::Element;
use yew::{AppHandle, Renderer, prelude::*};

use super::{Error, ErrorKind, Loader, Locate, Result};

#[derive(PartialEq, Properties)]
struct StageProps {
    content: Html,
}

#[component]
fn Stage(props: &StageProps) -> Html {
    props.content.clone()
}

/// Components mounted in the page for one test, and removed when this is dropped. Search it through [`Locate`].
///
/// ```no_run
/// use yew::prelude::*;
/// use yew_form_stepper::harness::{Fixture, Locate, Result, by_role};
///
/// async fn greets() -> Result {
///     let page = Fixture::mount(html! { <h1>{ "Hello" }</h1> }).await?;
///     assert!(page.has(by_role("heading").name("Hello")).await?);
///     Ok(())
/// }
/// ```
#[must_use = "the components are removed when the fixture is dropped"]
pub struct Fixture {
    app: Option<AppHandle<Stage>>,
    root: Element,
    loader: Loader,
}

impl Fixture {
    /// Renders into a new `<div>` at the end of the body, and waits until effects have run.
    pub async fn mount(content: Html) -> Result<Self> {
        let root = append_root().ok_or_else(|| {
            Error::new(
                ErrorKind::Browser,
                "a fixture needs a document: add `wasm_bindgen_test_configure!(run_in_browser)`",
            )
        })?;
        let loader = Loader::in_element(&root)?;
        let app = Renderer::<Stage>::with_root_and_props(root.clone(), StageProps { content }).render();
        let fixture = Self { app: Some(app), root, loader };
        fixture.settle().await?;
        Ok(fixture)
    }

    /// Renders other content in the same place, as a parent would: components keep their state and get new props.
    pub async fn update(&mut self, content: Html) -> Result {
        if let Some(app) = &mut self.app {
            app.update(StageProps { content });
        }
        self.settle().await
    }

    /// Removes the components and waits until their clean-up has run, which dropping does not wait for.
    pub async fn unmount(self) -> Result {
        let document = self.document();
        drop(self);
        document.settle().await
    }

    /// The `<div>` that holds the components.
    pub fn root(&self) -> &Element {
        &self.root
    }
}

fn append_root() -> Option<Element> {
    let document = web_sys::window()?.document()?;
    let root = document.create_element("div").ok()?;
    document.body()?.append_child(&root).ok()?;
    Some(root)
}

impl Locate for Fixture {
    fn loader(&self) -> Loader {
        self.loader.clone()
    }
}

impl Drop for Fixture {
    fn drop(&mut self) {
        if let Some(app) = self.app.take() {
            app.destroy();
        }
        self.root.remove();
    }
}

impl fmt::Debug for Fixture {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Fixture").finish_non_exhaustive()
    }
}
