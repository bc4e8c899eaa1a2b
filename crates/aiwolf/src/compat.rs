//! The names and types of version 0.1 that have been replaced. Each is re-exported from its old
//! path, so that programs written against that version still compile.
#![allow(deprecated, missing_docs)]

use serde::{Deserialize, Serialize};
use turncoat_core::Message;
use turncoat_lab::Column;
use turncoat_werewolf::Record;

use crate::scoring::{self, EstimatorScorer, EstimatorScores, Measurement};
use crate::summary::{LogSummary, Results, Skipped, Standing, SummaryBuilder};
use crate::talk::Meaning;
use crate::wire::{Client, PlayerFactory, RemoteAgent, Server};

// A trait can't have a deprecated alias, so this old name gives no warning.
#[doc(hidden)]
pub use crate::wire::Connection as Line;

#[deprecated = "use `Meaning`"]
#[doc(hidden)]
pub type Gist = Meaning;

#[deprecated = "use `Measurement`"]
#[doc(hidden)]
pub type Reading = Measurement;

#[deprecated = "use `EstimatorScorer`"]
#[doc(hidden)]
pub type Examiner = EstimatorScorer;

#[deprecated = "use `SummaryBuilder`"]
#[doc(hidden)]
pub type Ledger = SummaryBuilder;

#[deprecated = "use `PlayerFactory`"]
#[doc(hidden)]
pub type Recruiter = PlayerFactory;

#[deprecated = "use `RemoteAgent`"]
#[doc(hidden)]
pub type Remote = RemoteAgent;

#[deprecated = "use `Server`"]
#[doc(hidden)]
pub type Table = Server;

#[deprecated = "use `is_training_game`"]
#[doc(hidden)]
pub fn trains(record: &Record) -> bool {
    scoring::is_training_game(record)
}

impl Client {
    #[deprecated = "use `Client::respond`"]
    #[doc(hidden)]
    pub fn hear(&mut self, line: &str) -> Result<Option<String>, Message> {
        self.respond(line)
    }
}

#[doc(hidden)]
pub mod film {
    use turncoat_core::Seat;
    use turncoat_lab::replay::{BuiltinScene, Film, Replay, Scene};
    use turncoat_werewolf::Record;

    use crate::log::Log;
    use crate::replay;

    #[deprecated = "use `replay::of_record`"]
    pub fn of(record: &Record, sight: Option<u8>) -> Option<Film> {
        replay::of_record(record, sight.map(Seat)).and_then(released_form)
    }

    #[deprecated = "use `replay::of_log`"]
    pub fn of_log(log: &Log, sight: Option<u8>) -> Option<Film> {
        replay::of_log(log, sight.map(Seat)).and_then(released_form)
    }

    /// Converts the replay of a game of Werewolf to the type that version 0.1 had.
    fn released_form(replay: Replay<BuiltinScene>) -> Option<Film> {
        let released_scene = |scene| {
            let BuiltinScene::Werewolf(scene) = scene else { return None };
            Some(Scene::Werewolf(scene))
        };
        replay.try_map_scenes(released_scene).ok().map(Film::from)
    }
}

#[deprecated = "use `EstimatorScores`"]
#[doc(hidden)]
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Scores {
    pub name: String,
    pub games: u64,
    pub accuracy: Measurement,
    pub brier: Measurement,
    pub by_day: Vec<Measurement>,
    pub calibration: Vec<Measurement>,
}

impl Scores {
    /// Keeps the fields that version 0.1 had.
    fn from_current(scores: EstimatorScores) -> Self {
        let EstimatorScores { name, games, accuracy, brier, by_day, calibration, .. } = scores;
        Self { name, games, accuracy, brier, by_day, calibration }
    }

    /// Leaves empty the fields that version 0.1 lacked.
    fn to_current(&self) -> EstimatorScores {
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
        self.to_current().label()
    }

    pub fn table(all: &[Self]) -> Vec<Column> {
        let current: Vec<EstimatorScores> = all.iter().map(Self::to_current).collect();
        let mut columns = EstimatorScores::table(&current);
        columns.retain(|column| column.heading.key != "brier-blank");
        columns
    }
}

impl EstimatorScorer {
    #[deprecated = "use `EstimatorScorer::results`"]
    #[doc(hidden)]
    pub fn scores(&self) -> Vec<Scores> {
        self.results().into_iter().map(Scores::from_current).collect()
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
    /// Converts only the rankings, which are all that the finding, the table and the CSV need.
    fn to_current(&self) -> LogSummary {
        let overall = Results {
            games: self.games,
            village_wins: self.village_wins,
            agents: self.agents.clone(),
            roles: self.roles.clone(),
            ..Results::default()
        };
        LogSummary { overall, ..LogSummary::default() }
    }

    pub fn finding(&self) -> Message {
        self.to_current().finding()
    }

    pub fn table(&self) -> Vec<Column> {
        self.to_current().table()
    }

    pub fn to_csv(&self) -> String {
        self.to_current().to_csv()
    }

    pub fn to_json(&self) -> String {
        serde_json::to_string_pretty(self).unwrap_or_default() + "\n"
    }
}

impl SummaryBuilder {
    #[deprecated = "use `SummaryBuilder::summarise`"]
    #[doc(hidden)]
    pub fn summary(&self, estimators: Vec<Scores>) -> Summary {
        let LogSummary { version, overall, skipped, skipped_count, .. } =
            self.summarise(Vec::new());
        let Results { games, village_wins, agents, roles, .. } = overall;
        Summary { version, games, village_wins, agents, roles, estimators, skipped, skipped_count }
    }
}
