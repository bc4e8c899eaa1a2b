//! What can be said, and what has been.

mod text;
mod transcript;

use turncoat_core::Seat;

use crate::{Role, Species};
pub use transcript::{Minutes, Report, Transcript, Utterance};

/// Where something is said.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Channel {
    /// To everyone.
    Talk,
    /// Among the wolves.
    Whisper,
}

/// Names an utterance.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Reference {
    /// Where it was said.
    pub channel: Channel,
    /// On which day.
    pub day: u8,
    /// Its number in that day, from 0.
    pub id: u16,
}

/// A claim or an intention. None need be true.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Statement {
    /// This seat has this role.
    ComingOut(Seat, Role),
    /// I guess that this seat has this role.
    Estimate(Seat, Role),
    /// A seer's report.
    Divined(Seat, Species),
    /// A medium's report.
    Identified(Seat, Species),
    /// A bodyguard's report.
    Guarded(Seat),
    /// I will vote for this seat.
    Vote(Seat),
    /// I will divine this seat.
    Divination(Seat),
    /// I will guard this seat.
    Guard(Seat),
    /// I will attack this seat.
    Attack(Seat),
    /// I agree with that.
    Agree(Reference),
    /// I disagree with that.
    Disagree(Reference),
}

impl Statement {
    /// The report that a medium would make, or else a seer.
    pub const fn report(by: Role, about: Seat, species: Species) -> Self {
        if matches!(by, Role::Medium) {
            Self::Identified(about, species)
        } else {
            Self::Divined(about, species)
        }
    }

    /// The seat that it is about.
    #[inline]
    pub const fn subject(self) -> Option<Seat> {
        match self {
            Self::ComingOut(seat, _)
            | Self::Estimate(seat, _)
            | Self::Divined(seat, _)
            | Self::Identified(seat, _)
            | Self::Guarded(seat)
            | Self::Vote(seat)
            | Self::Divination(seat)
            | Self::Guard(seat)
            | Self::Attack(seat) => Some(seat),
            Self::Agree(_) | Self::Disagree(_) => None,
        }
    }
}

/// One turn's words. It prints as, and parses from, the text of protocol 0.4.
///
/// ```
/// use turncoat_core::Seat;
/// use turncoat_werewolf::{Sentence, Statement};
///
/// let request = Sentence::Request(Some(Seat(1)), Statement::Divination(Seat(2)));
/// assert_eq!(request.to_string(), "REQUEST(Agent[02] DIVINATION Agent[03])");
/// assert_eq!("VOTE Agent[01]".parse(), Ok(Sentence::State(Statement::Vote(Seat(0)))));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sentence {
    /// Nothing more to say.
    Over,
    /// Nothing to say just now.
    Skip,
    /// A statement of one's own.
    State(Statement),
    /// Asks one seat, or everyone, to do or say this.
    Request(Option<Seat>, Statement),
    /// Words of a log or a client that protocol 0.4 has no sentence for. Their text is kept apart.
    Other,
}

impl Sentence {
    /// Whether it says anything, and so uses up an utterance.
    #[inline]
    pub const fn is_speech(self) -> bool {
        !matches!(self, Self::Over | Self::Skip)
    }

    /// Whether every seat that it names is one of the first `seats`.
    #[inline]
    pub fn fits(self, seats: usize) -> bool {
        let exists = |seat: Option<Seat>| seat.is_none_or(|seat| seat.index() < seats);
        match self {
            Self::Over | Self::Skip | Self::Other => true,
            Self::State(statement) => exists(statement.subject()),
            Self::Request(to, statement) => exists(to) && exists(statement.subject()),
        }
    }
}
