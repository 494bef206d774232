//! Servers and drivers.
