//! What the Bayes player goes by in one decision.

use turncoat_core::show::{name, percent};
use turncoat_core::{Seat, Stream, Turn, text, why};

use crate::agents::scores::{SeatScores, Suspicion};
use crate::{Prompt, Role, Statement, View, Werewolf};

/// How much a player of each role is worth to the village. The wolves' side is worth nothing.
const ROLE_WORTH: [(Role, f32); 4] =
    [(Role::Seer, 4.0), (Role::Medium, 1.5), (Role::Bodyguard, 1.5), (Role::Villager, 1.0)];

/// The view, the belief and the randomness for one decision.
pub(super) struct Context<'a> {
    /// What the seat knows.
    pub view: View<'a>,
    /// Whom the seat's estimator suspects.
    pub suspicion: Suspicion,
    /// How much each seat is expected to be worth to the village.
    pub worth: SeatScores,
    /// The seat's randomness.
    pub stream: &'a mut Stream,
}

impl<'a> Context<'a> {
    /// Asks the seat's estimator for its belief, and reads what the agent needs from it.
    #[inline]
    pub fn new(mut turn: Turn<'a, Werewolf>) -> Self {
        let belief = turn.belief();
        let worth = SeatScores::new(|seat| {
            ROLE_WORTH.iter().map(|&(role, worth)| worth * belief.chance(seat, role)).sum()
        });
        let suspicion = Suspicion::new(belief);
        Self { view: turn.view, suspicion, worth, stream: turn.stream }
    }

    /// The votes that the other players have declared against each seat. After a tie, they are the
    /// votes that were cast.
    pub fn votes_against(&self) -> SeatScores {
        let village = self.view.village;
        let ballots = match self.view.own.prompt {
            Some(Prompt::Revote) => &village.ballots,
            _ => &village.minutes.declared,
        };
        SeatScores::new(|seat| ballots.backers(seat).without(self.view.own.me).len() as f32)
    }

    /// The statement that claims `role`, unless the seat has made that claim already.
    pub fn new_claim(&self, role: Role) -> Option<Statement> {
        if self.view.has_claimed(role) {
            None
        } else {
            Some(Statement::ComingOut(self.view.own.me, role))
        }
    }

    /// Gives the belief and the votes as the figures behind a move.
    #[cold]
    pub fn explain(&self) {
        let votes = self.votes_against();
        let row = |seat: Seat| {
            vec![
                name(seat),
                percent(self.suspicion.wolf.of(seat)),
                percent(self.suspicion.wolf_side.of(seat)),
                votes.of(seat).to_string(),
            ]
        };
        why::figures(
            text!("Its belief"),
            vec![text!("Who"), text!("Wolf"), text!("Wolves' side"), text!("Votes against")],
            self.view.others().map(row),
        );
    }
}
