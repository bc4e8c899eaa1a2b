//! A three-seat game with flaws to switch on, which shows that the conformance suite can fail.

use turncoat_core::conformance::{Audited, check};
use turncoat_core::*;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Spy(bool);

impl Role for Spy {
    const ALL: &'static [Self] = &[Self(false), Self(true)];

    fn index(self) -> usize {
        self.0.into()
    }

    fn side(self) -> usize {
        self.index()
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Flaw {
    None,
    ViewLeak,
    EventLeak,
    OffersIllegal,
    HidesLegal,
    Unseeded,
}

/// Each seat in turn says 0 or 1. The spy wins if the sum is odd.
#[derive(Clone, PartialEq)]
struct Parity {
    flaw: Flaw,
    spy: Seat,
    said: Vec<u8>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
struct View {
    flaw: Flaw,
    me: Seat,
    deciding: bool,
    spy: Option<Seat>,
}

impl Game for Parity {
    type Rules = Flaw;
    type Role = Spy;
    type Move = u8;
    type Event = (u8, Option<Seat>);
    type View<'a> = View;
    type Marks = ();

    fn deal(&flaw: &Flaw, _: &[Spy], mut chance: Stream, _: &mut Events<Self::Event>) -> Self {
        static DEALS: std::sync::atomic::AtomicU64 = std::sync::atomic::AtomicU64::new(0);
        if flaw == Flaw::Unseeded {
            chance = Stream::new(DEALS.fetch_add(1, std::sync::atomic::Ordering::Relaxed));
        }
        Self { flaw, spy: Seat(chance.roll(3) - 1), said: Vec::new() }
    }

    fn seats(&self) -> Seats {
        Seats::all(3)
    }

    fn decider(&self) -> Option<Seat> {
        self.seats().nth(self.said.len())
    }

    fn round(&self) -> u32 {
        0
    }

    fn view(&self, me: Seat) -> View {
        let spy = (me == self.spy || self.flaw == Flaw::ViewLeak).then_some(self.spy);
        View { flaw: self.flaw, me, deciding: self.decider() == Some(me), spy }
    }

    fn legal_moves(view: View, moves: &mut Vec<u8>) {
        let count = match view.flaw {
            _ if !view.deciding => 0,
            Flaw::OffersIllegal => 3,
            Flaw::HidesLegal => 1,
            _ => 2,
        };
        moves.extend(0..count);
    }

    fn apply(&mut self, bit: u8, events: &mut Events<Self::Event>) -> Result<(), IllegalMove> {
        self.decider().filter(|_| bit < 2).ok_or(IllegalMove)?;
        self.said.push(bit);
        events.push((bit, (self.flaw == Flaw::EventLeak).then_some(self.spy)));
        Ok(())
    }

    fn witness(&self, event: &Self::Event, _: Seat) -> Option<Self::Event> {
        Some(*event)
    }

    fn role(&self, seat: Seat) -> Spy {
        Spy(seat == self.spy)
    }

    fn winners(&self) -> Seats {
        let odd = self.said.iter().sum::<u8>() % 2 == 1;
        self.seats().such_that(|seat| self.decider().is_none() && self.role(seat).0 == odd)
    }

    fn blank_belief(view: View) -> Belief<Spy> {
        let mut belief = Belief::default();
        for seat in Seats::all(3).such_that(|seat| seat == view.me || view.spy.is_some()) {
            belief.settle(seat, Spy(view.spy == Some(seat)));
        }
        belief
    }
}

impl Audited for Parity {
    fn lookalike(&self, seat: Seat, stream: &mut Stream) -> Self {
        let suspect = stream.pick(self.seats().without(seat)).filter(|_| seat != self.spy);
        Self { spy: suspect.unwrap_or(seat), ..self.clone() }
    }

    fn before_disclosure(_: &[Self::Event], _: Seat) -> Option<usize> {
        None
    }

    fn stray_move(&self, stream: &mut Stream) -> u8 {
        stream.roll(4) - 1
    }

    fn invariants(&self) -> Result<(), String> {
        Ok(())
    }
}

#[test]
fn the_suite_passes_a_sound_game_and_names_each_flaw() {
    assert_eq!(check::<Parity>(&Flaw::None, 1, 50), Ok(()));
    for (flaw, failure) in [
        (Flaw::ViewLeak, "a view leaks"),
        (Flaw::EventLeak, "an event leaks"),
        (Flaw::OffersIllegal, "offered"),
        (Flaw::HidesLegal, "not offered"),
        (Flaw::Unseeded, "replay differs"),
    ] {
        let found = check::<Parity>(&flaw, 1, 50).unwrap_err();
        assert!(found.contains(failure), "{flaw:?}: {found}");
    }
}

#[test]
fn an_illegal_move_is_a_fault_that_names_its_game_and_seat() {
    let mut players = [(); 3].map(|()| {
        Player::new(Box::new(Uniform::<Parity>::default()), Oracle::insight(Tip::Known(0), None))
    });
    let mut referee = Referee::<Parity>::default();
    let fault = (0..20).find_map(|number| {
        let id = GameId { seed: 1, number };
        let mut game = referee.deal(&Flaw::OffersIllegal, &[], id);
        let mut lineup = Lineup::default();
        lineup.seat(game.seats(), &mut players);
        referee.play(&mut game, id, lineup, false).err()
    });
    let fault = fault.unwrap();
    let (game, seat) = (fault.id.number + 1, fault.seat.0 + 1);
    let expected = format!("Game {game} of seed 1 stopped at seat {seat}. 2 is illegal.");
    assert_eq!(Message::from(fault).to_string(), expected);
}

#[test]
fn scores_follow_their_formulas() {
    let mut belief = Belief::default();
    belief.weigh(Seat(1), |role: Spy| if role.0 { 3.0 } else { 1.0 });
    let mut score = Score::default();
    score.add(&belief, &Belief::default(), Seats::only(Seat(1)), |_| Spy(true));
    assert_eq!(score.accuracy(), Some((0.75 - 0.5) / (1.0 - 0.5)));
    assert_eq!(score.brier(), Some(2.0 * 0.25 * 0.25));
}

#[test]
fn nonsense_weights_still_give_a_distribution() {
    for weight in [0.0, -1.0, f32::NAN, f32::INFINITY, f32::MIN_POSITIVE / 8.0] {
        let mut belief = Belief::default();
        belief.weigh(Seat(0), |_: Spy| weight);
        assert_eq!(belief.chance(Seat(0), Spy(true)), 0.5);
    }
}
