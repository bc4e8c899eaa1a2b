//! The integration tests of the lab, as one binary because each binary is slow to link.
#![allow(clippy::unwrap_used)]

mod common;
mod coverage;
mod equilibrium;
mod estimators;
mod false_claims;
mod findings;
mod input;
mod raiders;
mod ranges;
mod registry;
mod replay;
mod results;
mod rosters;
mod runner;
mod saboteur;
mod seats;
mod snapshots;
mod tactics;
mod training;
mod unseated;
mod werewolf;
