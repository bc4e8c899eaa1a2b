//! Estimators, which guess who the saboteurs are from what one player has seen.
//!
//! Each one converts with `into()` to the [`BeliefSource`] that [`turncoat_core::Player::new`] takes.
//!
//! | Type | Name in experiments | What it goes by |
//! |---|---|---|
//! | [`Flag`] | `flag` | Who has visibly worked against the miners |
//! | [`Nobody`] | `nobody` | Nothing at all |
//! | [`Oracle`] | `oracle` | Some true roles, which it is told at the deal |
//! | [`NoisyOracle`] | `noisy` | A role for every player, which may be wrong |
//! | [`Bayes`] | `bayes` | Every turn that the others take |

mod bayes;
pub(crate) mod clues;
mod flag;
mod nobody;
mod oracles;

use turncoat_core::BeliefSource;
use turncoat_core::oracles::{known, noisy};

use crate::Saboteur;
pub use bayes::Bayes;
pub use flag::Flag;
pub use nobody::Nobody;
pub use oracles::{NoisyOracle, Oracle};

turncoat_core::roster!(BeliefSource<Saboteur>: flag, nobody, known, noisy, bayes);
