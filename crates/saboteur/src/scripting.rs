//! What a script sees of Saboteur. Stored scripts use these names, so none may change.

use turncoat_core::scripting::{Array, Fields, Scriptable, ValueBuilder, ViewField, variant_name};
use turncoat_core::{Seat, Seats};

use crate::{
    Act, Card, Cell, Dwarf, Evaluation, Event, Goal, Move, Saboteur, Tile, TurnRecord, View,
};

impl Scriptable for Saboteur {
    const DECISIONS: &'static [&'static str] = &["play", "say"];

    const RECORD_FIELDS: &'static [&'static str] =
        &["by", "seat", "card", "x", "y", "before", "after", "tool", "goal", "gold"];

    const STARTERS: [&'static str; 3] = [
        include_str!("../starters/saboteur-1.rhai"),
        include_str!("../starters/saboteur-2.rhai"),
        include_str!("../starters/saboteur-3.rhai"),
    ];

    fn view_fields<B: ValueBuilder>() -> Vec<ViewField<Self, B>> {
        let field = ViewField::<Self, B>::new;
        vec![
            field("round", |view| B::value(view.table.round)),
            field("others", |view| B::value(view.others())),
            field("hand", |view| B::value(Array(view.own.hand.iter().copied().map(card_name)))),
            field("pile", |view| B::value(view.table.pile)),
            field("distance", |view| B::value(survey(view).f())),
            field("broken", broken_tools::<B>),
            field("seen", seen_goals::<B>),
            field("board", laid_cards::<B>),
        ]
    }

    fn own_seat(view: View<'_>) -> Seat {
        view.own.me
    }

    fn own_role(view: View<'_>) -> Dwarf {
        view.own.role
    }

    fn all_seats(view: View<'_>) -> Seats {
        view.table.seats()
    }

    fn decision_name(view: View<'_>) -> &'static str {
        if view.table.looking.is_some() { "say" } else { "play" }
    }

    fn move_fields<B: ValueBuilder>(view: View<'_>, choice: Move) -> Fields<B> {
        match choice {
            Move::Lay(placement) => {
                let end = view.table.board.end(placement.cell);
                let distance_after = end.map(|end| survey(view).after(end, placement.tile));
                let fields = Fields::of_kind("lay").with("card", tile_name(placement.tile));
                with_cell(fields, placement.cell).with("after", distance_after)
            }
            Move::Break(seat, tool) => {
                Fields::of_kind("break").with("seat", seat).with("tool", variant_name(tool))
            }
            Move::Repair(seat, tool, tools_on_card) => Fields::of_kind("repair")
                .with("seat", seat)
                .with("tool", variant_name(tool))
                .with("card", card_name(Card::Repair(tools_on_card))),
            Move::Rockfall(cell) => {
                let distance_after = survey(view).without(cell);
                with_cell(Fields::of_kind("rockfall"), cell).with("after", distance_after)
            }
            Move::Map(goal) => Fields::of_kind("map").with("goal", variant_name(goal)),
            Move::Say(is_gold) => Fields::of_kind("say").with("gold", is_gold),
            Move::Discard(card) => Fields::of_kind("discard").with("card", card_name(card)),
        }
    }

    fn event_fields<B: ValueBuilder>(event: &Event) -> Option<Fields<B>> {
        match *event {
            Event::Did(record) => Some(action_fields(record)),
            Event::Turned(goal, tile) => {
                let fields = Fields::of_kind("turned").with("goal", variant_name(goal));
                Some(fields.with("gold", tile == Tile::CROSS))
            }
            Event::Saw(..) | Event::Discarded(..) | Event::Drew(..) => None,
        }
    }
}

/// What a seat did on its turn, as a script sees it.
fn action_fields<B: ValueBuilder>(record: TurnRecord) -> Fields<B> {
    let action = |kind| Fields::of_kind(kind).with("by", record.seat);
    match record.act {
        Act::Laid(placement, appraisal) => {
            let fields = action("lay").with("card", tile_name(placement.tile));
            with_cell(fields, placement.cell)
                .with("before", appraisal.before)
                .with("after", appraisal.after)
        }
        Act::Broke(seat, tool) => {
            action("break").with("seat", seat).with("tool", variant_name(tool))
        }
        Act::Repaired(seat, tool, _) => {
            action("repair").with("seat", seat).with("tool", variant_name(tool))
        }
        Act::Removed { cell, before, after } => {
            with_cell(action("rockfall"), cell).with("before", before).with("after", after)
        }
        Act::Mapped(goal, is_gold) => {
            action("map").with("goal", variant_name(goal)).with("gold", is_gold)
        }
        Act::Passed(_) => action("discard"),
    }
}

/// The broken tools of each seat.
fn broken_tools<B: ValueBuilder>(view: View<'_>) -> B::Value {
    B::per_seat(view.table.seats(), |seat| {
        Array(view.table.broken_of(seat).iter().map(variant_name))
    })
}

/// A record for each goal that the viewer has looked at with a map.
fn seen_goals<B: ValueBuilder>(view: View<'_>) -> B::Value {
    let records = Goal::ALL.into_iter().filter_map(|goal| {
        let is_gold = view.own.seen[goal as usize]?;
        Some(Fields::<B>::of_kind("saw").with("goal", variant_name(goal)).with("gold", is_gold))
    });
    B::value(Array(records))
}

/// A record for each path card that lies on the board.
fn laid_cards<B: ValueBuilder>(view: View<'_>) -> B::Value {
    let board = &view.table.board;
    let records = board.laid().iter().map(|&cell| {
        let fields = Fields::<B>::of_kind("lay").with("card", board.tile(cell).map(tile_name));
        with_cell(fields, cell)
    });
    B::value(Array(records))
}

/// Adds the coordinates of `cell` to `fields`.
fn with_cell<B: ValueBuilder>(fields: Fields<B>, cell: Cell) -> Fields<B> {
    fields.with("x", cell.x).with("y", cell.y)
}

/// Measures the tunnel to the goals that could hold the gold, as far as the viewer's own maps show.
fn survey(view: View<'_>) -> Evaluation<'_> {
    let board = &view.table.board;
    let seen = view.own.seen;
    let has_seen_gold = seen.contains(&Some(true));
    let could_be_gold = |goal: Goal| seen[goal as usize].unwrap_or(!has_seen_gold);
    Evaluation::towards(board, board.hidden().such_that(could_be_gold))
}

/// The name of a card, such as `break lamp` or `repair pick cart`.
fn card_name(card: Card) -> String {
    match card {
        Card::Path(tile) => tile_name(tile),
        Card::Break(tool) => format!("break {}", variant_name(tool)),
        Card::Repair(tools) => {
            let names: Vec<String> = tools.iter().map(variant_name).collect();
            format!("repair {}", names.join(" "))
        }
        Card::Rockfall | Card::Map => variant_name(card),
    }
}

/// The name of a path card, which lists its open sides, as in `path NS` or `dead end E`.
fn tile_name(tile: Tile) -> String {
    format!("{tile:?}")
}
