//! The roles that a village must have for each tactic to be played in it.

use turncoat_core::catalog::Deal;
use turncoat_core::{Choices, Message, Role as _, message, text, tr};

use crate::Role;
use crate::tactic::Tactic;

/// A role of which `tactic` needs more than the village has, given the `count` of each role.
pub(super) fn missing_role(tactic: Tactic, count: impl Fn(Role) -> usize) -> Option<Role> {
    let needed: &[Role] = match tactic {
        Tactic::Shield => &[Role::Seer, Role::Werewolf],
        Tactic::SellOut => &[Role::Seer, Role::Medium, Role::Werewolf],
        Tactic::BackPossessed | Tactic::RollMediums => &[Role::Seer, Role::Medium, Role::Possessed],
        Tactic::FakeMedium => &[Role::Medium],
        Tactic::Hide => &[],
    };
    // A tactic that needs a wolf needs a fellow, besides the wolf who plays it.
    let least = |role: Role| if role == Role::Werewolf { 2 } else { 1 };
    needed.iter().copied().find(|&role| count(role) < least(role))
}

/// Refuses the agent called `agent` if `tactic` cannot be played with the roles of `deal`.
pub(super) fn check(agent: &str, tactic: Tactic, deal: &Deal) -> Result<(), Message> {
    let needs = match missing_role(tactic, |role| deal.cards[role.index()].into()) {
        None => return Ok(()),
        Some(Role::Werewolf) => text!("second wolf"),
        Some(role) => tr(role.label()).to_ascii_lowercase(),
    };
    Err(message!(
        "tactic-needs",
        "The agent \"{agent}\" can't play tactic {tactic}: that needs a {needs}, and this village \
         of {seats} has none. A standard village of 10 or more has all that the six tactics need.",
        agent,
        tactic = tr(tactic.choice().label),
        needs,
        seats = deal.seats
    ))
}
