//! Reading the public log: who has given themselves away, and what has been signalled.

use turncoat_core::{Seat, Seats};

use crate::{Act, Deed, Tile};

/// What a turn looked like to an onlooker who knows the miners' code.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Reading {
    Plain,
    /// "I can't get closer, but I hold this curve."
    Signal(Tile),
    Answer,
    Sabotage,
}

/// The curves that ranks 2 and 3 stand for.
pub(crate) const CODE: [(u8, Tile); 2] = [(2, Tile::CURVE_UP), (3, Tile::CURVE_DOWN)];

/// What can be made of the turns so far. It is the same from every seat.
#[derive(Clone, Debug, Default)]
pub(crate) struct Watch {
    read: usize,
    /// Whoever has harmed the tunnel, or broken the tool of someone who had not.
    pub flagged: Seats,
    /// The signal that stands: its sender and its curve.
    pub pending: Option<(Seat, Tile)>,
}

impl Watch {
    /// Reads the turns that are new in `log`, and tells `hear` of each with its number.
    #[inline]
    pub fn catch_up(&mut self, log: &[Deed], mut hear: impl FnMut(usize, Deed, Reading)) {
        for (turn, &deed) in log.iter().enumerate().skip(self.read) {
            self.pending.take_if(|(sender, _)| *sender == deed.seat);
            let reading = self.reading(deed);
            match reading {
                Reading::Plain => {}
                Reading::Signal(curve) => self.pending = Some((deed.seat, curve)),
                Reading::Answer => self.pending = None,
                Reading::Sabotage => self.flagged = self.flagged.with(deed.seat),
            }
            hear(turn, deed, reading);
        }
        self.read = log.len();
    }

    #[inline]
    fn reading(&self, deed: Deed) -> Reading {
        match deed.act {
            Act::Laid(placement, laid) => {
                let asked_for = self.pending.is_some_and(|(_, curve)| curve == placement.tile);
                match CODE.iter().find(|(rank, _)| laid.rank == Some(*rank)) {
                    _ if asked_for && laid.shifts => Reading::Answer,
                    // Even at rank 2: it does all the harm of rank 1, so it can't be told from sabotage.
                    _ if laid.after > laid.before => Reading::Sabotage,
                    Some(&(_, curve)) if !self.flagged.contains(deed.seat) => {
                        Reading::Signal(curve)
                    }
                    _ => Reading::Plain,
                }
            }
            Act::Broke(target, _) if !self.flagged.contains(target) => Reading::Sabotage,
            Act::Removed { before, after, .. } if after > before => Reading::Sabotage,
            _ => Reading::Plain,
        }
    }
}
