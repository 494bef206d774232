//! What the compiler and the builders refuse.

mod compiler;
mod control_mistakes;
mod definitions;
mod mistakes;
mod nesting_mistakes;
mod own_type_mistakes;
mod puzzling_mistakes;
