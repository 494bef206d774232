//! Files, on a server.
