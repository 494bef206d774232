//! Stepper.
