//! Adds up the rounds of a tournament.

use std::collections::BTreeMap;

use turncoat_core::setting::Choice;
use turncoat_core::stats::Rate;
use turncoat_lab::GAMES;

use super::ranking::Ranking;
use super::round::{Round, ScoreSheet, Setup};
use super::score::Score;

/// How the entrants of a tournament stand after the rounds so far.
///
/// Rounds may arrive in any order. They are counted in the order of their numbers, so a tournament
/// that is stopped has exactly the standings of a shorter one.
#[derive(Clone, Debug, PartialEq)]
pub struct Standings {
    /// The name of the game.
    pub(super) game: String,
    /// The number of rounds that have been counted.
    rounds: u32,
    /// The rounds that wait for an earlier one to arrive, by their numbers.
    waiting: BTreeMap<u32, Round>,
    /// Each entrant's results, in the order of the setup.
    pub(super) scores: Vec<Score>,
    /// A line for each entry that was left out of the setup, with the reason.
    pub(super) left_out: Vec<String>,
}

/// A role that some entrant has played.
pub(super) struct PlayedRole {
    /// The role's index among the game's roles.
    pub index: usize,
    /// The role's name and label.
    pub choice: Choice,
}

impl Standings {
    /// The standings before any round of `setup` has been played.
    pub fn new(setup: &Setup) -> Self {
        let entrants = setup.entrants.iter().enumerate();
        Self {
            game: setup.game.clone(),
            rounds: 0,
            waiting: BTreeMap::new(),
            scores: entrants.map(|(position, draft)| Score::new(&draft.name, position)).collect(),
            left_out: Vec::new(),
        }
    }

    /// Adds the entries of [`Selection::left_out`](super::Selection::left_out), so that the exports
    /// list them.
    #[must_use]
    pub fn with_left_out(self, left_out: Vec<String>) -> Self {
        Self { left_out, ..self }
    }

    /// Takes in a `round`, which is counted as soon as all the rounds before it have been.
    pub fn add(&mut self, round: Round) {
        self.waiting.insert(round.number, round);
        while let Some(next) = self.waiting.remove(&self.rounds) {
            let totals: Vec<Rate> = next.sheets.iter().map(ScoreSheet::total).collect();
            for (score, sheet) in self.scores.iter_mut().zip(next.sheets) {
                score.add_round(sheet, &totals);
            }
            self.rounds += 1;
        }
    }

    /// The number of rounds that have been counted.
    pub fn rounds(&self) -> u32 {
        self.rounds
    }

    /// Whether there is a ranking, which takes at least two entrants that have played.
    pub fn has_ranking(&self) -> bool {
        self.scores.iter().filter(|score| score.has_played()).count() > 1
    }

    /// The order of the entrants that have played.
    pub(super) fn ranking(&self) -> Ranking<'_> {
        Ranking::new(&self.scores, self.rounds)
    }

    /// The roles that any entrant has played, in the game's order.
    pub(super) fn played_roles(&self) -> Vec<PlayedRole> {
        let Some(game) = GAMES.iter().find(|game| game.choice.name == self.game) else {
            return Vec::new();
        };
        let is_played = |role: &PlayedRole| {
            self.scores.iter().any(|score| score.by_role[role.index].value().is_some())
        };
        let roles = game.roles.iter().enumerate();
        roles.map(|(index, &choice)| PlayedRole { index, choice }).filter(is_played).collect()
    }
}
