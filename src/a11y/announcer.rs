use std::cell::Cell;
use std::fmt;
use std::rc::{Rc, Weak};
use std::time::Duration;

use wasm_bindgen::JsCast;
use web_sys::{Document, Element, HtmlElement};
use yew::prelude::*;

use super::dom;
use super::repeats::unlike_last_spoken;
use crate::util::markup::HIDDEN_STYLE;
use crate::util::timeout::{self, Timeout};

/// Screen readers speak changes to a region that they already know, so it stands empty this long first.
const SETTLE_MS: u32 = 100;
const DEFAULT_DURATION_MS: u32 = 7000;
const MODAL: &str = ":modal,[aria-modal=true]";

/// How urgently a screen reader speaks.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Politeness {
    /// When it has finished what it is saying.
    #[default]
    Polite,
    /// At once.
    Assertive,
}

/// A message for screen readers. Text converts to a polite one.
#[derive(Clone, Debug, PartialEq, Eq)]
#[must_use]
pub struct Announcement {
    text: AttrValue,
    politeness: Politeness,
    duration_ms: Option<u32>,
}

impl Announcement {
    /// A polite message that leaves the page after 7 seconds.
    pub fn new(text: impl Into<AttrValue>) -> Self {
        Self { text: text.into(), politeness: Politeness::Polite, duration_ms: Some(DEFAULT_DURATION_MS) }
    }

    /// Sets how urgently it is spoken.
    pub fn politeness(mut self, politeness: Politeness) -> Self {
        self.politeness = politeness;
        self
    }

    /// Sets how long the text stays in the page. With `None` it stays until it is replaced or cleared.
    pub fn duration(mut self, duration: Option<Duration>) -> Self {
        self.duration_ms = duration.map(timeout::milliseconds);
        self
    }
}

impl<T: Into<AttrValue>> From<T> for Announcement {
    fn from(text: T) -> Self {
        Self::new(text)
    }
}

/// Speaks to screen readers through a hidden live region. See [`use_announcer`].
#[derive(Clone)]
pub struct Announcer(Weak<Cell<Option<Region>>>);

/// A live region in the page, and the timer for its next step.
struct Region {
    element: Element,
    timer: Option<Timeout>,
}

impl Drop for Region {
    fn drop(&mut self) {
        self.element.remove();
    }
}

impl fmt::Debug for Announcer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Announcer").finish_non_exhaustive()
    }
}

impl PartialEq for Announcer {
    fn eq(&self, other: &Self) -> bool {
        self.0.ptr_eq(&other.0)
    }
}

impl Announcer {
    /// Speaks `message` a moment from now, in place of the previous one, even if the two are the same.
    pub fn announce(&self, message: impl Into<Announcement>) {
        self.start(message.into());
    }

    /// Takes the message out of the page, or cancels it if it hasn't been spoken yet.
    pub fn clear(&self) {
        if let Some(slot) = self.0.upgrade() {
            slot.set(None);
        }
    }

    fn start(&self, message: Announcement) -> Option<()> {
        let (slot, document) = (self.0.upgrade()?, dom::document()?);
        let element = document.create_element("div").ok()?;
        let politeness = if message.politeness == Politeness::Polite { "polite" } else { "assertive" };
        for (name, value) in [("class", "yfs-announcer"), ("aria-live", politeness), ("aria-atomic", "true")] {
            dom::set_attribute(&element, name, value);
        }
        // A content security policy may forbid the attribute, but allows this.
        element.unchecked_ref::<HtmlElement>().style().set_css_text(HIDDEN_STYLE);
        host(&document)?.append_child(&element).ok()?;
        let announcer = self.clone();
        let timer = timeout::after(SETTLE_MS, move || {
            announcer.speak(message);
        });
        slot.set(Some(Region { element, timer: Some(timer) }));
        Some(())
    }

    fn speak(self, message: Announcement) -> Option<()> {
        let slot = self.0.upgrade()?;
        let mut region = slot.take()?;
        if region.element.parent_element() != host(&dom::document()?) {
            // A dialog has opened or closed meanwhile.
            return self.start(message);
        }
        region.element.set_text_content(Some(&unlike_last_spoken(message.text)));
        region.timer = message.duration_ms.map(|duration| timeout::after(duration, move || self.clear()));
        slot.set(Some(region));
        Some(())
    }
}

/// Where a region can be heard: everything outside a modal dialog is silent.
fn host(document: &Document) -> Option<Element> {
    let around_focus = || super::dom::closest(&document.active_element()?, MODAL);
    let last_shown = || {
        let modals = document.query_selector_all(MODAL).ok()?;
        (0..modals.length())
            .rev()
            .filter_map(|index| modals.get(index))
            .map(JsCast::unchecked_into)
            .find(dom::is_rendered)
    };
    around_focus().or_else(last_shown).or_else(|| document.body().map(Into::into))
}

/// An [`Announcer`] that lasts as long as the component. Its region is in the page only while it has a message.
///
/// ```
/// use yew::prelude::*;
/// use yew_form_stepper::a11y::use_announcer;
///
/// #[component]
/// fn Save() -> Html {
///     let announcer = use_announcer();
///     html! { <button onclick={move |_| announcer.announce("Saved")}>{ "Save" }</button> }
/// }
/// ```
#[hook]
pub fn use_announcer() -> Announcer {
    Announcer(Rc::downgrade(&use_ref(|| Cell::new(None))))
}
