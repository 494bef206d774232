//! Forms that take their locale from the page or the browser.

use wasm_bindgen::JsValue;
use wasm_bindgen_test::wasm_bindgen_test;
use web_sys::{Element, Event};
use yew::prelude::*;
use yew::{LocalServerRenderer, Renderer};
use yew_form_stepper::harness::{Fixture, Loader, Locate, Result, by_label};
use yew_form_stepper::prelude::*;
use yew_form_stepper::{Draft, FormHandle, use_browser_locale, use_page_locale};

use super::drafts::Memory;
use super::window;

struct Claim {
    amount: Option<f64>,
    rate: Option<f64>,
    day: Option<NaiveDate>,
}

fn claim() -> Form<Claim> {
    form!(Claim {
        Step::new("Loss") => {
            amount: Input::number("Amount"),
            rate: Input::number("Rate").default(1.125),
            day: Input::date_boxes("When"),
        },
        Step::review("Review"),
    })
}

#[derive(Clone, Default, Properties)]
struct Props {
    handle: FormHandle,
    #[prop_or_default]
    draft: Option<Draft>,
}

impl PartialEq for Props {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

#[component]
fn ByPage(props: &Props) -> Html {
    let locale = use_page_locale();
    let form = use_form_with(locale, |locale| match props.draft.clone() {
        Some(draft) => claim().locale(*locale).draft(draft),
        None => claim().locale(*locale),
    });
    html! { <FormStepper<Claim> {form} handle={props.handle.clone()} /> }
}

#[component]
fn ByBrowser(props: &Props) -> Html {
    let locale = use_browser_locale();
    let form = use_form_with(locale, |locale| claim().locale(*locale));
    html! { <FormStepper<Claim> {form} handle={props.handle.clone()} /> }
}

/// Gives the page a language until it is dropped.
struct PageLanguage(Element, Option<String>);

impl PageLanguage {
    fn new(tag: &str) -> Self {
        let root = window().document().unwrap().document_element().unwrap();
        let language = Self(root.clone(), root.get_attribute("lang"));
        language.set(tag);
        language
    }

    fn set(&self, tag: &str) {
        self.0.set_attribute("lang", tag).unwrap();
    }
}

impl Drop for PageLanguage {
    fn drop(&mut self) {
        match &self.1 {
            Some(tag) => self.set(tag),
            None => self.0.remove_attribute("lang").unwrap(),
        }
    }
}

/// Stands in for the browser's language setting, which a page can't change, until it is dropped.
struct BrowserLanguages;

impl BrowserLanguages {
    fn set(&self, tags: &[&str]) {
        let property = js_sys::Object::new();
        let tags: js_sys::Array = tags.iter().copied().map(JsValue::from).collect();
        js_sys::Reflect::set(&property, &"value".into(), &tags).unwrap();
        js_sys::Reflect::set(&property, &"configurable".into(), &true.into()).unwrap();
        js_sys::Object::define_property(&window().navigator(), &"languages".into(), &property);
        window().dispatch_event(&Event::new("languagechange").unwrap()).unwrap();
    }
}

impl Drop for BrowserLanguages {
    fn drop(&mut self) {
        js_sys::Reflect::delete_property(&window().navigator(), &"languages".into()).unwrap();
    }
}

#[wasm_bindgen_test]
async fn the_form_follows_the_pages_language_and_answers_keep_their_meaning() -> Result {
    let (language, handle) = (PageLanguage::new("de-DE"), FormHandle::default());
    let page = Fixture::mount(html! { <ByPage handle={handle.clone()} /> }).await?;
    assert_eq!(page.get(by_label("Rate")).await?.value().await?, "1,125");
    page.get(by_label("Amount")).await?.set_value("1.000").await?;
    assert_eq!(handle.get::<f64>("amount"), Some(1000.0));

    language.set("en-US");
    page.settle().await?;
    assert_eq!((handle.get::<f64>("amount"), handle.get::<f64>("rate")), (Some(1000.0), Some(1.125)));
    assert_eq!(page.get(by_label("Rate")).await?.value().await?, "1.125");

    language.set("");
    page.settle().await?;
    page.get(by_label("Amount")).await?.set_value("2,000").await?;
    assert_eq!(handle.get::<f64>("amount"), None, "a page that names no language is neutral");
    Ok(())
}

#[wasm_bindgen_test]
async fn the_form_follows_the_first_known_language_of_the_browser() -> Result {
    let (languages, handle) = (BrowserLanguages, FormHandle::default());
    languages.set(&["x-unknown", "de-DE", "en-US"]);
    let page = Fixture::mount(html! { <ByBrowser handle={handle.clone()} /> }).await?;
    assert_eq!(page.get(by_label("Rate")).await?.value().await?, "1,125");
    languages.set(&["en-GB"]);
    page.settle().await?;
    assert_eq!(page.get(by_label("Rate")).await?.value().await?, "1.125");
    Ok(())
}

#[wasm_bindgen_test]
async fn a_draft_keeps_its_meaning_through_the_neutral_first_render() -> Result {
    let _language = PageLanguage::new("en-US");
    // The neutral locale refuses the first of these, and would give the last a meaning that it never had.
    for (typed, restored) in [("1,000", "1000"), ("1,234.5", "1,234.5"), ("12 or so", "12 or so"), ("1,5", "")] {
        let (store, handle) = (Memory::default(), FormHandle::default());
        let page = Fixture::mount(html! { <ByPage {handle} draft={store.draft()} /> }).await?;
        page.get(by_label("Amount")).await?.set_value(typed).await?;
        drop(page);
        let page = Fixture::mount(html! { <ByPage handle={FormHandle::default()} draft={store.draft()} /> }).await?;
        assert_eq!(page.get(by_label("Amount")).await?.value().await?, restored);
    }
    Ok(())
}

#[wasm_bindgen_test]
async fn what_was_typed_before_hydration_is_read_in_the_pages_locale() -> Result {
    let _language = PageLanguage::new("de-DE");
    let document = window().document().unwrap();
    let root = document.create_element("div").unwrap();
    root.set_inner_html(&LocalServerRenderer::<ByPage>::new().render().await);
    document.body().unwrap().append_child(&root).unwrap();
    let page = Loader::in_element(&root)?;
    let typed = [("Amount", "1.000"), ("Day", "5"), ("Month", "3"), ("Year", "2024")];
    for (label, text) in typed {
        page.get(by_label(label)).await?.set_value(text).await?;
    }

    let props = Props::default();
    let app = Renderer::<ByPage>::with_root_and_props(root.clone(), props.clone()).hydrate();
    page.settle().await?;
    for (label, text) in typed.into_iter().chain([("Rate", "1,125")]) {
        assert_eq!(page.get(by_label(label)).await?.value().await?, text, "{label}");
    }
    assert_eq!(props.handle.get::<f64>("amount"), Some(1000.0));
    assert_eq!(props.handle.get::<NaiveDate>("day"), NaiveDate::from_ymd_opt(2024, 3, 5));
    app.destroy();
    root.remove();
    Ok(())
}
