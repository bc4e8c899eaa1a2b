//! The choices through which a person makes a move: a card, and then how to play it.

use turncoat_core::show::{Pick, Spot};
use turncoat_core::text;

use super::names;
use crate::{Cell, Move, Placement, View};

/// The choices that lead to `choice`, in order. A person is asked which way up to lay a path, or
/// which tool to mend, only if there is more than one answer.
pub(super) fn of_move(view: View<'_>, choice: Move) -> Vec<Pick> {
    let mut picks = Vec::new();
    let hand = &view.own.hand;
    if let Some(index) = hand.iter().position(|&card| Some(card) == choice.card()) {
        picks.push(Pick { label: names::card(hand[index]), spot: Spot::Card(index as u8) });
    }
    match choice {
        Move::Lay(placement) => {
            picks.push(of_cell(placement.cell));
            let tile = placement.tile;
            let turned = Placement { tile: tile.turned(), ..placement };
            if turned != placement && view.allows(Move::Lay(turned)) {
                picks.push(Pick { label: names::tile(tile), spot: Spot::Way(tile.code()) });
            }
        }
        Move::Break(target, _) => picks.push(Pick::seat(target)),
        Move::Repair(target, tool, tools) => {
            picks.push(Pick::seat(target));
            let broken = view.table.broken_of(target);
            let mendable = tools.iter().filter(|&shown| broken.contains(shown));
            if mendable.count() > 1 {
                picks.push(Pick::word(names::tool(tool)));
            }
        }
        Move::Rockfall(cell) => picks.push(of_cell(cell)),
        Move::Map(goal) => picks.push(Pick { label: names::goal(goal), ..of_cell(goal.cell()) }),
        Move::Say(None) => picks.push(Pick::word(text!("Say nothing"))),
        Move::Say(Some(true)) => picks.push(Pick::word(text!("“It is the gold”"))),
        Move::Say(Some(false)) => picks.push(Pick::word(text!("“It is a stone”"))),
        Move::Discard(_) => picks.push(Pick::word(text!("Discard it"))),
    }
    picks
}

/// The choice of a cell on the table.
fn of_cell(cell: Cell) -> Pick {
    Pick { label: names::cell(cell), spot: Spot::Cell(cell.x, cell.y) }
}
