//! The reasons that kasuka gives for its moves.
//!
//! It speaks from a queue, so the part of its plan behind a sentence may have applied several
//! turns earlier. The reason is therefore worked out from the move itself.

use turncoat_core::show::percent;
use turncoat_core::why;

use super::{BluffRate, Kasuka, VillageSize};
use crate::{Move, Prompt, Role, Statement, View};

impl Kasuka {
    /// Gives the reason for `choice`.
    #[cold]
    pub(super) fn explain(&self, view: View<'_>, choice: Move) {
        match choice {
            Move::Say(sentence) => match sentence.statement() {
                Some(statement) => self.explain_statement(view, statement),
                None => self.explain_vote(view),
            },
            Move::Choose(_) => self.explain_target(view),
        }
    }

    fn explain_statement(&self, view: View<'_>, statement: Statement) {
        let role = view.own.role;
        let is_small = VillageSize::of(view) == VillageSize::Small;
        match statement {
            Statement::ComingOut(_, claim) => self.explain_claim(role, claim),
            Statement::Divined(..) if role.is_wolf_side() => {
                why!("It makes up a result on whoever looks most innocent.");
            }
            Statement::Divined(..) if is_small => {
                why!("It always names a wolf: the one that it found, or else its best guess.");
            }
            Statement::Divined(..) | Statement::Identified(..) => {
                why!("It reports what it has found.");
            }
            Statement::Estimate(..) if !is_small => why!(
                "Each morning it names three suspects. A hiding wolf names the three most innocent."
            ),
            Statement::Attack(_) => explain_attack(),
            _ if role == Role::Seer && is_last_day_of_small_village(view) => why!(
                "What it declares is part of its pose. Its real vote goes to the likeliest wolf."
            ),
            _ => self.explain_vote(view),
        }
    }

    fn explain_claim(&self, role: Role, claim: Role) {
        if claim.is_wolf_side() && role.is_wolf_side() {
            why!("A power play: a wolf and a possessed who know each other can outvote the rest.");
        } else if claim.is_wolf_side() {
            why!("It poses as one of the wolves' side, to turn their power play against them.");
        } else if role == Role::Werewolf {
            why!(
                "As a wolf it claims seer with a chance of {rate}, which its losses have set.",
                rate = percent(self.bluff_rate_this_game.map_or(0.0, BluffRate::chance))
            );
        } else {
            why!("Its script has it claim on day 1.");
        }
    }

    fn explain_target(&self, view: View<'_>) {
        match view.own.prompt {
            Some(Prompt::Attack | Prompt::AttackRevote) => explain_attack(),
            Some(Prompt::Divine) => why!("It divines its top suspect among those not yet divined."),
            Some(Prompt::Guard) => {
                why!("It guards whoever looks most innocent, trusted claimants first.");
            }
            Some(Prompt::Revote) => why!("After a tie it repeats its vote."),
            _ => self.explain_vote(view),
        }
    }

    fn explain_vote(&self, view: View<'_>) {
        let role = view.own.role;
        if role.is_wolf_side() && is_last_day_of_small_village(view) {
            why!("It goes against whoever is not its likely partner.");
        } else if self.memory.bluffs || role == Role::Possessed {
            why!("It goes against its own black, or else whoever looks most innocent.");
        } else if role == Role::Werewolf && VillageSize::of(view) == VillageSize::Large {
            why!("It goes against whoever looks most innocent, blacks first.");
        } else {
            why!("It goes against its top suspect, blacks first.");
        }
    }
}

fn explain_attack() {
    why!(
        "It attacks the claimant whom its script puts first, or else whoever looks most innocent."
    );
}

fn is_last_day_of_small_village(view: View<'_>) -> bool {
    VillageSize::of(view) == VillageSize::Small && view.village.day > 1
}
