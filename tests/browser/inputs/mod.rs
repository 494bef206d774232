//! The contract that every type of input keeps, whether it is built in or comes from another crate.

pub mod case;
pub mod clauses;
mod colour;
mod contract;
pub mod entry;
mod handle;
mod own_types;
pub pub mod page;
mod table;

use std::fmt::Debug;

/// A panic in wasm drops no fixture, so one broken input would fail the others. These tests return their failures.
pub type Outcome<T = ()> = Result<T, Box<dyn std::error::Error>>;

fn expect<A: Debug + PartialEq<E>, E: Debug>(what: &str, actual: A, expected: E) -> Outcome {
    if actual == expected { Ok(()) } else { Err(format!("{what}: expected {expected:?}, found {actual:?}").into()) }
}
