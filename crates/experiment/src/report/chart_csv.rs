//! The numbers of the charts that [`Report::to_csv`] does not hold, as CSV files of their own.
//!
//! The names and the order of the columns are part of the format, so a new column goes last.

use turncoat_core::stats::{Estimate, Rate};

use super::{Luck, Report, Stroke};
use crate::experiment::Chart;
use crate::sheet;

impl Report {
    /// Returns a CSV row for each value that the chosen chart draws, with its 95% interval.
    ///
    /// There is no file for a chart that only draws what [`Report::to_csv`] holds, or for one that
    /// has nothing to draw yet.
    pub fn chart_to_csv(&self) -> Option<String> {
        let measure = match self.experiment.chart() {
            Chart::Lines | Chart::Heatmap | Chart::Knowledge => return None,
            Chart::Gaps => return histogram_csv(self.luck.as_ref()?),
            Chart::Ranking | Chart::Roles | Chart::SetWins => "win_rate",
            Chart::Rounds | Chart::SetAccuracy => "accuracy",
            Chart::Calibration => "came_true",
            Chart::SetGauges => "mean",
            Chart::Guesses => "right_guesses",
            Chart::Exploitability => "exploitability",
        };
        self.profile_csv(measure)
    }

    /// Returns a CSV row for each checkpoint of each learning curve, if there is any.
    ///
    /// A curve's band is no confidence interval. It goes from the lowest run to the highest.
    pub fn curves_to_csv(&self) -> Option<String> {
        let mut records = Vec::new();
        for row in &self.rows {
            let Some(training) = &row.training else { continue };
            for &(games, win_rate) in &training.curve {
                let mut record = vec![sheet::inert(&row.label), games.to_string()];
                record.extend(value_and_bounds(win_rate));
                records.push(record);
            }
        }
        csv(&["label", "training_games", "win_rate_so_far", "lowest_run", "highest_run"], records)
    }

    /// Returns the readings of the chart's profile, whose values go in the column `measure`.
    fn profile_csv(&self, measure: &str) -> Option<String> {
        let is_calibration = self.experiment.chart() == Chart::Calibration;
        let mut records = Vec::new();
        for line in self.profile().lines {
            // The diagonal of perfect calibration is not a result of any point.
            if is_calibration && line.stroke == Stroke::Guide {
                continue;
            }
            for reading in &line.readings {
                let mut record = vec![
                    sheet::inert(&self.rows[reading.row].label),
                    sheet::inert(&line.name),
                    sheet::inert(&reading.tick.label),
                    reading.tick.number.map(number).unwrap_or_default(),
                ];
                record.extend(value_and_bounds(reading.value));
                records.push(record);
            }
        }
        csv(&["label", "line", "x_label", "x", measure, "ci_low", "ci_high"], records)
    }
}

/// Returns the bars of both histograms. A share's interval is Wilson's, across the trials.
fn histogram_csv(luck: &Luck) -> Option<String> {
    let trials = luck.trials as u64;
    let published_gap = luck.paper.map(|(gap, _games_needed)| number(gap)).unwrap_or_default();
    let mut records = Vec::new();
    for (index, deals) in ["separate", "same"].into_iter().enumerate() {
        for &(gap, shares) in &luck.bars {
            let trials_in_bar = (shares[index] * trials as f64).round() as u64;
            let share = Rate { wins: trials_in_bar, games: trials }.estimate();
            let mut record = vec![deals.to_owned()];
            record.extend([gap, gap - luck.step / 2.0, gap + luck.step / 2.0].map(number));
            record.extend(value_and_bounds(share));
            record.extend([trials.to_string(), luck.games.to_string(), published_gap.clone()]);
            records.push(record);
        }
    }
    let headings = [
        "deals",
        "gap",
        "gap_from",
        "gap_to",
        "share",
        "ci_low",
        "ci_high",
        "trials",
        "games_per_trial",
        "published_gap",
    ];
    csv(&headings, records)
}

/// Writes `records` under their `headings`, unless there are no records.
fn csv(headings: &[&str], mut records: Vec<Vec<String>>) -> Option<String> {
    if records.is_empty() {
        return None;
    }
    records.insert(0, headings.iter().map(ToString::to_string).collect());
    Some(sheet::csv(&records))
}

fn value_and_bounds(estimate: Estimate) -> [String; 3] {
    [estimate.value, estimate.low, estimate.high].map(number)
}

/// Writes the digits that read back as exactly `value`. Adding zero turns −0 into 0.
fn number(value: f64) -> String {
    (value + 0.0).to_string()
}
