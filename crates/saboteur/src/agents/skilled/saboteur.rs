//! How the skilled agent plays a saboteur.

use turncoat_core::why::Because;
use turncoat_core::{Best, Seats, Stream};

use super::gold::{likeliest_goals, use_map};
use crate::agents::common::{break_tool, discard_worst, lay_best, mend_own_tool, mend_tool};
use crate::{Card, Evaluation, Move, Placement, View};

/// A saboteur keeps its rockfalls until f is this low, when they undo the most.
const ROCKFALL_F: u8 = 2;

/// The move by the first of the saboteur's rules that applies. `partners` are the players whom it
/// takes for fellow saboteurs.
pub(super) fn choose(view: View<'_>, partners: Seats, stream: &mut Stream) -> Option<Move> {
    let goals = likeliest_goals(view, partners);
    let evaluation = Evaluation::towards(&view.table.board, goals);
    let working_miners = view.others() - partners - view.table.stopped();

    // Of two cards that set the tunnel back equally far, it prefers a dead end.
    let score = |placement: Placement, f: u8| {
        (f > evaluation.f()).then_some((f, !placement.tile.is_through()))
    };
    cut_tunnel(view, &evaluation, stream)
        .or_else(|| mend_own_tool(view, stream))
        .or_else(|| {
            lay_best(view, &evaluation, stream, score)
                .because("It lays the card that sets the tunnel back most.")
        })
        .or_else(|| {
            break_tool(view, working_miners, stream).because("It stops a miner who can still dig.")
        })
        .or_else(|| mend_tool(view, partners, stream).because("It mends a partner's tool."))
        .or_else(|| use_map(view, goals, stream))
        .or_else(|| discard_worst(view, stream, usefulness))
}

/// Plays the rockfall that raises f most, once the tunnel is near a goal.
fn cut_tunnel(view: View<'_>, evaluation: &Evaluation<'_>, stream: &mut Stream) -> Option<Move> {
    if evaluation.f() > ROCKFALL_F || !view.own.hand.contains(&Card::Rockfall) {
        return None;
    }
    let mut best = Best::new(stream);
    for &cell in view.table.board.laid() {
        let f = evaluation.without(cell);
        if f > evaluation.f() {
            best.offer(Move::Rockfall(cell), f);
        }
    }
    best.choice().because("The tunnel is nearly there, when a rockfall undoes the most.")
}

/// How much a saboteur wants to keep `card`. It is glad to be rid of the paths that miners want
/// most. Only the order of the values matters.
fn usefulness(card: Card) -> u8 {
    match card {
        Card::Map => 0,
        Card::Path(tile) if tile.is_through() && tile.opening_count() > 2 => 1,
        Card::Path(tile) if tile.is_through() => 2,
        Card::Repair(_) => 3,
        Card::Break(_) => 4,
        Card::Path(_) => 5,
        Card::Rockfall => 6,
    }
}
