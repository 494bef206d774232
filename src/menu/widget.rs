//! What the four components share: their props, and their tie to a controller.

use std::rc::Rc;

use yew::prelude::*;

use super::MenuHandle;
use super::controller::{Chosen, Controller, MenuConfig};
use super::level::Level;
use super::presenter::Presenter;
use crate::a11y::dom;
use crate::util::sheets::Sheet;

/// Declares a component's props: its own, then those of every menu.
macro_rules! menu_props {
    ($(#[$doc:meta])* $name:ident { $($own:tt)* }) => {
        $(#[$doc])*
        #[derive(yew::Properties, PartialEq)]
        #[non_exhaustive]
        pub struct $name<V: Clone + PartialEq + 'static> {
            $($own)*
            /// The ids of the elements whose text is the name, in place of `label`.
            #[prop_or_default]
            pub labelled_by: Option<yew::AttrValue>,
            /// What the menu holds.
            pub items: super::MenuItems<V>,
            /// Is given the value of each item that is chosen, after focus has returned.
            #[prop_or_default]
            pub on_select: yew::Callback<V>,
            /// Is also given the value of a checkbox or radio item that is chosen, with the state asked for.
            #[prop_or_default]
            pub on_check: yew::Callback<(V, bool)>,
            /// For a router: is given the URL of a link that is chosen, and the browser does not follow it.
            #[prop_or_default]
            pub on_link: Option<yew::Callback<yew::AttrValue>>,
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
            fn config(&self, kind: super::kind::MenuKind) -> super::controller::MenuConfig {
                super::controller::MenuConfig {
                    kind,
                    items: self.items.0.clone(),
                    options: self.options.clone(),
                    disabled: self.disabled,
                    id: self.id.clone(),
                    label: Option::<yew::AttrValue>::from(self.label.clone()).filter(|label| !label.is_empty()),
                    labelled_by: self.labelled_by.clone(),
                    has_own_trigger: false,
                    on_link: self.on_link.clone(),
                    on_choose: super::widget::report_choice(self.on_select.clone(), self.on_check.clone()),
                    on_open_change: self.on_open_change.clone(),
                    redraw: None,
                }
            }
        }
    };
}

pub(super) use menu_props;

/// Gives a chosen item's value its type back, and passes it to the app's callbacks.
pub(super) fn report_choice<V: Clone + 'static>(
    on_select: Callback<V>,
    on_check: Callback<(V, bool)>,
) -> Callback<Chosen> {
    Callback::from(move |Chosen { value, checked }| {
        let Some(value) = value.get::<V>() else { return };
        if let Some(checked) = checked {
            on_check.emit((value.clone(), checked));
        }
        on_select.emit(value.clone());
    })
}

/// What a menu's component renders from.
pub(super) struct Widget {
    pub controller: Rc<Controller>,
    /// The markup of the first level, which is empty for a popup that is closed.
    pub first_level: Html,
}

#[hook]
pub(super) fn use_widget(handle: Option<MenuHandle>, config: MenuConfig) -> Widget {
    Sheet::Menu.require();
    let presenter = use_memo(handle, |handle| Presenter::new(handle.clone().unwrap_or_default().0));
    let (controller, weak) = (presenter.controller().clone(), Rc::downgrade(&presenter));
    let present = move || {
        if let Some(presenter) = weak.upgrade() {
            presenter.present();
        }
    };
    use_effect(present.clone());

    let render = use_force_update();
    let redraw = Callback::from(move |()| {
        render.force_update();
        if dom::window().is_some() {
            // After a slow render Yew puts effects off to a later task, and the next key could come before them.
            let present = present.clone();
            wasm_bindgen_futures::spawn_local(async move { present() });
        }
    });
    let content = controller.begin_render(MenuConfig { redraw: Some(redraw), ..config });
    let first_level = content.map(|content| html! { <Level controller={controller.clone()} {content} /> });
    Widget { controller, first_level: first_level.unwrap_or_default() }
}
