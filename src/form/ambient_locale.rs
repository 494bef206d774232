//! Takes the locale from the page or from the browser.

use gloo::events::EventListener;
use web_sys::{Element, window};
use yew::prelude::*;

use crate::a11y::ChangeWatch;
use crate::answer::Locale;

/// The locale that the `lang` attribute of the page's `<html>` names. It follows changes to the attribute.
///
/// It is [`Locale::NEUTRAL`] if the attribute names none. So it is on a server and in the first render, which lets
/// hydration find the markup that it expects. This links the data of every locale into the page.
#[hook]
pub fn use_page_locale() -> Locale {
    let locale = use_state_eq(|| Locale::NEUTRAL);
    let setter = locale.setter();
    use_effect_with((), move |()| {
        let look = move || {
            let tag = root().and_then(|root| root.get_attribute("lang"));
            setter.set(tag.and_then(|tag| Locale::from_tag(&tag)).unwrap_or(Locale::NEUTRAL));
        };
        look();
        let watch = root().and_then(|root| ChangeWatch::of_attribute(&root, "lang", look));
        move || drop(watch)
    });
    *locale
}

/// The first known locale among the languages that the person has set in the browser. It follows that setting.
///
/// It is [`Locale::NEUTRAL`] if none is known. So it is on a server and in the first render, which lets hydration
/// find the markup that it expects. This links the data of every locale into the page.
#[hook]
pub fn use_browser_locale() -> Locale {
    let locale = use_state_eq(|| Locale::NEUTRAL);
    let setter = locale.setter();
    use_effect_with((), move |()| {
        let look = move || setter.set(preferred().unwrap_or(Locale::NEUTRAL));
        look();
        let listener = window().map(|window| EventListener::new(&window, "languagechange", move |_| look()));
        move || drop(listener)
    });
    *locale
}

fn root() -> Option<Element> {
    window()?.document()?.document_element()
}

fn preferred() -> Option<Locale> {
    window()?.navigator().languages().iter().find_map(|tag| Locale::from_tag(&tag.as_string()?))
}
