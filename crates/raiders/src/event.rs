//! What happens in a game, and who sees it.

use turncoat_core::{Seat, Seats};

use crate::{Area, Card, Character, Deck, Equipment, Question};

/// One thing that happened in a game.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Event {
    /// A player began their turn by moving.
    Moved {
        /// The player who moved.
        seat: Seat,
        /// The area that they moved to.
        area: Area,
    },
    /// A player drew a card.
    Drew {
        /// The player who drew.
        seat: Seat,
        /// The deck that they drew from.
        deck: Deck,
        /// The card. For a reasoning card, everyone but the drawer sees `None`.
        card: Option<Card>,
    },
    /// A player handed another a reasoning card.
    Asked {
        /// The sender of the card.
        by: Seat,
        /// The receiver of the card.
        to: Seat,
        /// The card. Everyone but its sender and its receiver sees `None`.
        question: Option<Question>,
    },
    /// A player showed their character to another. Only those two see this event.
    Showed {
        /// The player who showed their character.
        seat: Seat,
        /// The player who saw it.
        to: Seat,
        /// The character that was shown.
        character: Character,
    },
    /// A player played a white or black card on a target.
    Aimed {
        /// The player who played the card.
        by: Seat,
        /// The target of the card.
        at: Seat,
        /// The card that was played.
        card: Card,
    },
    /// A player used City Hall to hurt or heal a target.
    Petitioned {
        /// The player at City Hall.
        by: Seat,
        /// The player whom they chose.
        at: Seat,
        /// Whether they chose to heal rather than to hurt.
        heals: bool,
    },
    /// A player attacked another.
    Attacked {
        /// The attacker.
        by: Seat,
        /// The target of the attack.
        at: Seat,
        /// The force of the attack, with weapons included. A miss has a force of 0.
        force: u8,
    },
    /// A player took damage or was healed.
    Damage {
        /// The player whose damage changed.
        seat: Seat,
        /// Their damage before the change.
        from: u8,
        /// Their damage after the change.
        to: u8,
    },
    /// An equipment card changed hands or was discarded.
    Passed {
        /// The equipment card.
        card: Equipment,
        /// The player who held it.
        from: Seat,
        /// The player who holds it now, or `None` if it was discarded.
        to: Option<Seat>,
    },
    /// A player's character card was turned face up.
    Revealed {
        /// The player who was revealed.
        seat: Seat,
        /// Their character.
        character: Character,
    },
    /// A player's damage reached their HP, and they left the game.
    Eliminated {
        /// The player who was eliminated.
        seat: Seat,
    },
    /// The game ended.
    Ended {
        /// Every player whose goal holds, living or not.
        winners: Seats,
    },
}

impl Event {
    /// The event with everything removed that is hidden from `observer`, or `None` if they do not
    /// see it at all.
    #[inline]
    pub(crate) fn seen_by(self, observer: Seat) -> Option<Self> {
        match self {
            Self::Drew { seat, deck: Deck::Reasoning, .. } if observer != seat => {
                Some(Self::Drew { seat, deck: Deck::Reasoning, card: None })
            }
            Self::Asked { by, to, .. } if observer != by && observer != to => {
                Some(Self::Asked { by, to, question: None })
            }
            Self::Showed { seat, to, .. } if observer != seat && observer != to => None,
            visible => Some(visible),
        }
    }
}
