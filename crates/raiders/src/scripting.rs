//! What a script sees of Shadow Raiders. Stored scripts use these names, so none may change.

use turncoat_core::scripting::{
    Array, Fields, Scriptable, ValueBuilder, ViewField, role_name, variant_name,
};
use turncoat_core::{Role, Seat, Seats};

use crate::{Condition, Event, Faction, Move, Prompt, Raiders, SEATS, View};

const ALL_SEATS: Seats = Seats::all(SEATS);

impl Scriptable for Raiders {
    const DECISIONS: &'static [&'static str] =
        &["move_to", "draw", "city_hall", "steal", "give", "ask", "aim", "reveal", "attack"];

    const RECORD_FIELDS: &'static [&'static str] =
        &["by", "seat", "area", "deck", "force", "amount"];

    const STARTERS: [&'static str; 3] = [
        include_str!("../starters/raiders-1.rhai"),
        include_str!("../starters/raiders-2.rhai"),
        include_str!("../starters/raiders-3.rhai"),
    ];

    fn view_fields<B: ValueBuilder>() -> Vec<ViewField<Self, B>> {
        let field = ViewField::<Self, B>::new;
        vec![
            field("round", |view| B::value(view.table.round)),
            field("alive", |view| B::value(view.table.alive)),
            field("others", |view| B::value(view.others())),
            field("character", |view| B::value(variant_name(view.own.character))),
            field("revealed", |view| B::value(view.table.revealed)),
            field("guarded", |view| B::value(view.table.guarded)),
            field("in_range", |view| B::value(view.table.in_range_of(view.own.me))),
            field("damage", |view| B::per_seat(ALL_SEATS, |seat| view.table.damage_of(seat))),
            field("hp", |view| B::per_seat(ALL_SEATS, |seat| view.hp_left(seat))),
            field("areas", areas::<B>),
            field("gear", equipment::<B>),
            field("could_be", possible_factions::<B>),
            field("card", card_in_play::<B>),
        ]
    }

    fn own_seat(view: View<'_>) -> Seat {
        view.own.me
    }

    fn own_role(view: View<'_>) -> Faction {
        view.faction()
    }

    fn all_seats(_view: View<'_>) -> Seats {
        ALL_SEATS
    }

    fn decision_name(view: View<'_>) -> &'static str {
        match view.own.prompt {
            Some(Prompt::Destination(_)) => "move_to",
            Some(Prompt::Deck) => "draw",
            Some(Prompt::CityHall) => "city_hall",
            Some(Prompt::Steal | Prompt::Loot(_)) => "steal",
            Some(Prompt::Gift | Prompt::Demand) => "give",
            Some(Prompt::Ask(_)) => "ask",
            Some(Prompt::Target(_)) => "aim",
            Some(Prompt::Restore(_) | Prompt::Excalibur { .. }) => "reveal",
            Some(Prompt::Attack) => "attack",
            None => "",
        }
    }

    fn move_fields<B: ValueBuilder>(_view: View<'_>, choice: Move) -> Fields<B> {
        match choice {
            Move::Go(area) => Fields::of_kind("move_to").with("area", variant_name(area)),
            Move::Draw(deck) => Fields::of_kind("draw").with("deck", variant_name(deck)),
            Move::Hurt(seat) => Fields::of_kind("hurt").with("seat", seat),
            Move::Heal(seat) => Fields::of_kind("heal").with("seat", seat),
            Move::Take(seat, card) => {
                Fields::of_kind("take").with("seat", seat).with("card", variant_name(card))
            }
            Move::Give(seat, card) => {
                Fields::of_kind("give").with("seat", seat).with("card", variant_name(card))
            }
            Move::Aim(seat) => Fields::of_kind("aim").with("seat", seat),
            Move::Attack(seat) => Fields::of_kind("attack").with("seat", seat),
            Move::Reveal => Fields::of_kind("reveal"),
            Move::Decline => Fields::of_kind("decline"),
        }
    }

    fn event_fields<B: ValueBuilder>(event: &Event) -> Option<Fields<B>> {
        let action = |kind, by: Seat| Fields::of_kind(kind).with("by", by);
        let fields = match *event {
            Event::Moved { seat, area } => action("move_to", seat).with("area", variant_name(area)),
            Event::Drew { seat, deck, .. } => action("draw", seat).with("deck", variant_name(deck)),
            Event::Asked { by, to, .. } => action("ask", by).with("seat", to),
            Event::Aimed { by, at, card } => {
                action("aim", by).with("seat", at).with("card", variant_name(card))
            }
            Event::Petitioned { by, at, heals } => {
                let kind = if heals { "heal" } else { "hurt" };
                action(kind, by).with("seat", at)
            }
            Event::Attacked { by, at, force } => {
                action("attack", by).with("seat", at).with("force", force)
            }
            Event::Damage { seat, from, to } => {
                Fields::of_kind("damage").with("seat", seat).with("amount", to as i8 - from as i8)
            }
            Event::Passed { card, from, to } => {
                action("give", from).with("seat", to).with("card", variant_name(card))
            }
            Event::Revealed { seat, character } => {
                action("reveal", seat).with("role", role_name::<Self>(character.faction()))
            }
            Event::Eliminated { seat } => Fields::of_kind("eliminated").with("seat", seat),
            Event::Showed { .. } | Event::Ended { .. } => return None,
        };
        Some(fields)
    }
}

/// The area in which each seat stands, if it stands in one.
fn areas<B: ValueBuilder>(view: View<'_>) -> B::Value {
    B::per_seat(ALL_SEATS, |seat| view.table.areas[seat.index()].map(variant_name))
}

/// The equipment cards that each seat holds.
fn equipment<B: ValueBuilder>(view: View<'_>) -> B::Value {
    B::per_seat(ALL_SEATS, |seat| Array(view.table.gear_of(seat).cards().map(variant_name)))
}

/// For each seat, the factions that the viewer has not ruled out.
fn possible_factions<B: ValueBuilder>(view: View<'_>) -> B::Value {
    B::per_seat(ALL_SEATS, |seat| {
        faction_names(move |faction| view.own.notes.could_be(faction).contains(seat))
    })
}

/// The card that the present decision is about. For a question, this is the condition on the card.
fn card_in_play<B: ValueBuilder>(view: View<'_>) -> B::Value {
    match view.own.prompt {
        Some(Prompt::Target(card) | Prompt::Restore(card)) => B::value(variant_name(card)),
        Some(Prompt::Excalibur { .. }) => B::value("excalibur"),
        Some(Prompt::Ask(question)) => match question.condition {
            Condition::Among(among) => B::value(faction_names(|faction| among.contains(faction))),
            condition => B::value(variant_name(condition)),
        },
        _ => B::nothing(),
    }
}

/// The names of the factions that pass `test`.
fn faction_names(test: impl Fn(Faction) -> bool) -> Array<impl Iterator<Item = &'static str>> {
    let factions = Faction::ALL.iter().copied().filter(move |&faction| test(faction));
    Array(factions.map(role_name::<Raiders>))
}
