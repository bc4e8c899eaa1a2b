//! Single plays that every agent is built from. Ties are broken at random.

use turncoat_core::why::Because;
use turncoat_core::{Best, Seats, Stream, Turn};

use crate::{Card, Dwarf, Move, Placement, Saboteur, Survey, Tile, View};

/// Whom the seat presumes to be saboteurs: more likely than not, and more than at the deal.
pub(super) fn suspects(turn: &mut Turn<'_, Saboteur>) -> Seats {
    let view = turn.view;
    // Where the deal leaves no doubt, there is no evidence to wait for.
    let bar = view.table.rules.prior(view.own.role).clamp(0.5, 0.98) + 0.01;
    let belief = turn.belief();
    let suspects = view.others().such_that(|seat| belief.chance(seat, Dwarf::Saboteur) > bar);
    turncoat_core::why!(
        "It takes {suspects} for saboteurs.",
        suspects = turncoat_core::show::names(suspects)
    );
    suspects
}

pub(super) fn holds_break(view: View<'_>) -> bool {
    view.own.hand.iter().any(|card| matches!(card, Card::Break(_)))
}

pub(super) fn holds_repair(view: View<'_>) -> bool {
    view.own.hand.iter().any(|card| matches!(card, Card::Repair(_)))
}

/// Breaks a tool of one of `targets`.
pub(super) fn strike(view: View<'_>, targets: Seats, stream: &mut Stream) -> Option<Move> {
    let mut best = Best::new(stream);
    for &card in &view.own.hand {
        if let Card::Break(tool) = card {
            let whole = targets.filter(|&seat| !view.table.broken_of(seat).contains(tool));
            whole.for_each(|seat| best.offer(Move::Break(seat, tool), ()));
        }
    }
    best.choice()
}

/// Mends a tool of one of `targets`.
pub(super) fn mend(view: View<'_>, targets: Seats, stream: &mut Stream) -> Option<Move> {
    let mut best = Best::new(stream);
    for &card in &view.own.hand {
        if let Card::Repair(tools) = card {
            for seat in targets {
                let broken = tools.iter().filter(|&tool| view.table.broken_of(seat).contains(tool));
                broken.for_each(|tool| best.offer(Move::Repair(seat, tool, tools), ()));
            }
        }
    }
    best.choice()
}

pub(super) fn mend_own(view: View<'_>, stream: &mut Stream) -> Option<Move> {
    (!view.can_dig()).then(|| {
        mend(view, Seats::only(view.own.me), stream).because("It mends its own tool first.")
    })?
}

/// Of the placements that change f, the one that `score` likes best, given the f that it leaves.
#[inline]
pub(super) fn dig<S: PartialOrd>(
    view: View<'_>,
    survey: &Survey<'_>,
    stream: &mut Stream,
    score: impl Fn(Placement, u8) -> Option<S>,
) -> Option<Move> {
    let mut best = Best::new(stream);
    for end in survey.telling_ends().filter(|_| view.can_dig()) {
        for tile in view.tiles().flat_map(Tile::orientations).filter(|&tile| end.fits(tile)) {
            let placement = Placement { tile, cell: end.cell };
            if let Some(score) = score(placement, survey.after(end, tile)) {
                best.offer(Move::Lay(placement), score);
            }
        }
    }
    best.choice()
}

pub(super) fn discard_any(view: View<'_>, stream: &mut Stream) -> Option<Move> {
    stream
        .pick(view.own.hand.iter().copied())
        .map(Move::Discard)
        .because("No other rule applies, so it passes with any card.")
}
