//! The types of version 0.1 that could not grow, as views of the ones that replace them.
#![allow(deprecated, missing_docs)]

use serde::{Deserialize, Serialize};
use turncoat_core::Message;
use turncoat_lab::Column;

use crate::scoring::{EstimatorScores, Examiner, Reading};
use crate::summary::{Ledger, LogSummary, Skipped, Standing};

#[deprecated = "use `EstimatorScores`"]
#[doc(hidden)]
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Scores {
    pub name: String,
    pub games: u64,
    pub accuracy: Reading,
    pub brier: Reading,
    pub by_day: Vec<Reading>,
    pub calibration: Vec<Reading>,
}

impl Scores {
    fn of(scores: EstimatorScores) -> Self {
        let EstimatorScores { name, games, accuracy, brier, by_day, calibration, .. } = scores;
        Self { name, games, accuracy, brier, by_day, calibration }
    }

    fn current(&self) -> EstimatorScores {
        let Self { name, games, accuracy, brier, by_day, calibration } = self.clone();
        EstimatorScores {
            name,
            games,
            accuracy,
            brier,
            free_text_games: 0,
            brier_blank: None,
            worse_than_blank: false,
            by_day,
            calibration,
        }
    }

    pub fn label(&self) -> String {
        self.current().label()
    }

    pub fn table(all: &[Self]) -> Vec<Column> {
        let current: Vec<EstimatorScores> = all.iter().map(Self::current).collect();
        let mut columns = EstimatorScores::table(&current);
        columns.retain(|column| column.heading.key != "brier-blank");
        columns
    }
}

impl Examiner {
    #[deprecated = "use `Examiner::results`"]
    #[doc(hidden)]
    pub fn scores(&self) -> Vec<Scores> {
        self.results().into_iter().map(Scores::of).collect()
    }
}

#[deprecated = "use `LogSummary`"]
#[doc(hidden)]
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Summary {
    pub version: u32,
    pub games: u64,
    pub village_wins: u64,
    pub agents: Vec<Standing>,
    pub roles: Vec<Standing>,
    pub estimators: Vec<Scores>,
    pub skipped: Vec<Skipped>,
    pub skipped_count: u64,
}

impl Summary {
    /// Its rankings, which are all that its finding, table and CSV are made of.
    fn rankings(&self) -> LogSummary {
        LogSummary {
            games: self.games,
            village_wins: self.village_wins,
            agents: self.agents.clone(),
            roles: self.roles.clone(),
            ..LogSummary::default()
        }
    }

    pub fn finding(&self) -> Message {
        self.rankings().finding()
    }

    pub fn table(&self) -> Vec<Column> {
        self.rankings().table()
    }

    pub fn to_csv(&self) -> String {
        self.rankings().to_csv()
    }

    pub fn to_json(&self) -> String {
        serde_json::to_string_pretty(self).unwrap_or_default() + "\n"
    }
}

impl Ledger {
    #[deprecated = "use `Ledger::summarise`"]
    #[doc(hidden)]
    pub fn summary(&self, estimators: Vec<Scores>) -> Summary {
        let LogSummary {
            version, games, village_wins, agents, roles, skipped, skipped_count, ..
        } = self.summarise(Vec::new());
        Summary { version, games, village_wins, agents, roles, estimators, skipped, skipped_count }
    }
}
