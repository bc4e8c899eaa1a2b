//! The line of its script that kasuka is following. It speaks from a queue, so this is told afterwards.

use turncoat_core::show::percent;
use turncoat_core::why;

use super::{Kasuka, is_small};
use crate::{Move, Prompt, Role, Sentence, Statement, View};

impl Kasuka {
    #[cold]
    pub(super) fn explain(&self, view: View<'_>, choice: Move) {
        let (role, small) = (view.own.role, is_small(view));
        let said = if let Move::Say(Sentence::State(said) | Sentence::Request(_, said)) = choice {
            Some(said)
        } else {
            None
        };
        let last_day = small && view.village.day > 1;
        match (said, view.own.prompt) {
            (Some(Statement::ComingOut(_, claim)), _)
                if claim.is_wolf_side() && role.is_wolf_side() =>
            {
                why!(
                    "A power play: a wolf and a possessed who know each other can outvote the \
                     rest."
                )
            }
            (Some(Statement::ComingOut(_, claim)), _) if claim.is_wolf_side() => {
                why!("It poses as one of the wolves' side, to turn their power play against them.")
            }
            (Some(Statement::ComingOut(..)), _) if role == Role::Werewolf => why!(
                "As a wolf it claims seer with a chance of {rate}, which its losses have set.",
                rate = percent(self.marks.bluff_rate.unwrap_or(0.0))
            ),
            (Some(Statement::ComingOut(..)), _) => why!("Its script has it claim on day 1."),
            (Some(Statement::Divined(..)), _) if role.is_wolf_side() => {
                why!("It makes up a result on whoever looks most innocent.")
            }
            (Some(Statement::Divined(..)), _) if small => {
                why!("It always names a wolf: the one that it found, or else its best guess.")
            }
            (Some(Statement::Divined(..) | Statement::Identified(..)), _) => {
                why!("It reports what it has found.")
            }
            (Some(Statement::Estimate(..)), _) if !small => why!(
                "Each morning it names three suspects. A hiding wolf names the three most \
                 innocent."
            ),
            (Some(Statement::Attack(_)), _) | (_, Some(Prompt::Attack | Prompt::AttackRevote)) => {
                why!(
                    "It attacks the claimant whom its script puts first, or else whoever looks \
                     most innocent."
                )
            }
            (_, Some(Prompt::Divine)) => {
                why!("It divines its top suspect among those not yet divined.")
            }
            (_, Some(Prompt::Guard)) => {
                why!("It guards whoever looks most innocent, trusted claimants first.")
            }
            (_, Some(Prompt::Revote)) => why!("After a tie it repeats its vote."),
            _ if last_day && role.is_wolf_side() => {
                why!("It goes against whoever is not its likely partner.")
            }
            (Some(_), _) if last_day && role == Role::Seer => why!(
                "What it declares is part of its pose. Its real vote goes to the likeliest wolf."
            ),
            _ if self.game.bluffs || role == Role::Possessed => {
                why!("It goes against its own black, or else whoever looks most innocent.")
            }
            _ if role == Role::Werewolf && !small => {
                why!("It goes against whoever looks most innocent, blacks first.")
            }
            _ => why!("It goes against its top suspect, blacks first."),
        }
    }
}
