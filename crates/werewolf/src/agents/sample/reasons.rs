//! The rule behind a sample player's move. It speaks from a queue, so the rule may have fired turns ago.

use turncoat_core::show::names;
use turncoat_core::why;

use super::Sample;
use crate::{Move, Prompt, Role, Sentence, Species, Statement, View};

impl Sample {
    #[cold]
    pub(super) fn explain(&self, view: View<'_>, choice: Move) {
        let (role, prompt) = (view.own.role, view.own.prompt);
        let statement = match choice {
            Move::Say(Sentence::State(statement) | Sentence::Request(_, statement)) => {
                Some(statement)
            }
            Move::Say(_) => return,
            Move::Choose(_) => None,
        };
        match (statement, prompt) {
            (Some(Statement::ComingOut(..)), Some(Prompt::Whisper)) => {
                why!("The pack haggles until one poses as seer and one as medium.")
            }
            (Some(Statement::ComingOut(..)), _) if role == Role::Possessed => {
                why!("The possessed always claims seer on day 1.")
            }
            (Some(Statement::ComingOut(..)), _) => why!(
                "It claims by day {day}, and sooner if it has found a wolf or anyone claims its \
                 role.",
                day = self.claim_day
            ),
            (Some(Statement::Divined(..) | Statement::Identified(..)), _)
                if role.is_wolf_side() =>
            {
                why!("It makes up a result a day, and names no more wolves than there are.")
            }
            (Some(Statement::Divined(..) | Statement::Identified(..)), _) => {
                why!("It reports what it has found.")
            }
            (Some(Statement::Agree(_) | Statement::Disagree(_)), _) => {
                why!("Before it gives an estimate, it answers every earlier one of that player.")
            }
            (Some(Statement::Estimate(_, Role::Seer)), _) => {
                why!("It believes one seer who has not been caught lying.")
            }
            (Some(Statement::Estimate(_, Role::Possessed)), _) => {
                why!("A human who gives a false result must be the possessed.")
            }
            (Some(Statement::Divination(_)), _) => {
                why!("It asks the seer whom it believes to check its suspect.")
            }
            (Some(Statement::Attack(_)), _) | (_, Some(Prompt::Attack | Prompt::AttackRevote)) => {
                why!("It attacks a claimant if there is one, and spares the possessed.")
            }
            (_, Some(Prompt::Divine)) => {
                why!("It divines a rival first, and otherwise anyone new.")
            }
            (_, Some(Prompt::Guard)) => {
                why!("It guards the seer whom it believes, or else an unsuspected claimant.")
            }
            (_, Some(Prompt::Revote)) => {
                why!("After a tie it picks among the leaders, its suspects first.")
            }
            _ if role.is_wolf_side() => why!(
                "It votes against its rivals and those whom it has called wolves, or else any \
                 likely villager."
            ),
            _ if !(view.own.found(Species::Werewolf) & view.others()).is_empty()
                && role == Role::Seer =>
            {
                why!("It has found a wolf.")
            }
            _ if (self.suspects & view.others()).is_empty() => {
                why!("It suspects nobody, so it picks at random.")
            }
            _ => why!(
                "It suspects {suspects}, and among them follows the declared votes.",
                suspects = names(self.suspects & view.others())
            ),
        }
    }
}
