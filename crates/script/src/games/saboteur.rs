//! Saboteur in a script's words.

use turncoat_core::{Seat, Seats};
use turncoat_saboteur::{Act, Card, Dwarf, Event, Goal, Goals, Move, Saboteur, Survey, Tile, View};

use super::{Field, Scripted};
use crate::data::{Datum, Parts, array, by_seat, parts, word};

fn card(card: Card) -> String {
    match card {
        Card::Path(tile) => format!("{tile:?}"),
        Card::Break(tool) => format!("break {}", word(tool)),
        Card::Repair(tools) => {
            format!("repair {}", tools.iter().map(word).collect::<Vec<_>>().join(" "))
        }
        Card::Rockfall | Card::Map => word(card),
    }
}

/// The tunnel, measured to the goals that the seat's own maps leave open.
fn survey(view: View<'_>) -> Survey<'_> {
    let (board, seen) = (&view.table.board, view.own.seen);
    let open = |goal: Goal| seen[goal as usize].unwrap_or(!seen.contains(&Some(true)));
    let goals: Goals = board.hidden().such_that(open);
    Survey::towards(board, goals)
}

impl Scripted for Saboteur {
    const DECISIONS: &'static [&'static str] = &["play", "say"];
    const PARTS: &'static [&'static str] =
        &["by", "seat", "card", "x", "y", "before", "after", "tool", "goal", "gold"];
    const FIELDS: &'static [Field<Self>] = &[
        ("round", |view| view.table.round.datum()),
        ("others", |view| view.others().datum()),
        ("hand", |view| array(view.own.hand.iter().copied().map(card))),
        ("pile", |view| view.table.pile.datum()),
        ("distance", |view| survey(view).f().datum()),
        ("broken", |view| {
            by_seat(view.table.seats(), |seat| array(view.table.broken_of(seat).iter().map(word)))
        }),
        ("seen", |view| {
            array(Goal::ALL.into_iter().filter_map(|goal| {
                Some(parts!("saw", goal: word(goal), gold: view.own.seen[goal as usize]?))
            }))
        }),
        ("board", |view| {
            array(view.table.board.laid().iter().map(|&cell| parts!("lay", card: view.table.board.tile(cell).map(|tile| card(Card::Path(tile))), x: cell.x, y: cell.y)))
        }),
    ];

    fn place(view: View<'_>) -> (Seat, Dwarf, Seats) {
        (view.own.me, view.own.role, view.table.seats())
    }

    fn decision(view: View<'_>) -> &'static str {
        if view.table.looking.is_some() { "say" } else { "play" }
    }

    fn parts(view: View<'_>, choice: Move) -> Parts {
        match choice {
            Move::Lay(laid) => {
                let after =
                    view.table.board.end(laid.cell).map(|end| survey(view).after(end, laid.tile));
                parts!("lay", card: card(Card::Path(laid.tile)), x: laid.cell.x, y: laid.cell.y, after: after)
            }
            Move::Break(seat, tool) => parts!("break", seat: seat, tool: word(tool)),
            Move::Repair(seat, tool, tools) => {
                parts!("repair", seat: seat, tool: word(tool), card: card(Card::Repair(tools)))
            }
            Move::Rockfall(cell) => {
                parts!("rockfall", x: cell.x, y: cell.y, after: survey(view).without(cell))
            }
            Move::Map(goal) => parts!("map", goal: word(goal)),
            Move::Say(gold) => parts!("say", gold: gold),
            Move::Discard(held) => parts!("discard", card: card(held)),
        }
    }

    fn event(event: &Event) -> Option<Parts> {
        Some(match *event {
            Event::Did(deed) => match deed.act {
                Act::Laid(laid, judged) => {
                    parts!("lay", by: deed.seat, card: card(Card::Path(laid.tile)), x: laid.cell.x, y: laid.cell.y, before: judged.before, after: judged.after)
                }
                Act::Broke(seat, tool) => {
                    parts!("break", by: deed.seat, seat: seat, tool: word(tool))
                }
                Act::Repaired(seat, tool, _) => {
                    parts!("repair", by: deed.seat, seat: seat, tool: word(tool))
                }
                Act::Removed { cell, before, after } => {
                    parts!("rockfall", by: deed.seat, x: cell.x, y: cell.y, before: before, after: after)
                }
                Act::Mapped(goal, gold) => {
                    parts!("map", by: deed.seat, goal: word(goal), gold: gold)
                }
                Act::Passed(_) => parts!("discard", by: deed.seat),
            },
            Event::Turned(goal, tile) => {
                parts!("turned", goal: word(goal), gold: tile == Tile::CROSS)
            }
            Event::Saw(..) | Event::Discarded(..) | Event::Drew(..) => return None,
        })
    }
}
