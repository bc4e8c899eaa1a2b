//! The sentences that a player can say.

use turncoat_core::Seat;

use crate::{Role, Species};

/// Where something is said.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Channel {
    /// Everyone hears the talk.
    Talk,
    /// Only the wolves hear a whisper.
    Whisper,
}

/// Identifies one utterance, so that a player can agree or disagree with it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Reference {
    /// The channel on which the utterance was made.
    pub channel: Channel,
    /// The day on which the utterance was made.
    pub day: u8,
    /// The number of the utterance on that day and channel, counted from 0.
    pub id: u16,
}

/// A claim or an intention, which need not be true.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Statement {
    /// "This seat has this role." A player who says so of itself comes out, or claims the role.
    ComingOut(Seat, Role),
    /// "I think that this seat has this role."
    Estimate(Seat, Role),
    /// "As the seer, I found that this seat is of this species."
    Divined(Seat, Species),
    /// "As the medium, I found that this seat was of this species."
    Identified(Seat, Species),
    /// "As the bodyguard, I guarded this seat."
    Guarded(Seat),
    /// "I will vote for this seat."
    Vote(Seat),
    /// "I will divine this seat."
    Divination(Seat),
    /// "I will guard this seat."
    Guard(Seat),
    /// "I will attack this seat."
    Attack(Seat),
    /// "I agree with that utterance."
    Agree(Reference),
    /// "I disagree with that utterance."
    Disagree(Reference),
}

impl Statement {
    /// The statement that reports a result: a medium's if `by` is the medium, and otherwise a
    /// seer's.
    pub const fn report(by: Role, about: Seat, species: Species) -> Self {
        if matches!(by, Role::Medium) {
            Self::Identified(about, species)
        } else {
            Self::Divined(about, species)
        }
    }

    /// The seat that the statement is about. Agreeing and disagreeing are about no seat.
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

/// What a player says in one turn. It prints as, and parses from, the text of AIWolf protocol 0.4.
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
    /// The player has nothing more to say. A session ends when everyone says this in one turn.
    Over,
    /// The player has nothing to say just now.
    Skip,
    /// The player makes a statement of its own.
    State(Statement),
    /// The player asks one seat, or everyone if none is named, to do or say something.
    Request(Option<Seat>, Statement),
    /// A log or a client had words for which protocol 0.4 has no sentence. Their text is kept in
    /// [`Record::texts`](crate::Record::texts).
    Other,
}

impl Sentence {
    /// Whether the sentence says anything, and so uses up one of the speaker's utterances.
    #[inline]
    pub const fn is_speech(self) -> bool {
        !matches!(self, Self::Over | Self::Skip)
    }

    /// Whether every seat that the sentence names exists in a village of this many `seats`.
    #[inline]
    pub fn fits(self, seats: usize) -> bool {
        let exists = |seat: Option<Seat>| seat.is_none_or(|seat| seat.index() < seats);
        match self {
            Self::Over | Self::Skip | Self::Other => true,
            Self::State(statement) => exists(statement.subject()),
            Self::Request(addressee, statement) => exists(addressee) && exists(statement.subject()),
        }
    }

    /// The statement that the sentence makes or requests, if there is one.
    pub(crate) const fn statement(self) -> Option<Statement> {
        match self {
            Self::State(statement) | Self::Request(_, statement) => Some(statement),
            Self::Over | Self::Skip | Self::Other => None,
        }
    }
}
