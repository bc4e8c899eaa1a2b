//! The ways to draw a result. Choosing one changes no game.

use turncoat_core::catalog::Measurement;
use turncoat_core::setting::{Choice, Kind, Scope};

use super::{Experiment, Point};
use crate::engine::set_games;
use crate::schema::TRIAL;

/// What a chart shows.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Chart {
    /// Each point's win rate along the x axis.
    #[default]
    Lines,
    /// The same as a grid, with a row for each series.
    Heatmap,
    /// How the gap between the first two points varies from trial to trial.
    Gaps,
    /// The points from the highest win rate down.
    Ranking,
    /// The subject's win rate in each role.
    Roles,
    /// Win rate against measured accuracy: oracles as a curve, and real estimators as points.
    Knowledge,
    /// Accuracy by day or round.
    Rounds,
    /// How often a belief comes true, against the chance that it gave.
    Calibration,
    /// Win rate by game within a set.
    SetWins,
    /// Accuracy by game within a set.
    SetAccuracy,
    /// The game's gauges by game within a set.
    SetGauges,
    /// How often a hidden plan is guessed, by day.
    Guesses,
    /// What a best response gains on a solver, along the x axis.
    Exploitability,
}

const CHOICES: &[Choice] = &[
    Choice::new("lines", "Win rate"),
    Choice::new("heatmap", "Heat map"),
    Choice::new("gaps", "Spread of gaps"),
    Choice::new("ranking", "Ranking"),
    Choice::new("roles", "By role"),
    Choice::new("knowledge", "Against accuracy"),
    Choice::new("rounds", "Accuracy by round"),
    Choice::new("calibration", "Calibration"),
    Choice::new("set-wins", "Wins over a set"),
    Choice::new("set-accuracy", "Accuracy over a set"),
    Choice::new("set-gauges", "Bluffing over a set"),
    Choice::new("guesses", "Mind reading"),
    Choice::new("exploitability", "Exploitability"),
];

impl Chart {
    /// Every kind, in the order offered.
    pub const ALL: [Self; CHOICES.len()] = [
        Self::Lines,
        Self::Heatmap,
        Self::Gaps,
        Self::Ranking,
        Self::Roles,
        Self::Knowledge,
        Self::Rounds,
        Self::Calibration,
        Self::SetWins,
        Self::SetAccuracy,
        Self::SetGauges,
        Self::Guesses,
        Self::Exploitability,
    ];
    pub(super) const KIND: Kind = Kind::choice(CHOICES);

    /// Its name and label.
    pub fn choice(self) -> Choice {
        CHOICES[self as usize]
    }

    pub(super) fn named(name: &str) -> Self {
        Self::ALL.into_iter().find(|chart| chart.choice().name == name).unwrap_or_default()
    }
}

impl Experiment {
    /// The charts that can be drawn of it.
    pub fn charts(&self) -> Vec<Chart> {
        let (layout, points) = (self.layout(), self.points());
        let rows = (0..layout.series.len()).filter(|&series| {
            points.iter().any(|point| point.series == series && point.tick.is_some())
        });
        let grid = rows.count() > 1 && layout.ticks.len() > 1;
        let any = |test: &dyn Fn(&Point) -> bool| {
            points.iter().any(|point| !point.learns() && test(point))
        };
        let (scored, in_sets) = (
            |point: &Point| point.estimator().is_some(),
            |point: &Point| set_games(&point.settings) > 1,
        );
        let is = |point: &Point, key: &str, name: &str| {
            Scope::new(&point.settings).name(key) == Some(name)
        };
        let produces = |point: &Point, measurement: Measurement| {
            self.game.produces(measurement, &point.settings)
        };
        let fits = |chart: &Chart| match chart {
            Chart::Knowledge | Chart::Rounds | Chart::Calibration => any(&scored),
            Chart::Lines if self.has_parts() => !any(&scored),
            _ if self.has_parts() => false,
            Chart::Lines => true,
            Chart::Ranking => !layout.is_numeric() && layout.series.len() == 1 && points.len() > 2,
            Chart::Roles => {
                any(&|point| is(point, "measure", "subject") && is(point, "subject.role", "any"))
            }
            Chart::SetWins => any(&in_sets),
            Chart::SetAccuracy => any(&|point| in_sets(point) && scored(point)),
            Chart::SetGauges => {
                any(&|point| in_sets(point) && produces(point, Measurement::GaugesOverSet))
            }
            Chart::Guesses => any(&|point| produces(point, Measurement::Guesses)),
            Chart::Exploitability => {
                layout.is_numeric()
                    && any(&|point| {
                        point.tick.is_some() && produces(point, Measurement::Exploitability)
                    })
            }
            Chart::Heatmap => grid,
            Chart::Gaps => self.trial().is_some(),
        };
        Chart::ALL.into_iter().filter(fits).collect()
    }

    /// The chart asked for, if it can be drawn, and otherwise the first that can.
    pub fn chart(&self) -> Chart {
        let charts = self.charts();
        if charts.contains(&self.design.chart) { self.design.chart } else { charts[0] }
    }

    /// The games in a trial, if the first two points are cut into trials alike.
    pub(crate) fn trial(&self) -> Option<u64> {
        let [first, second, ..] = self.points() else { return None };
        let [first, second] =
            [first, second].map(|point| Scope::new(&point.settings).whole(&TRIAL));
        (first > 0 && first == second).then_some(first)
    }
}
