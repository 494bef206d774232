//! Validation on a server.
