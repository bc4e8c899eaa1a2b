//! The agent kasuka. It has one plan in `small_village`, and another in `large_village`.

mod context;
mod large_village;
mod memory;
mod reasons;
mod small_village;

#[cfg(test)]
mod tests;

use turncoat_core::catalog::{DefaultEstimator, Entry};
use turncoat_core::setting::{Choice, Kind, Scope, Setting, Settings};
use turncoat_core::{Agent, Message, Stream, Turn, no_move, why};

use super::scores::Suspicion;
use crate::{Marks, Move, Prompt, Role, Sentence, View, Werewolf};
use context::Context;
use memory::Memory;

const ADAPTS: Setting = Setting::new(
    "adapts",
    "Adapts its bluff rate",
    "After losing as a wolf, it leans the other way. It pretends to be the seer less often if it \
     had just tried that, and more often if it had kept quiet.",
    Kind::Flag { default: true },
);

const SETTINGS: &[Setting] = &[ADAPTS];

pub(super) const ENTRY: Entry = Entry {
    remembers: true,
    advisor: DefaultEstimator::Named("kasuka"),
    ..Entry::new(
        Choice::new("kasuka", "kasuka"),
        "It bluffs by a prepared plan, goes after the players that it suspects, and openly joins \
         forces with its allies once they can win the vote. It comes from the 2017 AIWolf contest \
         for Werewolf programs.",
        SETTINGS,
    )
};

pub(super) fn build(settings: &Scope<'_>) -> Box<dyn Agent<Werewolf>> {
    Box::new(Kasuka::new(KasukaOptions::read(settings)))
}

/// The options of the agent [`Kasuka`].
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct KasukaOptions {
    /// Whether a loss as a wolf moves its bluff rate away from what it tried in that game.
    pub adapts: bool,
}

impl KasukaOptions {
    fn read(settings: &Scope<'_>) -> Self {
        Self { adapts: settings.flag(&ADAPTS) }
    }
}

impl Default for KasukaOptions {
    fn default() -> Self {
        Self::read(&Scope::new(&Settings::new()))
    }
}

/// Follows fixed plans of bluffs and power plays, and aims them by whom its estimator suspects.
///
/// It has one plan for a village of up to six with a single wolf, and another for larger villages.
/// As a wolf it either hides or bluffs by claiming to be the seer, and through a set it adapts how
/// often it bluffs. It ignores every request that other players make.
///
/// It follows section 2 of the paper that the team kasuka wrote for the 2017 AIWolf contest. Where
/// that paper and the team's program differ, it follows the paper. The team's own estimator is
/// [`estimators::Kasuka`](crate::estimators::Kasuka).
pub struct Kasuka {
    /// The options that it was made with.
    options: KasukaOptions,
    /// Its bluff rate for the next game. There is none at the start of a set.
    bluff_rate: Option<BluffRate>,
    /// Its bluff rate when the current game began.
    bluff_rate_this_game: Option<BluffRate>,
    /// Whether it won the game that has just ended, if it was a wolf.
    won_as_wolf: Option<bool>,
    /// What it remembers of the current game.
    memory: Memory,
}

/// The chance of claiming to be the seer as a wolf. It is kept in whole twentieths, so that steps
/// up and down add no rounding error.
#[derive(Clone, Copy)]
struct BluffRate {
    /// The chance times 20.
    twentieths: i8,
}

impl BluffRate {
    /// The number of twentieths in a certainty.
    const ALWAYS: i8 = 20;

    /// The rate at the start of a set, which is 0.5 in a small village and 0.2 in a large one.
    fn initial(size: VillageSize) -> Self {
        match size {
            VillageSize::Small => Self { twentieths: 10 },
            VillageSize::Large => Self { twentieths: 4 },
        }
    }

    /// The twentieths by which one loss moves the rate: 0.25 in a small village, and otherwise 0.2.
    fn step(size: VillageSize) -> i8 {
        match size {
            VillageSize::Small => 5,
            VillageSize::Large => 4,
        }
    }

    fn moved_by(self, twentieths: i8) -> Self {
        Self { twentieths: (self.twentieths + twentieths).clamp(0, Self::ALWAYS) }
    }

    fn chance(self) -> f64 {
        f64::from(self.twentieths) / f64::from(Self::ALWAYS)
    }
}

/// Which of its two plans kasuka follows.
#[derive(Clone, Copy, PartialEq, Eq)]
enum VillageSize {
    /// The village has up to six seats and one wolf, and gets the paper's plan for five players.
    Small,
    /// Any other village gets the paper's plan for fifteen players.
    Large,
}

impl VillageSize {
    fn of(view: View<'_>) -> Self {
        let has_one_wolf = view.village.rules.cast.count(Role::Werewolf) == 1;
        if view.village.seats.len() <= 6 && has_one_wolf { Self::Small } else { Self::Large }
    }
}

impl Kasuka {
    /// Makes the agent, at the start of a set.
    pub fn new(options: KasukaOptions) -> Self {
        Self {
            options,
            bluff_rate: None,
            bluff_rate_this_game: None,
            won_as_wolf: None,
            memory: Memory::default(),
        }
    }
}

impl Agent<Werewolf> for Kasuka {
    fn meet(&mut self, _: &mut Stream) {
        self.bluff_rate = None;
    }

    fn begin(&mut self, view: View<'_>, stream: &mut Stream) {
        let rate = *self.bluff_rate.get_or_insert(BluffRate::initial(VillageSize::of(view)));
        self.bluff_rate_this_game = Some(rate);
        self.won_as_wolf = None;
        self.memory = Memory::default();
        let would_bluff = stream.chance(rate.chance());
        self.memory.bluffs = would_bluff && view.own.role == Role::Werewolf;
    }

    fn decide(&mut self, mut turn: Turn<'_, Werewolf>) -> Result<Move, Box<Message>> {
        let view = turn.view;
        let prompt = view.own.prompt.ok_or_else(no_move)?;
        let memory = &mut self.memory;
        memory.seer_claimants = memory.seer_claimants | view.village.minutes.claimants(Role::Seer);

        let suspicion = Suspicion::new(turn.belief());
        let context = &mut Context { view, suspicion, stream: turn.stream };
        let choice = match (prompt, VillageSize::of(view)) {
            (Prompt::Talk, _) if view.village.day == 0 => Move::Say(Sentence::Over),
            (Prompt::Revote, _) => Move::Choose(memory.vote),
            (_, VillageSize::Small) => small_village::decide(memory, context, prompt),
            (_, VillageSize::Large) => large_village::decide(memory, context, prompt),
        };
        if why::is_asked() {
            self.explain(view, choice);
        }
        Ok(choice)
    }

    fn end(&mut self, view: View<'_>, won: bool) {
        let is_wolf = view.own.role == Role::Werewolf;
        self.won_as_wolf = is_wolf.then_some(won);
        if self.options.adapts && is_wolf && !won {
            let step = BluffRate::step(VillageSize::of(view));
            let change = if self.memory.bluffs { -step } else { step };
            self.bluff_rate = self.bluff_rate.map(|rate| rate.moved_by(change));
        }
    }

    fn forget_game(&mut self) {
        self.bluff_rate = self.bluff_rate_this_game;
    }

    fn mark(&self, marks: &mut Marks) {
        if marks.bluff_rate.is_none() {
            marks.bluff_rate = self.bluff_rate_this_game.map(BluffRate::chance);
            marks.won_as_wolf = self.won_as_wolf;
        }
    }
}
