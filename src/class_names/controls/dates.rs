//! The parts of dates and times.

use crate::class_names::parts::{Part, Table};

control_parts! {}

pub const BOOTSTRAP: Table = &[];

pub const TAILWIND: Table = &[];
