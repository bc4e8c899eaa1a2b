//! The x axis and the series of an experiment's chart.

use turncoat_core::setting::Value;
use turncoat_core::{message, tr};

use super::design::Design;
use crate::schema::{Field, SEED};

/// A place on the x axis.
#[derive(Clone, Debug, PartialEq)]
pub struct Tick {
    /// The words that are shown at the tick.
    pub label: String,
    /// The position of the tick, if the axis is one of numbers.
    pub number: Option<f64>,
}

/// How an experiment's points are arranged on a chart.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Layout {
    /// The title of the x axis. It is empty if nothing is swept.
    pub x_title: String,
    /// The places on the x axis.
    pub ticks: Vec<Tick>,
    /// The series' names. A lone series has an empty one.
    pub series: Vec<String>,
}

impl Layout {
    /// What to call a series that has no name.
    pub const UNNAMED: &str = "Simulated here";

    /// Returns the name to show for the series with this index.
    pub fn series_name(&self, series: usize) -> String {
        let name = &self.series[series];
        if name.is_empty() { tr(Self::UNNAMED) } else { name.clone() }
    }

    /// Whether the x axis is a scale, so that a line between points means something.
    pub fn is_numeric(&self) -> bool {
        self.ticks.len() > 1 && self.ticks.iter().all(|tick| tick.number.is_some())
    }

    /// Creates a layout with the swept `values` of `field` along the x axis, and no series yet.
    pub(super) fn along_sweep(field: &Field, values: &[Value], design: &Design) -> Self {
        let tick = |value: &Value| Tick {
            label: field.show(value),
            // Seeds are names that happen to be numbers.
            number: if field.key == SEED.key { None } else { value.as_f64() },
        };
        let sets_seats_apart = |key: &String| {
            ["subject.", "seats.", "guests."].iter().any(|table| key.starts_with(table))
        };
        // With no seat set apart, the other seats are everyone, and the title need not name them.
        let is_for_everyone =
            design.arms.is_empty() && !design.shared_and_swept_keys().any(sets_seats_apart);
        let x_title = if is_for_everyone { tr(field.setting.label) } else { field.title() };
        Self { x_title, ticks: values.iter().map(tick).collect(), series: Vec::new() }
    }

    /// Creates a layout with the arms along the x axis, and no series yet. If all arms are
    /// baselines, it has a single tick.
    pub(super) fn along_arms(design: &Design) -> Self {
        let compared = design.arms.iter().filter(|arm| !arm.baseline);
        let mut labels: Vec<String> = compared.map(|arm| tr(&arm.label)).collect();
        if labels.is_empty() {
            labels.push(message!("all-games", "All games").to_string());
        }
        let ticks = labels.into_iter().map(|label| Tick { label, number: None }).collect();
        Self { ticks, ..Self::default() }
    }

    /// Returns the index of the series called `name`, and adds the series if it is new.
    pub(super) fn series_index(&mut self, name: String) -> usize {
        if let Some(index) = self.series.iter().position(|known| *known == name) {
            return index;
        }
        self.series.push(name);
        self.series.len() - 1
    }
}
