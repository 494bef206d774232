//! The axum example in demo/server, under a strict Content Security Policy.

mod example;
mod journeys;
mod plain;
mod proxy;
mod requests;
mod store;
mod visit;
