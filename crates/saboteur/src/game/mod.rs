//! The whole truth of a game, and its outside face.

#[cfg(test)]
mod audit;
#[cfg(test)]
pub(crate) mod scene;
#[cfg(test)]
mod tests;
mod turn;

use arrayvec::ArrayVec;
use turncoat_core::{Belief, Events, Game, IllegalMove, Role, Seat, Seats, Stream};

use crate::{
    Board, CARDS, Card, Dwarf, Event, Marks, Move, Private, Rules, SEATS, Table, Tile, Tools, View,
};

type Log = Events<Event>;

/// A round of Saboteur.
#[derive(Clone, PartialEq)]
pub struct Saboteur {
    table: Table,
    own: ArrayVec<Private, SEATS>,
    /// The first `table.pile` cards are the draw pile, with its top last.
    deck: [Card; CARDS],
    /// The cards out of play, face up or down.
    discards: ArrayVec<Card, CARDS>,
    /// The gold is the cross, and the stones are the curves.
    goals: [Tile; 3],
    /// The active player's place in the order of turns.
    place: usize,
    winners: Seats,
}

impl Saboteur {
    pub(crate) fn is_gold(&self, goal: crate::Goal) -> bool {
        self.goals[goal as usize] == Tile::CROSS
    }

    pub(crate) fn members(&self, role: Dwarf) -> Seats {
        self.seats().such_that(|seat| self.role(seat) == role)
    }
}

impl Game for Saboteur {
    type Rules = Rules;
    type Role = Dwarf;
    type Move = Move;
    type Event = Event;
    type View<'a> = View<'a>;
    type Marks = Marks;

    fn deal(rules: &Rules, fixed: &[Dwarf], mut chance: Stream, _: &mut Log) -> Self {
        let cards = Dwarf::ALL.iter().flat_map(|&role| (0..rules.cards(role)).map(move |_| role));
        let mut roles: ArrayVec<Dwarf, { SEATS + 1 }> = cards.collect();
        let (mut deck, mut goals) = (Card::DECK, [Tile::CROSS, Tile::CURVE_UP, Tile::CURVE_DOWN]);
        let mut order: ArrayVec<Seat, SEATS> = Seats::all(rules.players()).collect();
        // Roles come last, so that tables of any size and mix are dealt the same cards.
        chance.shuffle(&mut deck);
        chance.shuffle(&mut goals);
        chance.shuffle(&mut order);
        chance.deal(&mut roles, fixed, |&role| role);

        let hands = Seats::all(rules.players()).zip(roles).zip(deck.rchunks(rules.hand_size()));
        let own = hands.map(|((me, role), hand)| Private {
            me,
            role,
            hand: hand.iter().copied().collect(),
            seen: [None; 3],
        });
        let table = Table {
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
            table,
            own: own.collect(),
            deck,
            discards: ArrayVec::new(),
            goals,
            place: 0,
            winners: Seats::NONE,
        }
    }

    #[inline]
    fn seats(&self) -> Seats {
        self.table.seats()
    }

    #[inline]
    fn decider(&self) -> Option<Seat> {
        self.table.active
    }

    #[inline]
    fn round(&self) -> u32 {
        self.table.round
    }

    #[inline]
    fn view(&self, me: Seat) -> View<'_> {
        View { table: &self.table, own: &self.own[me.index()] }
    }

    fn legal_moves(view: View<'_>, moves: &mut Vec<Move>) {
        view.list_moves(moves);
    }

    #[inline]
    fn apply(&mut self, choice: Move, log: &mut Log) -> Result<(), IllegalMove> {
        let seat =
            self.decider().filter(|&seat| self.view(seat).allows(choice)).ok_or(IllegalMove)?;
        self.take_turn(seat, choice, log)
    }

    #[inline]
    fn witness(&self, event: &Event, seat: Seat) -> Option<Event> {
        event.is_seen_by(seat).then_some(*event)
    }

    #[inline]
    fn role(&self, seat: Seat) -> Dwarf {
        self.own[seat.index()].role
    }

    #[inline]
    fn winners(&self) -> Seats {
        self.winners
    }

    fn blank_belief(view: View<'_>) -> Belief<Dwarf> {
        let (mut belief, prior) = (Belief::default(), view.table.rules.prior(view.own.role));
        for seat in view.others() {
            belief.weigh(seat, |role| if role == Dwarf::Saboteur { prior } else { 1.0 - prior });
        }
        belief.settle(view.own.me, view.own.role);
        belief
    }
}
