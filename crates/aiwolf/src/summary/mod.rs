//! Ranks agents, teams and roles by their win rates over any number of games.
//!
//! A [`SummaryBuilder`] counts one game at a time, and gives a [`LogSummary`]. The size of a
//! summary depends on the names and on the files that were skipped, never on the number of games.
//! The crate's front page has an example.

mod builder;
mod columns;
mod log_summary;
mod results;
mod standing;
mod wins;

#[doc(hidden)]
#[expect(deprecated, reason = "programs written against version 0.1 look for them here")]
pub use crate::compat::{Ledger, Summary};
pub use builder::SummaryBuilder;
pub use log_summary::{LogSummary, SizeSummary, Skipped};
pub use results::Results;
pub use standing::Standing;
