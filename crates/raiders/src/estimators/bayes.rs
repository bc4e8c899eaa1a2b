//! Bayes' rule over every deal of factions, from all that one seat sees. The design is ours.

use std::rc::Rc;

use turncoat_core::catalog::Entry;
use turncoat_core::evidence::{Clue, Deduction, Likelihoods, Shape, Traced};
use turncoat_core::rehearsal::Lessons;
use turncoat_core::setting::{Choice, Scope, Settings};
use turncoat_core::{Insight, Seat, Seats};

use crate::{Area, Card, Event, Faction, Raiders, Rules, SEATS, View, agents};

pub(super) const ENTRY: Entry = Entry::new(
    Choice::new("bayes", "Bayes"),
    "Weighs every deal by its own cards, who hurts and heals whom, the decks drawn from and what \
     others' cards do. It has rehearsed only against the paper's players.",
    &[],
);

pub(super) fn build(_: &Scope<'_>) -> Insight<Raiders> {
    Insight::earned(Deduction::default())
}

const REHEARSED_GAMES: u32 = 2000;

/// The contexts of an act.
const AT_BLACK_MIST: usize = 0;
const QUESTIONED: usize = 1;

/// What one player can do to another.
#[derive(Clone, Copy)]
enum Deed {
    Attack,
    AttackAgain,
    Hurt,
    Heal,
    Ask,
}

/// Each deed has three kinds, by how well its doer may know the target.
const SHAPE: Shape =
    Shape { roles: 3, contexts: 2, acts: 4, kinds: 3 * (Deed::Ask as usize + 1), targets: 3 };

/// What an onlooker has to remember.
pub struct Trail {
    alive: Seats,
    revealed: Seats,
    area: Option<Area>,
    /// For each seat: whom it has handed a reasoning card, and whom it last attacked.
    asked: [Seats; SEATS],
    attacked: [Option<Seat>; SEATS],
    /// Who has just been handed one. What befalls them next is its answer.
    questioned: Option<Seat>,
}

impl Trail {
    fn aim(&self, deed: Deed, by: Seat, at: Seat, found: &mut dyn FnMut(Clue)) {
        let acquaintance =
            if self.revealed.contains(at) { 2 } else { self.asked[by.index()].contains(at).into() };
        if at != by {
            found(Clue::Aim {
                by,
                kind: 3 * deed as usize + acquaintance,
                at,
                among: self.alive.without(by),
            });
        }
    }
}

impl Traced for Raiders {
    type Trail = Trail;

    fn trail(_: View<'_>) -> Trail {
        Trail {
            alive: Seats::all(SEATS),
            revealed: Seats::NONE,
            area: None,
            asked: [Seats::NONE; SEATS],
            attacked: [None; SEATS],
            questioned: None,
        }
    }

    fn read(trail: &mut Trail, event: &Event, found: &mut dyn FnMut(Clue)) {
        if let Some(by) = trail.questioned.take() {
            let act = match *event {
                Event::Damage { seat, from, to } if seat == by && to > from => {
                    usize::from(to - from).min(2)
                }
                Event::Damage { seat, .. } | Event::Passed { from: seat, .. } if seat == by => 3,
                _ => 0,
            };
            found(Clue::Act { by, context: QUESTIONED, act });
        }
        match *event {
            Event::Moved { area, .. } => trail.area = Some(area),
            Event::Drew { seat, deck, .. } if trail.area == Some(Area::BlackMist) => {
                found(Clue::Act { by: seat, context: AT_BLACK_MIST, act: deck as usize });
            }
            Event::Asked { by, to, .. } => {
                trail.aim(Deed::Ask, by, to, found);
                trail.asked[by.index()] = trail.asked[by.index()].with(to);
                trail.questioned = Some(to);
            }
            Event::Attacked { by, at, .. } => {
                let again = trail.attacked[by.index()].replace(at) == Some(at);
                trail.aim(if again { Deed::AttackAgain } else { Deed::Attack }, by, at, found);
            }
            Event::Petitioned { by, at, heals: true }
            | Event::Aimed { by, at, card: Card::Blessing } => trail.aim(Deed::Heal, by, at, found),
            // It may help or harm.
            Event::Aimed { card: Card::FirstAid, .. } => {}
            Event::Petitioned { by, at, .. } | Event::Aimed { by, at, .. } => {
                trail.aim(Deed::Hurt, by, at, found)
            }
            Event::Revealed { seat, .. } => trail.revealed = trail.revealed.with(seat),
            Event::Eliminated { seat } => trail.alive = trail.alive.without(seat),
            _ => {}
        }
    }

    fn cards(_: View<'_>, faction: Faction) -> u8 {
        if faction == Faction::Citizen { 1 } else { 2 }
    }

    fn may_be(view: View<'_>, seat: Seat, faction: Faction) -> bool {
        view.own.notes.could_be(faction).contains(seat)
    }

    fn table(view: View<'_>) -> (Seats, Seat, Faction) {
        (Seats::all(SEATS), view.own.me, view.faction())
    }

    fn likelihoods(view: View<'_>) -> Rc<Likelihoods> {
        thread_local!(static LESSONS: Lessons<Rules, Likelihoods> = const { Lessons::none() });
        let rules = &view.table.rules;
        let ordinary =
            |_| (agents::heuristic::build(&Scope::new(&Settings::new())), Insight::blank());
        LESSONS.with(|lessons| {
            lessons.get(rules, || Likelihoods::rehearsed(SHAPE, rules, REHEARSED_GAMES, ordinary))
        })
    }
}
