//! What the four components share: their props, and their tie to a controller.

use std::rc::Rc;

use yew::prelude::*;

use super::MenuHandle;
use super::controller::{Config, Controller};
use super::item::Value;
use super::level::Level;
use super::sheet::Sheet;

/// Declares a component's props: its own, then those of every menu.
macro_rules! menu_props {
    ($(#[$doc:meta])* $name:ident { $($own:tt)* }) => {
        $(#[$doc])*
        #[derive(yew::Properties, PartialEq)]
        #[non_exhaustive]
        pub struct $name<V: Clone + PartialEq + 'static> {
            $($own)*
            /// What the menu holds.
            pub items: super::MenuItems<V>,
            /// Is given the value of each item that is chosen, after focus has returned.
            #[prop_or_default]
            pub on_select: yew::Callback<V>,
            /// Is also given the value of a checkbox or radio item that is chosen, with the state asked for.
            #[prop_or_default]
            pub on_check: yew::Callback<(V, bool)>,
            /// Is told when the first popup has opened, and when the last has closed.
            #[prop_or_default]
            pub on_open_change: yew::Callback<bool>,
            /// Behaviour, placement and classes.
            #[prop_or_default]
            pub options: super::MenuOptions,
            /// From [`use_menu`](super::use_menu), to read and drive this menu.
            #[prop_or_default]
            pub handle: Option<super::MenuHandle>,
            /// Nothing opens and nothing can be chosen, but focus stays where it is.
            #[prop_or_default]
            pub disabled: bool,
            /// The `id` of the component's element.
            #[prop_or_default]
            pub id: Option<yew::AttrValue>,
        }

        impl<V: Clone + PartialEq + 'static> $name<V> {
            fn config(&self, kind: super::controller::Kind) -> super::controller::Config {
                super::controller::Config {
                    kind,
                    items: self.items.0.clone(),
                    options: self.options.clone(),
                    disabled: self.disabled,
                    id: self.id.clone(),
                    label: self.label.clone().into(),
                    on_choose: super::widget::typed(self.on_select.clone(), self.on_check.clone()),
                    on_open_change: self.on_open_change.clone(),
                    redraw: None,
                }
            }
        }
    };
}

pub(super) use menu_props;

pub(super) fn typed<V: Clone + 'static>(
    on_select: Callback<V>,
    on_check: Callback<(V, bool)>,
) -> Callback<(Value, Option<bool>)> {
    Callback::from(move |(value, checked): (Value, Option<bool>)| {
        let Some(value) = value.get::<V>() else { return };
        if let Some(checked) = checked {
            on_check.emit((value.clone(), checked));
        }
        on_select.emit(value.clone());
    })
}

struct Attachment(Rc<Controller>);

impl Drop for Attachment {
    fn drop(&mut self) {
        self.0.detach();
    }
}

/// The controller, and the markup of its first level: nothing, for a popup that is closed.
#[hook]
pub(super) fn use_widget(handle: Option<MenuHandle>, config: Config) -> (Rc<Controller>, Html) {
    let attachment = use_memo(handle, |handle| Attachment(handle.clone().unwrap_or_default().0));
    let controller = attachment.0.clone();
    controller.config.replace(Rc::new(Config { redraw: Some(use_force_update()), ..config }));
    let presenter = controller.clone();
    use_effect(move || presenter.present());

    let level = controller.resolve().map(|sheet| html! { <Level controller={controller.clone()} {sheet} /> });
    (controller, level.unwrap_or_default())
}

impl Controller {
    /// Works out what this render shows, and closes the submenus that are gone from the items or now disabled.
    fn resolve(&self) -> Option<Rc<Sheet>> {
        let config = self.config();
        let first_popup = config.kind.first_popup();
        self.stale.set(false);
        self.held_focus.set(self.has_focus_from(first_popup));
        self.drawing.set(first_popup > 0 || self.is_engaged());
        if !self.drawing.get() {
            self.layers.take();
            return None;
        }
        let path = self.state.borrow().path.clone();
        let sheet = Sheet::resolve(&config.items, &path, 0, config.disabled, &self.checks.borrow());
        if sheet.deepest() < path.len() {
            let mut state = self.state.borrow_mut();
            state.path.truncate(sheet.deepest());
            if state.path.len() < first_popup {
                (state.engaged, state.entry) = (false, None);
            }
            self.notify_owner();
        }
        Some(sheet)
    }
}
