//! What any player can work out about a placement from the board alone.

use super::{Board, Evaluation, OpenEnd, Placement};
use crate::{Side, Tile};

/// What a path card did to the board on which it was laid. It says nothing of what its player
/// intended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PlacementEffect {
    /// The value of f before the card was laid.
    pub before: u8,
    /// The value of f after the card was laid, with any goal that it reached still face down.
    pub after: u8,
    /// For a dead end, the rank of its placement in [`Evaluation::ranking`], if that is 1, 2 or 3.
    pub rank: Option<u8>,
    /// Whether the card is a curve that gains nothing yet, but starts to move the tunnel over by
    /// one row. See [`Board::shifts`].
    pub shifts: bool,
}

impl PlacementEffect {
    /// The number of ranks that are recorded. No signal uses a later one.
    pub(crate) const RANKS: usize = 3;
}

impl Board {
    /// The effect of laying `tile` at an `end` that it fits.
    pub fn effect_of(&self, end: OpenEnd, tile: Tile) -> PlacementEffect {
        let evaluation = Evaluation::new(self);
        let before = evaluation.f();
        let after = evaluation.after(end, tile);
        let placement = Placement { tile, cell: end.cell };
        let rank = if tile.is_through() { None } else { rank_of(placement, &evaluation) };
        PlacementEffect { before, after, rank, shifts: after >= before && self.shifts(end, tile) }
    }

    /// Whether laying `curve` at `end` starts to move the tunnel over by one row.
    ///
    /// That is so if the tunnel enters the curve from the west, the curve raises f by 1 at most,
    /// and a second copy of it, turned half round, would leave f no higher than it is now.
    pub fn shifts(&self, end: OpenEnd, curve: Tile) -> bool {
        let exit = match curve {
            Tile::CURVE_UP => Side::North,
            Tile::CURVE_DOWN => Side::South,
            _ => return false,
        };
        let evaluation = Evaluation::new(self);
        if !end.is_entered_from(Side::West)
            || !end.fits(curve)
            || evaluation.after(end, curve) > evaluation.f() + 1
        {
            return false;
        }
        let mut board = self.clone();
        board.lay(Placement { tile: curve, cell: end.cell });
        let Some(next_end) = board.end(end.cell.step(exit)) else { return false };
        let second_curve = curve.turned();
        next_end.fits(second_curve)
            && Evaluation::new(&board).after(next_end, second_curve) <= evaluation.f()
    }
}

/// The rank of `placement`, counted from 1, if it is among those that are recorded.
fn rank_of(placement: Placement, evaluation: &Evaluation<'_>) -> Option<u8> {
    let ranking = evaluation.ranking::<{ PlacementEffect::RANKS }>(placement.tile);
    let index = ranking.iter().flatten().position(|&(ranked, _)| ranked == placement)?;
    Some(index as u8 + 1)
}
