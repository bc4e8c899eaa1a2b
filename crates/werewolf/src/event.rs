//! What happens in a game.

use turncoat_core::{Seat, Seats};

use crate::{Channel, Finding, Rules, Utterance};

/// One thing that happened.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[expect(missing_docs, reason = "each variant's line covers its fields")]
pub enum Event {
    /// `day` began, with `killed` found dead.
    Dawn { day: u8, killed: Option<Seat> },
    /// Something was said. Only wolves hear whispers.
    Said(Utterance),
    /// `by` voted for `target`. Seen by all, if votes are public.
    Voted { by: Seat, target: Seat },
    /// The vote executed this seat, or nobody.
    Executed(Option<Seat>),
    /// `seat`, a seer or a medium, got a result. Only it knows.
    Learned { seat: Seat, finding: Finding },
    /// `by` guarded `target`. Only it knows.
    Guarded { by: Seat, target: Seat },
    /// `by` voted to attack `target`. Only wolves know.
    AttackVoted { by: Seat, target: Seat },
    /// The wolves attacked this seat, or nobody. Only they know.
    Attacked(Option<Seat>),
    /// The game ended. The dead are told too.
    Ended { winners: Seats },
}

impl Event {
    /// Whether `seat` sees it.
    #[inline]
    pub fn is_seen(&self, seat: Seat, wolves: Seats, rules: &Rules) -> bool {
        match *self {
            Self::Said(utterance) if utterance.at.channel == Channel::Whisper => {
                wolves.contains(seat)
            }
            Self::AttackVoted { .. } | Self::Attacked(_) => wolves.contains(seat),
            Self::Learned { seat: only, .. } | Self::Guarded { by: only, .. } => seat == only,
            Self::Voted { .. } => rules.vote_visible,
            Self::Dawn { .. } | Self::Said(_) | Self::Executed(_) | Self::Ended { .. } => true,
        }
    }
}
