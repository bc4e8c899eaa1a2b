//! Agents, which choose a player's moves.
//!
//! | Type | Name in experiments | How it plays |
//! |---|---|---|
//! | [`Heuristic`] | `heuristic` | By the paper's fixed rules |
//! | [`Random`] | `random` | Any legal move |

mod heuristic;
mod random;

use turncoat_core::Agent;

use crate::Raiders;
pub use heuristic::{Basis, Heuristic};
pub use random::Random;

turncoat_core::roster!(Box<dyn Agent<Raiders>>: heuristic, random);
