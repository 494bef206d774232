//! The component that applies a theme.

use std::rc::Rc;

use web_sys::Element;
use yew::prelude::*;

use super::adopted::AdoptedSheet;
use super::definition::{CLASS_PREFIX, ScopedRules, Theme};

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
    let scoped = use_memo(props.theme.clone(), Theme::scoped);
    let wrapper = use_node_ref();
    html! {
        <div ref={&wrapper} class={classes!(&scoped.class, props.class.clone())}>
            <Rules wrapper={&wrapper} scoped={&scoped} />
            { props.children.clone() }
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct RulesProps {
    wrapper: NodeRef,
    scoped: Rc<ScopedRules>,
}

/// As a component of its own, this renders once the wrapper exists and before any effect measures the children.
#[component]
fn Rules(RulesProps { wrapper, scoped }: &RulesProps) -> Html {
    let wrapper = wrapper.cast::<Element>();
    let sheet = use_memo((), |()| wrapper.clone().and_then(AdoptedSheet::new));
    use_memo(scoped.clone(), |scoped| sheet.iter().for_each(|sheet| sheet.set_rules(&scoped.rules)));

    // A server has no wrapper. Hydration has to take over the server's element, which stays until the theme changes.
    let served = use_mut_ref(|| wrapper.is_none_or(|wrapper| has_served_rules(&wrapper)).then(|| scoped.clone()));
    served.borrow_mut().take_if(|served| served != scoped);
    html! { if served.borrow().is_some() { <style>{ &scoped.rules }</style> } }
}

/// The app's own children may start with a `<style>` too.
fn has_served_rules(wrapper: &Element) -> bool {
    let style = wrapper.first_element_child().filter(|first| first.local_name() == "style");
    style.and_then(|style| style.text_content()).is_some_and(|css| css.contains(CLASS_PREFIX))
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use super::*;

    #[tokio::test]
    async fn a_server_sends_the_rules_with_the_markup() {
        let props = yew::props!(ThemedProps { children: html! { <p /> } });
        let render = yew::LocalServerRenderer::<Themed>::with_props(props).hydratable(false).render();
        let html = tokio::task::LocalSet::new().run_until(render).await;
        let ScopedRules { class, rules } = Theme::default().scoped();
        assert!(rules.contains("--yfs-accent:") && rules.contains("> .yfs-panel"));
        assert_eq!(html, format!(r#"<div class="{class}"><style>{rules}</style><p></p></div>"#));
    }
}
