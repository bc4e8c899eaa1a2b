//! Bayes' rule over every deal of roles, from the cards that others play. The design is ours.

use std::rc::Rc;

use turncoat_core::catalog::Entry;
use turncoat_core::evidence::{Clue, Deduction, Likelihoods, Shape, Traced};
use turncoat_core::rehearsal::Lessons;
use turncoat_core::setting::{Choice, Scope, Settings, Value};
use turncoat_core::{Agent, Insight, Seat, Seats};

use super::flag;
use crate::agents::{paper, skilled};
use crate::{Act, Deed, Dwarf, Event, Rules, SEATS, Saboteur, View};

pub(super) const ENTRY: Entry = Entry::new(
    Choice::new("bayes", "Bayes"),
    "Weighs every deal of roles by the cards laid, the turns passed, and who breaks and mends \
     whose tools. It has rehearsed against the paper's players and skilled ones, and saboteurs who \
     turn later than those mislead it.",
    &[],
);

pub(super) fn build(_: &Scope<'_>) -> Insight<Saboteur> {
    Insight::earned(Deduction::default())
}

const REHEARSED_GAMES: u32 = 1500;

/// A turn's context is how far the tunnel has to go, in four steps, and whether its player can dig.
/// A break and a repair each have two kinds, by whether the target has set the tunnel back.
const SHAPE: Shape = Shape { roles: 2, contexts: 8, acts: 9, kinds: 4, targets: 2 };

/// What an onlooker has to remember.
pub struct Trail {
    seats: Seats,
    f: u8,
    broken: [u8; SEATS],
    harmful: Seats,
}

/// The paper's players, slow and quick to punish, and skilled ones, by turns.
fn rehearser(game: u32) -> (Box<dyn Agent<Saboteur>>, Insight<Saboteur>) {
    let quick = ["m_a", "m_s"].map(|key| (key.to_owned(), Value::Number(0.5)));
    let settings: Settings = quick.into_iter().filter(|_| game % 2 == 1).collect();
    let (table, build) =
        (Scope::new(&settings), if game % 5 == 4 { skilled::build } else { paper::build });
    (build(&table), flag::build(&table))
}

impl Traced for Saboteur {
    type Trail = Trail;

    fn trail(view: View<'_>) -> Trail {
        Trail { seats: view.table.seats(), f: 7, broken: [0; SEATS], harmful: Seats::NONE }
    }

    fn read(trail: &mut Trail, event: &Event, found: &mut dyn FnMut(Clue)) {
        let Event::Did(Deed { seat: by, act }) = *event else { return };
        let (before, after) = match act {
            Act::Laid(_, laid) => (laid.before, laid.after),
            Act::Removed { before, after, .. } => (before, after),
            Act::Passed(f) => (f, f),
            _ => (trail.f, trail.f),
        };
        let stage = [3, 6, 10].into_iter().filter(|&edge| before >= edge).count();
        let context = 2 * stage + usize::from(trail.broken[by.index()] > 0);
        let others = trail.seats.without(by);
        let mut aim = |kind: usize, at: Seat| {
            // Among its like, so that whom it picks is told apart from what they have done.
            let harmful = trail.harmful.contains(at);
            let among = if harmful { others & trail.harmful } else { others - trail.harmful };
            found(Clue::Aim { by, kind: kind + usize::from(harmful), at, among });
        };
        let act = match act {
            Act::Laid(..) | Act::Removed { .. } if after < before => 0,
            Act::Laid(..) | Act::Removed { .. } if after > before => {
                trail.harmful = trail.harmful.with(by);
                1
            }
            Act::Laid(..) | Act::Removed { .. } => 2,
            Act::Broke(at, _) => {
                aim(0, at);
                trail.broken[at.index()] += 1;
                3 + usize::from(trail.harmful.contains(at))
            }
            Act::Repaired(at, ..) => {
                (at != by).then(|| aim(2, at));
                trail.broken[at.index()] -= 1;
                5 + usize::from(at == by)
            }
            Act::Mapped(..) => 7,
            Act::Passed(_) => 8,
        };
        trail.f = after;
        found(Clue::Act { by, context, act });
    }

    fn cards(view: View<'_>, role: Dwarf) -> u8 {
        view.table.rules.cards(role)
    }

    fn may_be(_: View<'_>, _: Seat, _: Dwarf) -> bool {
        true
    }

    fn table(view: View<'_>) -> (Seats, Seat, Dwarf) {
        (view.table.seats(), view.own.me, view.own.role)
    }

    fn likelihoods(view: View<'_>) -> Rc<Likelihoods> {
        thread_local!(static LESSONS: Lessons<Rules, Likelihoods> = const { Lessons::none() });
        let rules = &view.table.rules;
        LESSONS.with(|lessons| {
            lessons.get(rules, || Likelihoods::rehearsed(SHAPE, rules, REHEARSED_GAMES, rehearser))
        })
    }
}
