//! The oracle: a source of beliefs that is told roles, rightly or wrongly.

use crate::{Belief, Estimator, Game, Role, Seat, Seats, Stream};

/// A function that looks at the whole game, and chooses whose roles the given seat is told.
type SeatChooser<G> = Box<dyn Fn(&G, Seat, &mut Stream) -> Seats>;

/// What an [`Oracle`] is told at the deal.
pub enum OracleKind<G> {
    /// It is told the true roles of this many hidden seats, chosen at random.
    Known(usize),
    /// It is told the true roles of the hidden seats that this function chooses. The function is
    /// given the game, the oracle's own seat and a stream.
    Chosen(SeatChooser<G>),
    /// It is told a role for every hidden seat. Each is the true role with this chance, and
    /// otherwise a role of another side.
    Noisy(f64),
}

/// A source of beliefs that is told roles at the deal, and believes them completely.
///
/// An oracle cheats on purpose: it measures how much knowing the roles is worth. Create one with
/// [`BeliefSource::from_oracle`](crate::BeliefSource::from_oracle).
pub struct Oracle<G: Game> {
    /// What the oracle is told.
    kind: OracleKind<G>,
    /// An estimator that adds what is learned in play, and overrules a role that play disproves.
    pub(crate) estimator: Option<Box<dyn Estimator<G>>>,
    /// The role that the oracle was told for each seat in this game.
    told: [Option<G::Role>; Seat::MAX],
    /// The seats whose roles the rules hide from the oracle's seat.
    hidden: Seats,
    /// The belief as it was last worked out.
    belief: Belief<G::Role>,
}

impl<G: Game> Oracle<G> {
    /// Creates an oracle that has not been told anything yet.
    pub(crate) fn new(kind: OracleKind<G>, estimator: Option<Box<dyn Estimator<G>>>) -> Self {
        Self {
            kind,
            estimator,
            told: [None; Seat::MAX],
            hidden: Seats::NONE,
            belief: Belief::default(),
        }
    }

    /// Starts a game in `own_seat`, and reads from it the roles that the oracle is told.
    pub(crate) fn begin(&mut self, game: &G, own_seat: Seat, mut stream: Stream) {
        self.belief = G::blank_belief(game.view(own_seat));
        self.hidden = self.belief.in_doubt(game.seats());
        self.told = [None; Seat::MAX];
        let told_seats = match &self.kind {
            OracleKind::Known(count) => stream.sample(self.hidden, *count),
            OracleKind::Chosen(choose) => choose(game, own_seat, &mut stream) & self.hidden,
            OracleKind::Noisy(_) => self.hidden,
        };
        for seat in told_seats {
            let mut role = game.role(seat);
            if let OracleKind::Noisy(chance_right) = self.kind {
                // Both draws are always made, so a higher chance only ever corrects a role.
                let wrong_role = self.draw_wrong_role(seat, role, &mut stream);
                if !stream.chance(chance_right) {
                    role = wrong_role;
                }
            }
            self.told[seat.index()] = Some(role);
            self.belief.settle(seat, role);
        }
    }

    /// Draws a role of another side that `seat` could have, for all that the oracle's seat knows.
    /// It returns the true role if there is no such role.
    fn draw_wrong_role(&self, seat: Seat, true_role: G::Role, stream: &mut Stream) -> G::Role {
        let mut candidates = G::Role::ALL.iter().filter(|&&role| {
            role.side() != true_role.side() && self.belief.chance(seat, role) > 0.0
        });
        let drawn = stream.below(candidates.clone().count());
        candidates.nth(drawn).copied().unwrap_or(true_role)
    }

    /// Returns the current belief.
    #[inline]
    pub(crate) fn estimate(&mut self, view: G::View<'_>) -> &Belief<G::Role> {
        if let Some(estimator) = &mut self.estimator {
            let learned = estimator.estimate(view);
            for seat in self.hidden {
                if let Some(role) = self.told[seat.index()]
                    && learned.chance(seat, role) > 0.0
                {
                    self.belief.settle(seat, role);
                } else {
                    self.belief.weigh(seat, |role| learned.chance(seat, role));
                }
            }
        }
        &self.belief
    }
}
