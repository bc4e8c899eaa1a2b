//! Parity, a game for other tests to play. Its rules can switch on one flaw at a time.
//!
//! Each of three players in turn says 0 or 1. The spy wins if the sum is odd, and the two citizens
//! win if it is even.

use std::sync::atomic::{AtomicU64, Ordering};

use turncoat_core::conformance::Audited;
use turncoat_core::{Belief, Events, Game, IllegalMove, Role, Seat, Seats, Stream};

const EVERYONE: Seats = Seats::all(3);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Card {
    Citizen,
    Spy,
}

impl Role for Card {
    const ALL: &'static [Self] = &[Self::Citizen, Self::Spy];

    fn index(self) -> usize {
        self as usize
    }

    fn side(self) -> usize {
        self.index()
    }
}

/// A mistake that the author of a game might make.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Flaw {
    /// The game is sound.
    None,
    /// Every view names the spy.
    ViewLeak,
    /// Every event names the spy.
    EventLeak,
    /// Saying 2 is offered, but refused.
    OffersIllegal,
    /// Saying 1 is accepted, but not offered.
    HidesLegal,
    /// The deal ignores the stream that it is given.
    Unseeded,
}

#[derive(Clone, PartialEq)]
pub struct Parity {
    flaw: Flaw,
    spy: Seat,
    /// The number that each player has said so far.
    said: Vec<u8>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct View {
    flaw: Flaw,
    me: Seat,
    is_deciding: bool,
    /// The spy's seat, if this seat knows it.
    spy: Option<Seat>,
}

/// The event of a player saying a number.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Said {
    number: u8,
    /// The spy's seat, under [`Flaw::EventLeak`].
    leaked_spy: Option<Seat>,
}

fn card_of(seat: Seat, spy: Option<Seat>) -> Card {
    if spy == Some(seat) { Card::Spy } else { Card::Citizen }
}

impl Game for Parity {
    type Rules = Flaw;
    type Role = Card;
    type Move = u8;
    type Event = Said;
    type View<'a> = View;
    type Marks = ();

    fn deal(&flaw: &Flaw, _: &[Card], mut chance: Stream, _: &mut Events<Said>) -> Self {
        static UNSEEDED_DEALS: AtomicU64 = AtomicU64::new(0);
        if flaw == Flaw::Unseeded {
            chance = Stream::new(UNSEEDED_DEALS.fetch_add(1, Ordering::Relaxed));
        }
        Self { flaw, spy: chance.pick(EVERYONE).unwrap(), said: Vec::new() }
    }

    fn seats(&self) -> Seats {
        EVERYONE
    }

    fn decider(&self) -> Option<Seat> {
        self.seats().nth(self.said.len())
    }

    fn round(&self) -> u32 {
        0
    }

    fn view(&self, me: Seat) -> View {
        let knows_spy = me == self.spy || self.flaw == Flaw::ViewLeak;
        let is_deciding = self.decider() == Some(me);
        View { flaw: self.flaw, me, is_deciding, spy: knows_spy.then_some(self.spy) }
    }

    fn legal_moves(view: View, moves: &mut Vec<u8>) {
        if !view.is_deciding {
            return;
        }
        match view.flaw {
            Flaw::OffersIllegal => moves.extend([0, 1, 2]),
            Flaw::HidesLegal => moves.push(0),
            _ => moves.extend([0, 1]),
        }
    }

    fn apply(&mut self, number: u8, events: &mut Events<Said>) -> Result<(), IllegalMove> {
        if self.decider().is_none() || number > 1 {
            return Err(IllegalMove);
        }
        self.said.push(number);
        let leaked_spy = (self.flaw == Flaw::EventLeak).then_some(self.spy);
        events.push(Said { number, leaked_spy });
        Ok(())
    }

    fn witness(&self, event: &Said, _: Seat) -> Option<Said> {
        Some(*event)
    }

    fn role(&self, seat: Seat) -> Card {
        card_of(seat, Some(self.spy))
    }

    fn winners(&self) -> Seats {
        if self.decider().is_some() {
            return Seats::NONE;
        }
        let is_odd = self.said.iter().sum::<u8>() % 2 == 1;
        if is_odd { Seats::only(self.spy) } else { EVERYONE.without(self.spy) }
    }

    fn blank_belief(view: View) -> Belief<Card> {
        let known = if view.spy.is_some() { EVERYONE } else { Seats::only(view.me) };
        let mut belief = Belief::default();
        for seat in known {
            belief.settle(seat, card_of(seat, view.spy));
        }
        belief
    }
}

impl Audited for Parity {
    fn lookalike(&self, seat: Seat, stream: &mut Stream) -> Self {
        let suspect = stream.pick(EVERYONE.without(seat)).unwrap();
        let spy = if seat == self.spy { seat } else { suspect };
        Self { spy, ..self.clone() }
    }

    fn before_disclosure(_: &[Said], _: Seat) -> Option<usize> {
        None
    }

    fn stray_move(&self, stream: &mut Stream) -> u8 {
        stream.below(4) as u8
    }

    fn invariants(&self) -> Result<(), String> {
        Ok(())
    }
}
