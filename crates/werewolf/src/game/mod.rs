//! The whole truth of a game, and its outside face.

mod day;
mod session;
mod voting;

#[cfg(test)]
mod audit;
#[cfg(test)]
pub(crate) mod script;
#[cfg(test)]
mod tests;

use turncoat_core::{Belief, Events, Game, IllegalMove, Role as _, Seat, Seats, Stream};

use crate::{Den, Event, Marks, Move, Private, Prompt, Role, Rules, Sentence, View, Village};
use day::Phase;

type Log = Events<Event>;

/// A game of Werewolf.
#[derive(Clone, PartialEq)]
pub struct Werewolf {
    village: Village,
    den: Den,
    own: Vec<Private>,
    dice: Stream,
    phase: Phase,
    /// Who has yet to answer in this phase. They are asked in seat order, and hear of no answer
    /// until all are in.
    asking: Seats,
    sentences: [Sentence; Seat::MAX],
    choices: [Option<Seat>; Seat::MAX],
    skips: [u8; Seat::MAX],
    /// Who has yet to be heard in this turn of talk, who has the floor, and whether all so far said Over.
    unheard: Seats,
    floor: Seats,
    all_over: bool,
    /// Ties so far in the vote under way.
    ties: u8,
    winners: Seats,
}

impl Werewolf {
    /// The living who are `role`.
    fn living(&self, role: Role) -> Seats {
        self.village.alive.such_that(|seat| self.role(seat) == role)
    }
}

impl Game for Werewolf {
    type Rules = Rules;
    type Role = Role;
    type Move = Move;
    type Event = Event;
    type View<'a> = View<'a>;
    type Marks = Marks;

    fn deal(rules: &Rules, fixed: &[Role], mut dice: Stream, log: &mut Log) -> Self {
        let mut deck = [Role::Villager; Seat::MAX];
        let cards =
            Role::ALL.iter().flat_map(|&role| std::iter::repeat_n(role, rules.cast.count(role)));
        deck.iter_mut().zip(cards).for_each(|(slot, role)| *slot = role);
        let roles = &mut deck[..rules.cast.seats()];
        dice.deal(roles, fixed, |&role| role);

        let seats = Seats::all(roles.len());
        let village = Village::new(rules);
        let wolves = seats.such_that(|seat| roles[seat.index()] == Role::Werewolf);
        let private = |me: Seat| Private::new(me, roles[me.index()]);
        let mut game = Self {
            village,
            den: Den::new(wolves),
            own: seats.map(private).collect(),
            dice,
            phase: Phase::Dawn,
            asking: Seats::NONE,
            sentences: [Sentence::Over; Seat::MAX],
            choices: [None; Seat::MAX],
            skips: [0; Seat::MAX],
            unheard: Seats::NONE,
            floor: Seats::NONE,
            all_over: true,
            ties: 0,
            winners: Seats::NONE,
        };
        log.push(Event::Dawn { day: 0, killed: None });
        game.run(log);
        game
    }

    #[inline]
    fn seats(&self) -> Seats {
        self.village.seats
    }

    #[inline]
    fn decider(&self) -> Option<Seat> {
        self.asking.first()
    }

    #[inline]
    fn round(&self) -> u32 {
        self.village.day.into()
    }

    #[inline]
    fn view(&self, seat: Seat) -> View<'_> {
        let den = self.den.wolves.contains(seat).then_some(&self.den);
        View { village: &self.village, own: &self.own[seat.index()], den }
    }

    fn legal_moves(view: View<'_>, moves: &mut Vec<Move>) {
        view.list_moves(moves);
    }

    #[inline]
    fn apply(&mut self, choice: Move, log: &mut Log) -> Result<(), IllegalMove> {
        let seat = self.asking.first().ok_or(IllegalMove)?;
        match (choice, matches!(self.phase, Phase::Talk | Phase::Whisper)) {
            (Move::Say(sentence), true) => self.sentences[seat.index()] = sentence,
            (Move::Choose(target), false) => self.choices[seat.index()] = target,
            _ => return Err(IllegalMove),
        }
        self.own[seat.index()].prompt = None;
        self.asking = self.asking.without(seat);
        if self.asking.is_empty() {
            self.run(log);
        }
        Ok(())
    }

    fn witness(&self, event: &Event, seat: Seat) -> Option<Event> {
        event.is_seen(seat, self.den.wolves, &self.village.rules).then_some(*event)
    }

    #[inline]
    fn role(&self, seat: Seat) -> Role {
        self.own[seat.index()].role
    }

    #[inline]
    fn winners(&self) -> Seats {
        self.winners
    }

    /// At the vote, once the day's talk is in.
    #[inline]
    fn is_scored(view: View<'_>) -> bool {
        view.own.prompt == Some(Prompt::Vote)
    }

    /// The cards that the seat hasn't seen, spread evenly over the seats that it doesn't know.
    fn blank_belief(view: View<'_>) -> Belief<Role> {
        let known = view.pack().with(view.own.me);
        let unseen = |role: Role| {
            view.village.rules.cast.count(role)
                - if role == view.own.role { known.len() } else { 0 }
        };
        let mut belief = Belief::default();
        known.for_each(|seat| belief.settle(seat, view.own.role));
        (view.village.seats - known)
            .for_each(|seat| belief.weigh(seat, |role| unseen(role) as f32));
        belief
    }
}
