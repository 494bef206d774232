//! Options and searchable selects, on a server.
