//! Icons in the page. Loading from a real server is tested end to end.

mod editors;
mod from_code;
mod look;
mod packs;
mod registry;
mod sanitiser;
mod sources;

use std::cell::RefCell;
use std::rc::Rc;

use web_sys::Element;
use yew::prelude::*;
use yew_form_stepper::harness::icon::IconHarness;
use yew_form_stepper::harness::{Fixture, Harness, Locate, Result};
use yew_form_stepper::icon::{Icon, IconError, IconErrorKind, IconProvider, IconRegistry, Svg};

const STYLESHEET: &str = include_str!("../../../themes/icon.css");

/// Content under the stylesheet, with its icons loaded and their errors recorded.
struct Shown {
    page: Fixture,
    icons: Vec<IconHarness>,
    errors: Rc<RefCell<Vec<IconError>>>,
}

impl Shown {
    async fn new(content: Html) -> Result<Self> {
        let mut shown = Self { page: Fixture::mount(Html::default()).await?, icons: vec![], errors: Rc::default() };
        shown.update(content).await?;
        Ok(shown)
    }

    async fn svg(svg: Svg) -> Result<Self> {
        Self::new(html! { <Icon source={svg} size={48} /> }).await
    }

    async fn update(&mut self, content: Html) -> Result {
        let errors = self.errors.clone();
        let on_error = move |error| errors.borrow_mut().push(error);
        self.page
            .update(html! { <IconProvider {on_error}><style>{ STYLESHEET }</style>{ content }</IconProvider> })
            .await?;
        self.icons = self.page.get_all(IconHarness::filter()).await?;
        for icon in &self.icons {
            icon.wait_until_loaded().await?;
        }
        Ok(())
    }

    fn error_kinds(&self) -> Vec<IconErrorKind> {
        self.errors.borrow().iter().map(|error| error.kind().clone()).collect()
    }

    fn all(&self, selector: &str) -> Vec<Element> {
        let list = self.page.root().query_selector_all(selector).unwrap();
        (0..list.length()).map(|index| wasm_bindgen::JsCast::unchecked_into(list.item(index).unwrap())).collect()
    }

    /// The text in each icon, which the tests use to tell drawings apart.
    fn texts(&self) -> Vec<String> {
        self.all(".yfs-icon").iter().map(|icon| icon.text_content().unwrap_or_default()).collect()
    }

    async fn css(&self, selector: &str, property: &str) -> Result<Vec<String>> {
        let elements = self.page.get_all(selector).await?;
        self.page.batch(elements.iter().map(|element| element.css_value(property))).await
    }

    async fn sizes(&self) -> Result<Vec<(f64, f64)>> {
        let boxes = self.page.batch(self.icons.iter().map(|icon| icon.host().dimensions())).await?;
        Ok(boxes.iter().map(|dimensions| (dimensions.width, dimensions.height)).collect())
    }
}

/// Fills the cache one request at a time, since the test runner's server can stall on several new connections at once.
async fn load_in_turn(registry: &IconRegistry, names: &[impl AsRef<str>]) {
    for name in names {
        registry.load(name.as_ref()).await.unwrap();
    }
}

fn markup(content: &str) -> String {
    format!(r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24">{content}</svg>"#)
}

fn saying(text: &str) -> Svg {
    Svg::text(markup(&format!("<text>{text}</text>")))
}

fn data_url(source: &str) -> String {
    format!("data:image/svg+xml,{}", String::from(js_sys::encode_uri_component(source)))
}
