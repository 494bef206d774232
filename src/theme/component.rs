//! The component that applies a theme.

use std::any::Any;
use std::rc::Rc;

use web_sys::Element;
use yew::prelude::*;

use super::adopted::AdoptedSheet;
use super::definition::{CLASS_PREFIX, Theme};
use crate::util::markup::{el, join, list};
use crate::util::part::{FormPart, Placement, Redraw, place};
use crate::util::sheets::ARRIVALS;
use crate::util::watchers::Subscription;

/// The properties of [`Themed`].
#[derive(PartialEq, Properties)]
#[non_exhaustive]
pub struct ThemedProps {
    /// The look.
    #[prop_or_default]
    pub theme: Theme,
    /// Classes for the element around the children. Tokens that they set replace the theme's.
    #[prop_or_default]
    pub class: Classes,
    /// What the theme applies to.
    #[prop_or_default]
    pub children: Html,
}

/// Applies a [`Theme`] to its children alone, with no file to link.
///
/// It renders a `<div>` around the children. In a browser its rules are an adopted style sheet, which a strict Content
/// Security Policy allows. A server writes them in a `<style>`, so that its page arrives styled.
///
/// ```
/// use yew::prelude::*;
/// use yew_form_stepper::prelude::*;
///
/// #[component]
/// fn Tour() -> Html {
///     html! {
///         <Themed theme={Theme::material()}>
///             <Stepper>
///                 <StepPanel label="Welcome"><NextButton /></StepPanel>
///                 <StepPanel label="Finish"><PreviousButton /></StepPanel>
///             </Stepper>
///         </Themed>
///     }
/// }
/// ```
///
/// # Styling
///
/// The `<div>` has a class that is made from the theme's CSS, so don't select by it. Give it a `class` of your own, on
/// which you can set [the theme's tokens](crate::manual::styling#tokens). [`Theme::with_style`] adds rules.
#[component]
pub fn Themed(props: &ThemedProps) -> Html {
    let wrapper = use_node_ref();
    let rules = place(Box::new(Rules { wrapper: wrapper.clone(), theme: Rc::new(props.theme.clone()) }), None);
    // Adding to `Classes` would link a hash set.
    let class = join(&[&props.theme.class(), if props.class.is_empty() { "" } else { " " }, &props.class.to_string()]);
    el!("div", "class" => class).node(&wrapper).html(list(vec![rules, props.children.clone()])).into()
}

/// In a component of its own, this is placed once the wrapper exists and before any effect measures the children.
struct Rules {
    wrapper: NodeRef,
    theme: Rc<Theme>,
}

impl Placement for Rules {
    fn update(&self, earlier: Option<Rc<dyn Any>>, _: &Redraw) -> Option<Rc<dyn FormPart>> {
        let (sheet, served) = match earlier.as_deref().and_then(<dyn Any>::downcast_ref::<Applied>) {
            Some(earlier) if earlier.theme == self.theme => return None,
            Some(earlier) => (earlier.sheet.clone(), None),
            None => match self.wrapper.cast::<Element>() {
                Some(wrapper) => (AdoptedSheet::new(wrapper.clone()), served_rules(&wrapper)),
                // A server has no wrapper.
                None => (None, Some(self.theme.rules())),
            },
        };
        let (target, theme) = (sheet.clone(), self.theme.clone());
        let write = Rc::new(move || target.iter().for_each(|sheet| sheet.set_rules(&theme.rules())));
        write();
        let _arrivals = ARRIVALS.with(|arrivals| arrivals.watch(write));
        Some(Rc::new(Applied { theme: self.theme.clone(), sheet, _arrivals, served: served.map(AttrValue::from) }))
    }
}

/// A theme in the page.
struct Applied {
    theme: Rc<Theme>,
    sheet: Option<Rc<AdoptedSheet>>,
    /// Adds the CSS of a part that first appears later.
    _arrivals: Subscription,
    /// The text of a server's `<style>`. Hydration has to take that element over, and it stays until the theme changes.
    served: Option<AttrValue>,
}

impl FormPart for Applied {
    fn view(self: Rc<Self>) -> Html {
        self.served.clone().map(|rules| el!("style").text(rules).into()).unwrap_or_default()
    }

    fn rendered(self: Rc<Self>) {}
}

/// The app's own children may start with a `<style>` too.
fn served_rules(wrapper: &Element) -> Option<String> {
    let style = wrapper.first_element_child().filter(|first| first.local_name() == "style")?;
    style.text_content().filter(|css| css.strip_prefix(":where(.").is_some_and(|rest| rest.starts_with(CLASS_PREFIX)))
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use super::*;

    #[tokio::test]
    async fn a_server_sends_the_rules_with_the_markup() {
        let props = yew::props!(ThemedProps { children: html! { <p /> } });
        let render = yew::LocalServerRenderer::<Themed>::with_props(props).hydratable(false).render();
        let html = tokio::task::LocalSet::new().run_until(render).await;
        let (class, rules) = (Theme::default().class(), Theme::default().rules());
        assert!(rules.contains("--yfs-accent:") && rules.contains(">.yfs-panel") && rules.contains(".yfs-drop-zone"));
        assert_eq!(html, format!(r#"<div class="{class}"><style>{rules}</style><p></p></div>"#));
    }
}
