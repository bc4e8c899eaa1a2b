//! The skilled miner.

use std::cmp::Reverse;

use turncoat_core::why::Because;
use turncoat_core::{Best, Seats, Stream};

use super::{discard_worst, rumour};
use crate::agents::plays::{dig, mend, mend_own, strike};
use crate::{Card, Goals, Move, Placement, Side, Survey, Tile, View};

pub(super) fn play(view: View<'_>, suspects: Seats, stream: &mut Stream) -> Option<Move> {
    let goals = rumour::likeliest(view, suspects);
    let (survey, stopped) = (Survey::towards(&view.table.board, goals), view.table.stopped());
    // A card with more openings leaves more ways on, so one dead end can't undo it.
    let advance =
        |laid: Placement, f: u8| (f < survey.f()).then_some((Reverse(f), ways(laid.tile)));
    let advance = dig(view, &survey, stream, advance);
    let finishes =
        advance.filter(|_| survey.f() == 1).because("This card reaches the likeliest goal.");
    finishes
        .or_else(|| mend_own(view, stream))
        .or_else(|| {
            strike(view, suspects - stopped, stream)
                .because("It stops a suspect who can still dig.")
        })
        .or_else(|| {
            advance.because(
                "It digs towards the likeliest goal, with the card that leaves most ways on.",
            )
        })
        .or_else(|| {
            clear(view, &survey, goals, stream).because("It clears a card that blocks the way.")
        })
        .or_else(|| {
            mend(view, stopped - suspects, stream)
                .because("It mends the tool of someone whom it trusts.")
        })
        .or_else(|| rumour::look(view, goals, stream))
        .or_else(|| discard_worst(view, stream, worth))
}

fn ways(tile: Tile) -> i8 {
    Side::ALL.into_iter().filter(|&side| tile.opens(side)).count() as i8
}

/// The rockfall that lowers f most.
fn clear(view: View<'_>, survey: &Survey<'_>, goals: Goals, stream: &mut Stream) -> Option<Move> {
    let mut best = Best::new(stream);
    let laid = view.table.board.laid().iter().filter(|_| view.own.hand.contains(&Card::Rockfall));
    // The only new end that a rockfall can make is the cell that it clears.
    for &cell in laid.filter(|&&cell| goals.distance(cell) < survey.f()) {
        let f = survey.without(cell);
        if f < survey.f() {
            best.offer(Move::Rockfall(cell), Reverse(f));
        }
    }
    best.choice()
}

fn worth(card: Card) -> i8 {
    match card {
        Card::Path(tile) if !tile.is_through() => 0,
        Card::Map => 1,
        Card::Break(_) => 3,
        Card::Repair(_) => 4,
        Card::Path(tile) => {
            ways(tile) + if tile.opens(Side::East) && tile.opens(Side::West) { 3 } else { 0 }
        }
        Card::Rockfall => 8,
    }
}
