//! kasuka, an entry to the 2017 AIWolf contest, as its paper describes it. It has one script for a
//! village with a lone wolf and another for larger ones, and never heeds anyone's persuasion.

mod fifteen;
mod five;
mod reasons;

#[cfg(test)]
mod tests;

use std::collections::VecDeque;

use turncoat_core::catalog::{Advisor, Entry};
use turncoat_core::setting::{Choice, Kind, Scope, Setting};
use turncoat_core::{Agent, Message, Seat, Seats, Stream, Turn, no_move, why};

use super::odds::Odds;
use crate::{Marks, Move, Prompt, Role, Sentence, Species, Statement, View, Werewolf};

const ADAPTS: Setting = Setting::new(
    "adapts",
    "Adapts its bluff rate",
    "After a loss as wolf, it claims seer less often if it did so, and more often if it hid.",
    Kind::Flag { default: true },
);

const SETTINGS: &[Setting] = &[ADAPTS];

pub(super) const ENTRY: Entry = Entry {
    remembers: true,
    advisor: Advisor::Named("kasuka"),
    ..Entry::new(
        Choice::new("kasuka", "kasuka"),
        "From the 2017 contest: scripted bluffs and power plays, aimed by whom its estimator \
         suspects.",
        SETTINGS,
    )
};

pub(crate) fn build(table: &Scope<'_>) -> Box<dyn Agent<Werewolf>> {
    Box::new(Kasuka { adapts: table.flag(&ADAPTS), ..Kasuka::default() })
}

#[derive(Default)]
struct Kasuka {
    adapts: bool,
    /// Its chance of claiming seer as a wolf, in twentieths; unset at the start of a set.
    bluff_rate: Option<i8>,
    /// That chance as it was when this game began.
    bluff_rate_before: Option<i8>,
    marks: Marks,
    game: Memory,
}

/// What it keeps in mind during one game.
#[derive(Default)]
struct Memory {
    /// Whether it is a wolf that claims seer.
    bluffs: bool,
    /// The last day that it spoke on, and what it has yet to say.
    today: u8,
    outbox: VecDeque<Sentence>,
    /// Everyone who has claimed seer, whatever they have claimed since.
    claimants: Seats,
    /// Whom it will vote for.
    choice: Option<Seat>,
    /// Today's second claim, once made.
    turned: bool,
    whispered: Option<u8>,
    village: fifteen::Memory,
}

/// One decision's materials.
struct Scene<'a> {
    view: View<'a>,
    odds: Odds,
    stream: &'a mut Stream,
}

impl Scene<'_> {
    /// Whom anyone in `by` has divined as `species`.
    fn called(&self, species: Species, by: Seats) -> Seats {
        let reports = self.view.village.minutes.reports.iter();
        reports
            .filter(|report| {
                report.kind == Role::Seer && report.species == species && by.contains(report.by)
            })
            .map(|report| report.about)
            .collect()
    }

    fn undivined(&self) -> Seats {
        let (own, others) = (self.view.own, self.view.others());
        (others - own.found(Species::Human) - own.found(Species::Werewolf)).or(others)
    }
}

impl Memory {
    fn say(&mut self, statement: Statement) {
        self.outbox.push_back(Sentence::State(statement));
    }

    /// Whether this is the day's first word.
    fn wakes(&mut self, view: View<'_>) -> bool {
        let new = std::mem::replace(&mut self.today, view.village.day) != view.village.day;
        if new {
            self.outbox.clear();
            (self.choice, self.turned) = (None, false);
        }
        new
    }
}

fn is_small(view: View<'_>) -> bool {
    view.village.seats.len() <= 6 && view.village.rules.cast.count(Role::Werewolf) == 1
}

/// The bluff rate's start and its step, in twentieths.
fn bluff_scale(view: View<'_>) -> (i8, i8) {
    if is_small(view) { (10, 5) } else { (4, 4) }
}

impl Agent<Werewolf> for Kasuka {
    fn meet(&mut self, _: &mut Stream) {
        self.bluff_rate = None;
    }

    fn begin(&mut self, view: View<'_>, stream: &mut Stream) {
        let rate = f64::from(*self.bluff_rate.get_or_insert(bluff_scale(view).0)) / 20.0;
        self.bluff_rate_before = self.bluff_rate;
        self.marks = Marks { bluff_rate: Some(rate), ..Marks::default() };
        self.game = Memory {
            bluffs: stream.chance(rate) && view.own.role == Role::Werewolf,
            ..Memory::default()
        };
    }

    fn decide(&mut self, mut turn: Turn<'_, Werewolf>) -> Result<Move, Box<Message>> {
        let (view, game) = (turn.view, &mut self.game);
        let prompt = view.own.prompt.ok_or_else(no_move)?;
        game.claimants = game.claimants | view.village.minutes.claimants(Role::Seer);
        let scene = &mut Scene { view, odds: Odds::new(turn.belief()), stream: turn.stream };
        let choice = match prompt {
            Prompt::Talk if view.village.day == 0 => Move::Say(Sentence::Over),
            Prompt::Revote => Move::Choose(game.choice),
            _ if is_small(view) => five::decide(game, scene, prompt),
            _ => fifteen::decide(game, scene, prompt),
        };
        if why::is_asked() {
            self.explain(view, choice);
        }
        Ok(choice)
    }

    fn end(&mut self, view: View<'_>, won: bool) {
        self.marks.won_as_wolf = (view.own.role == Role::Werewolf).then_some(won);
        if self.adapts && self.marks.won_as_wolf == Some(false) {
            let step = bluff_scale(view).1 * if self.game.bluffs { -1 } else { 1 };
            self.bluff_rate = self.bluff_rate.map(|rate| (rate + step).clamp(0, 20));
        }
    }

    fn forget_game(&mut self) {
        self.bluff_rate = self.bluff_rate_before;
    }

    fn mark(&self, marks: &mut Marks) {
        if marks.bluff_rate.is_none() {
            (marks.bluff_rate, marks.won_as_wolf) = (self.marks.bluff_rate, self.marks.won_as_wolf);
        }
    }
}
