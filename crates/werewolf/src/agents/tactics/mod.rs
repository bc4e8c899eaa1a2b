//! The agents that play the wolves' six [tactics](crate::tactic::Tactic).
//!
//! "The paper" here is Masato Naruse and Shun Shiramatsu, *A Tactics Selection Method of Werewolf
//! Agents based on Monte Carlo Tree Search*. It names the tactics, estimates which of them the pack
//! follows, and searches in a way that allows for that estimate's being wrong.
//!
//! Every choice of a human or a wolf is a function of a small `Position`. So the players in a real
//! game and those in a playout of the search run the same code.
//!
//! | Files | What they hold |
//! |---|---|
//! | `position`, `claims` | They hold the public claims and reports, and which tactics fit them. |
//! | `humans`, `wolves` | They say how each side reports, votes and acts at night. |
//! | `plan`, `tactician` | They make an agent that keeps to one tactic. |
//! | `estimate`, `costliest` | They say which tactic is likeliest, and which is worst to miss. |
//! | `redeal`, `playout`, `searcher` | They make an agent that searches. |

mod claims;
mod costliest;
mod estimate;
mod humans;
mod plan;
mod playout;
mod position;
mod reasons;
mod redeal;
mod requirements;
pub(super) mod searcher;
mod searcher_options;
pub(super) mod tactician;
mod wolves;

#[cfg(test)]
mod tests;

pub use costliest::CostliestMistakes;
pub use estimate::Normalisation;
pub use playout::PlayoutPolicy;
pub use searcher::Searcher;
pub use searcher_options::{SearchMethod, SearchedDecisions, SearcherOptions};
pub use tactician::{PossessedClaim, TacticChoice, Tactician, TacticianOptions};
