//! Splitting learning curves into groups, where there are too many for one chart.

use turncoat_lab::{Experiment, Point};

/// More learners than this are shown a group at a time.
const MOST_CURVES: usize = 6;

/// How an experiment's points are split into groups.
#[derive(Clone, Copy)]
pub enum Grouping {
    /// All the points are shown at once.
    Together,
    /// Each series is a group.
    BySeries,
    /// Each place on the x axis is a group.
    ByTick,
}

/// Points whose curves are shown together.
pub struct Group<'a> {
    /// The number of the series or the tick that the points share.
    pub key: usize,
    /// The name of that series or tick.
    pub name: &'a str,
}

impl Grouping {
    /// The grouping that puts the fewest curves on a chart, but more than one.
    pub fn of(experiment: &Experiment) -> Self {
        let learners: Vec<&Point> =
            experiment.points().iter().filter(|point| point.learns()).collect();
        if learners.len() <= MOST_CURVES {
            return Self::Together;
        }
        let first_group_size = |grouping: Self| {
            let first_key = grouping.key(learners[0]);
            learners.iter().filter(|point| grouping.key(point) == first_key).count()
        };
        let by_series = first_group_size(Self::BySeries);
        let by_tick = first_group_size(Self::ByTick);
        if by_tick == 1 || (2..=by_tick).contains(&by_series) {
            Self::BySeries
        } else {
            Self::ByTick
        }
    }

    /// The key of the group of `point`, or `None` if the point belongs in every group.
    pub fn key(self, point: &Point) -> Option<usize> {
        match self {
            Self::Together => None,
            Self::BySeries if point.baseline => None,
            Self::BySeries => Some(point.series),
            Self::ByTick => point.tick,
        }
    }

    /// The groups that have a learner. There are none if the points are shown together.
    pub fn groups(self, experiment: &Experiment) -> Vec<Group<'_>> {
        let layout = experiment.layout();
        let names: Vec<&str> = match self {
            Self::Together => Vec::new(),
            Self::BySeries => layout.series.iter().map(String::as_str).collect(),
            Self::ByTick => layout.ticks.iter().map(|tick| tick.label.as_str()).collect(),
        };
        let has_learner = |group: &Group<'_>| {
            let mut points = experiment.points().iter();
            points.any(|point| point.learns() && self.key(point) == Some(group.key))
        };
        let groups = names.into_iter().enumerate().map(|(key, name)| Group { key, name });
        groups.filter(has_learner).collect()
    }

    /// The name that tells `point` from the others of its group.
    pub fn name_in_group<'a>(self, experiment: &'a Experiment, point: &'a Point) -> &'a str {
        let layout = experiment.layout();
        match (self, point.tick) {
            (Self::BySeries, Some(tick)) if !point.baseline => &layout.ticks[tick].label,
            (Self::ByTick, _) => &layout.series[point.series],
            _ => &point.label,
        }
    }
}
