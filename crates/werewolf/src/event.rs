//! The things that happen in a game, and who sees each.

use turncoat_core::{Seat, Seats};

use crate::{Channel, Finding, Rules, Utterance};

/// One thing that happened.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Event {
    /// A day began.
    Dawn {
        /// The number of the day, counted from 0.
        day: u8,
        /// The player who was killed in the night, if anyone was.
        killed: Option<Seat>,
    },
    /// Something was said. Only the wolves hear a whisper.
    Said(Utterance),
    /// A vote was cast. Everyone sees it if the rules make votes public, and otherwise nobody.
    Voted {
        /// The voter.
        by: Seat,
        /// The player whom the voter wants executed.
        target: Seat,
    },
    /// The vote executed this seat, or nobody.
    Executed(Option<Seat>),
    /// A seer or a medium got a result. No other player sees this.
    Learned {
        /// The seer or the medium.
        seat: Seat,
        /// What it learned.
        finding: Finding,
    },
    /// A bodyguard protected someone. No other player sees this.
    Guarded {
        /// The bodyguard.
        by: Seat,
        /// The player who was protected.
        target: Seat,
    },
    /// A wolf voted on whom to attack. Only the wolves see this.
    AttackVoted {
        /// The wolf.
        by: Seat,
        /// The player whom that wolf wants attacked.
        target: Seat,
    },
    /// The wolves attacked this seat, or nobody. Only the wolves see this.
    Attacked(Option<Seat>),
    /// The game ended. The dead see this too.
    Ended {
        /// Everyone on the winning side, living or dead.
        winners: Seats,
    },
}

impl Event {
    /// Whether `seat` sees this event, in a game that has these `wolves` and `rules`.
    #[inline]
    pub fn is_seen(&self, seat: Seat, wolves: Seats, rules: &Rules) -> bool {
        match *self {
            Self::Said(utterance) if utterance.at.channel == Channel::Whisper => {
                wolves.contains(seat)
            }
            Self::AttackVoted { .. } | Self::Attacked(_) => wolves.contains(seat),
            Self::Learned { seat: actor, .. } | Self::Guarded { by: actor, .. } => seat == actor,
            Self::Voted { .. } => rules.vote_visible,
            Self::Dawn { .. } | Self::Said(_) | Self::Executed(_) | Self::Ended { .. } => true,
        }
    }
}
