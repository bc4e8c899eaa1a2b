//! The places on a chart that have a tooltip, and how a pointer or a key finds one.

use ordered_float::OrderedFloat;

use super::geometry::{Position, Rect};

/// Where a dot's figure comes from. A tooltip is worded from this only when it is shown.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Source {
    /// The win rate of a row of the report.
    WinRate { row: usize },
    /// A checkpoint on the learning curve of a row.
    Checkpoint { row: usize, index: usize },
    /// A reading on one of the chart's lines.
    Reading { line: usize, index: usize },
    /// A bin of one of the histograms of gaps.
    Bin { histogram: usize, index: usize },
}

/// A place that explains itself in a tooltip.
#[derive(Clone, Copy)]
pub struct Target {
    /// Where the tooltip points.
    pub position: Position,
    /// The bar or the cell that counts as the target, if it is more than a dot.
    pub area: Option<Rect>,
    /// The number of the line or row that the target belongs to.
    pub series: usize,
    pub source: Source,
}

/// A move from one target to another.
#[derive(Clone, Copy)]
pub enum Step {
    Next,
    Previous,
    First,
    Last,
    /// To the nearest target above, in another series.
    Up,
    /// To the nearest target below, in another series.
    Down,
}

impl Step {
    /// The step that the key of this name takes.
    pub fn of_key(key: &str) -> Option<Self> {
        match key {
            "ArrowRight" => Some(Self::Next),
            "ArrowLeft" => Some(Self::Previous),
            "ArrowUp" => Some(Self::Up),
            "ArrowDown" => Some(Self::Down),
            "Home" => Some(Self::First),
            "End" => Some(Self::Last),
            _ => None,
        }
    }

    /// The target that the step leads to from the `active` one. Left and right wrap round.
    pub fn take(self, targets: &[Target], active: Option<Source>) -> Option<&Target> {
        let index = targets.iter().position(|target| Some(target.source) == active);
        match (self, index) {
            (Self::First, _) | (Self::Next | Self::Down, None) => targets.first(),
            (Self::Last, _) | (Self::Previous | Self::Up, None) => targets.last(),
            (Self::Next, Some(index)) => targets.get((index + 1) % targets.len()),
            (Self::Previous, Some(index)) => {
                targets.get(index.checked_sub(1).unwrap_or(targets.len() - 1))
            }
            (Self::Up, Some(index)) => in_other_series(targets, &targets[index], |drop| drop < 0.0),
            (Self::Down, Some(index)) => {
                in_other_series(targets, &targets[index], |drop| drop > 0.0)
            }
        }
    }
}

/// The target of another series that is most nearly in line with `from`, among those whose drop
/// from it `is_wanted`. With no such target, it is `from` itself.
fn in_other_series<'a>(
    targets: &'a [Target],
    from: &'a Target,
    is_wanted: fn(f64) -> bool,
) -> Option<&'a Target> {
    let drop = |target: &Target| target.position.y - from.position.y;
    // Bars that lie across the chart end at different places, but are in line all the same.
    let left = |target: &Target| target.area.map_or(target.position.x, |area| area.left);
    let others =
        targets.iter().filter(|target| target.series != from.series && is_wanted(drop(target)));
    let distances = |target: &&Target| {
        [(left(target) - left(from)).abs().round(), drop(target).abs()].map(OrderedFloat)
    };
    others.min_by_key(distances).or(Some(from))
}

/// The target that is nearest to `place`, if any is within `reach` of it.
pub fn nearest(targets: &[Target], place: Position, reach: f64) -> Option<&Target> {
    let to_centre = |target: &Target| target.position.distance_to(place);
    let to_edge =
        |target: &Target| target.area.map_or(to_centre(target), |area| area.distance_to(place));
    let in_reach = targets.iter().filter(|target| to_edge(target) <= reach);
    in_reach.min_by_key(|target| [to_edge(target), to_centre(target)].map(OrderedFloat))
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Two series of two dots: rows 0 and 1 lie 50 pixels above rows 2 and 3.
    fn square() -> Vec<Target> {
        let target = |row: usize| Target {
            position: Position::new(100.0 * (row % 2) as f64, 50.0 * (row / 2) as f64),
            area: None,
            series: row / 2,
            source: Source::WinRate { row },
        };
        (0..4).map(target).collect()
    }

    #[test]
    fn the_nearest_target_counts_only_within_reach() {
        let found = |x, y| nearest(&square(), Position::new(x, y), 40.0).map(|found| found.source);
        assert_eq!(found(90.0, 30.0), Some(Source::WinRate { row: 3 }));
        assert_eq!(found(50.0, 25.0), None);
    }

    #[test]
    fn keys_step_along_a_series_and_between_series() {
        let after = |step: Step, row| {
            step.take(&square(), Some(Source::WinRate { row })).map(|target| target.source)
        };
        assert_eq!(after(Step::Next, 3), Some(Source::WinRate { row: 0 }));
        assert_eq!(after(Step::Down, 1), Some(Source::WinRate { row: 3 }));
        assert_eq!(after(Step::Up, 1), Some(Source::WinRate { row: 1 }));
        assert!(Step::Previous.take(&[], None).is_none());
    }
}
