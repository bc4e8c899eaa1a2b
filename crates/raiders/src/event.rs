//! What happens in a game, and who gets to see it.

use turncoat_core::{Seat, Seats};

use crate::{Area, Card, Character, Deck, Equipment, Question};

/// One thing that happened.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[expect(missing_docs, reason = "each variant's line covers its fields")]
pub enum Event {
    /// A turn began with `seat` moving to `area`.
    Moved { seat: Seat, area: Area },
    /// `seat` drew from `deck`. Only the drawer sees a reasoning card.
    Drew { seat: Seat, deck: Deck, card: Option<Card> },
    /// `by` handed `to` a reasoning card. Only those two see it.
    Asked { by: Seat, to: Seat, question: Option<Question> },
    /// `seat` showed `to` their character. Only those two know of it.
    Showed { seat: Seat, to: Seat, character: Character },
    /// `by` played a white or black card on `at`.
    Aimed { by: Seat, at: Seat, card: Card },
    /// `by` used City Hall on `at`.
    Petitioned { by: Seat, at: Seat, heals: bool },
    /// `by` attacked `at` with this force, weapons included; 0 is a miss.
    Attacked { by: Seat, at: Seat, force: u8 },
    /// The damage on `seat` changed.
    Damage { seat: Seat, from: u8, to: u8 },
    /// An equipment card changed hands or, with no `to`, was discarded.
    Passed { card: Equipment, from: Seat, to: Option<Seat> },
    /// `seat` turned their character face up.
    Revealed { seat: Seat, character: Character },
    /// `seat` was eliminated.
    Eliminated { seat: Seat },
    /// The game ended.
    Ended { winners: Seats },
}

impl Event {
    /// The event as `watcher` sees it, if they do.
    #[inline]
    pub(crate) fn seen_by(self, watcher: Seat) -> Option<Self> {
        match self {
            Self::Drew { seat, deck: Deck::Reasoning, .. } if watcher != seat => {
                Some(Self::Drew { seat, deck: Deck::Reasoning, card: None })
            }
            Self::Asked { by, to, .. } if watcher != by && watcher != to => {
                Some(Self::Asked { by, to, question: None })
            }
            Self::Showed { seat, to, .. } if watcher != seat && watcher != to => None,
            public => Some(public),
        }
    }
}
