//! The figures for one group of games.

use serde::{Deserialize, Serialize};
use turncoat_core::stats::Rate;
use turncoat_core::{Message, message};
use turncoat_lab::{Column, words};

use super::columns;
use super::standing::Standing;
use crate::scoring::EstimatorScores;

/// The figures for all the games that were read, or for those in one size of village.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Results {
    /// The number of games.
    pub games: u64,
    /// The number of games that the village won.
    pub village_wins: u64,
    /// The agents, from the highest win rate down.
    pub agents: Vec<Standing>,
    /// The teams, from the highest win rate down. Only games whose logs have characters count.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub teams: Vec<Standing>,
    /// The number of games that count for the teams.
    #[serde(default, skip_serializing_if = "is_zero")]
    pub team_games: u64,
    /// The win rate of each role, whoever played it.
    pub roles: Vec<Standing>,
    /// How well each estimator told the roles. The list is empty if no estimator was scored.
    pub estimators: Vec<EstimatorScores>,
}

impl Results {
    /// Returns a sentence that says how many games there were, and how many the village won.
    pub fn finding(&self) -> Message {
        let village = Rate { wins: self.village_wins, games: self.games }.estimate();
        message!(
            "logs-finding",
            "Games read: {games}. The village won {share} of them (95% interval {span}).",
            games = words::count(self.games),
            share = words::percent(village.value),
            span = words::span(village)
        )
    }

    /// Returns a table with a row for each agent, and a last row for all agents together.
    pub fn table(&self) -> Vec<Column> {
        columns::of_agents(&self.agents, &self.roles)
    }

    /// Returns a table with a row for each team. It has no columns if there are no teams.
    pub fn team_table(&self) -> Vec<Column> {
        columns::of_teams(&self.teams, &self.roles)
    }

    /// Returns a note for the table of teams, if it counts only some of the games.
    pub fn team_note(&self) -> Option<Message> {
        if self.team_games == 0 || self.team_games >= self.games {
            return None;
        }
        Some(message!(
            "some-teams",
            "The teams are ranked on {team_games} of these {games} games: those in which agents \
             played named characters. An agent that played only in the others is missing there.",
            team_games = words::count(self.team_games),
            games = words::count(self.games)
        ))
    }
}

/// Tells serde to leave a count of 0 out of the JSON.
pub(super) fn is_zero(count: &u64) -> bool {
    *count == 0
}
