//! The built-in estimators, which turn what a seat has seen into a belief about each player's role.
//!
//! | Type | Name in experiments | What it goes by |
//! |---|---|---|
//! | [`Bayes`] | `bayes` | It weighs claims, reports, talk, votes and attacks. |
//! | [`Kasuka`] | `kasuka`, `logged` | It counts how much each player talks on five topics. |
//!
//! Any estimator fits any of the [`agents`](crate::agents) that act on a belief. The estimators
//! `oracle` and `noisy` are simply told roles, and are made with
//! [`BeliefSource::from_oracle`](turncoat_core::BeliefSource::from_oracle) as in every game.
//!
//! ```
//! use turncoat_core::{BeliefSource, Player};
//! use turncoat_werewolf::{agents, estimators};
//!
//! // This estimator stops using its rehearsed models after a quarter of a set, not half.
//! let mut options = estimators::KasukaOptions::default();
//! options.switch = 0.25;
//! let insight = BeliefSource::from_estimator(estimators::Kasuka::new(options));
//! let player = Player::new(Box::new(agents::Bayes::new()), insight);
//! ```

pub(crate) mod bayes;
pub(crate) mod kasuka;

pub use bayes::Bayes;
pub use kasuka::{Kasuka, KasukaOptions};
