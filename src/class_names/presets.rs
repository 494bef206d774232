//! Ready classes for Bootstrap and Tailwind.

use super::controls;
use super::parts::{Part, Table};
use super::{ClassMap, MultiStepClassNames, SingleStepClassNames, StepperClassNames};

mod bootstrap {
    use super::*;

    pub const COMMON: Table = &[
        (Part::Status, "text-body-secondary"),
        (Part::Alert, "alert alert-danger mt-3"),
        (Part::ButtonContainer, "d-flex flex-wrap justify-content-end gap-2 mt-4 mb-3"),
        (Part::Button, "btn btn-primary px-4 py-2"),
        (Part::SmallButton, "btn btn-sm border-secondary focus-ring"),
    ];

    pub const STEPPER: Table = &[
        (Part::Stepper, "d-flex flex-column"),
        (Part::Headers, "d-flex flex-wrap align-items-start mb-4"),
        (
            Part::Header,
            "position-relative d-flex align-items-start gap-2 mw-100 p-2 pb-1 border-0 rounded bg-transparent text-body text-start",
        ),
        (Part::HeaderLabelBelow, "col flex-column align-items-center row-gap-0 px-1 text-center"),
        (Part::HeaderLocked, "text-body-secondary"),
        (Part::HeaderError, "text-danger-emphasis"),
        (Part::Indicator, "badge flex-shrink-0 rounded-pill py-2 fs-6 font-monospace"),
        (Part::IndicatorUpcoming, "bg-body-secondary text-body"),
        (Part::IndicatorCurrent, "text-bg-primary"),
        (Part::IndicatorDone, "bg-primary-subtle text-primary-emphasis"),
        (Part::IndicatorError, "text-bg-danger"),
        (Part::HeaderText, "mw-100"),
        (Part::HeaderLabel, "d-block pt-1 fw-semibold"),
        (Part::HeaderNote, "position-absolute top-100 start-0 w-100 px-1 small lh-1"),
        (Part::Connector, "d-block flex-grow-1 mx-1 mt-4 border-top border-2"),
        (Part::Position, "text-body-secondary mb-1"),
        (Part::Panel, "pt-3 rounded"),
        (Part::Button, "btn px-4 py-2"),
        (Part::ButtonPrevious, "border-secondary focus-ring me-auto"),
        (Part::ButtonSkip, "border-secondary focus-ring"),
        (Part::ButtonNext, "btn-primary"),
        (Part::ButtonFinal, "btn-primary"),
        (Part::Dialog, "border rounded-3 shadow p-4 pb-2 bg-body text-body"),
        (Part::DialogTitle, "h5"),
        (Part::DialogText, "text-body-secondary"),
    ];

    pub const FORM: Table = &[
        (Part::Title, "h3 mb-3"),
        (Part::ActionContainer, "text-body-secondary"),
        (Part::FooterContainer, "small text-body-secondary mb-0"),
        (Part::StepTitle, "h5 mb-3"),
        (Part::InputContainer, "mb-4"),
        (Part::InputLabel, "form-label d-block float-none fs-6 mb-1"),
        (Part::InputRequired, "text-danger-emphasis ms-1"),
        (Part::InputOptional, "fw-normal text-body-secondary"),
        (Part::InputLink, "link-offset-1"),
        (Part::InputHint, "form-text mt-0 mb-1"),
        (Part::Input, "form-control"),
        (Part::InputSelect, "form-select"),
        (Part::InputCheckbox, "form-check-input"),
        (Part::InputInvalid, "is-invalid"),
        (Part::InputGroup, "input-group"),
        (Part::InputChoice, "form-check mb-0 py-1"),
        (Part::InputChoiceLabel, "form-check-label"),
        (Part::InputNote, "form-text m-0"),
        (Part::InputErrorContainer, "invalid-feedback d-block"),
        (Part::InputError, "mb-0"),
        (Part::InputWarning, "d-block small fw-semibold text-warning-emphasis"),
        (Part::Variant, "border-start border-4 ms-2 ps-3"),
        (Part::Row, "border rounded p-3 mb-2"),
        (Part::RowButtons, "d-flex flex-wrap gap-2"),
        (Part::DraftStatus, "d-flex align-items-center gap-2 small text-body-secondary"),
        (Part::Summary, "alert alert-danger"),
        (Part::SummaryTitle, "alert-heading h6"),
        (Part::SummaryList, "mb-0"),
        (Part::SummaryLink, "alert-link"),
    ];

    pub const REVIEW: Table = &[
        (Part::ReviewSection, "d-flex flex-wrap align-items-baseline justify-content-between"),
        (Part::ReviewTitle, "h6"),
        (Part::ReviewList, "w-100"),
        (Part::ReviewRow, "d-flex flex-wrap align-items-baseline column-gap-3 border-top py-2"),
        (Part::ReviewLabel, "col-12 col-sm-4 fw-normal text-body-secondary"),
        (Part::ReviewValue, "col mb-0 text-break"),
    ];
}

/// `themes/tailwind.txt` lists these classes for Tailwind to find.
mod tailwind {
    use super::*;

    macro_rules! focusable {
        ($classes:literal) => {
            concat!($classes, " focus-visible:outline-2 outline-indigo-600 dark:outline-indigo-300")
        };
    }

    const PRIMARY: &str = "border-indigo-600 bg-indigo-600 text-white hover:bg-indigo-700";
    const SECONDARY: &str = "border-gray-500 hover:bg-gray-500/10";
    const MUTED: &str = "text-gray-600 dark:text-gray-300";
    const LINK: &str = "text-indigo-700 underline dark:text-indigo-300";

    pub const COMMON: Table = &[
        (Part::Status, "text-gray-600 *:mt-4 *:block dark:text-gray-300"),
        (Part::Alert, "my-4 rounded-md border-s-4 border-red-600 bg-red-500/10 px-4 py-2"),
        (Part::ButtonContainer, "mt-6 flex flex-wrap justify-end gap-2"),
        (
            Part::Button,
            focusable!(
                "cursor-pointer rounded-lg border border-indigo-600 bg-indigo-600 px-5 py-2.5 font-semibold text-white \
                 outline-offset-2 hover:bg-indigo-700"
            ),
        ),
        (
            Part::SmallButton,
            focusable!(
                "cursor-pointer rounded-lg border border-gray-500 px-3 py-1 text-sm font-semibold outline-offset-2 \
                 hover:bg-gray-500/10 pointer-coarse:min-h-11"
            ),
        ),
    ];

    pub const STEPPER: Table = &[
        (
            Part::Stepper,
            "items-start gap-x-8 data-[layout=vertical]:grid data-[layout=vertical]:grid-rows-[auto_auto_1fr] \
             data-[layout=vertical]:data-[headers=before]:grid-cols-[fit-content(40%)_minmax(0,1fr)] \
             data-[layout=vertical]:data-[headers=after]:grid-cols-[minmax(0,1fr)_fit-content(40%)]",
        ),
        (
            Part::Headers,
            "mb-7 flex flex-wrap items-start [[data-headers=after]>&]:col-start-2 \
             [[data-layout=vertical]>&]:row-[1/4] [[data-layout=vertical]>&]:block",
        ),
        (
            Part::Header,
            focusable!(
                "relative flex max-w-full items-start gap-x-2.5 rounded-lg p-2 text-start -outline-offset-2 \
                 enabled:cursor-pointer enabled:hover:bg-gray-500/10 aria-disabled:cursor-not-allowed! \
                 [[data-compact]>*>&]:px-1 [:is([data-layout=vertical]>*,[data-layout=stacked])>&]:w-full"
            ),
        ),
        (Part::HeaderLabelBelow, "flex-1 flex-col items-center! px-1 pb-4 text-center! *:last:self-stretch"),
        (Part::HeaderLocked, MUTED),
        (Part::HeaderError, "text-red-700 dark:text-red-300"),
        (
            Part::Indicator,
            "grid size-8 shrink-0 place-items-center rounded-full border text-sm font-semibold outline-offset-2 \
             outline-indigo-500 [:is([aria-selected=true],[aria-current])>&]:outline-2",
        ),
        (Part::IndicatorUpcoming, "border-gray-500"),
        (Part::IndicatorCurrent, "border-indigo-600 bg-indigo-600 text-white"),
        (Part::IndicatorDone, "border-indigo-500 bg-indigo-500/10 text-indigo-700 dark:text-indigo-200"),
        (Part::IndicatorError, "border-red-700 bg-red-700 text-white"),
        (Part::HeaderText, "flex-auto"),
        (
            Part::HeaderLabel,
            "block min-w-22 pt-1.5 text-sm font-semibold wrap-break-word [[data-layout=horizontal]>*>*>*>&]:min-w-19",
        ),
        (Part::HeaderNote, "-mb-8 block min-h-8 text-xs contain-inline-size"),
        (
            Part::Connector,
            "mt-5.75 block h-0.5 min-w-6 grow bg-gray-500/30 data-[state=done]:bg-indigo-500 \
             [[data-compact]>*>&]:min-w-0 [[data-layout=horizontal][data-label-position=bottom]>*>&]:-mx-3 \
             [:is([data-layout=vertical]>*,[data-layout=stacked])>&]:mt-0 \
             [:is([data-layout=vertical]>*,[data-layout=stacked])>&]:mx-5.75 \
             [:is([data-layout=vertical]>*,[data-layout=stacked])>&]:h-4 \
             [:is([data-layout=vertical]>*,[data-layout=stacked])>&]:w-0.5 \
             [:is([data-layout=vertical]>*,[data-layout=stacked])>&]:min-w-0",
        ),
        (Part::Position, "mb-2 text-gray-600 dark:text-gray-300"),
        (
            Part::Panel,
            focusable!(
                "rounded-lg outline-offset-8 [[data-layout=stacked]>&]:py-2 [[data-layout=stacked]>&]:ps-12 \
                 [[data-layout=stacked]>&]:outline-offset-2"
            ),
        ),
        (Part::Button, focusable!("cursor-pointer rounded-lg border px-5 py-2.5 font-semibold outline-offset-2")),
        (Part::ButtonPrevious, "me-auto border-gray-500 hover:bg-gray-500/10"),
        (Part::ButtonSkip, SECONDARY),
        (Part::ButtonNext, PRIMARY),
        (Part::ButtonFinal, PRIMARY),
        (
            Part::Dialog,
            "m-auto w-md rounded-xl border border-gray-500/30 bg-white p-6 text-inherit backdrop:bg-black/50 dark:bg-gray-900",
        ),
        (Part::DialogTitle, "mb-2 text-lg font-semibold"),
        (Part::DialogText, MUTED),
    ];

    pub const FORM: Table = &[
        (
            Part::Container,
            "mx-auto max-w-2xl rounded-2xl border border-gray-500/30 bg-white p-4 text-gray-900 sm:p-8 \
             dark:bg-gray-900 dark:text-gray-100 dark:scheme-dark [:is(dialog,[role=dialog])_&]:border-0 \
             [:is(dialog,[role=dialog])_&]:p-0",
        ),
        (Part::Title, "mb-4 text-2xl font-semibold"),
        (Part::ActionContainer, "mb-6 text-gray-600 dark:text-gray-300"),
        (Part::ActionUrl, LINK),
        (Part::FooterContainer, "mt-6 text-sm text-gray-600 dark:text-gray-300"),
        (Part::FooterUrl, LINK),
        (Part::StepTitle, "mb-4 text-lg font-semibold"),
        (Part::InputContainer, "mb-6 min-w-0"),
        (Part::InputLabel, "block text-sm/6 font-semibold"),
        (Part::InputRequired, "ms-1 text-red-700 dark:text-red-300"),
        (Part::InputOptional, "font-normal text-gray-600 dark:text-gray-300"),
        (Part::InputLink, LINK),
        (Part::InputHint, "text-sm text-gray-600 dark:text-gray-300"),
        (
            Part::Input,
            focusable!(
                "mt-1 block min-h-11 w-full min-w-0 rounded-lg border border-gray-500 bg-white px-3 py-2 \
                 outline-offset-2 file:me-3 file:cursor-pointer file:rounded-md file:bg-gray-500/15 file:px-3 \
                 file:py-0.5 file:text-sm file:font-semibold disabled:bg-gray-500/10 dark:bg-gray-900"
            ),
        ),
        (Part::InputCheckbox, focusable!("my-0.5 size-5 shrink-0 accent-indigo-600 outline-offset-2")),
        (Part::InputInvalid, "aria-invalid:border-red-600 dark:aria-invalid:border-red-400"),
        (Part::InputGroup, "flex gap-2 *:mt-1"),
        (Part::InputChoice, "flex gap-2 py-1 pointer-coarse:py-2.5"),
        (Part::InputNote, "text-sm text-gray-600 dark:text-gray-300"),
        (Part::InputErrorContainer, "mt-1"),
        (Part::InputError, "text-sm font-semibold text-red-700 dark:text-red-300"),
        (Part::InputWarning, "text-sm font-semibold"),
        (Part::Variant, "ms-1 border-s-4 border-gray-500/30 ps-5"),
        (Part::Row, "my-2 min-w-0 rounded-lg border border-gray-500/30 p-4"),
        (Part::RowButtons, "flex flex-wrap gap-2"),
        (Part::DraftStatus, "flex items-center gap-2 text-sm text-gray-600 dark:text-gray-300"),
        (Part::Summary, "mb-6 rounded-md border-s-4 border-red-600 bg-red-500/10 p-4"),
        (Part::SummaryTitle, "mb-2 font-semibold"),
        (Part::SummaryList, "list-disc ps-5"),
        (Part::SummaryLink, "block text-red-800 underline dark:text-red-300"),
    ];

    pub const REVIEW: Table = &[
        (Part::ReviewSection, "flex flex-wrap items-baseline justify-between"),
        (Part::ReviewTitle, "font-semibold"),
        (Part::ReviewList, "mt-2 mb-6 w-full"),
        (Part::ReviewRow, "flex flex-wrap items-baseline gap-x-4 border-t border-gray-500/30 py-2"),
        (Part::ReviewLabel, "w-full text-gray-600 sm:w-1/3 dark:text-gray-300"),
        (Part::ReviewValue, "flex-1 whitespace-pre-line wrap-anywhere"),
    ];
}

/// A later table's classes for a part replace an earlier one's.
fn gather(tables: &[&[Table]]) -> ClassMap {
    tables
        .iter()
        .copied()
        .flatten()
        .copied()
        .flatten()
        .fold(ClassMap::default(), |map, &(part, classes)| map.with(part, classes.into()))
}

macro_rules! presets {
    ($($name:ident: $($table:ident),+ $(and $controls:ident)?;)*) => {$(
        impl $name {
            /// Classes for Bootstrap 5.3, in place of a theme. Set a part afterwards to replace its classes.
            pub fn bootstrap() -> Self {
                Self(gather(&[&[$(bootstrap::$table),+] $(, $controls::BOOTSTRAP)?]))
            }

            /// Classes for Tailwind 4, in place of a theme. Copy `themes/tailwind.txt` to where Tailwind looks for
            /// class names. Set a part afterwards to replace its classes.
            pub fn tailwind() -> Self {
                Self(gather(&[&[$(tailwind::$table),+] $(, $controls::TAILWIND)?]))
            }
        }
    )*};
}

presets! {
    StepperClassNames: COMMON, STEPPER;
    SingleStepClassNames: COMMON, FORM and controls;
    MultiStepClassNames: COMMON, STEPPER, FORM, REVIEW and controls;
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;

    #[test]
    fn the_list_for_tailwind_holds_the_presets_classes_and_no_other() {
        let common = [tailwind::COMMON, tailwind::STEPPER, tailwind::FORM, tailwind::REVIEW];
        let parts = [common.concat(), controls::TAILWIND.concat()].concat();
        let used: BTreeSet<_> = parts.iter().flat_map(|(_, classes)| classes.split_whitespace()).collect();
        if std::env::var_os("YFS_WRITE_TAILWIND_LIST").is_some() {
            let list: String = used.iter().flat_map(|class| [class, "\n"]).collect();
            return std::fs::write(concat!(env!("CARGO_MANIFEST_DIR"), "/themes/tailwind.txt"), list).unwrap();
        }
        let listed: BTreeSet<_> = include_str!("../../themes/tailwind.txt").split_whitespace().collect();
        let differing: Vec<_> = used.symmetric_difference(&listed).collect();
        assert!(differing.is_empty(), "run scripts/presets --list, since themes/tailwind.txt differs in {differing:?}");
    }

    #[test]
    fn only_the_forward_button_is_primary_and_a_part_can_be_replaced() {
        assert_eq!(SingleStepClassNames::bootstrap().0.own(Part::Button), Some("btn btn-primary px-4 py-2"));
        let several = MultiStepClassNames::bootstrap().title("display-6").0;
        assert_eq!(
            [Part::Button, Part::ButtonNext, Part::Title].map(|part| several.own(part)),
            ["btn px-4 py-2", "btn-primary", "display-6"].map(Some)
        );
    }

    #[test]
    fn the_manual_lists_every_part_and_token() {
        let manual = include_str!("../../docs/styling.md");
        // A part is declared as `method: Part = "class",`.
        let parts = include_str!("parts.rs").lines().filter_map(|line| {
            let (method, rest) = line.trim().split_once(": ")?;
            Some([method, rest.split_once(" = \"")?.1.strip_suffix("\",")?])
        });
        let sheets = [include_str!("../../themes/default.css"), include_str!("../../themes/base.css")];
        let roots = sheets.iter().filter_map(|css| Some(css.split_once(":root {")?.1.split_once('}')?.0));
        let tokens = roots.flat_map(str::lines).filter_map(|line| Some(line.trim().split_once(':')?.0));
        let names: Vec<_> = parts.flatten().chain(tokens).filter(|name| !name.is_empty()).collect();
        assert!(["review_value", "yfs-status", "--yfs-accent", "--yfs-stroke"].iter().all(|name| names.contains(name)));
        let missing: Vec<_> = names.iter().filter(|name| !manual.contains(&format!("`{name}`"))).collect();
        assert!(missing.is_empty(), "docs/styling.md lacks {missing:?}");
    }
}
