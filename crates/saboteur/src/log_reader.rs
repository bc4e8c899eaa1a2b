//! Reads the public log, to tell who has given themselves away and what has been signalled.

use turncoat_core::{Seat, Seats};

use crate::{Act, PlacementEffect, Tile, TurnRecord};

/// One signal of the colluding miners: a dead end that is laid at a certain rank of
/// [`Evaluation::ranking`](crate::Evaluation::ranking) says that its player holds a certain curve.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Signal {
    /// The rank at which the dead end is laid, counted from 1.
    pub rank: u8,
    /// The curve that the sender holds.
    pub curve: Tile,
}

impl Signal {
    /// The paper's two signals. A miner who holds both curves sends the first.
    pub const ALL: [Self; 2] =
        [Self { rank: 2, curve: Tile::CURVE_UP }, Self { rank: 3, curve: Tile::CURVE_DOWN }];

    /// The signal that a card laid with this `effect` looks like, if any.
    #[inline]
    pub fn of(effect: PlacementEffect) -> Option<Self> {
        Self::ALL.into_iter().find(|signal| effect.rank == Some(signal.rank))
    }
}

/// A signal that has been neither answered nor followed by its sender's next turn.
#[derive(Clone, Copy, Debug)]
pub(crate) struct PendingSignal {
    /// The player who laid the dead end.
    pub sender: Seat,
    /// The curve that the sender seems to hold.
    pub curve: Tile,
}

/// What a turn looks like to an observer who knows the miners' signals.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Interpretation {
    /// The turn says nothing about its player.
    Ordinary,
    /// The player cannot bring the tunnel closer, but holds this curve.
    Signal(Tile),
    /// The player laid the curve that the pending signal asked for.
    Answer,
    /// The player set the tunnel back, or broke the tool of a player who is not flagged.
    Sabotage,
}

/// Follows a game's log from turn to turn. Its conclusions are the same for every seat.
#[derive(Clone, Debug, Default)]
pub(crate) struct LogReader {
    /// The number of turns that it has read.
    turns_read: usize,
    /// The players who have been seen to commit [`Interpretation::Sabotage`].
    pub flagged: Seats,
    /// The signal that is waiting for an answer.
    pub pending: Option<PendingSignal>,
}

impl LogReader {
    /// Reads the turns of `log` that are new. For each one that looks like a signal, it calls
    /// `on_signal` with the index of the turn and its player.
    #[inline]
    pub fn catch_up(&mut self, log: &[TurnRecord], mut on_signal: impl FnMut(usize, Seat)) {
        for (turn, &record) in log.iter().enumerate().skip(self.turns_read) {
            if self.pending.is_some_and(|signal| signal.sender == record.seat) {
                self.pending = None;
            }
            match self.interpret(record) {
                Interpretation::Ordinary => {}
                Interpretation::Signal(curve) => {
                    self.pending = Some(PendingSignal { sender: record.seat, curve });
                    on_signal(turn, record.seat);
                }
                Interpretation::Answer => self.pending = None,
                Interpretation::Sabotage => self.flagged = self.flagged.with(record.seat),
            }
        }
        self.turns_read = log.len();
    }

    #[inline]
    fn interpret(&self, record: TurnRecord) -> Interpretation {
        match record.act {
            Act::Laid(placement, effect) => {
                self.interpret_card(record.seat, placement.tile, effect)
            }
            Act::Broke(target, _) if !self.flagged.contains(target) => Interpretation::Sabotage,
            Act::Removed { before, after, .. } if after > before => Interpretation::Sabotage,
            _ => Interpretation::Ordinary,
        }
    }

    /// Interprets a turn in which `seat` laid `tile`.
    #[inline]
    fn interpret_card(&self, seat: Seat, tile: Tile, effect: PlacementEffect) -> Interpretation {
        let was_asked_for = self.pending.is_some_and(|signal| signal.curve == tile);
        if was_asked_for && effect.shifts {
            return Interpretation::Answer;
        }
        // A harmful dead end counts as sabotage even at the rank of a signal, because nobody could
        // tell the two apart.
        if effect.after > effect.before {
            return Interpretation::Sabotage;
        }
        match Signal::of(effect) {
            Some(signal) if !self.flagged.contains(seat) => Interpretation::Signal(signal.curve),
            _ => Interpretation::Ordinary,
        }
    }
}
