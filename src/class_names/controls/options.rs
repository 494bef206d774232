//! The parts of options and searchable selects.

use crate::class_names::parts::{Part, Table};

control_parts! {
    /// Around a checkbox or radio button and its words in a field with `cards`, in place of `input_choice`.
    option_card: OptionCard = "yfs-option-card",
    /// Around the label, note, hint and content of an option that has more than a label.
    option_body: OptionBody = "yfs-option-body",
    /// An option's note, such as its price.
    option_note: OptionNote = "yfs-option-note",
    /// An option's hint.
    option_hint: OptionHint = "yfs-option-hint",
    /// Around an option's own markup.
    option_content: OptionContent = "yfs-option-content",
    /// Around the options of a named group.
    option_group: OptionGroup = "yfs-option-group",
    /// The name of a group of options.
    option_group_label: OptionGroupLabel = "yfs-option-group-label",
    /// The “or” before an exclusive option.
    option_divider: OptionDivider = "yfs-option-divider",
    /// Around all of a searchable select but its label, hint and errors.
    combobox: Combobox = "yfs-combobox",
    /// Around its text box, its button and its popup.
    combobox_control: ComboboxControl = "yfs-combobox-control",
    /// The button that opens its list. It lies over the end of the text box.
    combobox_toggle: ComboboxToggle = "yfs-combobox-toggle",
    /// Around its list and its message.
    combobox_popup: ComboboxPopup = "yfs-combobox-popup",
    /// Its list, which scrolls.
    combobox_list: ComboboxList = "yfs-combobox-list",
    /// The name of a group in its list.
    combobox_group_label: ComboboxGroupLabel = "yfs-combobox-group-label",
    /// Each option in its list.
    combobox_option: ComboboxOption = "yfs-combobox-option",
    /// The option that the arrow keys have reached.
    combobox_option_active: ComboboxOptionActive = "yfs-combobox-option-active",
    /// The best match for what is typed, which Enter takes while no option is active.
    combobox_option_suggested: ComboboxOptionSuggested = "yfs-combobox-option-suggested",
    /// An option that is chosen.
    combobox_option_chosen: ComboboxOptionChosen = "yfs-combobox-option-chosen",
    /// An option that is disabled.
    combobox_option_disabled: ComboboxOptionDisabled = "yfs-combobox-option-disabled",
    /// The words in its popup, such as “No results”.
    combobox_message: ComboboxMessage = "yfs-combobox-message",
    /// The list of what is chosen, where several can be.
    chips: Chips = "yfs-chips",
    /// Each item of that list.
    chip: Chip = "yfs-chip",
    /// The button that removes one.
    chip_remove: ChipRemove = "yfs-chip-remove",
}

pub const BOOTSTRAP: Table = &[
    (Part::OptionCard, "d-flex gap-2 border rounded p-3 mb-2"),
    (Part::OptionBody, "d-flex flex-wrap flex-grow-1 justify-content-between column-gap-3"),
    (Part::OptionNote, "fw-semibold"),
    (Part::OptionHint, "w-100 small fw-normal text-body-secondary"),
    (Part::OptionContent, "w-100"),
    (Part::OptionGroup, "mb-2"),
    (Part::OptionGroupLabel, "small fw-semibold text-body-secondary my-1"),
    (Part::OptionDivider, "text-body-secondary mb-1"),
    (Part::ComboboxControl, "position-relative"),
    (Part::ComboboxToggle, "bg-transparent border-0 position-absolute top-0 end-0 h-100 px-3"),
    (Part::ComboboxPopup, "dropdown-menu show w-100 mt-1 py-1 shadow"),
    (Part::ComboboxList, "navbar-nav-scroll"),
    (Part::ComboboxGroupLabel, "dropdown-header fw-semibold"),
    (Part::ComboboxOption, "dropdown-item text-wrap py-2"),
    (Part::ComboboxOptionActive, "bg-primary-subtle border-start border-4 border-primary"),
    (Part::ComboboxOptionSuggested, "bg-body-secondary"),
    (Part::ComboboxOptionChosen, "fw-bold"),
    (Part::ComboboxOptionDisabled, "disabled"),
    (Part::ComboboxMessage, "dropdown-item-text text-body-secondary"),
    (Part::Chips, "list-unstyled d-flex flex-wrap gap-2 mt-2 mb-0"),
    (Part::Chip, "d-flex align-items-center gap-1 border rounded bg-body-tertiary px-2"),
    (Part::ChipRemove, "btn btn-sm border-0 focus-ring"),
];

pub const TAILWIND: Table = &[
    (
        Part::OptionCard,
        "mt-2 flex cursor-pointer gap-3 rounded-lg border border-gray-500 p-4 has-checked:border-indigo-600 \
         has-checked:bg-indigo-500/10 has-disabled:cursor-not-allowed has-disabled:border-dashed \
         dark:has-checked:border-indigo-300",
    ),
    (Part::OptionBody, "flex min-w-0 grow flex-wrap justify-between gap-x-4"),
    (Part::OptionNote, "font-semibold"),
    (Part::OptionHint, "w-full text-sm font-normal text-gray-600 dark:text-gray-300"),
    (Part::OptionContent, "w-full"),
    (Part::OptionGroupLabel, "mt-2 text-sm font-semibold text-gray-600 dark:text-gray-300"),
    (Part::OptionDivider, "py-1 text-gray-600 dark:text-gray-300"),
    (Part::ComboboxControl, "relative [&>input]:pe-10"),
    (
        Part::ComboboxToggle,
        "absolute inset-y-0 end-0 flex w-10 cursor-pointer items-center justify-center after:-mt-1 after:size-2 \
         after:rotate-45 after:border-r-2 after:border-b-2",
    ),
    (
        Part::ComboboxPopup,
        "absolute inset-x-0 top-full z-10 mt-1 rounded-lg border border-gray-500 bg-white shadow-lg dark:bg-gray-900",
    ),
    (Part::ComboboxList, "max-h-72 overflow-y-auto overscroll-contain p-1"),
    (Part::ComboboxGroupLabel, "px-3 pt-2 pb-1 text-sm font-semibold text-gray-600 dark:text-gray-300"),
    (Part::ComboboxOption, "cursor-pointer rounded-md px-3 py-2 hover:bg-gray-500/10"),
    (
        Part::ComboboxOptionActive,
        "bg-indigo-500/10 outline-2 -outline-offset-2 outline-indigo-600 dark:outline-indigo-300",
    ),
    (Part::ComboboxOptionSuggested, "bg-gray-500/10"),
    (Part::ComboboxOptionChosen, "font-bold"),
    (Part::ComboboxOptionDisabled, "opacity-60"),
    (Part::ComboboxMessage, "px-4 py-2 text-sm text-gray-600 dark:text-gray-300"),
    (Part::Chips, "mt-2 flex flex-wrap gap-2"),
    (Part::Chip, "flex items-center gap-1 rounded-lg bg-gray-500/15 px-3 py-1 text-sm"),
    (
        Part::ChipRemove,
        "-me-2 size-6 cursor-pointer rounded-md outline-indigo-600 hover:bg-gray-500/20 focus-visible:outline-2 \
         dark:outline-indigo-300",
    ),
];
