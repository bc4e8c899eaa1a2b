//! The integration tests of the core crate, in one binary.
#![allow(clippy::unwrap_used)]

mod belief;
mod compat;
mod conformance;
mod evidence;
mod learning;
mod parity;
mod referee;
mod search;
mod solver;
mod stats;
mod stream;
