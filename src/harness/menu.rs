//! Harnesses for menus.
