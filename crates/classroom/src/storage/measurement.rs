//! The little that is kept of a run's results.

use serde::{Deserialize, Serialize};
use turncoat_lab::Report;

/// What a run measured, in short. Its numbers read the same in every language.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Measurement {
    /// The games of all the points together, leaving out any that were training.
    pub games: u64,
    /// Whether every game of the run was played.
    pub complete: bool,
    /// The number of points that have games.
    pub points: usize,
    /// The win rates of those points. If there are more than [`Measurement::MOST_RATES`], only the
    /// lowest and the highest are here.
    pub rates: Vec<PointRate>,
    /// The run's finding, if it had one.
    pub finding: Option<String>,
    /// The code of the language that the finding is in, such as `en`.
    pub language: String,
}

/// One point's win rate, with its 95% interval.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct PointRate {
    /// The index of the point among the experiment's points, which have its label.
    pub point: usize,
    /// The share of its games that were won.
    pub win_rate: f64,
    /// The lower end of the interval.
    pub ci_low: f64,
    /// The upper end of the interval.
    pub ci_high: f64,
}

impl Measurement {
    /// The most win rates that are kept.
    pub const MOST_RATES: usize = 5;

    /// Sums up `report`, whose finding is in `language`. There is nothing to sum up until some
    /// point has games.
    pub fn of(report: &Report, is_complete: bool, language: &str) -> Option<Self> {
        let mut rates = Vec::new();
        for (point, row) in report.rows.iter().enumerate().filter(|(_, row)| row.rate.games > 0) {
            let rate = row.win_rate;
            rates.push(PointRate {
                point,
                win_rate: rate.value,
                ci_low: rate.low,
                ci_high: rate.high,
            });
        }
        let points = rates.len();
        let by_win_rate = |a: &&PointRate, b: &&PointRate| a.win_rate.total_cmp(&b.win_rate);
        let lowest = rates.iter().min_by(by_win_rate)?.clone();
        let highest = rates.iter().max_by(by_win_rate)?.clone();
        Some(Self {
            games: report.rows.iter().map(|row| row.rate.games).sum(),
            complete: is_complete,
            points,
            rates: if points > Self::MOST_RATES { vec![lowest, highest] } else { rates },
            finding: report.finding.as_ref().map(ToString::to_string),
            language: language.to_owned(),
        })
    }
}
