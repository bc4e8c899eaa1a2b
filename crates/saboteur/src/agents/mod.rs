//! Agents, which choose a player's moves. Each one can play both a miner and a saboteur.
//!
//! | Type | Name in experiments | How it plays |
//! |---|---|---|
//! | [`Paper`] | `paper` | By the paper's fixed rules |
//! | [`Colluder`] | `colluder` | Like [`Paper`], but miners signal to each other |
//! | [`Pact`] | `pact` | Like [`Paper`], but saboteurs find and spare each other |
//! | [`Skilled`] | `skilled` | With every kind of card, and towards the likeliest goal |
//! | [`Random`] | `random` | Any legal move |

mod colluder;
mod common;
mod pact;
mod paper;
mod random;
mod skilled;
#[cfg(test)]
mod tests;

use turncoat_core::Agent;

use crate::Saboteur;
pub use colluder::Colluder;
pub use pact::{Pact, PartnerSearch};
pub use paper::Paper;
pub use random::Random;
pub use skilled::Skilled;

turncoat_core::roster!(Box<dyn Agent<Saboteur>>: paper, colluder, pact, skilled, random);
