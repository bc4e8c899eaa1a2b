//! The integration tests of the lab, as one binary because each binary is slow to link.
#![allow(clippy::unwrap_used)]

mod catalogue;
mod chart_csv;
mod claims;
mod common;
mod findings;
mod headings;
mod input;
mod many_games;
mod pins;
mod ranges;
mod registry;
mod replay;
mod results;
mod rosters;
mod runner;
mod seats;
mod setup_guides;
mod snapshots;
mod training;
mod unseated;
