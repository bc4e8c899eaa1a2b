//! How the skilled agent plays a miner.

use std::cmp::Reverse;

use turncoat_core::why::Because;
use turncoat_core::{Best, Seats, Stream};

use super::gold::{likeliest_goals, use_map};
use crate::agents::common::{break_tool, discard_worst, lay_best, mend_own_tool, mend_tool};
use crate::{Card, Evaluation, Goals, Move, Placement, Side, View};

/// The move by the first of the miner's rules that applies.
pub(super) fn choose(view: View<'_>, suspects: Seats, stream: &mut Stream) -> Option<Move> {
    let goals = likeliest_goals(view, suspects);
    let evaluation = Evaluation::towards(&view.table.board, goals);
    let stopped = view.table.stopped();

    // Of two cards that get equally close, the one with more openings is harder to block.
    let score = |placement: Placement, f: u8| {
        (f < evaluation.f()).then_some((Reverse(f), placement.tile.opening_count()))
    };
    let advance = lay_best(view, &evaluation, stream, score);
    if advance.is_some() && evaluation.f() == 1 {
        return advance.because("This card reaches the likeliest goal.");
    }
    mend_own_tool(view, stream)
        .or_else(|| {
            break_tool(view, suspects - stopped, stream)
                .because("It stops a suspect who can still dig.")
        })
        .or_else(|| {
            advance.because(
                "It digs towards the likeliest goal, with the card that leaves most ways on.",
            )
        })
        .or_else(|| clear_obstacle(view, &evaluation, goals, stream))
        .or_else(|| {
            mend_tool(view, stopped - suspects, stream)
                .because("It mends the tool of someone whom it trusts.")
        })
        .or_else(|| use_map(view, goals, stream))
        .or_else(|| discard_worst(view, stream, usefulness))
}

/// Plays the rockfall that lowers f most, if any lowers it.
fn clear_obstacle(
    view: View<'_>,
    evaluation: &Evaluation<'_>,
    goals: Goals,
    stream: &mut Stream,
) -> Option<Move> {
    if !view.own.hand.contains(&Card::Rockfall) {
        return None;
    }
    let mut best = Best::new(stream);
    for &cell in view.table.board.laid() {
        // The only new open end that a rockfall can make is the cell that it clears.
        if goals.distance(cell) >= evaluation.f() {
            continue;
        }
        let f = evaluation.without(cell);
        if f < evaluation.f() {
            best.offer(Move::Rockfall(cell), Reverse(f));
        }
    }
    best.choice().because("It clears a card that blocks the way.")
}

/// How much a miner wants to keep `card`. Only the order of the values matters.
fn usefulness(card: Card) -> u8 {
    match card {
        Card::Path(tile) if !tile.is_through() => 0,
        Card::Map => 1,
        Card::Break(_) => 3,
        Card::Repair(_) => 4,
        // A path that runs towards the goals is worth 5 to 7, and any other 2 or 3.
        Card::Path(tile) if tile.opens(Side::East) && tile.opens(Side::West) => {
            tile.opening_count() + 3
        }
        Card::Path(tile) => tile.opening_count(),
        Card::Rockfall => 8,
    }
}
