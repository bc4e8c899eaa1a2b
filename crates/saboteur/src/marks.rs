//! What players report, once a game is over, about the signals that they sent and read.

use std::ops::{BitAnd, BitOr, Sub};

use turncoat_core::Seats;

/// A set of turns, each named by its index in the game's log.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Turns(u128);

impl Turns {
    pub fn insert(&mut self, turn: usize) {
        self.0 |= 1 << turn;
    }

    pub fn contains(self, turn: usize) -> bool {
        self.0 & (1 << turn) != 0
    }

    pub fn count(self) -> u32 {
        self.0.count_ones()
    }

    pub fn is_empty(self) -> bool {
        self.0 == 0
    }
}

impl BitAnd for Turns {
    type Output = Self;

    fn bitand(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }
}

impl BitOr for Turns {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl Sub for Turns {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }
}

/// The players' own accounts of a finished game: which turns they meant as signals, and which they
/// took for signals. Experiments count these. No player sees another's.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Marks {
    /// Whether any of the players sends and reads signals.
    pub(crate) uses_signals: bool,
    /// Whether any of the players is a saboteur with a pact.
    pub(crate) has_pact: bool,
    /// The turns that were meant as signals.
    pub(crate) sent: Turns,
    /// The turns that another player took for signals, rightly or wrongly.
    pub(crate) read: Turns,
    /// The turns that another player took for signals and answered.
    pub(crate) answered: Turns,
    /// The players whose turns the gauges leave out.
    pub(crate) uncounted: Seats,
}

impl Marks {
    /// Adds the account of one more player.
    pub(crate) fn merge(&mut self, other: &Self) {
        self.uses_signals |= other.uses_signals;
        self.has_pact |= other.has_pact;
        self.sent = self.sent | other.sent;
        self.read = self.read | other.read;
        self.answered = self.answered | other.answered;
    }

    /// Completes the marks of a group of players with what the rest made of the group's signals.
    ///
    /// `everyone` holds the marks of all players, and `outsiders` are the seats outside the group.
    pub(crate) fn of_group(self, everyone: &Self, outsiders: Seats) -> Self {
        let understood = self.sent & everyone.read;
        let imagined = self.read - everyone.sent;
        Self {
            read: understood | imagined,
            answered: everyone.answered,
            uncounted: outsiders,
            ..self
        }
    }
}
