//! The parts of dates and times.

use crate::class_names::parts::{Part, Table};

control_parts! {
    /// Around the three boxes of a date.
    date_parts: DateParts = "yfs-date-parts",
    /// Around one of them and its label.
    date_part: DatePart = "yfs-date-part",
    /// The word Day, Month or Year.
    date_part_label: DatePartLabel = "yfs-date-part-label",
}

pub const BOOTSTRAP: Table = &[
    (Part::DateParts, "d-flex flex-wrap gap-2"),
    (Part::DatePart, "col-3 col-sm-2 flex-grow-1 flex-sm-grow-0"),
    (Part::DatePartLabel, "d-block small mb-1"),
];

pub const TAILWIND: Table = &[
    (Part::DateParts, "mt-1 flex flex-wrap gap-3"),
    (Part::DatePart, "w-16 data-[part=month]:w-20 data-[part=year]:w-20"),
    (Part::DatePartLabel, "block text-sm"),
];
