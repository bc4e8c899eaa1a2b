//! Ways to play.

mod colluder;
mod pact;
mod paper;
mod plays;
mod random;
mod skilled;
#[cfg(test)]
mod tests;

use turncoat_core::Agent;

use crate::Saboteur;

turncoat_core::roster!(Box<dyn Agent<Saboteur>>: paper, colluder, pact, skilled, random);
