//! The parts of a stepper that are linked only if an option asks for them.

use std::rc::Rc;

use yew::{AttrValue, Callback, Html};

use super::handle::StepperHandle;
use crate::class_names::ClassMap;

/// What an optional part is rendered from.
pub(super) struct AddonContext<'a> {
    pub handle: &'a StepperHandle,
    pub classes: &'a ClassMap,
    /// The id of the stepper's root.
    pub id: &'a AttrValue,
    /// That of the current step.
    pub on_discard: Option<&'a Callback<()>>,
}

/// Renders an optional part. The option that turns the part on stores this, so no other code names the part.
pub(super) type Addon = Rc<dyn Fn(&AddonContext<'_>) -> Html>;
