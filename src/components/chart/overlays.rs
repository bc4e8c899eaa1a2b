//! What the reader has chosen to see with a run: earlier runs behind it, a guess, and which curves.

use std::rc::Rc;

use turncoat_core::text;
use turncoat_lab::{Chart, Experiment, Report};

/// What is drawn on a chart besides its run, and which of the run's curves are.
#[derive(Clone, Default, PartialEq)]
pub struct Overlays {
    /// The run before the last change.
    pub previous: Option<Rc<Report>>,
    /// A run that is kept to compare with.
    pub pinned: Option<Rc<Report>>,
    /// Which group of learning curves is shown, where there are too many for one chart.
    pub curve_group: usize,
    /// The win rates that a reader predicted, in percent, along the x axis.
    pub guess: Vec<f64>,
}

impl Overlays {
    /// The overlays for `report`. They leave out a previous run that repeats it or the pinned one.
    pub fn new(report: &Report, previous: Option<Rc<Report>>, pinned: Option<Rc<Report>>) -> Self {
        let previous = previous.filter(|previous| {
            let repeats =
                |other: &Report| other.experiment.points() == previous.experiment.points();
            !repeats(report) && !pinned.as_deref().is_some_and(repeats)
        });
        Self { previous, pinned, ..Self::default() }
    }

    /// A sentence on how the pinned run differs from `report`. It is empty if no run is pinned.
    pub fn pin_caption(&self, report: &Report) -> String {
        let Some(pinned) = &self.pinned else { return String::new() };
        let differences = differing_settings(&pinned.experiment, &report.experiment);
        if report.experiment.chart() != Chart::Lines {
            text!("The pinned run is drawn on the “Win rate” chart.")
        } else if !shares_x_axis(report, pinned) {
            text!("The pinned run has a different x axis, so it isn't drawn.")
        } else if report.experiment.points() == pinned.experiment.points() {
            text!("Pinned. Now change a setting, and this run stays on the chart.")
        } else if differences.is_empty() {
            text!("The pinned run swept other values.")
        } else {
            text!("The pinned run had {settings}.", settings = differences.join("; "))
        }
    }
}

/// Whether `other` can be drawn on the x axis of `report`.
pub(super) fn shares_x_axis(report: &Report, other: &Report) -> bool {
    let ours = report.experiment.layout();
    let theirs = other.experiment.layout();
    ours.x_title == theirs.x_title && ours.ticks.iter().any(|tick| theirs.ticks.contains(tick))
}

/// The `pinned` experiment's settings that are otherwise in the `current` one, as `title = value`.
/// A setting that either of them sweeps is left out.
fn differing_settings(pinned: &Experiment, current: &Experiment) -> Vec<String> {
    let is_swept =
        |key: &str| pinned.axes().iter().chain(current.axes()).any(|axis| axis.key == key);
    let mut differences = Vec::new();
    for field in pinned.open_fields().filter(|field| !is_swept(&field.key)) {
        if let Some(pinned_value) = pinned.value(&field.key)
            && let Some(current_value) = current.value(&field.key)
            && pinned_value != current_value
        {
            differences.push(format!("{} = {}", field.title(), field.show(pinned_value)));
        }
    }
    differences
}
