//! The one labelled cheat: an estimator that is told roles, rightly or wrongly.

use crate::{Belief, Estimator, Game, Insight, Role, Seat, Seats, Stream};

/// Chooses whose roles a seat is told, from the whole game.
type Chooser<G> = Box<dyn Fn(&G, Seat, &mut Stream) -> Seats>;

/// What an oracle is told at the deal.
pub enum Tip<G> {
    /// The true roles of this many hidden seats, chosen at random.
    Known(usize),
    /// The true roles of seats that the game chooses.
    Chosen(Chooser<G>),
    /// A role for every hidden seat: the true one with this chance, else another side's.
    Noisy(f64),
}

/// Believes its [`Tip`] completely.
pub struct Oracle<G: Game> {
    tip: Tip<G>,
    /// Adds what is learned in play, and overrules a tip that play disproves.
    pub(crate) learner: Option<Box<dyn Estimator<G>>>,
    told: [Option<G::Role>; Seat::MAX],
    hidden: Seats,
    belief: Belief<G::Role>,
}

impl<G: Game> Oracle<G> {
    /// The insight of a seat that gets `tip`. Without a `learner` its belief never changes.
    pub fn insight(tip: Tip<G>, learner: Option<Box<dyn Estimator<G>>>) -> Insight<G> {
        let (told, hidden, belief) = ([None; Seat::MAX], Seats::NONE, Belief::default());
        Insight::Given(Box::new(Self { tip, learner, told, hidden, belief }))
    }

    pub(crate) fn brief(&mut self, game: &G, me: Seat, mut stream: Stream) {
        self.belief = G::blank_belief(game.view(me));
        self.hidden = self.belief.in_doubt(game.seats());
        self.told = [None; Seat::MAX];
        let seats = match &self.tip {
            Tip::Known(count) => stream.sample(self.hidden, *count),
            Tip::Chosen(choose) => choose(game, me, &mut stream) & self.hidden,
            Tip::Noisy(_) => self.hidden,
        };
        for seat in seats {
            let mut role = game.role(seat);
            if let Tip::Noisy(right) = self.tip {
                // Both draws are always made, so raising the chance only ever corrects a name.
                let wrong = self.wrong_role(seat, role, &mut stream);
                role = if stream.chance(right) { role } else { wrong };
            }
            self.told[seat.index()] = Some(role);
            self.belief.settle(seat, role);
        }
    }

    /// A role of another side that the seat could have, for all that the listener knows.
    fn wrong_role(&self, seat: Seat, truth: G::Role, stream: &mut Stream) -> G::Role {
        let mut wrong = G::Role::ALL
            .iter()
            .filter(|&&role| role.side() != truth.side() && self.belief.chance(seat, role) > 0.0);
        wrong.nth(stream.below(wrong.clone().count())).copied().unwrap_or(truth)
    }

    #[inline]
    pub(crate) fn estimate(&mut self, view: G::View<'_>) -> &Belief<G::Role> {
        if let Some(learner) = &mut self.learner {
            let learned = learner.estimate(view);
            for seat in self.hidden {
                match self.told[seat.index()] {
                    Some(role) if learned.chance(seat, role) > 0.0 => {
                        self.belief.settle(seat, role)
                    }
                    _ => self.belief.weigh(seat, |role| learned.chance(seat, role)),
                }
            }
        }
        &self.belief
    }
}
