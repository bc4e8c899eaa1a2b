//! An exact Bayesian estimator, for games with few enough deals to list them all.

use std::rc::Rc;

use super::clue::Clue;
use super::likelihoods::Likelihoods;
use super::traced::Traced;
use crate::{Belief, Estimator, Role, Seat, Seats, Stream};

/// One way in which the roles may have been dealt.
#[derive(Clone, Copy)]
struct PossibleDeal {
    /// The index of each seat's role.
    roles: [u8; Seat::MAX],
    /// A number in proportion to the chance of this deal, given the clues so far.
    weight: f64,
}

impl PossibleDeal {
    /// Returns the index of the role that `seat` has in this deal.
    #[inline]
    fn role_index(&self, seat: Seat) -> usize {
        usize::from(self.roles[seat.index()])
    }

    /// Returns the role that `seat` has in this deal.
    #[inline]
    fn role<R: Role>(&self, seat: Seat) -> R {
        R::ALL[self.role_index(seat)]
    }

    /// Returns the likelihood of `clue` if this deal is the true one.
    #[inline]
    fn likelihood(&self, clue: Clue, likelihoods: &Likelihoods) -> f64 {
        match clue {
            Clue::Act { by, context, act } => {
                likelihoods.act(context, act, self.role_index(by), None)
            }
            Clue::Aim { by, kind, at, .. } => {
                likelihoods.aim(kind, self.role_index(by), self.role_index(at), None)
            }
        }
    }
}

/// Appends to `deals` every way to complete `partial` by dealing to the `remaining` seats. `cards`
/// says how many cards of each role are left.
///
/// The weight of a deal is the number of orders of the cards that give it. That differs from one
/// deal to another only if a card is left over.
fn list_deals(
    mut remaining: Seats,
    cards: &mut [u8],
    partial: PossibleDeal,
    deals: &mut Vec<PossibleDeal>,
) {
    let Some(seat) = remaining.next() else {
        deals.push(partial);
        return;
    };
    for role in 0..cards.len() {
        if cards[role] > 0 {
            let mut extended = partial;
            extended.weight *= f64::from(cards[role]);
            extended.roles[seat.index()] = role as u8;
            cards[role] -= 1;
            list_deals(remaining, cards, extended, deals);
            cards[role] += 1;
        }
    }
}

/// What the estimator needs in order to read the events of the current game.
struct CurrentGame<G: Traced> {
    /// The estimator's own seat, whose clues tell it nothing new.
    own_seat: Seat,
    /// What the game remembers of its earlier events.
    trail: G::Trail,
    /// How likely each role is to give each clue.
    likelihoods: Rc<Likelihoods>,
}

/// An estimator that keeps a weight for every possible deal, and multiplies it by the likelihood of
/// each clue. It treats the clues as independent, given the deal.
pub struct Deduction<G: Traced> {
    /// The game in progress, or `None` before the first game.
    current: Option<CurrentGame<G>>,
    /// The deals that have not been ruled out.
    deals: Vec<PossibleDeal>,
    /// The belief as it was last worked out.
    belief: Belief<G::Role>,
}

impl<G: Traced> Default for Deduction<G> {
    fn default() -> Self {
        Self { current: None, deals: Vec::new(), belief: Belief::default() }
    }
}

impl<G: Traced> Estimator<G> for Deduction<G> {
    fn begin(&mut self, view: G::View<'_>, _: Stream) {
        let (seats, own_seat, own_role) = G::table(view);
        let mut cards: Vec<u8> = G::Role::ALL.iter().map(|&role| G::cards(view, role)).collect();
        cards[own_role.index()] -= 1;

        // Every seat starts with the estimator's own role, and all the others are then dealt one.
        let undealt = PossibleDeal { roles: [own_role.index() as u8; Seat::MAX], weight: 1.0 };
        self.deals.clear();
        list_deals(seats.without(own_seat), &mut cards, undealt, &mut self.deals);

        let trail = G::trail(view);
        self.current = Some(CurrentGame { own_seat, trail, likelihoods: G::likelihoods(view) });
    }

    fn listens(&self) -> bool {
        true
    }

    fn observe(&mut self, event: &G::Event) {
        let Some(CurrentGame { own_seat, trail, likelihoods }) = &mut self.current else { return };
        G::read(trail, event, &mut |clue| {
            if clue.by() != *own_seat {
                for deal in &mut self.deals {
                    deal.weight *= deal.likelihood(clue, likelihoods);
                }
            }
        });
    }

    fn estimate(&mut self, view: G::View<'_>) -> &Belief<G::Role> {
        let (seats, _, _) = G::table(view);
        self.deals
            .retain(|deal| seats.into_iter().all(|seat| G::may_be(view, seat, deal.role(seat))));

        // The weights are rescaled to add up to 1, so that a long game can't make them underflow.
        let total: f64 = self.deals.iter().map(|deal| deal.weight).sum();
        for deal in &mut self.deals {
            deal.weight /= total;
        }

        for seat in seats {
            self.belief.weigh(seat, |role| {
                let matching = self.deals.iter().filter(|deal| deal.role::<G::Role>(seat) == role);
                matching.map(|deal| deal.weight).sum::<f64>() as f32
            });
        }
        &self.belief
    }
}
