//! The steps that the agents have in common.
//!
//! A function here that returns a move returns `None` if the player has no such move, and chooses
//! at random among moves that are equally good.

use std::cmp::Reverse;

use turncoat_core::show::names;
use turncoat_core::why::Because;
use turncoat_core::{Best, Seats, Stream, Turn, why};

use crate::{Card, Dwarf, Evaluation, Move, Placement, Saboteur, Tile, View};

/// The players whom the estimator thinks more likely saboteurs than not, and more likely than at
/// the deal.
pub(super) fn suspects(turn: &mut Turn<'_, Saboteur>) -> Seats {
    let view = turn.view;
    // The threshold stays below 1, so that a player is a suspect if the deal leaves no doubt.
    let threshold = view.table.rules.prior(view.own.role).clamp(0.5, 0.98) + 0.01;
    let belief = turn.belief();
    let suspects = view.others().such_that(|seat| belief.chance(seat, Dwarf::Saboteur) > threshold);
    why!("It takes {suspects} for saboteurs.", suspects = names(suspects));
    suspects
}

/// Whether the player holds a card that breaks a tool.
pub(super) fn holds_break(view: View<'_>) -> bool {
    view.own.hand.iter().any(|card| matches!(card, Card::Break(_)))
}

/// Whether the player holds a card that mends a tool.
pub(super) fn holds_repair(view: View<'_>) -> bool {
    view.own.hand.iter().any(|card| matches!(card, Card::Repair(_)))
}

/// Breaks a tool of one of `targets`.
pub(super) fn break_tool(view: View<'_>, targets: Seats, stream: &mut Stream) -> Option<Move> {
    let mut best = Best::new(stream);
    for &card in &view.own.hand {
        let Card::Break(tool) = card else { continue };
        for target in targets {
            if !view.table.broken_of(target).contains(tool) {
                best.offer(Move::Break(target, tool), ());
            }
        }
    }
    best.choice()
}

/// Mends a tool of one of `targets`.
pub(super) fn mend_tool(view: View<'_>, targets: Seats, stream: &mut Stream) -> Option<Move> {
    let mut best = Best::new(stream);
    for &card in &view.own.hand {
        let Card::Repair(tools) = card else { continue };
        for target in targets {
            for tool in tools.iter() {
                if view.table.broken_of(target).contains(tool) {
                    best.offer(Move::Repair(target, tool, tools), ());
                }
            }
        }
    }
    best.choice()
}

/// Mends one of the player's own tools.
pub(super) fn mend_own_tool(view: View<'_>, stream: &mut Stream) -> Option<Move> {
    if view.can_dig() {
        return None;
    }
    mend_tool(view, Seats::only(view.own.me), stream).because("It mends its own tool first.")
}

/// Lays the path card with the highest score, among the placements that can change f.
///
/// `score` is given a placement and the value of f after it, and returns `None` to reject it.
#[inline]
pub(super) fn lay_best<S: PartialOrd>(
    view: View<'_>,
    evaluation: &Evaluation<'_>,
    stream: &mut Stream,
    score: impl Fn(Placement, u8) -> Option<S>,
) -> Option<Move> {
    if !view.can_dig() {
        return None;
    }
    let mut best = Best::new(stream);
    for end in evaluation.critical_ends() {
        for tile in view.tiles().flat_map(Tile::orientations).filter(|&tile| end.fits(tile)) {
            let placement = Placement { tile, cell: end.cell };
            if let Some(value) = score(placement, evaluation.after(end, tile)) {
                best.offer(Move::Lay(placement), value);
            }
        }
    }
    best.choice()
}

/// Passes, and discards a random card.
pub(super) fn discard_any(view: View<'_>, stream: &mut Stream) -> Option<Move> {
    let card = stream.pick(view.own.hand.iter().copied());
    card.map(Move::Discard).because("No other rule applies, so it passes with any card.")
}

/// Passes, and discards the card of least `usefulness`.
pub(super) fn discard_worst(
    view: View<'_>,
    stream: &mut Stream,
    usefulness: impl Fn(Card) -> u8,
) -> Option<Move> {
    let mut best = Best::new(stream);
    for &card in &view.own.hand {
        best.offer(Move::Discard(card), Reverse(usefulness(card)));
    }
    best.choice().because("It has no useful move, so it passes with its least useful card.")
}
