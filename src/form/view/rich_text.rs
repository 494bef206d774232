//! Text with links, for above and below a form.

use std::rc::Rc;

use wasm_bindgen::JsCast;
use web_sys::MouseEvent;
use yew::{AttrValue, Html};

use super::definition::Content;
use super::instance::FormInstance;
use crate::class_names::Part;
use crate::util::links::{is_plain_click, runs_code};
use crate::util::markup::{On, el, list};

/// Text and links. Both stay text: nothing in them is read as markup.
///
/// ```
/// use yew_form_stepper::RichText;
///
/// let text = RichText::new().text("No account yet? ").link("Sign up", "/signup");
/// ```
#[derive(Clone, Debug, Default, PartialEq)]
#[must_use]
pub struct RichText(Vec<Piece>);

#[derive(Clone, Debug, PartialEq)]
struct Piece {
    text: AttrValue,
    url: Option<AttrValue>,
}

/// The parts whose classes a text is drawn with.
pub(crate) struct RichTextParts {
    pub container: Part,
    pub plain: Part,
    pub link: Part,
}

impl RichText {
    /// No text yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds plain text. No space is put between pieces.
    pub fn text(mut self, text: impl Into<AttrValue>) -> Self {
        self.0.push(Piece { text: text.into(), url: None });
        self
    }

    /// Adds a link. With a `javascript:`, `vbscript:` or `data:` URL it is plain text instead.
    pub fn link(mut self, text: impl Into<AttrValue>, url: impl Into<AttrValue>) -> Self {
        self.0.push(Piece { text: text.into(), url: Some(url.into()).filter(|url| !runs_code(url)) });
        self
    }

    pub(crate) fn into_content(self, RichTextParts { container, plain, link }: RichTextParts) -> Content {
        Rc::new(move |form, _| {
            let piece = |Piece { text, url }: &Piece| -> Html {
                let Some(url) = url.clone() else {
                    return el!("span", "class" => form.classes().of(plain)).text(text.clone()).into();
                };
                let anchor = el!("a", "class" => form.classes().of(link), "href" => &url).text(text.clone());
                let form = form.clone();
                anchor.on(On::Click, move |event| route(&form, &url, event.unchecked_ref())).into()
            };
            el!("p", "class" => form.classes().of(container)).html(list(self.0.iter().map(piece).collect())).into()
        })
    }
}

impl From<&'static str> for RichText {
    fn from(text: &'static str) -> Self {
        Self::new().text(text)
    }
}

impl From<String> for RichText {
    fn from(text: String) -> Self {
        Self::new().text(text)
    }
}

/// A click that asks for a new tab or window is the browser's.
pub(super) fn route(form: &FormInstance, url: &AttrValue, click: &MouseEvent) {
    let router = form.around.on_link.borrow().clone();
    if let Some(router) = router.filter(|_| is_plain_click(click)) {
        click.prevent_default();
        router.emit(url.clone());
    }
}
