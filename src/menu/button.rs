use yew::prelude::*;

use super::class_names::Part;
use super::keyboard::button_key;
use super::kind::MenuKind;
use super::level::open_state;
use super::text::lone_text;
use super::widget::{Widget, menu_props, use_widget};
use crate::a11y::dom::{self, bool_text};
use crate::keys::Target;
use crate::util::markup::el;

menu_props! {
    /// The properties of [`MenuButton`].
    MenuButtonProps {
        /// What the button shows. It names the menu too.
        #[prop_or_default]
        pub children: Html,
        /// The name of a button that shows only an icon.
        #[prop_or_default]
        pub label: Option<AttrValue>,
    }
}

/// A button that opens a menu. See the [module](super) for an example.
#[component]
pub fn MenuButton<V: Clone + PartialEq + 'static>(props: &MenuButtonProps<V>) -> Html {
    let Widget { controller, first_level: popup } = use_widget(props.handle.clone(), props.config(MenuKind::Button));
    let open = controller.is_open();
    // Not on pointer-down: a press that is dragged off the button must open nothing.
    let onclick = {
        let controller = controller.clone();
        move |_| if controller.is_open() { controller.close() } else { controller.open(None, Target::First) }
    };
    // Safari gives a pressed button no focus, and would send it to something around the button.
    let onmousedown = {
        let controller = controller.clone();
        move |event: MouseEvent| {
            if let Some(button) = controller.trigger().cast().filter(|_| controller.is_open()) {
                event.prevent_default();
                dom::focus_in_place(&button);
            }
        }
    };
    let onkeydown = {
        let controller = controller.clone();
        move |event| button_key(&controller, &event)
    };
    let content = match lone_text(&props.children) {
        Some(text) => el!("span").ignore_pointer().text(text).into(),
        None => props.children.clone(),
    };
    html! {
        <>
            <button
                ref={controller.trigger()}
                type="button"
                id={if open { Some(controller.opener_id(0)) } else { props.id.clone() }}
                class={props.options.classes.of(Part::Button)}
                aria-label={props.label.clone()}
                aria-haspopup="menu"
                aria-expanded={bool_text(open)}
                aria-controls={open.then(|| controller.element_id("popup", 0))}
                aria-disabled={props.disabled.then_some("true")}
                data-state={open_state(open)}
                {onclick}
                {onmousedown}
                {onkeydown}
            >
                { content }
            </button>
            { popup }
        </>
    }
}
