//! Dates in three boxes, and times.
