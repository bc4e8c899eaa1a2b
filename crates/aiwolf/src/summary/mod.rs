//! Who won, over any number of games. Its size depends on the names and the files skipped, never on the games.

mod ledger;
mod table;

use serde::{Deserialize, Serialize};
use turncoat_core::stats::{Estimate, Rate};
use turncoat_core::{Message, message};
use turncoat_lab::{Column, sheet, words};

#[expect(deprecated, reason = "programs written against version 0.1 look for it here")]
pub use crate::compat::Summary;
use crate::scoring::EstimatorScores;
pub use ledger::Ledger;

/// A file that gave no game.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Skipped {
    /// Its path.
    pub file: String,
    /// The line at fault, from 1.
    pub line: Option<usize>,
    /// Why.
    pub reason: String,
}

/// A win rate. A name that has several seats in a game has a game for each.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[expect(missing_docs, reason = "as in an experiment's results")]
pub struct Standing {
    /// An agent's, a team's or a role's.
    pub name: String,
    pub games: u64,
    pub wins: u64,
    pub win_rate: f64,
    pub ci_low: f64,
    pub ci_high: f64,
    /// For an agent or a team, the same in each role that it had.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub roles: Vec<Standing>,
}

/// What some logs show.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct LogSummary {
    /// The version of this format.
    pub version: u32,
    /// The games that were read.
    pub games: u64,
    /// Those that the village won.
    pub village_wins: u64,
    /// From the highest win rate down.
    pub agents: Vec<Standing>,
    /// The same for teams, over the games whose logs have characters.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub teams: Vec<Standing>,
    /// The games that `teams` counts.
    #[serde(default, skip_serializing_if = "is_zero")]
    pub team_games: u64,
    /// Each role, whoever played it.
    pub roles: Vec<Standing>,
    /// How well each estimator read these games, if it was asked.
    pub estimators: Vec<EstimatorScores>,
    /// What the estimators could not see, if some of the games scored are in free text.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub estimators_note: Option<String>,
    /// The games that look like copies of earlier ones. They are counted all the same.
    #[serde(default, skip_serializing_if = "is_zero")]
    pub repeated_games: u64,
    /// The same figures for each size of village, from the smallest up.
    #[serde(default)]
    pub by_size: Vec<SizeSummary>,
    /// The files that gave no game, up to a limit, and how many there were.
    pub skipped: Vec<Skipped>,
    /// See `skipped`.
    pub skipped_count: u64,
}

/// What the games in one size of village show.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct SizeSummary {
    /// The seats in the village.
    pub players: usize,
    /// The games that were read.
    pub games: u64,
    /// Those that the village won.
    pub village_wins: u64,
    /// From the highest win rate down.
    pub agents: Vec<Standing>,
    /// The same for teams, over the games whose logs have characters.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub teams: Vec<Standing>,
    /// The games that `teams` counts.
    #[serde(default, skip_serializing_if = "is_zero")]
    pub team_games: u64,
    /// Each role, whoever played it.
    pub roles: Vec<Standing>,
    /// How well each estimator read these games, if it was asked.
    pub estimators: Vec<EstimatorScores>,
}

fn finding(village: Rate) -> Message {
    message!(
        "logs-finding",
        "Games read: {games}. The village won {share} of them (95% interval {span}).",
        games = words::count(village.games),
        share = words::percent(village.estimate().value),
        span = words::span(village.estimate())
    )
}

fn is_zero(count: &u64) -> bool {
    *count == 0
}

fn team_note(team_games: u64, games: u64) -> Option<Message> {
    (1..games).contains(&team_games).then(|| {
        message!(
            "some-teams",
            "The teams are ranked on {team_games} of these {games} games: those in which agents \
             played named characters. An agent that played only in the others is missing there.",
            team_games = words::count(team_games),
            games = words::count(games)
        )
    })
}

impl SizeSummary {
    /// Says so if the teams are ranked on only some of the games.
    pub fn team_note(&self) -> Option<Message> {
        team_note(self.team_games, self.games)
    }

    /// The size, as a heading.
    pub fn title(&self) -> Message {
        message!("village-size", "Villages of {players} players", players = self.players)
    }

    /// The whole in a sentence.
    pub fn finding(&self) -> Message {
        finding(Rate { wins: self.village_wins, games: self.games })
    }

    /// A row for each agent, and a last one for all together.
    pub fn table(&self) -> Vec<Column> {
        table::of_agents(&self.agents, &self.roles)
    }

    /// A row for each team. It has no columns if there are no teams.
    pub fn team_table(&self) -> Vec<Column> {
        table::of_teams(&self.teams, &self.roles)
    }
}

impl Standing {
    /// The win rate and its interval.
    pub fn estimate(&self) -> Estimate {
        Estimate { value: self.win_rate, low: self.ci_low, high: self.ci_high }
    }
}

impl LogSummary {
    /// The whole in a sentence.
    pub fn finding(&self) -> Message {
        finding(Rate { wins: self.village_wins, games: self.games })
    }

    /// A row for each agent, and a last one for all together.
    pub fn table(&self) -> Vec<Column> {
        table::of_agents(&self.agents, &self.roles)
    }

    /// A row for each team. It has no columns if there are no teams.
    pub fn team_table(&self) -> Vec<Column> {
        table::of_teams(&self.teams, &self.roles)
    }

    /// Says so if the teams are ranked on only some of the games.
    pub fn team_note(&self) -> Option<Message> {
        team_note(self.team_games, self.games)
    }

    /// What to know before trusting the rankings: that games seem repeated, or sizes are pooled.
    pub fn cautions(&self) -> Vec<Message> {
        let repeated = (self.repeated_games > 0).then(|| {
            message!(
                "repeated-games",
                "Games that look like copies of others: {count}. They are counted again, which \
                 makes the intervals too narrow. Perhaps an archive was given with its own folder.",
                count = words::count(self.repeated_games)
            )
        });
        let pooled = (self.by_size.len() > 1).then(|| {
            message!(
                "pooled-sizes",
                "These figures pool {count} sizes of village. Each size has its own ranking below.",
                count = self.by_size.len()
            )
        });
        repeated.into_iter().chain(pooled).collect()
    }

    /// The sizes of village to show apart. A single size would only repeat the whole.
    pub fn sizes_to_show(&self) -> &[SizeSummary] {
        if self.by_size.len() > 1 { &self.by_size } else { &[] }
    }

    /// A row for each agent in all roles, and in each.
    pub fn to_csv(&self) -> String {
        let row = |agent: &Standing, role: &str, own: &Standing| {
            let numbers =
                [own.games as f64, own.wins as f64, own.win_rate, own.ci_low, own.ci_high]
                    .map(|number| number.to_string());
            [sheet::inert(&agent.name), role.to_owned()].into_iter().chain(numbers).collect()
        };
        let rows = self.agents.iter().flat_map(|agent| {
            [row(agent, "all", agent)]
                .into_iter()
                .chain(agent.roles.iter().map(move |own| row(agent, &own.name, own)))
        });
        let headings = ["agent", "role", "games", "wins", "win_rate", "ci_low", "ci_high"]
            .map(str::to_owned)
            .into();
        sheet::csv(&[headings].into_iter().chain(rows).collect::<Vec<_>>())
    }

    /// All of it.
    pub fn to_json(&self) -> String {
        serde_json::to_string_pretty(self).unwrap_or_default() + "\n"
    }
}
