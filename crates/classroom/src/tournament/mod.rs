//! A class tournament: who enters it, and how the entrants stand.
//!
//! 1. [`Entries`] finds the entrants in the links and files that a teacher has collected.
//! 2. [`Entries::select`] makes a [`Setup`] of those who can play one game.
//! 3. The `turncoat-script` crate plays each [`Round`] of that setup.
//! 4. [`Standings`] adds the rounds up, ranks the entrants, and says how sure the ranking is.
//!
//! ```
//! use turncoat_classroom::tournament::Entries;
//!
//! let mut entries = Entries::default();
//! entries.add_file("ann.rhai", Ok("fn vote(view) { pick(view.others) }".to_owned()));
//! entries.add_links("Ben #/experiment/custom?game=werewolf&script=starter-2\nCho forgot hers");
//!
//! let selection = entries.select("werewolf", 1);
//! let setup = selection.setup?;
//! assert_eq!(setup.entrants[0].name, "Ben");
//! assert_eq!(setup.entrants[1].name, "ann");
//! assert!(selection.left_out[0].starts_with("Line 2"));
//! # Ok::<(), turncoat_core::Message>(())
//! ```

mod entries;
mod export;
mod file_names;
mod links;
mod namesakes;
mod ranking;
mod round;
mod score;
mod selection;
mod standings;
mod summary;

pub use entries::{Entries, MOST_ENTRANTS};
pub use round::{DEALS_PER_ROUND, DEFAULT_ROUNDS, MOST_ROUNDS, Round, ScoreSheet, Setup};
pub use selection::Selection;
pub use standings::Standings;

#[expect(deprecated, reason = "the released names stay at their released paths")]
pub use crate::compat::{Bill, DEALS, ROUNDS, Sheet};
