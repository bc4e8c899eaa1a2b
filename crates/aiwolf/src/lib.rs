//! Reads the game logs of the [AIWolf](http://aiwolf.org) platform, and speaks its wire protocol.
//!
//! AIWolf is a contest in which programs play Werewolf. Its server talks to each program over TCP,
//! and writes a log of every game. This crate opens no file and no socket: the caller brings the
//! bytes, so the same code serves the page and the command.
//!
//! | Module | Job |
//! |---|---|
//! | [`archive`] | Finds the logs in a plain, gzipped, zip or tar file. |
//! | [`log`] | Reads one log into the record of its game. |
//! | [`talk`] | Reads and writes what the players say. |
//! | [`summary`] | Ranks agents, teams and roles by their win rates over many games. |
//! | [`scoring`] | Measures how well Turncoat's estimators tell the roles in recorded games. |
//! | [`replay`] | Turns a recorded game into steps that a person can watch. |
//! | [`wire`] | Plays either end of the protocol, as the server or as a client. |
//!
//! The repository's `docs/reference/aiwolf.md` and `docs/reference/aiwolf-games.md` give the formats and the limits.
//!
//! # Examples
//!
//! This reads the log of a game in which three players execute the wolf on the first day, and
//! prints its summary.
//!
//! ```
//! use turncoat_aiwolf::log::Log;
//! use turncoat_aiwolf::summary::SummaryBuilder;
//!
//! let text = "\
//! 0,status,1,SEER,ALIVE,oak
//! 0,status,2,WEREWOLF,ALIVE,ash
//! 0,status,3,VILLAGER,ALIVE,elm
//! 0,divine,1,2,WEREWOLF
//! 1,status,1,SEER,ALIVE,oak
//! 1,status,2,WEREWOLF,ALIVE,ash
//! 1,status,3,VILLAGER,ALIVE,elm
//! 1,talk,0,0,1,DIVINED Agent[02] WEREWOLF
//! 1,vote,1,2
//! 1,vote,2,1
//! 1,vote,3,2
//! 1,execute,2,WEREWOLF
//! 2,status,1,SEER,ALIVE,oak
//! 2,status,2,WEREWOLF,DEAD,ash
//! 2,status,3,VILLAGER,ALIVE,elm
//! 2,result,2,0,VILLAGER";
//!
//! let mut builder = SummaryBuilder::default();
//! builder.add_log(&Log::read(text)?);
//! let summary = builder.summarise(Vec::new());
//!
//! println!("{}", summary.finding());
//! for agent in &summary.agents {
//!     println!("{} won {} of {}.", agent.name, agent.wins, agent.games);
//! }
//!
//! assert_eq!(summary.village_wins, 1);
//! assert_eq!(summary.agents[2].name, "ash");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

pub mod archive;
mod compat;
mod fingerprint;
pub mod log;
pub mod replay;
pub mod scoring;
pub mod summary;
pub mod talk;
mod village;
pub mod wire;

#[doc(hidden)]
pub use compat::film;
