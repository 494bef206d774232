//! The app's own classes for each part, added to the stable `yfs-` ones.

mod controls;
mod parts;
mod presets;

use std::rc::Rc;

pub(crate) use parts::Part;
use parts::{common_parts, form_parts, review_parts, stepper_parts};
use yew::AttrValue;

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct ClassMap(Option<Rc<Vec<(Part, AttrValue)>>>);

impl ClassMap {
    fn with(mut self, part: Part, classes: AttrValue) -> Self {
        Rc::make_mut(self.0.get_or_insert_default()).push((part, classes));
        self
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_none()
    }

    /// The app's classes for a part.
    pub fn own(&self, part: Part) -> Option<&str> {
        self.0.as_ref()?.iter().rfind(|(known, _)| *known == part).map(|(_, classes)| classes.as_str())
    }

    /// The `class` attribute of a part.
    pub fn of(&self, part: Part) -> AttrValue {
        self.of_all(&[Some(part)])
    }

    /// The `class` attribute of an element that is several parts at once.
    pub fn of_all(&self, parts: &[Option<Part>]) -> AttrValue {
        let classes = parts.iter().flatten().map(|&part| (part.stable_class(), self.own(part)));
        classes.fold(AttrValue::Static(""), |all, (stable, own)| append(append_static(all, stable), own.unwrap_or("")))
    }

    /// The `class` attribute of a control, where a special kind may have classes in place of those of `input`.
    pub fn of_control(&self, special: Option<Part>, invalid: bool) -> AttrValue {
        let own = special.and_then(|part| self.own(part)).or(self.own(Part::Input));
        let classes = append(Part::Input.stable_class().into(), own.unwrap_or(""));
        append(classes, self.own(Part::InputInvalid).filter(|_| invalid).unwrap_or(""))
    }
}

fn append_static(classes: AttrValue, more: &'static str) -> AttrValue {
    if classes.is_empty() { more.into() } else { append(classes, more) }
}

fn append(classes: AttrValue, more: &str) -> AttrValue {
    if more.is_empty() { classes } else { crate::util::markup::join(&[&classes, " ", more]) }
}

macro_rules! class_names {
    ($($(#[$doc:meta])* $name:ident: $($group:ident),+;)*) => {$(
        $(#[$doc])*
        #[derive(Clone, Debug, Default, PartialEq)]
        #[must_use]
        pub struct $name(pub(crate) ClassMap);

        impl $name {
            /// No classes of your own. Setting a part again replaces its classes.
            pub fn new() -> Self {
                Self::default()
            }

            $($group!();)+
        }
    )*};
}

class_names! {
    /// Your classes for the parts of a [`Stepper`](crate::Stepper).
    StepperClassNames: common_parts, stepper_parts;
    /// Your classes for the parts of a form with one step.
    SingleStepClassNames: common_parts, form_parts;
    /// Your classes for the parts of a form with several steps.
    MultiStepClassNames: common_parts, stepper_parts, form_parts, review_parts;
}
