//! Ways to play.

pub(crate) mod heuristic;
mod random;

use turncoat_core::Agent;

use crate::Raiders;

turncoat_core::roster!(Box<dyn Agent<Raiders>>: heuristic, random);
