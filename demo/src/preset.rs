//! Shows a page in Bootstrap's or Tailwind's classes, in place of a theme.

use yew_form_stepper::kind::SingleStep;
use yew_form_stepper::prelude::*;
use yew_form_stepper::{MultiStepClassNames, SingleStepClassNames, StepperClassNames};

use crate::query::param;

/// Gives a form or a stepper the classes of the preset that `&theme=` names, if it names one.
pub trait WithPreset {
    fn with_preset(self) -> Self;
}

macro_rules! with_preset {
    ($(impl$(<$answers:ident>)? for $styled:ty: $names:ident;)*) => {$(
        impl$(<$answers>)? WithPreset for $styled {
            fn with_preset(self) -> Self {
                match param("theme").as_deref() {
                    Some("bootstrap") => self.class_names($names::bootstrap()),
                    Some("tailwind") => self.class_names($names::tailwind()),
                    _ => self,
                }
            }
        }
    )*};
}

with_preset! {
    impl<T> for Form<T>: MultiStepClassNames;
    impl<T> for Form<T, SingleStep>: SingleStepClassNames;
    impl for StepperOptions: StepperClassNames;
}

impl WithPreset for SingleStepClassNames {
    fn with_preset(self) -> Self {
        match param("theme").as_deref() {
            Some("bootstrap") => Self::bootstrap(),
            Some("tailwind") => Self::tailwind(),
            _ => self,
        }
    }
}
