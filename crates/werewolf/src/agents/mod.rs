//! Ways to play.

mod bayes;
pub(crate) mod habit;
pub(crate) mod kasuka;
mod learning;
mod odds;
mod random;
pub(crate) mod sample;
pub(crate) mod solver;
pub(crate) mod tactics;

use turncoat_core::catalog::Deal;
use turncoat_core::setting::Scope;
use turncoat_core::{Agent, Message};

use crate::Werewolf;
use learning::{fixed, paper, talker};
use tactics::{searcher, tactician};

turncoat_core::roster!(Box<dyn Agent<Werewolf>>: sample, random, paper, fixed, talker, kasuka, bayes, habit, tactician, searcher, solver);

/// Refuses an agent at a table that lacks what it needs.
pub(crate) fn admit(agent: &str, table: &Scope<'_>, deal: &Deal) -> Result<(), Message> {
    if agent == solver::ENTRY.choice.name {
        solver::admit(deal)
    } else {
        tactics::admit(agent, table, deal)
    }
}
