//! Holding a claim against the report of its experiment.

use std::cmp::Ordering;

use turncoat_core::stats::Estimate;
use turncoat_experiment::{Report, Verdict};

use super::{Claim, Conclusion, Figure, Measurement, Test};

/// The numbers that decide a claim, and what they say of it.
struct Judgement {
    figure: Figure,
    conclusion: Conclusion,
}

impl Claim {
    /// Judges the claim by the `report` of its experiment. Returns `None` if the report lacks what
    /// the claim is about.
    pub fn judge(&self, report: &Report) -> Option<Measurement> {
        let Judgement { figure, conclusion } = match &self.test {
            Test::Figures => judge_figures(report),
            Test::Ranking => judge_ranking(report),
            Test::Gains(contrast) => judge_difference(report, contrast.point, Ordering::Greater),
            Test::Loses(contrast) => judge_difference(report, contrast.point, Ordering::Less),
        }?;
        let games = report.rows.iter().map(|row| row.rate.games).min()?;
        let experiment = self.experiment;
        Some(Measurement { claim: self.name, experiment, games, figure, conclusion })
    }
}

/// Rounds a share to a tenth of a percentage point.
fn rounded(share: f64) -> f64 {
    (share * 1000.0).round() / 1000.0
}

fn judge_figures(report: &Report) -> Option<Judgement> {
    let gaps: Vec<f64> =
        report.rows.iter().filter_map(|row| Some(row.paper?.gap.value.abs())).collect();
    let gap = rounded(gaps.iter().copied().fold(0.0, f64::max));
    let conclusion = match report.verdict()? {
        Verdict::Agrees => Conclusion::Agrees,
        Verdict::Differs => Conclusion::Differs,
        Verdict::TooFew => Conclusion::TooFewGames,
    };
    Some(Judgement { figure: Figure::WidestGap { gap, figures: gaps.len() }, conclusion })
}

fn judge_ranking(report: &Report) -> Option<Judgement> {
    let conclusion = match report.finding.as_ref()?.key {
        "finding-ranking-holds" => Conclusion::Holds,
        "finding-ranking-noise" | "finding-ranking-fails" => Conclusion::DoesNotSurvive,
        _ => Conclusion::TooFewGames,
    };
    let runs = report.rows.iter().filter_map(|row| Some(row.training.as_ref()?.runs)).min()?;
    Some(Judgement { figure: Figure::Ranking { pairs: ordered_pairs(report), runs }, conclusion })
}

/// Counts the pairs of points in one series to which the paper gives different win rates.
fn ordered_pairs(report: &Report) -> usize {
    let points = report.experiment.points().iter().zip(&report.rows);
    let published: Vec<(usize, f64)> =
        points.filter_map(|(point, row)| Some((point.series, row.paper?.win_rate.value))).collect();
    let count_lower = |&(series, win_rate): &(usize, f64)| {
        let is_lower = |&&(other_series, other_rate): &&(usize, f64)| {
            other_series == series && other_rate < win_rate
        };
        published.iter().filter(is_lower).count()
    };
    published.iter().map(count_lower).sum()
}

/// Judges whether `point` stands to the point that it is compared with as is `claimed`.
fn judge_difference(report: &Report, point: usize, claimed: Ordering) -> Option<Judgement> {
    let row = report.rows.get(point)?;
    let comparison = row.comparison?;
    let Estimate { value, low, high } = comparison.difference;
    let conclusion = if !comparison.is_clear(1) {
        Conclusion::CouldBeChance
    } else if value.total_cmp(&0.0) == claimed {
        Conclusion::Holds
    } else {
        Conclusion::Reversed
    };
    let figure = Figure::Difference {
        from: rounded(report.rows[comparison.against].win_rate.value),
        to: rounded(row.win_rate.value),
        difference: Estimate { value: rounded(value), low: rounded(low), high: rounded(high) },
    };
    Some(Judgement { figure, conclusion })
}
