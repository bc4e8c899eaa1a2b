//! Tests that run the `turncoat` command as a user does. They are one binary, because linking many
//! is slow.
#![allow(clippy::unwrap_used)]

mod aiwolf;
mod command;
mod common;
mod docs;
#[cfg(unix)]
mod interrupt;
mod logs;
