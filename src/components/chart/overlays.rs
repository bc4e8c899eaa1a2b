//! What the reader has chosen to see with a run: the previous run, a guess, and which curves.

use std::rc::Rc;

use turncoat_lab::Report;

/// What is drawn on a chart besides its run, and which of the run's curves are.
#[derive(Clone, Default, PartialEq)]
pub struct Overlays {
    /// The run before the last change.
    pub previous: Option<Rc<Report>>,
    /// Which group of learning curves is shown, where there are too many for one chart.
    pub curve_group: usize,
    /// The win rates that a reader predicted, in percent, along the x axis.
    pub guess: Vec<f64>,
}

impl Overlays {
    /// The overlays for `report`. They leave out a previous run that repeats it.
    pub fn new(report: &Report, previous: Option<Rc<Report>>) -> Self {
        let previous =
            previous.filter(|previous| previous.experiment.points() != report.experiment.points());
        Self { previous, ..Self::default() }
    }
}

/// Whether `other` can be drawn on the x axis of `report`.
pub(super) fn shares_x_axis(report: &Report, other: &Report) -> bool {
    let ours = report.experiment.layout();
    let theirs = other.experiment.layout();
    ours.x_title == theirs.x_title && ours.ticks.iter().any(|tick| theirs.ticks.contains(tick))
}
