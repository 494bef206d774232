//! Ready classes for CSS frameworks.
