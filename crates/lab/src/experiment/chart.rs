//! The ways to draw a result. Choosing one changes no game.

use turncoat_core::setting::{Choice, Kind, Scope};

use super::Experiment;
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
}

const CHOICES: &[Choice] = &[
    Choice::new("lines", "Win rate"),
    Choice::new("heatmap", "Heat map"),
    Choice::new("gaps", "Spread of gaps"),
];

impl Chart {
    /// Every kind, in the order offered.
    pub const ALL: [Self; CHOICES.len()] = [Self::Lines, Self::Heatmap, Self::Gaps];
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
        let fits = |chart: &Chart| match chart {
            Chart::Lines => true,
            Chart::Heatmap => grid,
            Chart::Gaps => self.trial().is_some(),
        };
        Chart::ALL.into_iter().filter(fits).collect()
    }

    /// The chart asked for, if it can be drawn, and otherwise the plain one.
    pub fn chart(&self) -> Chart {
        Some(self.design.chart).filter(|chart| self.charts().contains(chart)).unwrap_or_default()
    }

    /// The games in a trial, if the first two points are cut into trials alike.
    pub(crate) fn trial(&self) -> Option<u64> {
        let [first, second, ..] = self.points() else { return None };
        let [first, second] =
            [first, second].map(|point| Scope::new(&point.settings).whole(&TRIAL));
        (first > 0 && first == second).then_some(first)
    }
}
