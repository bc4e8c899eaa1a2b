//! The agent that plays the [bluffing duel](crate::duel) in the real game.

use turncoat_core::catalog::{Deal, Entry};
use turncoat_core::setting::{Choice, Kind, Scope, Setting, Settings};
use turncoat_core::show::percent;
use turncoat_core::solver::Strategy;
use turncoat_core::{
    Agent, Choices, Message, Seat, Seats, Stream, Turn, choices, message, no_move, why,
};

use crate::duel::{
    self, ACCUSE_RIVAL, BLUFF, CROSSED, EXECUTE_ACCUSED, EXECUTE_ACCUSER, LONE, OPENING, RIVALLED,
};
use crate::{Marks, Move, Prompt, Role, Sentence, Species, Statement, View, Werewolf};

/// How many of each role the duel has: two villagers, a seer and a wolf.
const DUEL_ROLES: [u8; Role::COUNT] = [2, 1, 0, 0, 0, 1];

/// The day on which the duel is played.
const DUEL_DAY: u8 = 1;

/// The turn of talk in which players claim to be the seer. A later claim is no part of the duel.
const CLAIMING_TURN: u8 = 0;

/// The turn of talk in which the claimants accuse someone.
const ACCUSING_TURN: u8 = 1;

/// Which side follows the solver's strategy, and which side gives its best response to that.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Matchup {
    /// Both sides follow the solver.
    Solved,
    /// The village follows the solver, and the wolf gives its best response.
    BestWolf,
    /// The wolf follows the solver, and the village gives its best response.
    BestVillage,
    /// The wolf bluffs at [`SolverOptions::bluff_rate`], and the village gives its best response.
    FixedBluffRate,
}

choices!(Matchup {
    Solved => Choice::new("solved", "Both follow the solver"),
    BestWolf => Choice::new("best-wolf", "The best wolf against the solver"),
    BestVillage => Choice::new("best-village", "The best village against the solver"),
    FixedBluffRate => Choice::new("rate", "The best village against your bluff rate"),
});

const MATCHUP: Setting = Setting::new(
    "match",
    "Match",
    "Both sides can follow the plan that the solver has worked out. Or one side can know the \
     other's plan, and answer it as well as possible.",
    Kind::choice(Matchup::CHOICES),
);

const ITERATIONS: Setting = Setting::new(
    "iterations",
    "Iterations",
    "The solver improves its plan this many times, by a method called CFR+. At 0 it makes every \
     choice equally often.",
    Kind::Whole { min: 0, max: 1000, default: 200 },
)
.only_if("match", &["solved", "best-wolf", "best-village"]);

const BLUFF_RATE: Setting = Setting::new(
    "bluff",
    "Bluff rate",
    "This is how often the wolf pretends to be the seer.",
    Kind::chance(0.5),
)
.only_if("match", &["rate"])
.percent_of(1.0);

const SETTINGS: &[Setting] = &[MATCHUP, ITERATIONS, BLUFF_RATE];

pub(super) const ENTRY: Entry = Entry::new(
    Choice::new("solver", "Solver"),
    "It bluffs, and doubts others, at the rates that game theory works out for a village of four. \
     In this small game, the bluffing duel, the seer speaks only if it has found the wolf, and the \
     humans all vote together.",
    SETTINGS,
)
.without_estimator();

pub(super) fn build(settings: &Scope<'_>) -> Box<dyn Agent<Werewolf>> {
    Box::new(Solver::new(SolverOptions::read(settings)))
}

/// Refuses any village but the duel's.
pub(super) fn check_village(deal: &Deal) -> Result<(), Message> {
    if deal.cards == DUEL_ROLES {
        return Ok(());
    }
    Err(message!(
        "duel-needs",
        "The agent \"solver\" plays only the standard village of 4: two villagers, a seer and a \
         wolf. This one has {seats} seats.",
        seats = deal.seats
    ))
}

/// The options of a [`Solver`].
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct SolverOptions {
    /// Which side follows the solver.
    pub matchup: Matchup,
    /// The number of iterations of the solver. With none, every action is equally likely.
    pub iterations: u32,
    /// The chance that the wolf claims to be the seer, under [`Matchup::FixedBluffRate`].
    pub bluff_rate: f64,
}

impl SolverOptions {
    pub(crate) fn read(settings: &Scope<'_>) -> Self {
        Self {
            matchup: settings.choice(&MATCHUP),
            iterations: settings.whole(&ITERATIONS) as u32,
            bluff_rate: settings.number(&BLUFF_RATE),
        }
    }
}

impl Default for SolverOptions {
    fn default() -> Self {
        Self::read(&Scope::new(&Settings::new()))
    }
}

/// Plays either side of the [bluffing duel](crate::duel), by a strategy that CFR+ has found.
///
/// CFR+ is the variant of counterfactual regret minimisation that Oskari Tammelin published in
/// 2014. The strategy is meant for the standard village of four, with a solver in every seat.
pub struct Solver {
    /// The strategy of both sides.
    strategy: Strategy,
    /// What a best response gains against the solver's strategy, if either side follows that.
    exploitability: Option<f64>,
    /// Randomness that is the same for every seat, so that the humans' votes all fall on one
    /// player.
    shared_stream: Stream,
}

impl Solver {
    /// Solves the duel, and makes an agent that plays the result.
    pub fn new(options: SolverOptions) -> Self {
        let tree = duel::tree();
        let solved = duel::solved(options.iterations);
        let follows_solver = options.matchup != Matchup::FixedBluffRate;
        let exploitability = follows_solver.then(|| tree.exploitability(&solved));
        let strategy = match options.matchup {
            Matchup::Solved => solved,
            Matchup::BestWolf => tree.best_response(&solved, duel::WOLF),
            Matchup::BestVillage => tree.best_response(&solved, duel::VILLAGE),
            Matchup::FixedBluffRate => duel::against_rate(options.bluff_rate),
        };
        Self { strategy, exploitability, shared_stream: Stream::new(0) }
    }

    /// The strategy of both sides.
    pub(crate) fn strategy(&self) -> &Strategy {
        &self.strategy
    }

    /// Draws one of the actions of the information set `set`, with the strategy's chances.
    fn draw_action(&self, set: usize, stream: &mut Stream) -> usize {
        let mut remaining = stream.fraction();
        for (action, chance) in self.strategy[set].iter().enumerate() {
            remaining -= chance;
            if remaining < 0.0 {
                return action;
            }
        }
        // Only rounding can leave the chances short of 1.
        0
    }

    fn speak(&self, view: View<'_>, stream: &mut Stream) -> Option<Statement> {
        match (view.village.day, view.village.talk.turn) {
            (DUEL_DAY, CLAIMING_TURN) if self.will_claim(view, stream) => {
                Some(Statement::ComingOut(view.own.me, Role::Seer))
            }
            (DUEL_DAY, ACCUSING_TURN) => {
                let candidates = self.accusation_candidates(view, stream);
                Some(Statement::Divined(stream.pick(candidates)?, Species::Werewolf))
            }
            _ => None,
        }
    }

    /// Decides whether to claim to be the seer.
    fn will_claim(&self, view: View<'_>, stream: &mut Stream) -> bool {
        if view.own.role == Role::Werewolf {
            why!("It bluffs {share} of the time.", share = percent(self.strategy[OPENING][BLUFF]));
            self.draw_action(OPENING, stream) == BLUFF
        } else {
            why!("The seer speaks only if it has found the wolf.");
            !view.own.found(Species::Werewolf).is_empty()
        }
    }

    /// The players of whom it will accuse one. They are nobody if it has not claimed.
    fn accusation_candidates(&self, view: View<'_>, stream: &mut Stream) -> Seats {
        let claimants = claimants(view);
        let is_bluffing = view.own.role == Role::Werewolf && claimants.contains(view.own.me);
        if !is_bluffing {
            why!("The seer speaks only if it has found the wolf.");
            return view.own.found(Species::Werewolf);
        }
        why!(
            "It accuses a rival {share} of the time, and otherwise anyone.",
            share = percent(self.strategy[RIVALLED][ACCUSE_RIVAL])
        );
        let bystanders = view.others() - claimants;
        match self.draw_action(RIVALLED, stream) {
            ACCUSE_RIVAL => claimants.without(view.own.me).or(bystanders),
            _ => bystanders,
        }
    }

    /// The player whom the village executes. Every seat works out the same one.
    fn village_verdict(&self, view: View<'_>) -> Option<Seat> {
        let alive = view.village.alive;
        let claimants = claimants(view);
        let accused = accused_by(view, claimants);
        let mut stream = self.shared_stream.clone();
        let suspects = match claimants.len() {
            1 if !accused.is_empty() => {
                why!(
                    "The village believes a lone claim {share} of the time.",
                    share = percent(self.strategy[LONE][EXECUTE_ACCUSED])
                );
                match self.draw_action(LONE, &mut stream) {
                    EXECUTE_ACCUSED => accused,
                    EXECUTE_ACCUSER => claimants,
                    _ => alive - accused - claimants,
                }
            }
            2 if (accused & claimants).len() == 1 => {
                why!("A true seer would have accused its rival.");
                match self.draw_action(CROSSED, &mut stream) {
                    EXECUTE_ACCUSED => claimants & accused,
                    EXECUTE_ACCUSER => claimants - accused,
                    _ => alive - claimants,
                }
            }
            _ => {
                why!(
                    "The village draws lots among the claimants, or among everyone if there are \
                     none."
                );
                claimants
            }
        };
        stream.pick((suspects & alive).or(alive))
    }
}

/// The players who claimed to be the seer in the duel's turn for claims.
fn claimants(view: View<'_>) -> Seats {
    let utterances = view.village.talk.said.iter();
    utterances
        .filter(|said| said.at.day == DUEL_DAY && said.turn == CLAIMING_TURN)
        .filter(|said| said.sentence == Sentence::State(Statement::ComingOut(said.by, Role::Seer)))
        .map(|said| said.by)
        .collect()
}

/// The players whom any of the `claimants` has reported as a wolf.
fn accused_by(view: View<'_>, claimants: Seats) -> Seats {
    let reports = view.village.minutes.reports.iter();
    reports
        .filter(|report| report.species == Species::Werewolf && claimants.contains(report.by))
        .map(|report| report.about)
        .collect()
}

impl Agent<Werewolf> for Solver {
    fn conspire(&mut self, shared_stream: &dyn Fn() -> Stream) {
        self.shared_stream = shared_stream();
    }

    fn decide(&mut self, turn: Turn<'_, Werewolf>) -> Result<Move, Box<Message>> {
        let Turn { view, stream, .. } = turn;
        Ok(match view.own.prompt.ok_or_else(no_move)? {
            Prompt::Talk | Prompt::Whisper => {
                Move::Say(self.speak(view, stream).map_or(Sentence::Over, Sentence::State))
            }
            Prompt::Vote | Prompt::Revote => match self.village_verdict(view) {
                Some(seat) if seat != view.own.me => Move::Choose(Some(seat)),
                _ => Move::Choose(stream.pick(view.others())),
            },
            Prompt::Divine | Prompt::Guard | Prompt::Attack | Prompt::AttackRevote => {
                why!("It picks any legal move at random.");
                Move::Choose(stream.pick(view.others()))
            }
        })
    }

    fn mark(&self, marks: &mut Marks) {
        if marks.exploitability.is_none() {
            marks.exploitability = self.exploitability;
        }
    }
}
