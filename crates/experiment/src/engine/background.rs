//! The uncounted games that keep a fixed role secret from opponents who remember.
//!
//! If the subject had the same role in every game of a set, such opponents would soon learn which
//! one it is. So nobody remembers a counted game. Each is followed by a background game, with
//! every role dealt freely, and the players learn from that one. They then come to each counted
//! game knowing what they would know at that place in an ordinary set.

use turncoat_core::catalog::Playable;
use turncoat_core::setting::{Scope, Settings};
use turncoat_core::{GameId, Message, Player, Referee, Seat, Seats};

use super::players::subject_players;
use super::seating::Seating;
use super::{Deals, Plan, set_games};
use crate::script;

/// Plays a point's background games.
pub(super) struct Background<G: Playable> {
    /// Who takes the subject's seats in them, in order of preference; empty if the subject does.
    ///
    /// A script or a learner can't forget a game, so a copy of it plays instead. A script that was
    /// written for one role may fail in another, and then its built-in player takes that game.
    substitutes: Vec<Vec<Player<G>>>,
    /// The referee of the background games, whose marks and scores are never read.
    referee: Referee<G>,
}

impl<G: Playable> Background<G> {
    /// Sets up the background games. It returns `None` if the point has no fixed role, or nobody
    /// who could learn of it.
    #[cold]
    pub fn new(
        settings: &Settings,
        deals: &Deals,
        seating: &mut Seating<G>,
        plan: &Plan,
    ) -> Result<Option<Self>, Message> {
        let Some(fixed) = deals.fixed.filter(|_| set_games(settings) > 1) else { return Ok(None) };
        if !seating.studies_subject(&deals.cards, fixed.role) {
            return Ok(None);
        }
        let scripts = match script::of(settings) {
            Some(script) => vec![Some(script), None],
            None if seating.subject_is_trainable() => vec![None],
            None => Vec::new(),
        };
        let top = Scope::new(settings);
        let substitutes = scripts
            .into_iter()
            .map(|script| subject_players(&top, script, deals.cards.seats, plan))
            .collect::<Result<_, _>>()?;
        Ok(Some(Self { substitutes, referee: Referee::default() }))
    }

    /// The seats that may remember a counted game.
    pub fn remembering(&self) -> Seats {
        if self.substitutes.is_empty() { Seats::NONE } else { Seats::only(Seat::SUBJECT) }
    }

    /// Starts a set of `games` with game `id`.
    pub fn meet(&mut self, id: GameId, games: u32) {
        for players in &mut self.substitutes {
            for (seat, player) in (0..).zip(players) {
                player.meet(id, Seat(seat), games);
            }
        }
    }

    /// The substitutes, which are trained and frozen along with the subject.
    pub fn players(&mut self) -> impl Iterator<Item = &mut Player<G>> {
        self.substitutes.iter_mut().flatten()
    }

    /// Plays the background game that follows the counted game `id`.
    pub fn play(
        &mut self,
        rules: &G::Rules,
        id: GameId,
        seating: &mut Seating<G>,
    ) -> Result<(), Message> {
        let referee = &mut self.referee;
        let mut attempt = |substitutes: Option<&mut Vec<Player<G>>>| {
            let mut game = referee.deal(rules, &[], id);
            let subject_seats = seating.subject_seats(&game);
            let mut lineup = seating.lineup(&game);
            if let Some(substitutes) = substitutes {
                lineup.seat(subject_seats, substitutes);
            }
            referee.play(&mut game, id, lineup, false).map(drop).map_err(Message::from)
        };
        let mut substitutes = self.substitutes.iter_mut();
        let mut outcome = attempt(substitutes.next());
        while outcome.is_err()
            && let Some(fallback) = substitutes.next()
        {
            outcome = attempt(Some(fallback));
        }
        outcome
    }
}
