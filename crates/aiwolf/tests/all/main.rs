//! The crate's integration tests. They are one binary, because linking many is slow.
#![allow(clippy::unwrap_used)]

mod archives;
mod common;
mod contest_logs;
mod logs;
mod packets;
mod scoring;
mod spreadsheets;
mod talk;
mod versions;
mod wire;
