//! The integration tests of `turncoat-classroom`. They form one binary, because linking is slow.
#![allow(clippy::unwrap_used)]

mod common;
mod drafts;
mod entries;
mod lessons;
mod standings;
mod storage;
