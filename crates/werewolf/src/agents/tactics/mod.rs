//! Naruse and Shiramatsu's six tactics for wolves, their estimate of which one the pack follows, and
//! their search that allows for its being wrong. `docs/tactics.md` has the method and our readings.
//!
//! Every choice is a function of a small [`board::Board`], so the players at the table and those in
//! a playout are the same code.

mod board;
mod costliest;
mod dealing;
mod estimate;
mod humans;
mod playout;
mod reasons;
pub(crate) mod searcher;
mod tactic;
pub(crate) mod tactician;
mod whispers;
mod wolves;

#[cfg(test)]
mod tests;

pub(crate) use tactic::{Tactic, Tactics};
use turncoat_core::catalog::Deal;
use turncoat_core::setting::Scope;
use turncoat_core::{Message, Role as _, message, text, tr};

use crate::{Role, SPEC};

/// Refuses a tactic, or the search over all six, in a village that lacks what it needs.
pub(crate) fn admit(agent: &str, table: &Scope<'_>, deal: &Deal) -> Result<(), Message> {
    let wanted = match agent {
        "searcher" => Tactics::ALL,
        "tactician" => tactician::fixed(table).into_iter().collect(),
        _ => return Ok(()),
    };
    for tactic in wanted {
        if let Some(role) = tactic.lacks(|role| deal.cards[role.index()].into()) {
            let needs = if role == Role::Werewolf {
                text!("second wolf")
            } else {
                tr(SPEC.roles[role.index()].label).to_ascii_lowercase()
            };
            return Err(message!(
                "tactic-needs",
                "The agent \"{agent}\" can't play tactic {tactic}: that needs a {needs}, and this \
                 village of {seats} has none. A standard village of 10 or more has all that the \
                 six tactics need.",
                agent,
                tactic = tr(tactic.choice().label),
                needs,
                seats = deal.seats
            ));
        }
    }
    Ok(())
}
