//! A form in the page, mounted or served, and a store for its draft.

use std::cell::RefCell;
use std::rc::Rc;

use web_sys::Element;
use yew::prelude::*;
use yew::{AppHandle, LocalServerRenderer, Renderer};
use yew_form_stepper::harness::*;
use yew_form_stepper::prelude::*;
use yew_form_stepper::storage::{DraftError, DraftStore};
use yew_form_stepper::{Draft, FormHandle, Record};

use super::case::{KEY, LABEL};
use super::{Outcome, expect};
use crate::support::Log;

#[derive(Clone, PartialEq, Properties)]
struct Props {
    form: Form<Record>,
    handle: FormHandle,
    on_complete: Callback<Record>,
}

#[component]
fn App(props: &Props) -> Html {
    let Props { form, handle, on_complete } = props.clone();
    html! { <FormStepper<Record> {form} {handle} {on_complete} /> }
}

pub struct Page {
    pub loader: Loader,
    pub handle: FormHandle,
    props: Props,
    results: Log<Record>,
    root: Element,
    app: Option<AppHandle<App>>,
}

impl Page {
    fn empty(form: &Form<Record>) -> Outcome<Self> {
        let document = web_sys::window().unwrap().document().unwrap();
        let root = document.create_element("div").unwrap();
        document.body().unwrap().append_child(&root).unwrap();
        let (handle, results) = (FormHandle::default(), Log::new());
        let props = Props { form: form.clone(), handle: handle.clone(), on_complete: results.listener() };
        Ok(Self { loader: Loader::in_element(&root)?, handle, props, results, root, app: None })
    }

    pub async fn mount(form: &Form<Record>) -> Outcome<Self> {
        let mut page = Self::empty(form)?;
        page.app = Some(page.renderer().render());
        page.loader.settle().await?;
        Ok(page)
    }

    /// A server's HTML, which is not yet hydrated.
    pub async fn serve(form: &Form<Record>) -> Outcome<Self> {
        let page = Self::empty(form)?;
        let props = Props { handle: FormHandle::default(), ..page.props.clone() };
        page.root.set_inner_html(&LocalServerRenderer::<App>::with_props(props).render().await);
        Ok(page)
    }

    pub async fn hydrate(&mut self) -> Outcome {
        self.app = Some(self.renderer().hydrate());
        Ok(self.loader.settle().await?)
    }

    /// Waits for the form's clean-up, which dropping does not.
    pub async fn unmount(self) -> Outcome {
        let document = self.loader.document();
        drop(self);
        Ok(document.settle().await?)
    }

    pub fn markup(&self) -> String {
        self.root.inner_html()
    }

    pub async fn form(&self) -> Result<FormStepperHarness> {
        self.loader.get(FormStepperHarness::filter()).await
    }

    /// The input's field, once it has what it loads. Nothing loads before hydration.
    pub async fn field(&self) -> Result<FieldHarness> {
        let field = self.form().await?.field(LABEL).await?;
        let is_ready = async || Ok(self.app.is_none() || field.note().await?.as_deref() != Some("Loading…"));
        self.loader.wait_for("the field to load", is_ready).await?;
        Ok(field)
    }

    pub async fn next(&self) -> Result {
        self.form().await?.next().await
    }

    pub async fn click(&self, button: &str) -> Result {
        self.loader.get(by_role("button").name(button)).await?.click().await
    }

    /// The role and name of what has focus.
    pub async fn focus(&self) -> Result<String> {
        let focused = self.loader.focused().await?;
        Ok(format!("{} {}", focused.role().await?.unwrap_or_default(), focused.name().await?))
    }

    /// What the open review says of the input, which is its last entry.
    pub async fn reviewed(&self) -> Outcome<String> {
        let entry = self.loader.get_all(".yfs-review-value").await?.pop().ok_or("the review is empty")?;
        Ok(entry.text_excluding("[aria-hidden]").await?)
    }

    pub async fn set<V: 'static>(&self, value: V) -> Outcome {
        self.field().await?;
        self.handle.set(KEY, value)?;
        Ok(self.loader.settle().await?)
    }

    pub async fn reset(&self) -> Result {
        self.handle.stepper().reset();
        self.loader.settle().await
    }

    /// Goes from the first step through the review, which must complete the form.
    pub async fn finish(&self) -> Outcome<Record> {
        self.field().await?;
        let form = self.form().await?;
        form.next().await?;
        expect("the errors at Next", form.errors().await?, [""; 0])?;
        form.next().await?;
        Ok(self.results.take().pop().ok_or("the form did not complete")?)
    }

    fn renderer(&self) -> Renderer<App> {
        Renderer::with_root_and_props(self.root.clone(), self.props.clone())
    }
}

impl Drop for Page {
    fn drop(&mut self) {
        if let Some(app) = self.app.take() {
            app.destroy();
        }
        self.root.remove();
    }
}

#[derive(Clone, Default)]
pub struct Store(Rc<RefCell<Option<String>>>);

impl Store {
    pub fn keeping(&self, form: &Form<Record>) -> Form<Record> {
        form.clone().draft(Draft::new(self.clone(), "contract"))
    }

    pub fn text(&self) -> Option<String> {
        self.0.borrow().clone()
    }
}

impl DraftStore for Store {
    fn load(&self, _: &str) -> Result<Option<String>, DraftError> {
        Ok(self.text())
    }

    fn save(&self, _: &str, draft: &str) -> Result<(), DraftError> {
        self.0.replace(Some(draft.into()));
        Ok(())
    }

    fn remove(&self, _: &str) -> Result<(), DraftError> {
        self.0.take();
        Ok(())
    }
}
