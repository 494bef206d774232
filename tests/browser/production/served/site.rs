//! A `FormServer` in the page, with the page's own controls for a browser and its `fetch` for a network.

use std::cell::RefCell;
use std::rc::Rc;
use std::sync::{Arc, Mutex};

use js_sys::{Array, Function, Promise, Reflect};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, future_to_promise};
use web_sys::Element;
use yew::prelude::*;
use yew_form_stepper::AnyForm;
use yew_form_stepper::harness::{Loader, Locate, Result, by_label, by_role};
use yew_form_stepper::prelude::*;
use yew_form_stepper::server::{FormRequest, FormServer, Page, Reply, take_over_with};

use crate::production::{Address, query, window};

thread_local! {
    /// Unmounts the form that was last taken over, as leaving its page would.
    static LEAVE: RefCell<Option<UseStateSetter<bool>>> = const { RefCell::new(None) };
}

#[derive(PartialEq, Properties)]
struct VisitProps {
    children: Html,
}

#[component]
fn Visit(props: &VisitProps) -> Html {
    let has_left = use_state(|| false);
    let leave = has_left.setter();
    use_effect_with((), move |()| _ = LEAVE.replace(Some(leave)));
    if *has_left { Html::default() } else { props.children.clone() }
}

fn view<T: 'static>(form: AnyForm<T>) -> Html {
    html! { <Visit><FormStepper<T> {form} /></Visit> }
}

fn call(code: &str, arguments: &[&JsValue]) -> JsValue {
    Function::new_no_args(code).apply(&JsValue::NULL, &Array::from_iter(arguments)).unwrap()
}

/// The app and its store. It takes every struct whose `Debug` text doesn't have the word `refuse`.
struct Backend<T> {
    form: fn() -> Form<T>,
    state: RefCell<Option<String>>,
    sent: Arc<Mutex<Vec<String>>>,
}

impl<T: std::fmt::Debug + 'static> Backend<T> {
    async fn answer(&self, request: FormRequest) -> Reply {
        let document = |page: &Page| {
            window().document().unwrap().set_title(&format!("{} | Site", page.title()));
            page.html().to_owned()
        };
        let (sent, saved) = (self.sent.clone(), self.state.borrow().clone());
        let on_submit = move |value: T, _| async move {
            let text = format!("{value:?}");
            if text.contains("refuse") {
                return Err(FormErrors::new().field("name", "Not this name"));
            }
            sent.lock().unwrap().push(text);
            Ok(())
        };
        let server = FormServer::new(self.form, document).view(view).on_file(|_| async { Ok(()) });
        let reply = server.answer(request, saved, on_submit).await;
        self.state.replace(reply.state().map(str::to_owned).or(self.state.take()));
        reply
    }

    /// Posts a `FormData`. WebKit's own `Response` can't read one that holds a file.
    async fn post(&self, data: &JsValue, accept: &str) -> Reply {
        let encode = r#"const parts = [...arguments[0]].flatMap(([name, value]) => [
                `--edge\r\nContent-Disposition: form-data; name="${name}"`,
                value instanceof File ? `; filename="${value.name}"\r\n\r\n` : '\r\n\r\n', value, '\r\n',
            ]);
            return Promise.all(parts.map((part) => (part.size === 0 ? '' : (part.text?.() ?? part))))
                .then((texts) => texts.join('') + '--edge--\r\n')"#;
        let body = JsFuture::from(Promise::from(call(encode, &[data]))).await.unwrap().as_string().unwrap();
        let request = FormRequest::new("POST", &query()).header("content-type", "multipart/form-data; boundary=edge");
        self.answer(request.header("accept", accept).body(body)).await
    }
}

pub struct Site<T> {
    backend: Rc<Backend<T>>,
    pub root: Element,
    pub page: Loader,
    real_fetch: JsValue,
    _address: Address,
}

impl<T: std::fmt::Debug + 'static> Site<T> {
    pub async fn new(form: fn() -> Form<T>) -> Result<Self> {
        let (document, address) = (window().document().unwrap(), Address::set("?served"));
        let root = document.create_element("div").unwrap();
        document.body().unwrap().append_child(&root).unwrap();
        window().session_storage().unwrap().unwrap().clear().unwrap();
        let backend = Rc::new(Backend { form, state: RefCell::default(), sent: Arc::default() });
        let real_fetch = Reflect::get(&window(), &"fetch".into()).unwrap();
        let site = Self { backend, page: Loader::in_element(&root)?, root, real_fetch, _address: address };
        site.connect();
        site.load().await?;
        Ok(site)
    }

    /// A send that succeeds leads to a fragment, since the tests must stay in their page.
    pub fn connect(&self) {
        let backend = self.backend.clone();
        let fetch = Closure::<dyn Fn(JsValue, JsValue) -> Promise>::new(move |_, options| {
            let backend = backend.clone();
            future_to_promise(async move {
                let reply = backend.post(&Reflect::get(&options, &"body".into())?, "application/json").await;
                let (status, body) = (reply.status(), reply.into_body().replace("?served&sent", "#sent"));
                Ok(call("return new Response(arguments[0], { status: arguments[1] })", &[&body.into(), &status.into()]))
            })
        });
        Reflect::set(&window(), &"fetch".into(), &fetch.into_js_value()).unwrap();
    }

    pub fn disconnect(&self) {
        call("window.fetch = () => Promise.reject(new TypeError('offline'))", &[]);
    }

    /// Shows the page for the present URL, as a reload would.
    pub async fn load(&self) -> Result {
        LEAVE.take().inspect(|leave| leave.set(true));
        self.page.settle().await?;
        // Only a server outside a browser writes the style of hidden text.
        let theme = "<style>.yfs-visually-hidden { position: absolute }</style>";
        self.root.set_inner_html(&(self.backend.answer(FormRequest::new("GET", &query())).await.into_body() + theme));
        // A browser heeds `autofocus` once in each document.
        call("arguments[0].querySelector('[autofocus]')?.focus()", &[&self.root]);
        self.page.settle().await
    }

    /// Presses a button of the plain form.
    pub async fn post(&self, button: &str) -> Result {
        let catch = "arguments[0].addEventListener('submit', (event) => {
            event.preventDefault();
            window.posted = new FormData(event.target, event.submitter);
        }, { once: true })";
        call(catch, &[&self.root]);
        self.press(button).await?;
        let reply =
            self.backend.post(&call("const { posted } = window; delete window.posted; return posted", &[]), "").await;
        let location = reply.headers().find(|header| header.0 == "location").map(|header| header.1);
        window().history().unwrap().replace_state_with_url(&JsValue::NULL, "", location).unwrap();
        self.load().await
    }

    /// Lets the WebAssembly arrive.
    pub async fn take_over(&self) -> Result {
        self.start((self.backend.form)());
        self.page.wait_for("the takeover", async || Ok(!self.is_plain())).await?;
        self.page.settle().await
    }

    pub fn start(&self, form: Form<T>) {
        take_over_with(form, view);
    }

    pub fn is_plain(&self) -> bool {
        self.root.query_selector("form[method=post], [name='@do'], [form]").unwrap().is_some()
    }

    pub async fn press(&self, button: &str) -> Result {
        self.page.get(by_role("button").name(button)).await?.click().await
    }

    pub async fn fill(&self, label: &str, text: &str) -> Result {
        self.page.get(by_label(label)).await?.set_value(text).await
    }

    pub async fn value(&self, label: &str) -> Result<String> {
        self.page.get(by_label(label)).await?.value().await
    }

    pub fn choose_file(&self, name: &str) {
        let choose = "const input = arguments[0].querySelector('[type=file]'), transfer = new DataTransfer();
            transfer.items.add(new File(['content'], arguments[1]));
            input.files = transfer.files;
            input.dispatchEvent(new Event('change', { bubbles: true }))";
        call(choose, &[&self.root, &name.into()]);
    }

    pub fn state(&self) -> Option<String> {
        self.backend.state.borrow().clone()
    }

    /// Presses the last button of a form that has been taken over, and gives the struct as text.
    pub async fn finish(&self) -> Result<String> {
        self.press("Submit").await?;
        self.page.wait_for("the success view", async || Ok(window().location().hash().unwrap() == "#sent")).await?;
        Ok(self.backend.sent.lock().unwrap().concat())
    }
}

impl<T> Drop for Site<T> {
    fn drop(&mut self) {
        LEAVE.take().inspect(|leave| leave.set(true));
        Reflect::set(&window(), &"fetch".into(), &self.real_fetch).unwrap();
        self.root.remove();
    }
}
