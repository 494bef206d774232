//! The parts of text boxes with extras, sliders and switches.

use crate::class_names::parts::{Part, Table};

control_parts! {
    /// Around a text box and its prefix and suffix.
    input_affixed: InputAffixed = "yfs-affixed",
    /// The prefix of a text box.
    input_prefix: InputPrefix = "yfs-prefix",
    /// The suffix of a text box.
    input_suffix: InputSuffix = "yfs-suffix",
    /// The count of the characters that are left.
    input_count: InputCount = "yfs-count",
    /// That count while the text is too long.
    input_count_over: InputCountOver = "yfs-count-over",
    /// Around a slider and its value.
    slider: Slider = "yfs-slider",
    /// A slider's control, in place of the classes of `input`.
    slider_input: SliderInput = "yfs-slider-input",
    /// The value beside a slider.
    slider_value: SliderValue = "yfs-slider-value",
    /// Around a switch's control.
    switch: Switch = "yfs-switch",
    /// A switch's control, in place of the classes of `input`.
    switch_input: SwitchInput = "yfs-switch-input",
}

pub const BOOTSTRAP: Table = &[
    (Part::InputAffixed, "input-group flex-nowrap"),
    (Part::InputPrefix, "input-group-text"),
    (Part::InputSuffix, "input-group-text"),
    (Part::InputCount, "form-text mb-0"),
    (Part::InputCountOver, "fw-semibold text-danger-emphasis"),
    (Part::Slider, "d-flex align-items-center gap-3"),
    (Part::SliderInput, "form-range"),
    (Part::SliderValue, "flex-shrink-0 fw-semibold"),
    (Part::Switch, "form-switch float-start ps-3"),
    (Part::SwitchInput, "form-check-input border-secondary"),
];

const TAILWIND_AFFIX: &str = "mt-1 shrink-0 text-gray-600 dark:text-gray-300";

pub const TAILWIND: Table = &[
    (Part::InputAffixed, "flex min-w-0 grow items-center gap-2"),
    (Part::InputPrefix, TAILWIND_AFFIX),
    (Part::InputSuffix, TAILWIND_AFFIX),
    (Part::InputCount, "mt-1 text-sm text-gray-600 dark:text-gray-300"),
    (Part::InputCountOver, "font-semibold text-red-700! dark:text-red-300!"),
    (Part::Slider, "flex items-center gap-3"),
    (
        Part::SliderInput,
        "h-10 min-w-0 grow accent-indigo-600 outline-indigo-600 focus-visible:outline-2 dark:accent-indigo-300 \
         dark:outline-indigo-300",
    ),
    (Part::SliderValue, "min-w-6 shrink-0 text-end font-semibold tabular-nums"),
    (Part::Switch, "flex shrink-0"),
    (
        Part::SwitchInput,
        "flex h-6 w-11 appearance-none items-center rounded-full border border-gray-500 px-0.75 text-gray-500 \
         outline-offset-2 outline-indigo-600 before:rounded-full before:border-8 checked:justify-end \
         checked:border-indigo-600 checked:bg-indigo-600 checked:text-white focus-visible:outline-2 \
         disabled:opacity-50 dark:outline-indigo-300",
    ),
];
