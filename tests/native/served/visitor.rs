//! A browser with no script, and the app and the store behind it.

use std::collections::BTreeMap;
use std::sync::{Arc, Mutex};

use futures::executor::block_on;
use yew_form_stepper::prelude::*;
use yew_form_stepper::server::{FormRequest, FormServer, Page, Reply};

#[derive(Clone, Debug)]
pub struct Element {
    pub tag: String,
    pub attributes: BTreeMap<String, String>,
    pub text: String,
}

impl Element {
    pub fn get(&self, name: &str) -> Option<&str> {
        self.attributes.get(name).map(String::as_str)
    }
}

fn unescaped(text: &str) -> String {
    let entities = [("&quot;", "\""), ("&#x27;", "'"), ("&lt;", "<"), ("&gt;", ">"), ("&amp;", "&")];
    entities.into_iter().fold(text.to_owned(), |text, (entity, character)| text.replace(entity, character))
}

/// Every element in order. Yew's HTML is regular enough to be split at its brackets.
fn elements(html: &str) -> Vec<Element> {
    let (mut all, mut open): (Vec<Element>, Vec<usize>) = Default::default();
    let html: String = html.split("<!--").map(|part| part.split_once("-->").map_or(part, |it| it.1)).collect();
    for (tag, text) in html.split('<').filter_map(|piece| piece.split_once('>')) {
        if tag.starts_with('/') {
            open.pop();
        } else {
            let (name, mut rest) = tag.split_once(' ').unwrap_or((tag, ""));
            let mut attributes = BTreeMap::new();
            while !rest.is_empty() {
                let (name, after) = rest.split_at(rest.find(['=', ' ']).unwrap_or(rest.len()));
                let (value, after) = after.strip_prefix("=\"").map_or(("", after), |it| it.split_once('"').unwrap());
                attributes.insert(name.to_owned(), unescaped(value));
                rest = after.trim_start();
            }
            open.extend((name != "input").then_some(all.len()));
            all.push(Element { tag: name.to_owned(), attributes, text: String::new() });
        }
        open.iter().for_each(|position| all[*position].text += &unescaped(text));
    }
    all
}

pub fn document(page: &Page) -> String {
    let script = if page.can_be_taken_over() { "<script></script>" } else { "" };
    format!("<title>{}</title>{script}{}", page.title(), page.html())
}

pub fn form_encoded(target: &str, body: impl Into<Vec<u8>>) -> FormRequest {
    FormRequest::new("POST", target).header("Content-Type", "application/x-www-form-urlencoded").body(body)
}

/// Each file is the name of its field, its own name and its content.
pub fn multipart(target: &str, pairs: &[(String, String)], files: &[(String, String, String)]) -> FormRequest {
    let texts = pairs.iter().map(|(name, text)| format!("name=\"{name}\"\r\n\r\n{text}"));
    let files = files.iter().map(|(name, file, content)| {
        format!("name=\"{name}\"; filename=\"{file}\"\r\nContent-Type: text/plain\r\n\r\n{content}")
    });
    let parts = texts.chain(files).map(|part| format!("--edge\r\nContent-Disposition: form-data; {part}\r\n"));
    let request = FormRequest::new("POST", target).header("Content-Type", "multipart/form-data; boundary=edge");
    request.body(parts.collect::<String>() + "--edge--\r\n")
}

/// What the app does with the struct. Its text is what the test sees as sent.
type Accept<T> = Arc<dyn Fn(T) -> Result<String, FormErrors> + Send + Sync>;

pub struct Visitor<T> {
    server: Arc<dyn Fn() -> FormServer<T> + Send + Sync>,
    accept: Accept<T>,
    sent: Arc<Mutex<Vec<String>>>,
    pub state: Option<String>,
    pub url: String,
    pub status: u16,
    pub html: String,
    page: Vec<Element>,
    /// What the page's controls hold.
    pub values: Vec<(String, String)>,
    files: Vec<(String, String, String)>,
}

impl<T> Clone for Visitor<T> {
    fn clone(&self) -> Self {
        Self {
            server: self.server.clone(),
            accept: self.accept.clone(),
            sent: self.sent.clone(),
            state: self.state.clone(),
            url: self.url.clone(),
            status: self.status,
            html: self.html.clone(),
            page: self.page.clone(),
            values: self.values.clone(),
            files: self.files.clone(),
        }
    }
}

impl<T: std::fmt::Debug + 'static> Visitor<T> {
    pub fn new<Steps: 'static>(form: fn() -> Form<T, Steps>) -> Self {
        Self::of(move || FormServer::new(form, document), |value| Ok(format!("{value:?}")))
    }
}

impl<T: 'static> Visitor<T> {
    pub fn of(
        server: impl Fn() -> FormServer<T> + Send + Sync + 'static,
        accept: impl Fn(T) -> Result<String, FormErrors> + Send + Sync + 'static,
    ) -> Self {
        let (sent, state, url, html, page, values, files) = Default::default();
        let (server, accept) = (Arc::new(server), Arc::new(accept));
        let mut visitor = Self { server, accept, sent, state, url, status: 0, html, page, values, files };
        visitor.open("");
        visitor
    }

    /// Has the server answer, and stores nothing.
    pub fn ask(&self, request: FormRequest) -> impl Future<Output = Reply> + use<T> {
        let (accept, sent) = (self.accept.clone(), self.sent.clone());
        let on_submit = move |value, _| async move { accept(value).map(|text| sent.lock().unwrap().push(text)) };
        (self.server)().answer(request, self.state.clone(), on_submit)
    }

    /// Makes a request, and follows its redirect.
    pub fn send(&mut self, request: FormRequest) {
        let reply = block_on(self.ask(request));
        self.state = reply.state().map(str::to_owned).or(self.state.take());
        if let Some((_, location)) = reply.headers().find(|(name, _)| *name == "location") {
            assert_eq!(reply.status(), 303);
            return self.open(location);
        }
        (self.status, self.html) = (reply.status(), reply.into_body());
        (self.page, self.values, self.files) = (elements(&self.html), Vec::new(), Vec::new());
        let mut select = None;
        for element in self.page.iter().filter(|it| it.tag == "select" || it.get("disabled").is_none()) {
            let (name, value) = (element.get("name"), element.get("value").unwrap_or_default());
            let pair = match (element.tag.as_str(), element.get("type")) {
                ("input", Some("checkbox" | "radio")) => element.get("checked").and(name.zip(Some(value))),
                ("input", Some("file")) => None,
                ("input", _) => name.zip(Some(value)),
                ("textarea", _) => name.zip(Some(element.text.strip_prefix('\n').unwrap_or(&element.text))),
                ("option", _) => element.get("selected").and(select.zip(Some(value))),
                ("select", _) => {
                    select = name.filter(|_| element.get("disabled").is_none());
                    None
                }
                _ => None,
            };
            self.values.extend(pair.map(|(name, value)| (name.to_owned(), value.to_owned())));
        }
    }

    pub fn open(&mut self, query: &str) {
        self.url = query.to_owned();
        self.send(FormRequest::new("GET", &format!("/form{query}")));
    }

    pub fn reload(&mut self) {
        self.open(&self.url.clone());
    }

    /// Types into a control or chooses an option, whether or not the page has one with this name.
    pub fn fill(&mut self, name: &str, text: &str) -> &mut Self {
        self.choose(name, &[text])
    }

    pub fn choose(&mut self, name: &str, values: &[&str]) -> &mut Self {
        self.values.retain(|pair| pair.0 != name);
        self.values.extend(values.iter().map(|value| (name.to_owned(), (*value).to_owned())));
        self
    }

    pub fn attach(&mut self, name: &str, file: &str, content: &str) -> &mut Self {
        self.files.push((name.to_owned(), file.to_owned(), content.to_owned()));
        self
    }

    /// What pressing the button with this name posts. With none, that is the first button, as for Enter.
    pub fn post_of(&self, button: Option<&str>) -> FormRequest {
        let button = self.button(button).unwrap_or_else(|| panic!("no button {button:?} posts in {}", self.html));
        let mut pairs = self.values.clone();
        pairs.iter_mut().for_each(|pair| pair.1 = pair.1.replace('\n', "\r\n"));
        pairs.extend(button.get("name").zip(button.get("value")).map(|it| (it.0.to_owned(), it.1.to_owned())));
        let (form, target) = (self.find("method", "post").unwrap(), format!("/form{}", self.url));
        assert!(button.get("form").is_none_or(|id| form.get("id") == Some(id)));
        if form.get("enctype") == Some("multipart/form-data") {
            return multipart(&target, &pairs, &self.files);
        }
        form_encoded(&target, url::form_urlencoded::Serializer::new(String::new()).extend_pairs(pairs).finish())
    }

    /// A header is found by its label.
    pub fn button(&self, name: Option<&str>) -> Option<&Element> {
        let is_named = |button: &Element, name: &str| match button.get("aria-label") {
            Some(label) => label == name,
            None if button.get("form").is_some() => {
                button.text.trim_start_matches(|it: char| !it.is_alphabetic()).starts_with(name)
            }
            None => button.text == name,
        };
        let mut posting = self.page.iter().filter(|it| it.tag == "button" && it.get("type") == Some("submit"));
        posting.find(|button| name.is_none_or(|name| is_named(button, name)))
    }

    pub fn press(&mut self, button: &str) -> &mut Self {
        self.send(self.post_of(Some(button)));
        self
    }

    /// Posts the same page twice, the second time after the first has been stored.
    pub fn press_twice(&mut self, button: &str) -> &mut Self {
        let second = self.post_of(Some(button));
        self.press(button).send(second);
        self
    }

    pub fn enter(&mut self) -> &mut Self {
        self.send(self.post_of(None));
        self
    }

    pub fn find(&self, attribute: &str, value: &str) -> Option<&Element> {
        self.page.iter().find(|element| element.get(attribute) == Some(value))
    }

    pub fn with_class(&self, class: &str) -> Vec<&str> {
        let has_it = |it: &&Element| it.get("class").is_some_and(|all| all.split(' ').any(|it| it == class));
        self.page.iter().filter(has_it).map(|element| element.text.as_str()).collect()
    }

    pub fn value(&self, name: &str) -> Option<&str> {
        self.values.iter().find(|pair| pair.0 == name).map(|pair| pair.1.as_str())
    }

    /// The id of the step that is shown, or nothing under the success view.
    pub fn step(&self) -> &str {
        self.value("@step").unwrap_or_default()
    }

    pub fn title(&self) -> &str {
        &self.page[0].text
    }

    pub fn errors(&self) -> Vec<&str> {
        self.with_class("yfs-error")
    }

    pub fn alert(&self) -> Option<&str> {
        self.find("role", "alert").map(|alert| alert.text.as_str())
    }

    /// The name of the control that has focus as the page loads, or else the classes of that element.
    pub fn focus(&self) -> Option<&str> {
        let focused = self.find("autofocus", "")?;
        focused.get("name").or(focused.get("class"))
    }

    pub fn sent(&self) -> Vec<String> {
        self.sent.lock().unwrap().clone()
    }
}
