//! Builds a summary, one game at a time.

use std::collections::{BTreeMap, HashSet};
use std::hash::{DefaultHasher, Hash, Hasher};

use turncoat_lab::Problem;
use turncoat_werewolf::Record;

use super::log_summary::{LogSummary, SizeSummary, Skipped};
use super::results::Results;
use super::wins::WinCounts;
use crate::fingerprint::fingerprint;
use crate::log::Log;
use crate::scoring::{EstimatorScorer, EstimatorScores};

/// The version of the summary's JSON format.
const FORMAT_VERSION: u32 = 1;
/// The most skipped files that are listed. Any more are only counted.
const MAX_SKIPPED: usize = 10_000;
/// The most games whose copies are recognised. Later games are only checked against these.
const MAX_REMEMBERED: usize = 50_000;

/// Counts games and skipped files as they come, and gives a [`LogSummary`] of them at any time.
#[derive(Default)]
pub struct SummaryBuilder {
    /// The wins in all games.
    overall: WinCounts,
    /// The wins for each number of seats.
    by_size: BTreeMap<usize, WinCounts>,
    /// The first files that gave no game.
    skipped: Vec<Skipped>,
    /// The number of files that gave no game.
    skipped_count: u64,
    /// A hash of each game that was read from a log, by which a copy of it is recognised.
    game_hashes: HashSet<u64>,
    /// The number of games that look like copies of earlier ones.
    repeated_games: u64,
}

impl SummaryBuilder {
    /// Counts a game for its agents and its roles.
    pub fn add(&mut self, record: &Record) {
        self.overall.add(record);
        self.counts_for_size(record).add(record);
    }

    /// Counts the game of `log` as [`add`](Self::add) does, and also for its teams if it has
    /// characters. A game that looks like a copy of an earlier one is noted, and counted anyway.
    pub fn add_log(&mut self, log: &Log) {
        let record = &log.record;
        self.add(record);
        self.note_if_repeated(record);
        if !log.characters.is_empty() {
            self.overall.add_teams(record);
            self.counts_for_size(record).add_teams(record);
        }
    }

    /// Notes that `file` gave no game, because of `problem`.
    pub fn skip(&mut self, file: &str, problem: &Problem) {
        self.skipped_count += 1;
        if self.skipped.len() < MAX_SKIPPED {
            self.skipped.push(Skipped {
                file: file.to_owned(),
                line: problem.line,
                reason: problem.message.to_string(),
            });
        }
    }

    /// Returns the summary so far. `estimators` are the scores for all sizes of village together,
    /// and may be empty.
    pub fn summarise(&self, estimators: Vec<EstimatorScores>) -> LogSummary {
        let free_text_note = EstimatorScores::free_text_note(&estimators);
        let by_size = self
            .by_size
            .iter()
            .map(|(&players, counts)| SizeSummary { players, results: counts.results() })
            .collect();
        LogSummary {
            version: FORMAT_VERSION,
            overall: Results { estimators, ..self.overall.results() },
            estimators_note: free_text_note.map(|note| note.to_string()),
            repeated_games: self.repeated_games,
            by_size,
            skipped: self.skipped.clone(),
            skipped_count: self.skipped_count,
        }
    }

    /// Returns the summary so far, with the scores of `scorer` overall and for each size.
    pub fn summarise_scored(&self, scorer: &EstimatorScorer) -> LogSummary {
        let mut summary = self.summarise(scorer.results());
        for size in &mut summary.by_size {
            size.results.estimators = scorer.results_for(size.players);
        }
        summary
    }

    /// Returns the counts for villages of the size of `record`.
    fn counts_for_size(&mut self, record: &Record) -> &mut WinCounts {
        self.by_size.entry(record.roles.len()).or_default()
    }

    /// Counts `record` as repeated if an earlier game had its names, roles, speakers and votes.
    fn note_if_repeated(&mut self, record: &Record) {
        let mut hasher = DefaultHasher::new();
        record.names.hash(&mut hasher);
        fingerprint(record).fraction().to_bits().hash(&mut hasher);
        let hash = hasher.finish();
        if self.game_hashes.contains(&hash) {
            self.repeated_games += 1;
        } else if self.game_hashes.len() < MAX_REMEMBERED {
            self.game_hashes.insert(hash);
        }
    }
}
