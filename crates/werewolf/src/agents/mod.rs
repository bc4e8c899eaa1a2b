//! Ways to play.

mod learning;
mod random;
mod sample;

use turncoat_core::Agent;

use crate::Werewolf;
use learning::{fixed, paper, talker};

turncoat_core::roster!(Box<dyn Agent<Werewolf>>: sample, random, paper, fixed, talker);
