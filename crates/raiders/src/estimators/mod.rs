//! Estimators, which guess each player's faction from what one player has seen.
//!
//! Each one converts with `into()` to the [`BeliefSource`] that [`turncoat_core::Player::new`] takes.
//!
//! | Type | Name in experiments | What it goes by |
//! |---|---|---|
//! | [`OwnCards`] | `own` | What the player's own reasoning cards and the reveals prove |
//! | [`Oracle`] | `oracle` | Some true factions, which it is told at the deal |
//! | [`NoisyOracle`] | `noisy` | A faction for every player, which may be wrong |
//! | [`Bayes`] | `bayes` | Everything that the player sees |

mod bayes;
pub(crate) mod clues;
mod learning;
mod noisy;
mod oracle;
pub(crate) mod own;

use turncoat_core::BeliefSource;

use crate::Raiders;
pub use bayes::Bayes;
pub use noisy::NoisyOracle;
pub use oracle::{Oracle, Pair, WhichEnemy};
pub use own::OwnCards;

turncoat_core::roster!(BeliefSource<Raiders>: own, oracle, noisy, bayes);
