//! A text area that is as tall as its text.

use std::cell::Cell;
use std::rc::Rc;

use wasm_bindgen::JsCast;
use wasm_bindgen::closure::Closure;
use web_sys::{HtmlElement, ResizeObserver};
use yew::prelude::*;

use crate::a11y::dom::matches;
use crate::form::define::Input;
use crate::form::input_type::FieldView;
use crate::form::model::kind::{self, Presence};
use crate::util::listener::DirectListener;
use crate::util::markup::use_after_render;
use crate::util::timeout::{self, Timeout};

impl<P: Presence, Used> Input<kind::Text, P, Used> {
    /// Has a text area grow and shrink with its text. It keeps at least its `rows`, and scrolls past a CSS `max-height`.
    ///
    /// ```
    /// use yew_form_stepper::Input;
    ///
    /// Input::text_area("Comment").growing().attribute("rows", "2");
    /// ```
    pub fn growing(self) -> Self {
        let growth = |field: &FieldView<'_>| html! { <Grows area={field.node_ref()} /> };
        self.with_extras(|extras| extras.growth = Some(Rc::new(growth)))
    }
}

#[derive(Properties)]
struct Props {
    area: NodeRef,
}

/// Never equal, since the field is drawn again when code changes its text.
impl PartialEq for Props {
    fn eq(&self, _: &Self) -> bool {
        false
    }
}

#[component]
fn Grows(Props { area }: &Props) -> Html {
    let watch = use_memo(area.clone(), |_| Cell::new(None));
    let area = area.clone();
    use_after_render(Box::new(move || {
        let Some(area) = area.cast::<HtmlElement>().filter(|area| matches(area, "textarea")) else { return };
        watch.set(watch.take().or_else(|| Watch::start(&area)));
        // The field writes its answer to the text area after this.
        wasm_bindgen_futures::spawn_local(async move { _ = fit(&area) });
    }));
    Html::default()
}

/// Fits a text area as it is typed in, and as its width changes, which it also does when its step is opened.
struct Watch {
    observer: ResizeObserver,
    _on_resize: Closure<dyn FnMut()>,
    _keys: DirectListener,
}

impl Watch {
    fn start(area: &HtmlElement) -> Option<Self> {
        let (keys, typed_in) = (DirectListener::default(), area.clone());
        keys.follow_node(Some(area.clone().into()), &["input", "change"], Rc::new(move |_| _ = fit(&typed_in)));

        let (resized, width, soon) = (area.clone(), Cell::new(0), Cell::<Option<Timeout>>::new(None));
        let on_resize = Closure::<dyn FnMut()>::new(move || {
            if width.replace(resized.offset_width()) != width.get() {
                // Changing size while sizes are being reported raises an error on the window.
                let area = resized.clone();
                soon.set(Some(timeout::after(0, move || _ = fit(&area))));
            }
        });
        let observer = ResizeObserver::new(on_resize.as_ref().unchecked_ref()).ok()?;
        observer.observe(area);
        Some(Self { observer, _on_resize: on_resize, _keys: keys })
    }
}

impl Drop for Watch {
    fn drop(&mut self) {
        self.observer.disconnect();
    }
}

fn fit(area: &HtmlElement) -> Option<()> {
    let (height, scrolled) = (area.offset_height(), area.scroll_top());
    if height == 0 {
        return None;
    }
    let style = area.style();
    let set = |property: &str, value: &str| style.set_property(property, value).ok();
    // The margin keeps the page as long as it was while the text is measured, so that it doesn't scroll.
    set("margin-bottom", &format!("{height}px"))?;
    for (property, value) in
        [("box-sizing", "border-box"), ("resize", "none"), ("overflow-y", "hidden"), ("height", "auto")]
    {
        set(property, value)?;
    }
    set("height", &format!("{}px", area.scroll_height() + area.offset_height() - area.client_height()))?;
    set("margin-bottom", "")?;
    // Heights are rounded to whole pixels.
    if area.scroll_height() > area.client_height() + 1 {
        set("overflow-y", "auto")?;
        area.set_scroll_top(scrolled);
    }
    Some(())
}
