//! The classes of Tailwind 4. `themes/tailwind.txt` lists them for Tailwind to find.

use crate::class_names::parts::{Part, Table};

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
    (Part::StepTitle, "mb-4 text-xl font-semibold"),
    (Part::InputContainer, "mb-6 min-w-0"),
    (Part::InputLabel, "block text-sm/6 font-semibold [.yfs-choice>&]:text-base [.yfs-choice>&]:font-normal"),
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
    (Part::Variant, "my-2 ms-1 border-s-4 border-gray-500/30 py-1 ps-5"),
    (Part::Row, "my-2 min-w-0 rounded-lg border border-gray-500/30 p-4"),
    (Part::RowButtons, "flex flex-wrap gap-2"),
    (Part::DraftStatus, "flex items-center gap-2 text-sm text-gray-600 dark:text-gray-300"),
    (
        Part::Summary,
        "mb-6 rounded-lg border-2 border-red-600 bg-red-500/10 p-4 outline-offset-0 outline-red-600 focus:outline-2",
    ),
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
