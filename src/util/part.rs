//! One Yew component for steps, fields and a theme's rules,
//! since each type of component brings its own copy of Yew's glue.

use std::any::Any;
use std::rc::Rc;

use yew::html::Scope;
use yew::prelude::*;
use yew::virtual_dom::{Key, VComp};

/// A piece of a form that keeps state, and is drawn again by itself. Its component owns it.
pub(crate) trait FormPart: Any {
    fn view(self: Rc<Self>) -> Html;
    /// Runs after each render, in a browser only.
    fn rendered(self: Rc<Self>);
}

/// What a parent says of a part, at each of its renders.
pub(crate) trait Placement {
    /// The part to draw now, which may be the earlier one. `None` if that is up to date.
    fn update(&self, earlier: Option<Rc<dyn Any>>, redraw: &Redraw) -> Option<Rc<dyn FormPart>>;
}

/// Has a part drawn again.
#[derive(Clone)]
pub(crate) struct Redraw(Scope<PartComponent>);

impl Redraw {
    pub fn request(&self) {
        self.0.send_message(());
    }
}

pub(crate) fn place(placement: Box<dyn Placement>, key: Option<Key>) -> Html {
    VComp::new::<PartComponent>(Rc::new(Props { placement }), key).into()
}

#[derive(Properties)]
struct Props {
    placement: Box<dyn Placement>,
}

/// Never equal, since the placement decides whether anything has changed.
impl PartialEq for Props {
    fn eq(&self, _: &Self) -> bool {
        false
    }
}

struct PartComponent(Option<Rc<dyn FormPart>>);

impl Component for PartComponent {
    type Message = ();
    type Properties = Props;

    fn create(context: &Context<Self>) -> Self {
        Self(context.props().placement.update(None, &Redraw(context.link().clone())))
    }

    fn changed(&mut self, context: &Context<Self>, _: &Props) -> bool {
        let earlier = self.0.clone().map(|part| -> Rc<dyn Any> { part });
        let Some(part) = context.props().placement.update(earlier, &Redraw(context.link().clone())) else {
            return false;
        };
        self.0 = Some(part);
        true
    }

    fn view(&self, _: &Context<Self>) -> Html {
        self.0.clone().map(FormPart::view).unwrap_or_default()
    }

    fn rendered(&mut self, _: &Context<Self>, _: bool) {
        if let Some(part) = self.0.clone() {
            part.rendered();
        }
    }
}
