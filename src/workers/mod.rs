//! The page's side of the web workers. Their own code is in the packages under `workers/`.
//!
//! [`pool`] starts and ends workers. The other modules each give them one kind of work: an
//! experiment's run, a replay, a tournament, or a single request.

pub mod latest_runs;
pub mod pool;
mod replay;
mod request;
mod runner;
mod tournament;

pub use replay::{SharedReplay, use_replay};
pub use request::{ask_tools, play_job};
pub use runner::{Phase, RunCommand, Snapshot, use_run};
pub use tournament::TournamentRunner;
