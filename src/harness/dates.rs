//! Part of the field harness.
