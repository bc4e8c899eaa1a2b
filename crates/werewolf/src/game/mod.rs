//! The engine: the whole state of a game, and the rules that move it on.
//!
//! This file holds the state and implements [`Game`]. The order of a day is in `day`, the sessions
//! of talk are in `talk`, and the counting of votes is in `voting`.

mod day;
mod legal_moves;
mod talk;
mod voting;

#[cfg(test)]
mod conformance;
#[cfg(test)]
mod tests;

use turncoat_core::{Belief, Events, Game, IllegalMove, Seat, Seats, Stream};

use crate::{
    Event, Marks, Move, PackState, PrivateState, Prompt, PublicState, Role, Rules, Sentence, View,
};

/// A game of Werewolf in progress, with all of its secrets.
///
/// It is stepped from outside through the trait [`Game`]. A
/// [`Referee`](turncoat_core::Referee) usually does that, as on the [crate's front page](crate),
/// but any program can:
///
/// ```
/// use turncoat_core::{Events, Game, Stream};
/// use turncoat_werewolf::{RoleCounts, Rules, Werewolf};
///
/// let rules = Rules::contest(RoleCounts::FIVE);
/// let mut events = Events::recording();
/// let mut game = Werewolf::deal(&rules, &[], Stream::new(1), &mut events);
///
/// while let Some(seat) = game.decider() {
///     let mut moves = Vec::new();
///     Werewolf::legal_moves(game.view(seat), &mut moves);
///     game.apply(moves[0], &mut events).expect("the move is legal");
/// }
/// assert!(!game.winners().is_empty());
/// ```
#[derive(Clone, PartialEq)]
pub struct Werewolf {
    /// What every player knows.
    public: PublicState,
    /// What only the wolves know.
    pack: PackState,
    /// For each seat, what only that seat knows.
    private: Vec<PrivateState>,
    /// The randomness for the deal, the order of speakers and the drawing of lots.
    chance: Stream,
    /// The part of the day that is being played.
    phase: Phase,
    /// The seats that have yet to answer in this phase. They are asked in seat order, and hear of
    /// no answer until all are in.
    awaited: Seats,
    /// For each seat, its latest answer in a session of talk or of whispers.
    sentences: [Sentence; Seat::MAX],
    /// For each seat, its latest answer in any other phase.
    choices: [Option<Seat>; Seat::MAX],
    /// The progress of the current session of talk or of whispers.
    session: Session,
    /// The number of tied rounds so far in the current vote, by day or by night.
    ties: u8,
    /// The seats that won, or nobody until the game is over.
    winners: Seats,
}

/// A part of a day or of its night. A phase in which nobody is asked passes at once.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Phase {
    /// The day begins. Nobody is asked anything.
    Dawn,
    /// The living talk.
    Talk,
    /// The living vote on whom to execute.
    Vote,
    /// The seers choose whom to divine.
    Divine,
    /// The wolves whisper.
    Whisper,
    /// The bodyguards choose whom to protect.
    Guard,
    /// The wolves vote on whom to attack.
    Attack,
    /// The game has ended.
    Over,
}

/// The progress of a session of talk or of whispers.
#[derive(Clone, PartialEq)]
struct Session {
    /// For each seat, how many times in a row it has said Skip.
    skips: [u8; Seat::MAX],
    /// The seats whose utterance in this turn has not been published yet.
    unheard: Seats,
    /// The seats that speak now: all of `unheard`, or one of them if talk is sequential.
    speakers: Seats,
    /// Whether every utterance so far in this turn was Over.
    all_over: bool,
}

impl Session {
    /// The start of a session among these `participants`.
    #[inline]
    fn new(participants: Seats) -> Self {
        Self { skips: [0; Seat::MAX], unheard: participants, speakers: Seats::NONE, all_over: true }
    }
}

impl Werewolf {
    /// The living players who have `role`.
    fn living(&self, role: Role) -> Seats {
        self.public.alive.such_that(|seat| self.role(seat) == role)
    }

    /// The living wolves.
    #[inline]
    fn living_wolves(&self) -> Seats {
        self.public.alive & self.pack.wolves
    }
}

impl Game for Werewolf {
    type Rules = Rules;
    type Role = Role;
    type Move = Move;
    type Event = Event;
    type View<'a> = View<'a>;
    type Marks = Marks;

    fn deal(rules: &Rules, fixed: &[Role], mut chance: Stream, events: &mut Events<Event>) -> Self {
        let mut deck = [Role::Villager; Seat::MAX];
        for (slot, role) in deck.iter_mut().zip(rules.cast.cards()) {
            *slot = role;
        }
        let roles = &mut deck[..rules.cast.seats()];
        chance.deal(roles, fixed, |&role| role);

        let seats = Seats::all(roles.len());
        let wolves = seats.such_that(|seat| roles[seat.index()] == Role::Werewolf);
        let mut game = Self {
            public: PublicState::new(rules),
            pack: PackState::new(wolves),
            private: seats.map(|seat| PrivateState::new(seat, roles[seat.index()])).collect(),
            chance,
            phase: Phase::Dawn,
            awaited: Seats::NONE,
            sentences: [Sentence::Over; Seat::MAX],
            choices: [None; Seat::MAX],
            session: Session::new(Seats::NONE),
            ties: 0,
            winners: Seats::NONE,
        };
        events.push(Event::Dawn { day: 0, killed: None });
        game.advance(events);
        game
    }

    #[inline]
    fn seats(&self) -> Seats {
        self.public.seats
    }

    #[inline]
    fn decider(&self) -> Option<Seat> {
        self.awaited.first()
    }

    #[inline]
    fn round(&self) -> u32 {
        self.public.day.into()
    }

    #[inline]
    fn view(&self, seat: Seat) -> View<'_> {
        View {
            village: &self.public,
            own: &self.private[seat.index()],
            den: self.pack.wolves.contains(seat).then_some(&self.pack),
        }
    }

    fn legal_moves(view: View<'_>, moves: &mut Vec<Move>) {
        legal_moves::append(view, moves);
    }

    #[inline]
    fn apply(&mut self, choice: Move, events: &mut Events<Event>) -> Result<(), IllegalMove> {
        let seat = self.awaited.first().ok_or(IllegalMove)?;
        let is_talking = matches!(self.phase, Phase::Talk | Phase::Whisper);
        match choice {
            Move::Say(sentence) if is_talking => self.sentences[seat.index()] = sentence,
            Move::Choose(target) if !is_talking => self.choices[seat.index()] = target,
            _ => return Err(IllegalMove),
        }
        self.private[seat.index()].prompt = None;
        self.awaited = self.awaited.without(seat);
        if self.awaited.is_empty() {
            self.advance(events);
        }
        Ok(())
    }

    fn witness(&self, event: &Event, seat: Seat) -> Option<Event> {
        event.is_seen(seat, self.pack.wolves, &self.public.rules).then_some(*event)
    }

    #[inline]
    fn role(&self, seat: Seat) -> Role {
        self.private[seat.index()].role
    }

    #[inline]
    fn winners(&self) -> Seats {
        self.winners
    }

    /// A belief is scored at the day's vote, when all of the talk has been heard.
    #[inline]
    fn is_scored(view: View<'_>) -> bool {
        view.own.prompt == Some(Prompt::Vote)
    }

    /// The roles that the seat has not seen are spread evenly over the seats that it does not know.
    fn blank_belief(view: View<'_>) -> Belief<Role> {
        let own_role = view.own.role;
        let known = view.pack().with(view.own.me);
        let unseen = |role: Role| {
            let seen = if role == own_role { known.len() } else { 0 };
            view.village.rules.cast.count(role) - seen
        };
        let mut belief = Belief::default();
        for seat in known {
            belief.settle(seat, own_role);
        }
        for seat in view.village.seats - known {
            belief.weigh(seat, |role| unseen(role) as f32);
        }
        belief
    }
}
