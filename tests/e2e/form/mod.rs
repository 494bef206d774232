//! FormStepper.
