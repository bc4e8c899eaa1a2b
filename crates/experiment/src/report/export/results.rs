//! The results of one point, which are both members of its JSON object and columns of its CSV row.
//!
//! The names and the order of the fields are part of both formats. A spreadsheet may read columns
//! by their place, so a new field goes last. A field that does not apply to a point is null, and
//! fields that end in `_low` and `_high` bound the 95% interval of the field before them.

use serde::Serialize;
use serde_json::{Map, Value, json};
use turncoat_core::stats::Estimate;

use super::rounded;
use crate::engine::set_games;
use crate::report::{Report, Row};

/// All the results of one point.
#[derive(Serialize)]
pub(super) struct Results<'a> {
    #[serde(flatten)]
    general: GeneralResults<'a>,
    /// The mean of each of the game's gauges that applies to some point, under the gauge's name.
    #[serde(flatten)]
    gauges: Map<String, Value>,
    /// The Brier score of a belief that has no evidence.
    brier_blank: Option<f64>,
}

/// The results that have the same names in every game.
#[derive(Serialize)]
struct GeneralResults<'a> {
    games: u64,
    wins: u64,
    /// The wins divided by the games, unrounded.
    win_rate: f64,
    ci_low: f64,
    ci_high: f64,
    /// The accuracy of the subject's belief.
    accuracy: Option<f64>,
    accuracy_low: Option<f64>,
    accuracy_high: Option<f64>,
    /// The Brier score of the subject's belief.
    brier: Option<f64>,
    brier_low: Option<f64>,
    brier_high: Option<f64>,
    /// The published win rate for the same settings.
    published: Option<f64>,
    published_low: Option<f64>,
    published_high: Option<f64>,
    /// The win rate less that of the point that this one is compared with.
    difference: Option<f64>,
    difference_low: Option<f64>,
    difference_high: Option<f64>,
    /// The label of the point that this one is compared with.
    difference_from: Option<&'a str>,
    /// Whether both points played the same deals.
    difference_paired: Option<bool>,
    /// How often equal win rates would give so large a difference.
    p_value: Option<f64>,
    /// How the win rate stands to the published one.
    verdict: Option<&'static str>,
    /// These fields are left out unless some point has a learner.
    #[serde(flatten)]
    training: Option<TrainingResults>,
    /// The games that the comparison needs, as it is played.
    games_needed: Option<u64>,
    /// The games that the comparison would need on independent deals.
    games_needed_apart: Option<u64>,
    /// The number of sets begun. It is left out unless some point plays sets.
    #[serde(skip_serializing_if = "Option::is_none")]
    sets: Option<u64>,
}

/// The results of a point's learner.
#[derive(Serialize)]
struct TrainingResults {
    /// The number of training runs that have ended.
    runs: Option<usize>,
    /// The mean number of states in the learner's table.
    states: Option<f64>,
    /// The number of states that the paper's learner stored.
    published_states: Option<u64>,
    /// The share of games won during training, up to the last checkpoint reached.
    training_win_rate: Option<f64>,
}

impl<'a> Results<'a> {
    /// Gathers the results of the row with this `index`.
    pub fn new(report: &'a Report, index: usize) -> Self {
        let row = &report.rows[index];
        let mut gauges = Map::new();
        for (gauge, choice) in report.gauges() {
            gauges.insert(choice.name.to_owned(), row.gauges[gauge].map(rounded).into());
        }
        Self {
            general: GeneralResults::new(report, index),
            gauges,
            brier_blank: row.brier_blank.map(rounded),
        }
    }

    /// Returns each result with its name, in order. A gauge that has the name of a general result
    /// still gets a column of its own.
    pub fn into_columns(self) -> impl Iterator<Item = (String, Value)> {
        let general = json!(self.general).as_object().cloned().unwrap_or_default();
        let brier_blank = ("brier_blank".to_owned(), self.brier_blank.into());
        general.into_iter().chain(self.gauges).chain([brier_blank])
    }
}

impl<'a> GeneralResults<'a> {
    fn new(report: &'a Report, index: usize) -> Self {
        let value = |estimate: Option<Estimate>| Some(rounded(estimate?.value));
        let low = |estimate: Option<Estimate>| Some(rounded(estimate?.low));
        let high = |estimate: Option<Estimate>| Some(rounded(estimate?.high));

        let row = &report.rows[index];
        let published = row.paper.map(|paper| paper.win_rate);
        let comparison = row.comparison;
        let difference = comparison.map(|comparison| comparison.difference);
        let needs = report.needs(index, None);
        let points = report.experiment.points();
        let has_sets = points.iter().any(|point| set_games(&point.settings) > 1);
        let games_in_set = u64::from(set_games(&points[index].settings));
        Self {
            games: row.rate.games,
            wins: row.rate.wins,
            win_rate: row.win_rate.value,
            ci_low: rounded(row.win_rate.low),
            ci_high: rounded(row.win_rate.high),
            accuracy: value(row.accuracy),
            accuracy_low: low(row.accuracy),
            accuracy_high: high(row.accuracy),
            brier: value(row.brier),
            brier_low: low(row.brier),
            brier_high: high(row.brier),
            published: value(published),
            published_low: low(published),
            published_high: high(published),
            difference: value(difference),
            difference_low: low(difference),
            difference_high: high(difference),
            difference_from: comparison.map(|comparison| &*report.rows[comparison.against].label),
            difference_paired: comparison.map(|comparison| comparison.paired),
            p_value: comparison.map(|comparison| rounded(comparison.p_value)),
            verdict: row.paper.map(|paper| paper.verdict.message().key),
            training: report.has_learners().then(|| TrainingResults::new(row)),
            games_needed: needs.map(|needs| needs.here),
            games_needed_apart: needs.map(|needs| needs.apart),
            sets: has_sets.then(|| row.rate.games.div_ceil(games_in_set)),
        }
    }
}

impl TrainingResults {
    fn new(row: &Row) -> Self {
        let training = row.training.as_ref();
        Self {
            runs: training.map(|training| training.runs),
            states: training.map(|training| rounded(training.states)),
            published_states: row.paper.and_then(|paper| paper.states),
            training_win_rate: training
                .and_then(|training| training.latest_win_rate())
                .map(rounded),
        }
    }
}
