//! The parts of rows of fields, sections, follow-ups and task lists.

use crate::class_names::parts::{Part, Table};

control_parts! {
    /// Around fields that share a row.
    field_row: FieldRow = "yfs-field-row",
    /// Around a section's title and fields.
    section: Section = "yfs-section",
    /// A section's title.
    section_title: SectionTitle = "yfs-section-title",
    /// Around the fields under an option. It holds none until the option is chosen.
    follow_up: FollowUp = "yfs-follow-up",
    /// The line that says how many tasks are complete.
    task_count: TaskCount = "yfs-task-count",
    /// The list of tasks.
    task_list: TaskList = "yfs-task-list",
    /// Each task.
    task: Task = "yfs-task",
    /// The button that opens a task.
    task_button: TaskButton = "yfs-task-button",
    /// A task's state.
    task_state: TaskState = "yfs-task-state",
    /// The note of a task's first step.
    task_note: TaskNote = "yfs-task-note",
}

pub const BOOTSTRAP: Table = &[
    (Part::Section, "mt-4"),
    (Part::SectionTitle, "h6 border-bottom pb-2 mb-3"),
    (Part::FollowUp, "border-start border-4 ms-2 ps-3"),
    (Part::TaskCount, "text-body-secondary"),
    (Part::TaskList, "list-group"),
    (Part::Task, "list-group-item d-flex flex-wrap align-items-center justify-content-between gap-1 py-3"),
    (Part::TaskButton, "btn btn-link stretched-link p-0 text-start"),
    (Part::TaskState, "badge text-body bg-body-secondary"),
    (Part::TaskNote, "w-100 small text-body-secondary"),
];

pub const TAILWIND: Table = &[
    (Part::Section, "mt-6"),
    (Part::SectionTitle, "mb-4 border-b border-gray-500/30 pb-2 font-semibold"),
    (Part::FollowUp, "ms-2 border-s-4 border-gray-500/30 ps-4 not-has-[.yfs-field]:hidden pt-2"),
    (Part::TaskCount, "mb-4 text-gray-600 dark:text-gray-300"),
    (Part::TaskList, "border-t border-gray-500/30"),
    (Part::Task, "relative flex flex-wrap items-center justify-between gap-1 border-b border-gray-500/30 py-3"),
    (
        Part::TaskButton,
        "cursor-pointer text-start text-indigo-700 underline after:absolute after:inset-0 dark:text-indigo-300",
    ),
    (
        Part::TaskState,
        "rounded-full bg-gray-500/10 px-3 py-1 text-sm font-semibold data-[state=done]:bg-green-500/20 \
         data-[state=error]:bg-red-500/20",
    ),
    (Part::TaskNote, "w-full text-sm text-gray-600 dark:text-gray-300"),
];
