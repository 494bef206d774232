//! The built-in types of input, one a file, each with its constructor. A page links only those that it calls.

mod checkbox;
mod checkbox_group;
mod choices;
mod cleaned;
mod date;
mod email;
mod file;
mod localised;
mod number;
mod one_of;
mod password;
mod repeat;
mod tel;
mod text;
mod text_area;
mod tick_box;
mod url;
