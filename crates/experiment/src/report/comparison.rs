//! One point's win rate against another's.

use turncoat_core::stats::{Estimate, t_interval, t_test};

use super::Row;
use super::measured::{self, Gap, NO_MARGIN, Units};
use crate::engine::Tally;
use crate::experiment::{Experiment, Point};

/// One point's win rate less another's.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Comparison {
    /// The index in [`Report::rows`](super::Report::rows) of the other point.
    pub against: usize,
    /// This point's win rate less the other's, with its 95% interval. With one training run or one
    /// set, nothing is known of how much it varies, so the interval is all of −1 to 1.
    pub difference: Estimate,
    /// How often two equal win rates would give a gap at least this large, either way.
    pub p_value: f64,
    /// Whether both points played the same deals, which narrows the interval.
    pub paired: bool,
}

impl Comparison {
    /// Compares the row at the index `point` with that at `against`.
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

    /// Returns whether the gap is beyond chance at the 5% level, allowing for its being the pick of
    /// `looks` comparisons.
    pub fn is_clear(&self, looks: usize) -> bool {
        measured::is_clear(self.difference, self.p_value, looks)
    }
}

/// Returns the win rate of `ours` less that of `theirs`, by the test that suits how they were
/// played.
pub(super) fn win_rate_gap(tally: &Tally, ours: &Row, theirs: &Row) -> Gap {
    let units = ours.units.weaker(theirs.units);
    let value = ours.win_rate.value - theirs.win_rate.value;
    if units.shortfall().is_some() {
        return Gap { difference: Estimate { value, low: -1.0, high: 1.0 }, p_value: 1.0, units };
    }
    // Points with one seed share their luck, for better or worse, even where their deals differ.
    let seed = |row: &Row| row.deals.as_ref().map(|deals| deals.seed);
    let paired_gap = if seed(ours) == seed(theirs) {
        run_by_run(tally, ours, theirs).or_else(|| game_by_game(tally, ours, theirs))
    } else {
        None
    };
    let gap = paired_gap.unwrap_or_else(|| independently(ours, theirs));
    Gap {
        difference: Estimate { value, ..gap.difference }.within(-1.0, 1.0),
        // The best of several settings has had as many chances to come out ahead.
        p_value: (gap.p_value * (ours.options * theirs.options) as f64).min(1.0),
        units: gap.units,
    }
}

/// Pairs each training run of one row with the same run of the other, and makes a t-test of the
/// differences. There is no result if the runs do not match, or if every difference is the same.
fn run_by_run(tally: &Tally, ours: &Row, theirs: &Row) -> Option<Gap> {
    let gaps = tally.run_gaps(ours.slot, theirs.slot);
    Some(Gap {
        difference: t_interval(&gaps).filter(|gap| gap.margin() > NO_MARGIN)?,
        p_value: t_test(&gaps)?,
        units: Units::Runs(gaps.len() as u64),
    })
}

/// Pairs each game of one row with the same game of the other, so that only the games that just one
/// of them won count as evidence.
///
/// Games within a set are not independent. Where a row plays sets, the gap is therefore also taken
/// set by set, and the wider interval and the larger p-value are kept.
fn game_by_game(tally: &Tally, ours: &Row, theirs: &Row) -> Option<Gap> {
    let games = tally.paired(ours.slot, theirs.slot)?;
    if let (Units::Games(_), Units::Games(_)) = (ours.units, theirs.units) {
        let difference = games.difference();
        return Some(Gap { difference, p_value: games.p_value(), units: ours.units });
    }
    let (across_sets, sets) = tally.block_gap(ours.slot, theirs.slot)?;
    Some(Gap {
        difference: games.difference().widened(Some(across_sets)),
        p_value: across_sets.p_value_across(sets).max(games.p_value()),
        units: Units::Sets(sets),
    })
}

/// Compares two rows that share no luck.
///
/// Counts of games are tested by chi-squared with Yates's correction. Where a row has sets or
/// training runs, the test across those is made too, and the larger p-value is kept.
fn independently(ours: &Row, theirs: &Row) -> Gap {
    let gap = ours.measured_win_rate().minus(theirs.measured_win_rate());
    let by_games = ours.rate.yates_p_value(theirs.rate);
    match (ours.units, theirs.units) {
        (Units::Games(_), Units::Games(_)) => Gap { p_value: by_games, ..gap },
        _ => Gap { p_value: gap.p_value.max(by_games), ..gap },
    }
}

/// Returns the index of the point that the point at `index` is most naturally compared with.
pub(super) fn counterpart(experiment: &Experiment, index: usize) -> Option<usize> {
    let points = experiment.points();
    let point = &points[index];
    if experiment.current_label().is_some() {
        return across_runs(experiment, index);
    }
    if point.baseline {
        return None;
    }
    if experiment.has_parts() {
        let first_of_part = points.iter().position(|other| other.series == point.series)?;
        return (first_of_part != index).then_some(first_of_part);
    }
    let tick = point.tick?;
    if let Some(baseline) = baseline_of(experiment, point) {
        return Some(baseline);
    }
    let point_at = |tick: usize, series: usize| {
        points.iter().position(|other| other.tick == Some(tick) && other.series == series)
    };
    let layout = experiment.layout();
    let has_few_series = layout.series.len() <= layout.ticks.len() || layout.ticks.len() == 1;
    if point.series > 0 && has_few_series {
        point_at(tick, 0)
    } else {
        point_at(tick.checked_sub(1)?, point.series)
    }
}

/// Returns the point of the first pinned run that corresponds to the point at `index`. Where one
/// point corresponds to a whole pinned line, each point of that line is compared with it instead.
fn across_runs(experiment: &Experiment, index: usize) -> Option<usize> {
    if let [only] = experiment.pinned_counterparts(index)[..] {
        return Some(only);
    }
    let points = experiment.points();
    let agrees = |&other: &usize| points[other].agrees_on(experiment.axes(), &points[index]);
    (0..points.len()).filter(agrees).find(|&other| {
        let line = experiment.pinned_counterparts(other);
        line.len() > 1 && line.contains(&index)
    })
}

/// Returns the first baseline that agrees with `point` on every swept setting that both of them
/// have.
fn baseline_of(experiment: &Experiment, point: &Point) -> Option<usize> {
    let agrees = |other: &Point| point.agrees_on(experiment.axes(), other);
    let is_baseline = |other: &Point| other.baseline || other.tick.is_none();
    experiment.points().iter().position(|other| is_baseline(other) && agrees(other))
}
