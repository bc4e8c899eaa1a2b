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

    // Each role is a side of its own.
    fn side(self) -> usize {
        self.index()
    }
}

#[derive(Clone)]
pub struct Rules {
    /// The chance that the rumour names the spy.
    pub reliability: f64,
}

/// The whole state, which no agent ever sees.
#[derive(Clone, PartialEq)]
pub struct SpyHunt {
    pub spy: Seat,
    pub rumoured: Seat,
    /// The player whom each seat has accused so far, in seat order.
    pub accused: Vec<Seat>,
}

/// What one seat knows. It has no field for the spy's seat.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct View {
    pub me: Seat,
    pub card: Card,
    pub rumoured: Seat,
    pub is_my_turn: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Accusation {
    pub by: Seat,
    pub target: Seat,
}

impl Game for SpyHunt {
    type Rules = Rules;
    type Role = Card;
    type Move = Seat;
    type Event = Accusation;
    type View<'a> = View;
    type Marks = ();

    fn deal(rules: &Rules, fixed: &[Card], mut chance: Stream, _: &mut Events<Accusation>) -> Self {
        let mut cards = [Card::Citizen, Card::Citizen, Card::Spy];
        chance.deal(&mut cards, fixed, |card| *card);
        let spies = EVERYONE.such_that(|seat| cards[seat.index()] == Card::Spy);
        let spy = spies.first().expect("one card is the spy");

        let citizen = chance.pick(EVERYONE.without(spy)).expect("two cards are citizens");
        let rumoured = if chance.chance(rules.reliability) { spy } else { citizen };
        Self { spy, rumoured, accused: Vec::new() }
    }

    fn seats(&self) -> Seats {
        EVERYONE
    }

    fn decider(&self) -> Option<Seat> {
        self.seats().nth(self.accused.len())
    }

    fn round(&self) -> u32 {
        1
    }

    fn view(&self, me: Seat) -> View {
        let is_my_turn = self.decider() == Some(me);
        View { me, card: self.role(me), rumoured: self.rumoured, is_my_turn }
    }

    fn legal_moves(view: View, moves: &mut Vec<Seat>) {
        if view.is_my_turn {
            moves.extend(EVERYONE.without(view.me));
        }
    }

    fn apply(&mut self, target: Seat, events: &mut Events<Accusation>) -> Result<(), IllegalMove> {
        let by = self.decider().ok_or(IllegalMove)?;
        if !EVERYONE.without(by).contains(target) {
            return Err(IllegalMove);
        }
        self.accused.push(target);
        events.push(Accusation { by, target });
        Ok(())
    }

    // Every accusation is public.
    fn witness(&self, event: &Accusation, _: Seat) -> Option<Accusation> {
        Some(event.clone())
    }

    fn role(&self, seat: Seat) -> Card {
        if seat == self.spy { Card::Spy } else { Card::Citizen }
    }

    fn winners(&self) -> Seats {
        if self.decider().is_some() {
            return Seats::NONE;
        }
        let mut citizens = EVERYONE.without(self.spy);
        let is_caught = citizens.all(|citizen| self.accused[citizen.index()] == self.spy);
        if is_caught { EVERYONE.without(self.spy) } else { Seats::only(self.spy) }
    }

    fn blank_belief(view: View) -> Belief<Card> {
        // The default gives every seat an even chance of each role.
        let mut belief = Belief::default();
        belief.settle(view.me, view.card);
        if view.card == Card::Spy {
            for other in EVERYONE.without(view.me) {
                belief.settle(other, Card::Citizen);
            }
        }
        belief
    }
}
