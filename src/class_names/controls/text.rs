//! The parts of text boxes with extras, sliders and switches.

use crate::class_names::parts::{Part, Table};

control_parts! {}

pub const BOOTSTRAP: Table = &[];

pub const TAILWIND: Table = &[];
