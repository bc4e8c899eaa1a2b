//! The full state of a game, secrets included, and the rules that change it.

#[cfg(test)]
mod conformance;
#[cfg(test)]
pub(crate) mod fixture;
#[cfg(test)]
mod tests;
mod turn;

use std::iter;

use arrayvec::ArrayVec;
use turncoat_core::{Belief, Events, Game, IllegalMove, Role, Seat, Seats, Stream};

use crate::{
    Board, CARDS, Card, Dwarf, Event, Goal, Marks, Move, PrivateState, PublicState, Rules, SEATS,
    Tile, Tools, TurnRecord, View,
};

/// A game of Saboteur, from the deal to its end.
///
/// It holds every secret, so only a referee should have it. Play it through the [`Game`] trait.
#[derive(Clone, PartialEq)]
pub struct Saboteur {
    /// What all players can see.
    public: PublicState,
    /// What only each seat knows.
    private: ArrayVec<PrivateState, SEATS>,
    /// The shuffled deck. Its first `public.pile` cards are the draw pile, with the top card last.
    deck: [Card; CARDS],
    /// The cards that are out of play, face up or face down.
    discards: ArrayVec<Card, CARDS>,
    /// The card of each of [`Goal::ALL`]. The gold is the cross, and the stones are the two curves.
    goals: [Tile; Goal::ALL.len()],
    /// The active player's position in the order of turns.
    turn_position: usize,
    /// The winners, of whom there are none until the game is over.
    winners: Seats,
}

impl Saboteur {
    /// Whether `goal` is the gold.
    pub(crate) fn is_gold(&self, goal: Goal) -> bool {
        self.goals[goal.index()] == Tile::GOLD
    }

    /// The players who have `role`.
    pub(crate) fn members(&self, role: Dwarf) -> Seats {
        self.seats().such_that(|seat| self.role(seat) == role)
    }

    /// Every turn so far, oldest first.
    pub(crate) fn log(&self) -> &[TurnRecord] {
        &self.public.log
    }
}

/// The role cards before they are shuffled. The box's deal has one more than there are players.
fn role_cards(rules: Rules) -> ArrayVec<Dwarf, { SEATS + 1 }> {
    Dwarf::ALL.iter().flat_map(|&role| iter::repeat_n(role, rules.cards(role).into())).collect()
}

impl Game for Saboteur {
    type Rules = Rules;
    type Role = Dwarf;
    type Move = Move;
    type Event = Event;
    type View<'a> = View<'a>;
    type Marks = Marks;

    fn deal(rules: &Rules, fixed: &[Dwarf], mut chance: Stream, _: &mut Events<Event>) -> Self {
        let seats = Seats::all(rules.players());
        let mut deck = Card::DECK;
        let mut goals = [Tile::GOLD, Tile::CURVE_UP, Tile::CURVE_DOWN];
        let mut order: ArrayVec<Seat, SEATS> = seats.collect();
        let mut roles = role_cards(*rules);
        // The roles are shuffled last, so that games with any number of players and saboteurs get
        // the same deck and goals.
        chance.shuffle(&mut deck);
        chance.shuffle(&mut goals);
        chance.shuffle(&mut order);
        chance.deal(&mut roles, fixed, |&role| role);

        let hands = deck.rchunks(rules.hand_size());
        let private = seats.zip(hands).map(|(me, hand)| PrivateState {
            me,
            role: roles[me.index()],
            hand: hand.iter().copied().collect(),
            seen: [None; Goal::ALL.len()],
        });
        let public = PublicState {
            rules: *rules,
            round: 1,
            active: order.first().copied(),
            order,
            looking: None,
            board: Board::new(rules.field()),
            broken: [Tools::NONE; SEATS],
            pile: (CARDS - rules.players() * rules.hand_size()) as u8,
            log: ArrayVec::new(),
        };
        Self {
            public,
            private: private.collect(),
            deck,
            discards: ArrayVec::new(),
            goals,
            turn_position: 0,
            winners: Seats::NONE,
        }
    }

    #[inline]
    fn seats(&self) -> Seats {
        self.public.seats()
    }

    #[inline]
    fn decider(&self) -> Option<Seat> {
        self.public.active
    }

    #[inline]
    fn round(&self) -> u32 {
        self.public.round
    }

    #[inline]
    fn view(&self, seat: Seat) -> View<'_> {
        View { table: &self.public, own: &self.private[seat.index()] }
    }

    fn legal_moves(view: View<'_>, moves: &mut Vec<Move>) {
        view.list_moves(moves);
    }

    #[inline]
    fn apply(&mut self, choice: Move, events: &mut Events<Event>) -> Result<(), IllegalMove> {
        let seat = self.decider().ok_or(IllegalMove)?;
        if !self.view(seat).allows(choice) {
            return Err(IllegalMove);
        }
        self.make_move(seat, choice, events)
    }

    #[inline]
    fn witness(&self, event: &Event, seat: Seat) -> Option<Event> {
        event.is_seen_by(seat).then_some(*event)
    }

    #[inline]
    fn role(&self, seat: Seat) -> Dwarf {
        self.private[seat.index()].role
    }

    #[inline]
    fn winners(&self) -> Seats {
        self.winners
    }

    fn blank_belief(view: View<'_>) -> Belief<Dwarf> {
        let prior = view.table.rules.prior(view.own.role);
        let mut belief = Belief::default();
        for seat in view.others() {
            belief.weigh(seat, |role| match role {
                Dwarf::Saboteur => prior,
                Dwarf::Miner => 1.0 - prior,
            });
        }
        belief.settle(view.own.me, view.own.role);
        belief
    }
}
