//! The combobox itself. It shows the answer that it is given, and reports each change.
//!
//! Its first render is a plain `<select>`, as on a server. In a page it then adds the text box, and keeps the select
//! out of sight for autofill and for posting.

mod events;
mod keys;
mod list;
mod mounted;
mod native;
mod popup;
mod remote;
mod setup;
mod view;

use std::rc::Rc;

pub(super) use setup::Setup;
use yew::prelude::*;

use self::mounted::Mounted;
use crate::a11y::use_announcer;
use crate::util::markup::use_after_render;

pub(super) fn draw_widget(setup: Setup) -> Html {
    html! { <Widget setup={Rc::new(setup)} /> }
}

#[derive(Properties)]
struct Props {
    setup: Rc<Setup>,
}

impl PartialEq for Props {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.setup, &other.setup)
    }
}

#[component]
fn Widget(Props { setup }: &Props) -> Html {
    let (announcer, redraw) = (use_announcer(), use_force_update());
    let widget = use_memo((), |()| Mounted::new(setup.clone(), announcer, redraw));
    widget.take(setup);
    let markup = view::draw(&widget);
    use_after_render(Box::new(move || events::after_render(&widget)));
    markup
}
