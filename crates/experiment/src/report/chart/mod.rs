//! The kinds of chart. Each has one file, which says when the chart fits an experiment, what it
//! plots, and what its finding is.
//!
//! To add a chart, name it in [`Chart`], implement [`ChartKind`] in a new file, and join the two in
//! [`kind`].

mod calibration;
mod exploitability;
mod gaps;
mod guesses;
mod heatmap;
mod knowledge;
mod lines;
mod ranking;
mod roles;
mod rounds;
mod set_accuracy;
mod set_gauges;
mod set_wins;

use turncoat_core::message;

use super::breakdown::BreakdownKind;
use super::finding::{Finder, Finding};
use super::{Column, Profile, Report};
use crate::engine::set_games;
use crate::experiment::{Chart, Experiment, Point};

/// All that is particular to one kind of chart.
pub(super) trait ChartKind {
    /// Returns whether the chart can be drawn of an experiment on one game.
    fn fits(&self, experiment: &Experiment) -> bool;

    /// Returns whether the chart can be drawn of an experiment that has parts on several games.
    fn fits_several_games(&self, _experiment: &Experiment) -> bool {
        false
    }

    /// Returns how the chart breaks one point's games down, if it does. A report's JSON holds every
    /// such breakdown, whichever chart is chosen.
    fn breakdown(&self) -> Option<BreakdownKind> {
        None
    }

    /// Returns the lines that the chart plots. The default has none, which suits a chart that is
    /// drawn straight from the fields of the report.
    fn profile(&self, report: &Report) -> Profile {
        Profile::new(report.measure(), message!("place", "Place"), Vec::new())
    }

    /// Returns the numbers behind the chart, or no columns if [`Report::table`] holds them already.
    fn table(&self, report: &Report) -> Vec<Column> {
        self.profile(report).table()
    }

    /// Returns the chart's own finding. Where there is none, the report compares win rates.
    fn finding(&self, _finder: &Finder<'_>) -> Option<Finding> {
        None
    }
}

/// Returns the implementation of `chart`.
pub(super) fn kind(chart: Chart) -> &'static dyn ChartKind {
    match chart {
        Chart::Lines => &lines::Lines,
        Chart::Heatmap => &heatmap::Heatmap,
        Chart::Gaps => &gaps::Gaps,
        Chart::Ranking => &ranking::Ranking,
        Chart::Roles => &roles::Roles,
        Chart::Knowledge => &knowledge::Knowledge,
        Chart::Rounds => &rounds::Rounds,
        Chart::Calibration => &calibration::Calibration,
        Chart::SetWins => &set_wins::SetWins,
        Chart::SetAccuracy => &set_accuracy::SetAccuracy,
        Chart::SetGauges => &set_gauges::SetGauges,
        Chart::Guesses => &guesses::Guesses,
        Chart::Exploitability => &exploitability::Exploitability,
    }
}

impl Experiment {
    /// Returns the charts that can be drawn of this experiment. There is always at least one.
    pub fn charts(&self) -> Vec<Chart> {
        Chart::ALL.into_iter().filter(|&chart| self.can_draw(chart)).collect()
    }

    /// Returns the chart that was asked for, if it can be drawn, and otherwise the first that can.
    pub fn chart(&self) -> Chart {
        let requested = self.requested_chart();
        if self.can_draw(requested) { requested } else { self.charts()[0] }
    }

    fn can_draw(&self, chart: Chart) -> bool {
        if self.has_parts() { kind(chart).fits_several_games(self) } else { kind(chart).fits(self) }
    }
}

impl Report {
    /// Returns the lines of the chosen chart.
    ///
    /// There are none for [`Chart::Lines`] and [`Chart::Heatmap`], which are drawn from
    /// [`Report::rows`], or for [`Chart::Gaps`], which is drawn from [`Report::luck`].
    pub fn profile(&self) -> Profile {
        kind(self.experiment.chart()).profile(self)
    }

    /// Returns the numbers behind the chosen chart, where [`Report::table`] doesn't hold them.
    pub fn chart_table(&self) -> Vec<Column> {
        kind(self.experiment.chart()).table(self)
    }
}

/// Returns the points that have no learner. Only their games are measured in detail.
fn untrained_points(experiment: &Experiment) -> impl Iterator<Item = &Point> {
    experiment.points().iter().filter(|point| !point.learns())
}

/// Returns whether the beliefs of some point's subject are scored against the truth.
fn scores_beliefs(experiment: &Experiment) -> bool {
    untrained_points(experiment).any(|point| point.estimator().is_some())
}

/// Returns whether the same players stay together for several of the point's games.
fn plays_sets(point: &Point) -> bool {
    set_games(&point.settings) > 1
}
