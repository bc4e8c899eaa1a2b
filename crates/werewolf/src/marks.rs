//! What players report of a game once it is over.

use turncoat_core::Seat;
use turncoat_core::setting::Choice;

use crate::agents::tactics::{Tactic, Tactics};

pub(crate) const GUESSERS: &[Choice] = &[
    Choice::new("estimate", "The estimate"),
    Choice::new("open", "Any open tactic"),
    Choice::new("chance", "Any of the six"),
];

/// What a searcher made of a fellow's tactic, at one day's vote.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Guess {
    pub fellow: Seat,
    pub named: Tactic,
    /// Those that the humans' claims left open to the fellow.
    pub open: Tactics,
}

impl Guess {
    /// Later days are too rare to score.
    pub const DAYS: usize = 7;
}

pub(crate) const GAUGES: &[Choice] = &[
    Choice::new("bluff_rate", "Bluff rate"),
    Choice::new("wolf_wins", "Wins as wolf"),
    Choice::new("exploitability", "Exploitability, in points"),
];

/// The accounts of the first kasuka, searcher and solver at the table, and of every tactician.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Marks {
    /// Its chance of bluffing in this game, had it been dealt a wolf.
    pub(crate) bluff_rate: Option<f64>,
    /// If it was, whether it won.
    pub(crate) won_as_wolf: Option<bool>,
    /// That of a solver's strategy.
    pub(crate) exploitability: Option<f64>,
    /// The tactic of each wolf that kept to one.
    pub(crate) tactics: [Option<Tactic>; Seat::MAX],
    /// By day.
    pub(crate) guesses: [Option<Guess>; Guess::DAYS],
}

impl Marks {
    /// How often each of [`GUESSERS`] would have named the fellow's tactic, by day.
    pub(crate) fn score_guesses(&self, note: &mut dyn FnMut(usize, usize, f64)) {
        for (day, guess) in self.guesses.iter().enumerate() {
            if let Some((guess, truth)) =
                guess.and_then(|guess| Some((guess, self.tactics[guess.fellow.index()]?)))
            {
                note(0, day, f64::from(guess.named == truth));
                note(1, day, f64::from(guess.open.contains(truth)) / guess.open.len() as f64);
                note(2, day, 1.0 / Tactics::ALL.len() as f64);
            }
        }
    }

    /// Each of [`GAUGES`] that applies, by its place.
    pub(crate) fn gauge(&self, note: &mut dyn FnMut(usize, f64)) {
        for (at, value) in [
            self.bluff_rate,
            self.won_as_wolf.map(f64::from),
            self.exploitability.map(|share| 100.0 * share),
        ]
        .into_iter()
        .enumerate()
        {
            value.into_iter().for_each(|value| note(at, value));
        }
    }
}
