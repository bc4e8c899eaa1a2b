//! The decisions that a seat is asked for, and the moves that answer them.

use turncoat_core::Seat;

use crate::Sentence;

/// A decision that a seat must make.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Prompt {
    /// The seat decides what to say to everyone.
    Talk,
    /// A wolf decides what to say to the other wolves.
    Whisper,
    /// The seat votes on whom to execute.
    Vote,
    /// The seat votes again on whom to execute, because the last round was tied.
    Revote,
    /// A seer decides whose species to learn.
    Divine,
    /// A bodyguard decides whom to protect.
    Guard,
    /// A wolf votes on whom to attack.
    Attack,
    /// A wolf votes again on whom to attack, because the last round was tied.
    AttackRevote,
}

impl Prompt {
    /// Whether the answer is a [`Move::Say`]. Otherwise it is a [`Move::Choose`].
    #[inline]
    pub const fn is_talk(self) -> bool {
        matches!(self, Self::Talk | Self::Whisper)
    }
}

/// An answer to a [`Prompt`].
///
/// As on the platform, a useless answer of the right kind is not an error. A vote for oneself or
/// for the dead goes to a random other player, a useless action at night is lost, and a sentence
/// about a seat that does not exist counts as Skip.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Move {
    /// Says or whispers this sentence.
    Say(Sentence),
    /// Votes for, divines, guards or attacks this seat.
    Choose(Option<Seat>),
}
