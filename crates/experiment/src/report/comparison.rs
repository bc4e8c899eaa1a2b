//! One point's win rate against another's.

use turncoat_core::stats::{Estimate, t_interval, t_test};

use super::Row;
use super::measured::{self, Gap, Units};
use crate::engine::Tally;
use crate::experiment::{Experiment, Point};

/// One point's win rate less another's.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Comparison {
    /// The other point.
    pub against: usize,
    /// The difference, with its interval. With one training run or one set, nothing is known of how
    /// much it varies, so the interval is all of −1 to 1.
    pub difference: Estimate,
    /// How often equal rates would give so large a gap.
    pub p_value: f64,
    /// Whether both played the same deals, which narrows the interval.
    pub paired: bool,
}

impl Comparison {
    pub(super) fn new(tally: &Tally, rows: &[Row], point: usize, against: usize) -> Self {
        let ours = &rows[point];
        let theirs = &rows[against];
        let Gap { difference, p_value, .. } = win_rate_gap(tally, ours, theirs);
        let paired = ours.deals.is_some()
            && ours.deals == theirs.deals
            && ours.rate.games == theirs.rate.games
            && ours.training.is_some() == theirs.training.is_some();
        Self { against, difference, p_value, paired }
    }

    /// Whether the gap is beyond chance, allowing for its being the pick of `looks` comparisons.
    pub fn is_clear(&self, looks: usize) -> bool {
        measured::is_clear(self.difference, self.p_value, looks)
    }
}

/// The win rate of `ours` less that of `theirs`.
pub(super) fn win_rate_gap(tally: &Tally, ours: &Row, theirs: &Row) -> Gap {
    let units = ours.units.weaker(theirs.units);
    let value = ours.win_rate.value - theirs.win_rate.value;
    if units.shortfall().is_some() {
        return Gap { difference: Estimate { value, low: -1.0, high: 1.0 }, p_value: 1.0, units };
    }
    // Points with one seed share their luck, for better or worse, even where their deals differ.
    let seed = |row: &Row| row.deals.as_ref().map(|deals| deals.seed);
    let in_step = (seed(ours) == seed(theirs))
        .then(|| run_by_run(tally, ours, theirs).or_else(|| game_by_game(tally, ours, theirs)));
    let gap = in_step.flatten().unwrap_or_else(|| independently(ours, theirs));
    Gap {
        difference: Estimate { value, ..gap.difference }.within(-1.0, 1.0),
        // The best of several settings has had as many chances to come out ahead.
        p_value: (gap.p_value * (ours.options * theirs.options) as f64).min(1.0),
        units: gap.units,
    }
}

fn run_by_run(tally: &Tally, ours: &Row, theirs: &Row) -> Option<Gap> {
    let gaps = tally.run_gaps(ours.slot, theirs.slot);
    Some(Gap {
        difference: t_interval(&gaps).filter(|gap| gap.margin() > 1e-9)?,
        p_value: t_test(&gaps)?,
        units: Units::Runs(gaps.len() as u64),
    })
}

fn game_by_game(tally: &Tally, ours: &Row, theirs: &Row) -> Option<Gap> {
    let games = tally.paired(ours.slot, theirs.slot)?;
    if let (Units::Games(_), Units::Games(_)) = (ours.units, theirs.units) {
        let difference = games.difference();
        return Some(Gap { difference, p_value: games.p_value(), units: ours.units });
    }
    let (across_sets, sets) = tally.set_gap(ours.slot, theirs.slot)?;
    Some(Gap {
        difference: games.difference().widened(Some(across_sets)),
        p_value: across_sets.p_value_across(sets).max(games.p_value()),
        units: Units::Sets(sets),
    })
}

fn independently(ours: &Row, theirs: &Row) -> Gap {
    let gap = ours.measured_win_rate().minus(theirs.measured_win_rate());
    let by_games = ours.rate.yates_p_value(theirs.rate);
    match (ours.units, theirs.units) {
        (Units::Games(_), Units::Games(_)) => Gap { p_value: by_games, ..gap },
        _ => Gap { p_value: gap.p_value.max(by_games), ..gap },
    }
}

/// The point that `at` is naturally compared with.
pub(super) fn counterpart(experiment: &Experiment, at: usize) -> Option<usize> {
    let points = experiment.points();
    let point = Some(&points[at]).filter(|point| !point.baseline)?;
    if experiment.has_parts() {
        return points
            .iter()
            .position(|other| other.series == point.series)
            .filter(|&first| first != at);
    }
    let (tick, series) = (point.tick?, point.series);
    let agrees = |other: &Point| {
        let swept = experiment
            .axes()
            .iter()
            .map(|axis| point.varied.get(&axis.key).zip(other.varied.get(&axis.key)));
        swept.flatten().all(|(ours, theirs)| ours == theirs)
    };
    let baseline =
        points.iter().position(|other| (other.baseline || other.tick.is_none()) && agrees(other));
    let layout = experiment.layout();
    let across =
        series > 0 && (layout.series.len() <= layout.ticks.len() || layout.ticks.len() == 1);
    let (tick, series) = if across { (Some(tick), 0) } else { (tick.checked_sub(1), series) };
    baseline.or_else(|| {
        points
            .iter()
            .position(|other| tick.is_some() && other.tick == tick && other.series == series)
    })
}
