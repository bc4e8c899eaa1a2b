//! Ways to play.

mod bayes;
pub(crate) mod habit;
pub(crate) mod kasuka;
mod learning;
mod odds;
mod random;
pub(crate) mod sample;
pub(crate) mod tactics;

use turncoat_core::Agent;

use crate::Werewolf;
use learning::{fixed, paper, talker};
use tactics::{searcher, tactician};

turncoat_core::roster!(Box<dyn Agent<Werewolf>>: sample, random, paper, fixed, talker, kasuka, bayes, habit, tactician, searcher);
