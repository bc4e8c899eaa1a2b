//! Who won, over any number of games. Its size depends on the names and the files skipped, never on the games.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use turncoat_core::stats::{Estimate, Ratio};
use turncoat_core::{Message, Role as _, message, text, tr};
use turncoat_lab::{Column, Problem, sheet, sorted_by, words};
use turncoat_werewolf::{Record, SPEC};

#[expect(deprecated, reason = "programs written against version 0.1 look for it here")]
pub use crate::compat::Summary;
use crate::scoring::EstimatorScores;

/// Names that are told apart; any more are counted together.
const MOST_NAMES: usize = 2000;
/// Skipped files that are listed; any more are only counted.
const MOST_SKIPPED: usize = 10_000;

/// Wins in all roles together, and then in each.
type Wins = [Ratio; 7];

/// The count so far.
#[derive(Default)]
pub struct Ledger {
    games: u64,
    village_wins: u64,
    everyone: Wins,
    agents: BTreeMap<String, Wins>,
    skipped: Vec<Skipped>,
    skipped_count: u64,
}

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
    /// An agent's or a role's.
    pub name: String,
    pub games: u64,
    pub wins: u64,
    pub win_rate: f64,
    pub ci_low: f64,
    pub ci_high: f64,
    /// For an agent, the same in each role that it had.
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
    /// Each role, whoever played it.
    pub roles: Vec<Standing>,
    /// How well each estimator read these games, if it was asked.
    pub estimators: Vec<EstimatorScores>,
    /// The files that gave no game, up to a limit, and how many there were.
    pub skipped: Vec<Skipped>,
    /// See `skipped`.
    pub skipped_count: u64,
}

/// Seats of one game win and lose together, so a game is one unit.
fn count(wins: &mut Wins, record: &Record, counts: impl Fn(&str) -> bool) {
    let (mut own, winners) = ([(0.0, 0.0); 7], record.winners());
    for seat in record.seats(|_| true).filter(|seat| counts(&record.names[seat.index()])) {
        for at in [0, 1 + record.roles[seat.index()].index()] {
            own[at] = (own[at].0 + f64::from(winners.contains(seat)), own[at].1 + 1.0);
        }
    }
    wins.iter_mut()
        .zip(own)
        .filter(|(_, own)| own.1 > 0.0)
        .for_each(|(ratio, (won, seats))| ratio.add(won, seats));
}

fn standing(name: &str, ratio: &Ratio, roles: Vec<Standing>) -> Standing {
    let rate = ratio.rate();
    let estimate = rate
        .estimate()
        .widened(ratio.estimate().filter(|_| ratio.units() < rate.games))
        .within(0.0, 1.0);
    Standing {
        name: name.to_owned(),
        games: rate.games,
        wins: rate.wins,
        win_rate: rate.value(),
        ci_low: estimate.low,
        ci_high: estimate.high,
        roles,
    }
}

fn by_role(wins: &Wins) -> Vec<Standing> {
    SPEC.roles
        .iter()
        .zip(&wins[1..])
        .filter(|(_, ratio)| ratio.units() > 0)
        .map(|(role, ratio)| standing(role.name, ratio, Vec::new()))
        .collect()
}

impl Ledger {
    /// Counts a game.
    pub fn add(&mut self, record: &Record) {
        (self.games, self.village_wins) =
            (self.games + 1, self.village_wins + u64::from(record.village_won()));
        count(&mut self.everyone, record, |_| true);
        for (_, name) in
            record.names.iter().enumerate().filter(|&(at, name)| !record.names[..at].contains(name))
        {
            let kept = if self.agents.len() < MOST_NAMES || self.agents.contains_key(name) {
                name.clone()
            } else {
                text!("(all other names)")
            };
            count(self.agents.entry(kept).or_default(), record, |other| other == name);
        }
    }

    /// Notes a file that gave none.
    pub fn skip(&mut self, file: &str, why: &Problem) {
        self.skipped_count += 1;
        self.skipped.extend((self.skipped.len() < MOST_SKIPPED).then(|| Skipped {
            file: file.to_owned(),
            line: why.line,
            reason: why.message.to_string(),
        }));
    }

    /// What it all comes to, with these scores.
    pub fn summarise(&self, estimators: Vec<EstimatorScores>) -> LogSummary {
        let agents = sorted_by(
            self.agents.iter().map(|(name, wins)| standing(name, &wins[0], by_role(wins))),
            |agent| -agent.win_rate,
        );
        LogSummary {
            version: 1,
            games: self.games,
            village_wins: self.village_wins,
            agents,
            roles: by_role(&self.everyone),
            estimators,
            skipped: self.skipped.clone(),
            skipped_count: self.skipped_count,
        }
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
        let village =
            turncoat_core::stats::Rate { wins: self.village_wins, games: self.games }.estimate();
        message!(
            "logs-finding",
            "Games read: {games}. The village won {share} of them (95% interval {span}).",
            games = words::count(self.games),
            share = words::percent(village.value),
            span = words::span(village)
        )
    }

    /// A row for each agent, and a last one for all together.
    pub fn table(&self) -> Vec<Column> {
        let column = |heading: String,
                      numeric: bool,
                      cell: &dyn Fn(&Standing) -> String,
                      total: String| Column {
            heading: message!("x-title", "{title}", title = heading),
            numeric,
            cells: self.agents.iter().map(cell).chain([total]).collect(),
        };
        let brief = |role: &Standing| {
            let [value, low, high] =
                [role.win_rate, role.ci_low, role.ci_high].map(|share| 100.0 * share);
            format!("{value:.0}% ({low:.0}–{high:.0})")
        };
        let roles = self.roles.iter().map(|role| {
            let label = SPEC
                .roles
                .iter()
                .find(|known| known.name == role.name)
                .map_or("", |known| known.label);
            column(
                tr(label),
                true,
                &|agent| {
                    agent
                        .roles
                        .iter()
                        .find(|own| own.name == role.name)
                        .map(brief)
                        .unwrap_or_default()
                },
                brief(role),
            )
        });
        [
            column(
                text!("Agent"),
                false,
                &|agent| agent.name.replace(char::is_control, "?"),
                text!("All agents"),
            ),
            column(text!("Win rate"), true, &|agent| words::percent(agent.win_rate), String::new()),
            column(
                text!("95% interval"),
                true,
                &|agent| words::span(agent.estimate()),
                String::new(),
            ),
            column(text!("Games"), true, &|agent| words::count(agent.games), String::new()),
        ]
        .into_iter()
        .chain(roles)
        .collect()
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
