#![cfg_attr(all(doc, not(doctest)), doc = include_str!(concat!(env!("OUT_DIR"), "/README.md")))]
#![cfg_attr(all(doctest, feature = "theme"), doc = include_str!("../README.md"))]
#![cfg_attr(not(doc), doc = "Typed, accessible multi-step forms and steppers for Yew.")]
#![warn(missing_docs)]

pub mod a11y;
pub mod answer;
mod class_names;
pub mod flow;
mod form;
#[cfg(feature = "harness")]
pub mod harness;
#[cfg(feature = "icon")]
pub mod icon;
pub mod keys;
#[cfg(feature = "menu")]
pub mod menu;
mod stepper;
#[cfg(feature = "json")]
pub mod storage;
mod strings;
#[cfg(feature = "theme")]
mod theme;
mod util;

pub use chrono;
pub use class_names::{MultiStepClassNames, SingleStepClassNames, StepperClassNames};
pub use form::ambient_locale::{use_browser_locale, use_page_locale};
pub use form::component::{FormStepper, FormStepperProps, use_form, use_form_with};
pub use form::define::{
    AnyForm, ButtonsFor, ClassNamesFor, DefinitionError, Field, Fields, Form, FormBuilder, Input, MultiStepButtons,
    OptionalField, Record, SingleStepButton, Step, StepOf,
};
#[cfg(feature = "json")]
pub use form::draft::Draft;
pub use form::form_state::FormState;
pub use form::inputs::{
    Combobox, ComboboxProps, FreeText, HttpUploader, Mask, OptionLabel, OptionSearch, Slider, Variants,
};
pub use form::model::{
    AnswerError, AnswerKey, Answers, FieldKey, FieldPath, FormErrors, Limits, Options, OptionsError, Upload,
    UploadError, UploadJob, kind,
};
#[cfg(feature = "server")]
pub use form::served as server;
pub use form::server::{OutgoingSubmission, Submission};
pub use form::state::FieldStatus;
pub use form::view::{Control, FormHandle, RichText, Submit, Width, use_answer, use_form_handle, use_form_watch};
pub use form::{input_type as input, rules};
#[cfg(feature = "pattern")]
pub use regex;
#[cfg(feature = "decimal")]
pub use rust_decimal;
pub use stepper::{
    Activation, Cause, Guard, HeaderContent, Headers, HeadersPosition, HeadlessOptions, Indicator, IndicatorContext,
    LabelPosition, Layout, Load, Narrow, NextButton, Panels, PreviousButton, RefusedMove, SkipButton, StepButtonProps,
    StepChange, StepLoader, StepLoaderProps, StepPanel, StepPanelProps, Stepper, StepperHandle, StepperOptions,
    StepperProps, use_headless_stepper, use_parent_stepper, use_stepper,
};
pub use strings::{Phrase, Strings};
#[cfg(feature = "theme")]
pub use theme::{Theme, ThemeError, Themed, ThemedProps};
pub use util::watchers::Subscription;

/// What most forms and steppers need.
pub mod prelude {
    pub use chrono::NaiveDate;

    #[cfg(feature = "pattern")]
    pub use crate::rules::pattern;
    pub use crate::rules::{
        Verdict, across, background, check, confirm, custom, email, file_types, integer, max, max_date, max_file_size,
        max_length, min, min_date, min_length, phone, required, required_when, strong_password,
    };
    pub use crate::{
        Form, FormErrors, FormStepper, Input, MultiStepButtons, MultiStepClassNames, NextButton, PreviousButton,
        RichText, SingleStepButton, SingleStepClassNames, SkipButton, Step, StepPanel, Stepper, StepperOptions, Submit,
        field_path, fields, form, member, options, use_form, use_form_handle, use_form_with, use_stepper, variants,
    };
    #[cfg(feature = "theme")]
    pub use crate::{Theme, Themed};
}

#[doc(hidden)]
pub mod __private {
    pub use crate::form::define::{Assembler, Cursor, IsStepOf};
    pub use crate::form::model::{AlwaysAnswered, TypeProbe, spelled_among, without_raw_marks};
}

/// The manual, which starts with a [tutorial](manual::tutorial). These modules exist only in the documentation.
#[cfg(all(doc, not(doctest)))]
pub mod manual {
    include!(concat!(env!("OUT_DIR"), "/manual.rs"));
}

/// Compiles the examples in the manual.
#[cfg(all(
    doctest,
    feature = "theme",
    feature = "decimal",
    feature = "axum",
    feature = "menu",
    feature = "icon",
    feature = "webdriver"
))]
mod manual {
    #[doc = include_str!("../docs/tutorial.md")]
    mod tutorial {}
    #[doc = include_str!("../docs/recipes.md")]
    mod recipes {}
    #[doc = include_str!("../docs/compile-errors.md")]
    mod compile_errors {}
    #[doc = include_str!("../docs/from-react-hook-form.md")]
    mod from_react_hook_form {}
    #[doc = include_str!("../docs/forms.md")]
    mod forms {}
    #[doc = include_str!("../docs/your-types.md")]
    mod your_types {}
    #[doc = include_str!("../docs/controls/options.md")]
    mod options {}
    #[doc = include_str!("../docs/controls/dates.md")]
    mod dates {}
    #[doc = include_str!("../docs/controls/files.md")]
    mod files {}
    #[doc = include_str!("../docs/controls/text.md")]
    mod text {}
    #[doc = include_str!("../docs/controls/layout.md")]
    mod layout {}
    #[doc = include_str!("../docs/new-inputs.md")]
    mod new_inputs {}
    #[doc = include_str!("../docs/stepper.md")]
    mod stepper {}
    #[doc = include_str!("../docs/languages.md")]
    mod languages {}
    #[doc = include_str!("../docs/answers.md")]
    mod answers {}
    #[doc = include_str!("../docs/locales.md")]
    mod locales {}
    #[doc = include_str!("../docs/toolkit.md")]
    mod toolkit {}
    #[doc = include_str!("../docs/performance.md")]
    mod performance {}
    #[doc = include_str!("../docs/styling.md")]
    mod styling {}
    #[doc = include_str!("../docs/production.md")]
    mod production {}
    #[doc = include_str!("../docs/server.md")]
    mod server {}
    #[doc = include_str!("../docs/without-scripts.md")]
    mod without_scripts {}
    #[doc = include_str!("../docs/draft-format.md")]
    mod draft_format {}
    #[doc = include_str!("../docs/menus.md")]
    mod menus {}
    #[doc = include_str!("../docs/icons.md")]
    mod icons {}
    #[doc = include_str!("../docs/testing.md")]
    mod testing {}
}
