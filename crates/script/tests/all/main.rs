//! The integration tests of `turncoat-script`. They form one binary, because linking is slow.
#![allow(clippy::unwrap_used)]

mod common;
mod faults;
mod fuzzing;
mod games;
mod generated;
mod headings;
mod language;
mod playing;
mod tournament;
