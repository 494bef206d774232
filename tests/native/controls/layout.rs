//! Layout, on a server.
