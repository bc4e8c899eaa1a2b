//! What the page and its two web workers share.
//!
//! - [`batch`] has the messages that run an experiment. The engine worker understands only these.
//! - [`tools`] has the messages of the tools worker: replays, files, logs, scripts and tournaments.
//! - [`channel`] carries a message from one side to the other.
//! - [`language`] and [`encoding`] deal with text, on either side.

pub mod batch;
pub mod channel;
pub mod encoding;
mod failure;
pub mod language;
pub mod tools;

pub use failure::Failure;
