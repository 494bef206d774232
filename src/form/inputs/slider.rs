//! One type of input.
