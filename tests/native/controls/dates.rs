//! Dates and times, on a server.
