//! The tests that hold win rates and intervals against papers and formulas, over millions of games.
//!
//! `scripts/test quick` leaves this module out. Its games are seeded, so its figures change only if
//! some game's digits do, and the snapshots and the frozen links notice that in seconds.

mod coverage;
mod equilibrium;
mod estimators;
mod false_claims;
mod raiders;
mod saboteur;
mod tactics;
mod werewolf;
