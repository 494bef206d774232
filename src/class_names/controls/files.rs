//! The parts of lists of files.

use crate::class_names::parts::{Part, Table};

control_parts! {}

pub const BOOTSTRAP: Table = &[];

pub const TAILWIND: Table = &[];
