//! Shadow Raiders in a script's words.

use turncoat_core::{Role, Seat, Seats};
use turncoat_raiders::{Condition, Event, Faction, Move, Prompt, Raiders, SEATS, View};

use super::{Field, Scripted, role_name};
use crate::data::{Datum, Parts, array, by_seat, parts, word};

const ALL: Seats = Seats::all(SEATS);

fn factions(test: impl Fn(Faction) -> bool) -> rhai::Dynamic {
    array(Faction::ALL.iter().copied().filter(|&faction| test(faction)).map(role_name::<Raiders>))
}

impl Scripted for Raiders {
    const DECISIONS: &'static [&'static str] =
        &["move_to", "draw", "city_hall", "steal", "give", "ask", "aim", "reveal", "attack"];
    const PARTS: &'static [&'static str] = &["by", "seat", "area", "deck", "force", "amount"];
    const FIELDS: &'static [Field<Self>] = &[
        ("round", |view| view.table.round.datum()),
        ("alive", |view| view.table.alive.datum()),
        ("others", |view| view.others().datum()),
        ("character", |view| word(view.own.character).datum()),
        ("revealed", |view| view.table.revealed.datum()),
        ("guarded", |view| view.table.guarded.datum()),
        ("in_range", |view| view.table.in_range_of(view.own.me).datum()),
        ("damage", |view| by_seat(ALL, |seat| view.table.damage_of(seat))),
        ("hp", |view| by_seat(ALL, |seat| view.hp_left(seat))),
        ("areas", |view| by_seat(ALL, |seat| view.table.areas[seat.index()].map(word))),
        ("gear", |view| by_seat(ALL, |seat| array(view.table.gear_of(seat).cards().map(word)))),
        ("could_be", |view| {
            by_seat(ALL, |seat| factions(|faction| view.own.notes.could_be(faction).contains(seat)))
        }),
        ("card", |view| match view.own.prompt {
            Some(Prompt::Target(card) | Prompt::Restore(card)) => word(card).datum(),
            Some(Prompt::Excalibur { .. }) => "excalibur".datum(),
            Some(Prompt::Ask(question)) => match question.condition {
                Condition::Among(among) => factions(|faction| among.contains(faction)),
                other => word(other).datum(),
            },
            _ => rhai::Dynamic::UNIT,
        }),
    ];

    fn place(view: View<'_>) -> (Seat, Faction, Seats) {
        (view.own.me, view.faction(), ALL)
    }

    fn decision(view: View<'_>) -> &'static str {
        view.own.prompt.map_or("", |prompt| match prompt {
            Prompt::Destination(_) => "move_to",
            Prompt::Deck => "draw",
            Prompt::CityHall => "city_hall",
            Prompt::Steal | Prompt::Loot(_) => "steal",
            Prompt::Gift | Prompt::Demand => "give",
            Prompt::Ask(_) => "ask",
            Prompt::Target(_) => "aim",
            Prompt::Restore(_) | Prompt::Excalibur { .. } => "reveal",
            Prompt::Attack => "attack",
        })
    }

    fn parts(_: View<'_>, choice: Move) -> Parts {
        match choice {
            Move::Go(area) => parts!("move_to", area: word(area)),
            Move::Draw(deck) => parts!("draw", deck: word(deck)),
            Move::Hurt(seat) => parts!("hurt", seat: seat),
            Move::Heal(seat) => parts!("heal", seat: seat),
            Move::Take(seat, card) => parts!("take", seat: seat, card: word(card)),
            Move::Give(seat, card) => parts!("give", seat: seat, card: word(card)),
            Move::Aim(seat) => parts!("aim", seat: seat),
            Move::Attack(seat) => parts!("attack", seat: seat),
            Move::Reveal => parts!("reveal"),
            Move::Decline => parts!("decline"),
        }
    }

    fn event(event: &Event) -> Option<Parts> {
        Some(match *event {
            Event::Moved { seat, area } => parts!("move_to", by: seat, area: word(area)),
            Event::Drew { seat, deck, .. } => parts!("draw", by: seat, deck: word(deck)),
            Event::Asked { by, to, .. } => parts!("ask", by: by, seat: to),
            Event::Aimed { by, at, card } => parts!("aim", by: by, seat: at, card: word(card)),
            Event::Petitioned { by, at, heals } => {
                parts!(if heals { "heal" } else { "hurt" }, by: by, seat: at)
            }
            Event::Attacked { by, at, force } => parts!("attack", by: by, seat: at, force: force),
            Event::Damage { seat, from, to } => {
                parts!("damage", seat: seat, amount: to as i8 - from as i8)
            }
            Event::Passed { card, from, to } => {
                parts!("give", by: from, seat: to, card: word(card))
            }
            Event::Revealed { seat, character } => {
                parts!("reveal", by: seat, role: role_name::<Raiders>(character.faction()))
            }
            Event::Eliminated { seat } => parts!("eliminated", seat: seat),
            Event::Showed { .. } | Event::Ended { .. } => return None,
        })
    }
}
