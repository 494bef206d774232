//! The parts of an input of several files.

use crate::class_names::parts::{Part, Table};

control_parts! {
    /// Where files can be dropped. It has `data-dragging` while some are held over it.
    drop_zone: DropZone = "yfs-drop-zone",
    /// The file input in the drop zone, which takes focus and is not meant to be seen.
    file_input: FileInput = "yfs-file-input",
    /// What looks like its button. It follows the input, whose focus it shows.
    file_button: FileButton = "yfs-file-button",
    /// The words beside that button.
    drop_text: DropText = "yfs-drop-text",
    /// The list of chosen files.
    file_list: FileList = "yfs-file-list",
    /// Each file in it.
    file_item: FileItem = "yfs-file",
    /// A file that breaks a rule, or whose upload has stopped.
    file_invalid: FileInvalid = "yfs-file-invalid",
    /// Around a file's name, size, status and progress.
    file_details: FileDetails = "yfs-file-details",
    /// A file's name.
    file_name: FileName = "yfs-file-name",
    /// A file's size.
    file_size: FileSize = "yfs-file-size",
    /// The words for how a file's upload stands.
    file_status: FileStatus = "yfs-file-status",
    /// The bar of an upload.
    file_progress: FileProgress = "yfs-file-progress",
}

pub const BOOTSTRAP: Table = &[
    (Part::DropZone, "position-relative d-flex flex-wrap align-items-center gap-3 p-3 border rounded bg-body-tertiary"),
    (Part::FileInput, "btn-check top-0 start-0 w-100 h-100"),
    (Part::FileButton, "btn bg-body border-secondary"),
    (Part::DropText, "text-body-secondary"),
    (Part::FileList, "list-group mt-2"),
    (Part::FileItem, "list-group-item d-flex flex-wrap align-items-center gap-2"),
    (Part::FileInvalid, "list-group-item-danger"),
    (Part::FileDetails, "col-12 col-sm d-flex flex-wrap align-items-baseline column-gap-2 text-break"),
    (Part::FileName, "fw-medium"),
    (Part::FileSize, "small text-body-secondary"),
    (Part::FileStatus, "small"),
    (Part::FileProgress, "w-100"),
];

pub const TAILWIND: Table = &[
    (
        Part::DropZone,
        "relative mt-1 flex flex-wrap items-center gap-3 rounded-lg border border-dashed border-gray-500 p-4 \
         data-dragging:border-solid data-dragging:bg-indigo-500/10 data-[state=disabled]:opacity-60 \
         data-[state=invalid]:border-red-600",
    ),
    (Part::FileInput, "peer absolute inset-0 size-full cursor-pointer opacity-0 disabled:cursor-not-allowed"),
    (
        Part::FileButton,
        "rounded-lg border border-gray-500 px-3 py-1.5 text-sm font-semibold outline-offset-2 outline-indigo-600 \
         peer-focus-visible:outline-2 dark:outline-indigo-300",
    ),
    (Part::DropText, "text-sm text-gray-600 dark:text-gray-300"),
    (Part::FileList, "mt-2 grid gap-2"),
    (
        Part::FileItem,
        "flex flex-wrap items-center justify-end gap-2 rounded-lg border border-gray-500/40 px-3 py-2 \
         data-[state=failed]:border-red-600 data-[state=invalid]:border-red-600",
    ),
    (Part::FileDetails, "flex min-w-0 grow basis-32 flex-wrap items-baseline gap-x-2 wrap-anywhere"),
    (Part::FileName, "font-medium"),
    (Part::FileSize, "text-sm text-gray-600 dark:text-gray-300"),
    (Part::FileStatus, "text-sm"),
    (
        Part::FileProgress,
        "mt-1 h-2 w-full overflow-hidden rounded-full bg-indigo-500/20 [&::-moz-progress-bar]:bg-indigo-500 \
         [&::-webkit-progress-bar]:bg-transparent [&::-webkit-progress-value]:bg-indigo-500",
    ),
];
