//! The component that applies a theme.

use std::rc::Rc;

use web_sys::Element;
use yew::prelude::*;

use super::adopted::AdoptedSheet;
use super::definition::{CLASS_PREFIX, Theme};
use crate::util::markup::{el, join, list, text_node};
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
#[component]
pub fn Themed(props: &ThemedProps) -> Html {
    let wrapper = use_node_ref();
    let rules = html! { <Rules wrapper={&wrapper} theme={props.theme.clone()} /> };
    // Adding to `Classes` would link a hash set.
    let class = join(&[&props.theme.class(), if props.class.is_empty() { "" } else { " " }, &props.class.to_string()]);
    el!("div", "class" => class).node(&wrapper).html(list(vec![rules, props.children.clone()])).into()
}

#[derive(PartialEq, Properties)]
struct RulesProps {
    wrapper: NodeRef,
    theme: Theme,
}

/// As a component of its own, this renders once the wrapper exists and before any effect measures the children.
#[component]
fn Rules(RulesProps { wrapper, theme }: &RulesProps) -> Html {
    let applied = use_mut_ref(|| Applied::new(wrapper.cast(), theme));
    let mut applied = applied.borrow_mut();
    applied.follow(theme);
    applied.served.clone().map(|rules| el!("style").html(text_node(rules)).into()).unwrap_or_default()
}

/// A theme in the page.
struct Applied {
    sheet: Option<Rc<AdoptedSheet>>,
    /// The class of the theme that the sheet holds, and what adds the CSS of a part that first appears later.
    current: Option<(AttrValue, Subscription)>,
    /// The text of a server's `<style>`. Hydration has to take that element over, and it stays until the theme changes.
    served: Option<AttrValue>,
}

impl Applied {
    /// A server has no wrapper.
    fn new(wrapper: Option<Element>, theme: &Theme) -> Self {
        let served = wrapper.as_ref().map_or_else(|| Some(theme.rules()), served_rules).map(|rules| join(&[&rules]));
        Self { sheet: wrapper.and_then(AdoptedSheet::new), current: None, served }
    }

    fn follow(&mut self, theme: &Theme) {
        let class = theme.class();
        match &self.current {
            Some((current, _)) if *current == class => return,
            Some(_) => self.served = None,
            None => {}
        }
        let Some(sheet) = self.sheet.clone() else { return };
        let theme = theme.clone();
        let write = Rc::new(move || sheet.set_rules(&theme.rules()));
        write();
        self.current = Some((class, ARRIVALS.with(|arrivals| arrivals.watch(write))));
    }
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
