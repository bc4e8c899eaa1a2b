//! The skilled saboteur.

use turncoat_core::why::Because;
use turncoat_core::{Best, Seats, Stream};

use super::{discard_worst, rumour};
use crate::agents::plays::{dig, mend, mend_own, strike};
use crate::{Card, Move, Placement, Survey, View};

/// Rockfalls are kept until the tunnel is this near a goal, when they undo the most.
const NEAR: u8 = 2;

pub(super) fn play(view: View<'_>, partners: Seats, stream: &mut Stream) -> Option<Move> {
    let goals = rumour::likeliest(view, partners);
    let (survey, stopped) = (Survey::towards(&view.table.board, goals), view.table.stopped());
    let block = |laid: Placement, f: u8| (f > survey.f()).then_some((f, !laid.tile.is_through()));
    None.or_else(|| {
        (survey.f() <= NEAR).then(|| {
            collapse(view, &survey, stream)
                .because("The tunnel is nearly there, when a rockfall undoes the most.")
        })?
    })
    .or_else(|| mend_own(view, stream))
    .or_else(|| {
        dig(view, &survey, stream, block)
            .because("It lays the card that sets the tunnel back most.")
    })
    .or_else(|| {
        strike(view, view.others() - partners - stopped, stream)
            .because("It stops a miner who can still dig.")
    })
    .or_else(|| mend(view, partners, stream).because("It mends a partner's tool."))
    .or_else(|| rumour::look(view, goals, stream))
    .or_else(|| discard_worst(view, stream, worth))
}

/// The rockfall that raises f most.
fn collapse(view: View<'_>, survey: &Survey<'_>, stream: &mut Stream) -> Option<Move> {
    let mut best = Best::new(stream);
    for &cell in view.table.board.laid().iter().filter(|_| view.own.hand.contains(&Card::Rockfall))
    {
        let f = survey.without(cell);
        if f > survey.f() {
            best.offer(Move::Rockfall(cell), f);
        }
    }
    best.choice()
}

/// The cards that miners want most are the ones to lose.
fn worth(card: Card) -> i8 {
    match card {
        Card::Map => 0,
        Card::Path(tile) if tile.is_through() => 1 + i8::from(tile.openings().count_ones() == 2),
        Card::Repair(_) => 3,
        Card::Break(_) => 4,
        Card::Path(_) => 5,
        Card::Rockfall => 6,
    }
}
