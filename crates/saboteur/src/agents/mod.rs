//! Ways to play.

mod colluder;
mod pact;
pub(crate) mod paper;
mod plays;
mod random;
pub(crate) mod skilled;
#[cfg(test)]
mod tests;

use turncoat_core::Agent;

use crate::Saboteur;

turncoat_core::roster!(Box<dyn Agent<Saboteur>>: paper, colluder, pact, skilled, random);
