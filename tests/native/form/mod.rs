//! What the compiler and the builders refuse.

mod compiler;
mod definitions;
mod mistakes;
