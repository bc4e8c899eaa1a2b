//! The reasons that a sample player gives for its moves.
//!
//! It speaks from a queue, so the rule behind a sentence may have applied several turns earlier.
//! The reason is therefore worked out from the move itself.

use turncoat_core::show::names;
use turncoat_core::why;

use super::Sample;
use crate::{Move, Prompt, Role, Species, Statement, View};

impl Sample {
    /// Gives the reason for `choice`. Skip and Over have none.
    #[cold]
    pub(super) fn explain(&self, view: View<'_>, choice: Move) {
        match choice {
            Move::Say(sentence) => {
                if let Some(statement) = sentence.statement() {
                    self.explain_statement(view, statement);
                }
            }
            Move::Choose(_) => self.explain_target(view),
        }
    }

    fn explain_statement(&self, view: View<'_>, statement: Statement) {
        let role = view.own.role;
        match statement {
            Statement::ComingOut(..) if view.own.prompt == Some(Prompt::Whisper) => {
                why!("The pack haggles until one poses as seer and one as medium.");
            }
            Statement::ComingOut(..) if role == Role::Possessed => {
                why!("The possessed always claims seer on day 1.");
            }
            Statement::ComingOut(..) => why!(
                "It claims by day {day}, and sooner if it has found a wolf or anyone claims its \
                 role.",
                day = self.claim_day
            ),
            Statement::Divined(..) | Statement::Identified(..) if role.is_wolf_side() => {
                why!("It makes up a result a day, and names no more wolves than there are.");
            }
            Statement::Divined(..) | Statement::Identified(..) => {
                why!("It reports what it has found.");
            }
            Statement::Agree(_) | Statement::Disagree(_) => {
                why!("Before it gives an estimate, it answers every earlier one of that player.");
            }
            Statement::Estimate(_, Role::Seer) => {
                why!("It believes one seer who has not been caught lying.");
            }
            Statement::Estimate(_, Role::Possessed) => {
                why!("A human who gives a false result must be the possessed.");
            }
            Statement::Divination(_) => {
                why!("It asks the seer whom it believes to check its suspect.");
            }
            Statement::Attack(_) => explain_attack(),
            _ => self.explain_vote(view),
        }
    }

    fn explain_target(&self, view: View<'_>) {
        match view.own.prompt {
            Some(Prompt::Attack | Prompt::AttackRevote) => explain_attack(),
            Some(Prompt::Divine) => why!("It divines a rival first, and otherwise anyone new."),
            Some(Prompt::Guard) => {
                why!("It guards the seer whom it believes, or else an unsuspected claimant.");
            }
            Some(Prompt::Revote) => {
                why!("After a tie it picks among the leaders, its suspects first.")
            }
            _ => self.explain_vote(view),
        }
    }

    fn explain_vote(&self, view: View<'_>) {
        let role = view.own.role;
        let found_wolves = view.own.found(Species::Werewolf) & view.others();
        let suspects = self.suspects & view.others();
        if role.is_wolf_side() {
            why!(
                "It votes against its rivals and those whom it has called wolves, or else any \
                 likely villager."
            );
        } else if role == Role::Seer && !found_wolves.is_empty() {
            why!("It has found a wolf.");
        } else if suspects.is_empty() {
            why!("It suspects nobody, so it picks at random.");
        } else {
            why!(
                "It suspects {suspects}, and among them follows the declared votes.",
                suspects = names(suspects)
            );
        }
    }
}

fn explain_attack() {
    why!("It attacks a claimant if there is one, and spares the possessed.");
}
