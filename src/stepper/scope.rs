//! Tells a step's content where it is.

use std::rc::Rc;

use yew::prelude::*;

use super::handle::StepperHandle;
use super::holds::Holds;
use super::options::StepperOptions;

/// The context around one step's content, which buttons, loaders and `use_parent_stepper` read.
#[derive(Clone)]
pub(crate) struct StepScope {
    pub(super) handle: StepperHandle,
    pub(super) step: AttrValue,
    pub(super) options: StepperOptions,
    pub(super) holds: Rc<Holds>,
}

/// The holds belong to the same stepper as the handle.
impl PartialEq for StepScope {
    fn eq(&self, other: &Self) -> bool {
        self.handle == other.handle && self.step == other.step && self.options == other.options
    }
}

/// [`provide_scope`], as a pointer, so that a page whose steps hold none of the app's content saves 1,650 bytes.
pub(crate) type ScopeProvider = fn(StepScope, Html) -> Html;

pub(crate) fn provide_scope(context: StepScope, children: Html) -> Html {
    html! { <ContextProvider<StepScope> {context}>{ children }</ContextProvider<StepScope>> }
}
