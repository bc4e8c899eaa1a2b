//! One row of a ranking.

use serde::{Deserialize, Serialize};
use turncoat_core::stats::{Estimate, Ratio};

/// The win rate of an agent, a team or a role.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Standing {
    /// The name of the agent, the team or the role.
    pub name: String,
    /// The number of games played. A name that has several seats in a game has a game for each.
    pub games: u64,
    /// The number of those games that were won.
    pub wins: u64,
    /// The share of the games that were won, from 0 to 1.
    pub win_rate: f64,
    /// The lower end of the win rate's 95% interval.
    pub ci_low: f64,
    /// The upper end of the win rate's 95% interval.
    pub ci_high: f64,
    /// For an agent or a team, its standing in each role that it had.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub roles: Vec<Standing>,
}

impl Standing {
    /// Works out the standing of `name`, given its winning seats out of its seats in each game.
    pub(super) fn new(name: &str, wins: &Ratio, roles: Vec<Standing>) -> Self {
        let rate = wins.rate();
        // The seats of one game don't win independently. If a name had several seats in a game,
        // its interval is widened to the one across games.
        let has_shared_games = wins.units() < rate.games;
        let across_games = if has_shared_games { wins.estimate() } else { None };
        let estimate = rate.estimate().widened(across_games).within(0.0, 1.0);
        Self {
            name: name.to_owned(),
            games: rate.games,
            wins: rate.wins,
            win_rate: rate.value(),
            ci_low: estimate.low,
            ci_high: estimate.high,
            roles,
        }
    }

    /// Returns the win rate and its interval.
    pub fn estimate(&self) -> Estimate {
        Estimate { value: self.win_rate, low: self.ci_low, high: self.ci_high }
    }
}
