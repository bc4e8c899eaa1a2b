//! What the viewer has chosen to see with a run: earlier runs behind it, and which curves.

use std::rc::Rc;

use turncoat_core::text;
use turncoat_lab::{Chart, Report};

#[derive(Clone, Default, PartialEq)]
pub struct Overlays {
    /// The run before the last change.
    pub ghost: Option<Rc<Report>>,
    /// A run kept to compare with.
    pub pinned: Option<Rc<Report>>,
    /// Which group of learning curves is shown, where there are too many for one chart.
    pub group: usize,
    /// The win rates that a reader predicted, in percent, along the x axis.
    pub guess: Vec<f64>,
}

/// Whether `other` can be drawn on the axes of `report`.
pub(super) fn shares_axis(report: &Report, other: &Report) -> bool {
    let (ours, theirs) = (report.experiment.layout(), other.experiment.layout());
    ours.x_title == theirs.x_title && ours.ticks.iter().any(|tick| theirs.ticks.contains(tick))
}

impl Overlays {
    /// Leaves out a ghost that would only repeat the run or the pin.
    pub fn new(report: &Report, previous: Option<Rc<Report>>, pinned: Option<Rc<Report>>) -> Self {
        let repeats = |ghost: &Report| {
            let same = |other: &Report| other.experiment.points() == ghost.experiment.points();
            same(report) || pinned.as_deref().is_some_and(same)
        };
        Self { ghost: previous.filter(|ghost| !repeats(ghost)), pinned, ..Self::default() }
    }

    /// How the pinned run differs from this one.
    pub fn pin_caption(&self, report: &Report) -> String {
        let Some(pinned) = &self.pinned else { return String::new() };
        let (ours, theirs) = (&report.experiment, &pinned.experiment);
        let differences: Vec<String> = theirs
            .open_fields()
            .filter(|field| {
                [ours, theirs]
                    .iter()
                    .all(|side| side.axes().iter().all(|axis| axis.key != field.key))
            })
            .filter_map(|field| {
                let value = theirs
                    .value(&field.key)
                    .filter(|&value| ours.value(&field.key).is_some_and(|own| own != value))?;
                Some(format!("{} = {}", field.title(), field.show(value)))
            })
            .collect();
        if ours.chart() != Chart::Lines {
            text!("The pinned run is drawn on the “Win rate” chart.")
        } else if !shares_axis(report, pinned) {
            text!("The pinned run has a different x axis, so it isn't drawn.")
        } else if ours.points() == theirs.points() {
            text!("Pinned. Now change a setting, and this run stays on the chart.")
        } else if differences.is_empty() {
            text!("The pinned run swept other values.")
        } else {
            text!("The pinned run had {settings}.", settings = differences.join("; "))
        }
    }
}
