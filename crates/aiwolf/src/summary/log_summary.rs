//! The summary of some logs, and its CSV and JSON.

use std::ops::Deref;

use serde::{Deserialize, Serialize};
use turncoat_core::{Message, message};
use turncoat_lab::{sheet, words};

use super::results::{Results, is_zero};
use super::standing::Standing;

/// The headings of the CSV, in the order of [`csv_row`].
const CSV_HEADINGS: [&str; 7] = ["agent", "role", "games", "wins", "win_rate", "ci_low", "ci_high"];

/// A file that gave no game.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Skipped {
    /// The path of the file.
    pub file: String,
    /// The number of the line at fault, counted from 1, if one line is.
    pub line: Option<usize>,
    /// The reason why the file was skipped, in the user's language.
    pub reason: String,
}

/// All that some logs show.
///
/// It dereferences to its overall [`Results`], so `summary.games` counts all the games, as the
/// field `games` of its JSON does.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct LogSummary {
    /// The version of the JSON format.
    pub version: u32,
    /// The figures for all sizes of village together.
    #[serde(flatten)]
    pub overall: Results,
    /// A note on what the estimators could not see, if some of the games scored are in free text.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub estimators_note: Option<String>,
    /// The number of games that look like copies of earlier ones. They are counted all the same.
    #[serde(default, skip_serializing_if = "is_zero")]
    pub repeated_games: u64,
    /// The figures for each size of village, from the smallest up.
    #[serde(default)]
    pub by_size: Vec<SizeSummary>,
    /// The first 10,000 files that gave no game.
    pub skipped: Vec<Skipped>,
    /// The number of files that gave no game, whether they are listed or not.
    pub skipped_count: u64,
}

impl LogSummary {
    /// Returns what a reader should know before trusting the rankings: that some games seem to be
    /// repeated, or that several sizes of village are pooled.
    pub fn cautions(&self) -> Vec<Message> {
        let mut cautions = Vec::new();
        if self.repeated_games > 0 {
            cautions.push(message!(
                "repeated-games",
                "Games that look like copies of others: {count}. They are counted again, which \
                 makes the intervals too narrow. Perhaps an archive was given with its own folder.",
                count = words::count(self.repeated_games)
            ));
        }
        if self.by_size.len() > 1 {
            cautions.push(message!(
                "pooled-sizes",
                "These figures pool {count} sizes of village. Each size has its own ranking below.",
                count = self.by_size.len()
            ));
        }
        cautions
    }

    /// Returns the sizes of village that deserve a section of their own. A single size does not,
    /// because it would only repeat the overall figures.
    pub fn sizes_to_show(&self) -> &[SizeSummary] {
        if self.by_size.len() > 1 { &self.by_size } else { &[] }
    }

    /// Returns the agents as CSV. Each has a row for the role `all`, and then one for each role.
    pub fn to_csv(&self) -> String {
        self.to_csv_with(&[], |_| Vec::new())
    }

    /// Returns the CSV of [`to_csv`](Self::to_csv) with more columns at its end.
    ///
    /// `extra_cells` is given each agent, and returns the cells for its row for the role `all`. Any
    /// other cell under the `extra_headings` is left empty.
    pub fn to_csv_with(
        &self,
        extra_headings: &[&str],
        extra_cells: impl Fn(&Standing) -> Vec<String>,
    ) -> String {
        let headings = CSV_HEADINGS.iter().chain(extra_headings);
        let mut rows: Vec<Vec<String>> = vec![headings.map(ToString::to_string).collect()];
        for agent in &self.agents {
            let mut row_for_all_roles = csv_row(&agent.name, "all", agent);
            row_for_all_roles.extend(extra_cells(agent));
            rows.push(row_for_all_roles);
            rows.extend(agent.roles.iter().map(|role| csv_row(&agent.name, &role.name, role)));
        }
        for row in &mut rows {
            row.resize(CSV_HEADINGS.len() + extra_headings.len(), String::new());
        }
        sheet::csv(&rows)
    }

    /// Returns the whole summary as JSON.
    pub fn to_json(&self) -> String {
        serde_json::to_string_pretty(self).unwrap_or_default() + "\n"
    }
}

impl Deref for LogSummary {
    type Target = Results;

    fn deref(&self) -> &Results {
        &self.overall
    }
}

/// Returns the cells that give the `standing` of `agent` in `role`.
fn csv_row(agent: &str, role: &str, standing: &Standing) -> Vec<String> {
    vec![
        sheet::inert(agent),
        role.to_owned(),
        standing.games.to_string(),
        standing.wins.to_string(),
        standing.win_rate.to_string(),
        standing.ci_low.to_string(),
        standing.ci_high.to_string(),
    ]
}

/// What the games in one size of village show. It dereferences to its [`Results`].
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct SizeSummary {
    /// The number of seats in the village.
    pub players: usize,
    /// The figures for the games of this size.
    #[serde(flatten)]
    pub results: Results,
}

impl SizeSummary {
    /// Returns a heading that names the size.
    pub fn title(&self) -> Message {
        message!("village-size", "Villages of {players} players", players = self.players)
    }
}

impl Deref for SizeSummary {
    type Target = Results;

    fn deref(&self) -> &Results {
        &self.results
    }
}
