//! What anyone at the table can work out about a placement, from the board alone.

use super::{Board, End, Placement, Survey};
use crate::{Side, Tile};

/// A laid card, judged against the board that it was laid on. Nothing of its player's intent is here.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Appraisal {
    /// f before.
    pub before: u8,
    /// f after, with any goal that it reached still face down.
    pub after: u8,
    /// For a dead end: its place from 1 in the shared [`Survey::ranking`], if among the first three.
    pub rank: Option<u8>,
    /// Whether it is a curve that gains nothing yet, but starts to shift the tunnel by one row.
    pub shifts: bool,
}

impl Board {
    /// Judges laying `tile` at an `end` that it fits.
    pub fn appraise(&self, end: End, tile: Tile) -> Appraisal {
        let (survey, placement) = (Survey::new(self), Placement { tile, cell: end.cell });
        let (before, after) = (survey.f(), survey.after(end, tile));
        let rank = || {
            let ranking = survey.ranking::<3>(tile);
            (1..).zip(ranking).find(|(_, held)| held.is_some_and(|(held, _)| held == placement))
        };
        Appraisal {
            before,
            after,
            rank: (!tile.is_through()).then(rank).flatten().map(|(rank, _)| rank),
            shifts: after >= before && self.shifts(end, tile),
        }
    }

    /// Whether `curve`, entered from the west at `end`, costs at most one step that a second copy
    /// turned half round would win back.
    pub fn shifts(&self, end: End, curve: Tile) -> bool {
        let onward = match curve {
            Tile::CURVE_UP => Side::North,
            Tile::CURVE_DOWN => Side::South,
            _ => return false,
        };
        let survey = Survey::new(self);
        if !end.is_entered_from(Side::West)
            || !end.fits(curve)
            || survey.after(end, curve) > survey.f() + 1
        {
            return false;
        }
        let mut board = self.clone();
        board.lay(Placement { tile: curve, cell: end.cell });
        let second = board.end(end.cell.step(onward)).filter(|next| next.fits(curve.turned()));
        second.is_some_and(|next| Survey::new(&board).after(next, curve.turned()) <= survey.f())
    }
}
