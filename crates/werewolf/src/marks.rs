//! What agents report about a game once it is over, and the measures that are read from that.

use turncoat_core::setting::Choice;
use turncoat_core::{Seat, choices};

use crate::tactic::{Tactic, TacticSet};

/// Something that an experiment measures in each game, besides who won.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Gauge {
    /// The chance that kasuka would have claimed to be the seer, had it been dealt a wolf.
    BluffRate,
    /// Whether kasuka won. It is measured only in games where kasuka is a wolf.
    WolfWins,
    /// What a best response gains against the solver's strategy, in percentage points.
    Exploitability,
}

choices!(Gauge {
    BluffRate => Choice::new("bluff_rate", "Bluff rate"),
    WolfWins => Choice::new("wolf_wins", "Wins as wolf"),
    Exploitability => Choice::new("exploitability", "Exploitability, in points"),
});

/// A way to guess which tactic a fellow wolf follows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Guesser {
    /// This guesser names the tactic that the searcher's estimate finds likeliest.
    Estimate,
    /// This guesser picks at random among the tactics that the humans' claims leave open.
    AnyOpen,
    /// This guesser picks at random among all six tactics.
    Chance,
}

choices!(Guesser {
    Estimate => Choice::new("estimate", "The estimate"),
    AnyOpen => Choice::new("open", "Any open tactic"),
    Chance => Choice::new("chance", "Any of the six"),
});

/// A searcher's guess at the tactic of a fellow wolf, made at one day's vote.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Guess {
    /// The wolf whose tactic is guessed.
    pub fellow: Seat,
    /// The tactic that the searcher found likeliest.
    pub named: Tactic,
    /// The tactics that the humans' claims left open to the fellow.
    pub open: TacticSet,
}

impl Guess {
    /// Guesses are kept for this many days, from day 0. Later days are too rare to score.
    pub const DAYS: usize = 7;

    /// The chance that `guesser` would have been right, if the fellow's tactic was `truth`.
    pub fn score(&self, guesser: Guesser, truth: Tactic) -> f64 {
        match guesser {
            Guesser::Estimate => f64::from(self.named == truth),
            Guesser::AnyOpen => f64::from(self.open.contains(truth)) / self.open.len() as f64,
            Guesser::Chance => 1.0 / Tactic::COUNT as f64,
        }
    }
}

/// What the built-in agents report about a finished game.
///
/// It holds the reports of every tactician, and those of the first kasuka, the first searcher and
/// the first solver in seat order.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Marks {
    /// The chance that kasuka would have bluffed in this game, had it been dealt a wolf.
    pub(crate) bluff_rate: Option<f64>,
    /// Whether kasuka won, if it was a wolf.
    pub(crate) won_as_wolf: Option<bool>,
    /// The exploitability of the solver's strategy, as a share of the games.
    pub(crate) exploitability: Option<f64>,
    /// For each seat, the tactic that it kept to as a wolf.
    pub(crate) tactics: [Option<Tactic>; Seat::MAX],
    /// For each day, the searcher's guess.
    pub(crate) guesses: [Option<Guess>; Guess::DAYS],
}

impl Marks {
    /// The value of `gauge` in this game, if any agent reported it.
    pub(crate) fn gauge(&self, gauge: Gauge) -> Option<f64> {
        match gauge {
            Gauge::BluffRate => self.bluff_rate,
            Gauge::WolfWins => self.won_as_wolf.map(f64::from),
            Gauge::Exploitability => self.exploitability.map(|share| 100.0 * share),
        }
    }

    /// The chance that `guesser` was right on `day`. There is none unless a searcher guessed on
    /// that day, about a fellow who reported its tactic.
    pub(crate) fn guess_score(&self, guesser: Guesser, day: usize) -> Option<f64> {
        let guess = self.guesses[day]?;
        let truth = self.tactics[guess.fellow.index()]?;
        Some(guess.score(guesser, truth))
    }
}
