//! The data of a chart that is drawn as lines of readings: its lines, x axis and titles.

use turncoat_core::stats::Estimate;
use turncoat_core::{Message, message, text};

use super::Column;
use crate::experiment::{Layout, Tick};
use crate::words::{percent, with_margin};

/// A chart of shares, as lines of readings. [`Report::profile`](super::Report::profile) gives it.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Profile {
    /// The title of the y axis, which says what the readings are.
    pub title: String,
    /// The title and the ticks of the x axis. Its list of series is empty, because the lines have
    /// names.
    pub layout: Layout,
    /// The lines in the order in which to draw them, from back to front.
    pub lines: Vec<Line>,
}

/// Readings that belong together.
#[derive(Clone, Debug, PartialEq)]
pub struct Line {
    /// What to call the line. It is empty if the line needs no name.
    pub name: String,
    /// How the line is drawn.
    pub stroke: Stroke,
    /// The values that the line passes through.
    pub readings: Vec<Reading>,
}

/// How a [`Line`] is drawn. The number in a variant is the index of the series whose colour it
/// takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stroke {
    /// The readings are joined up, if the x axis is a scale.
    Joined(usize),
    /// Each reading stands alone, with the line's name beside it.
    Lone(usize),
    /// The line is only there to compare the others with.
    Guide,
}

/// One measured share.
#[derive(Clone, Debug, PartialEq)]
pub struct Reading {
    /// The place of the reading on the x axis.
    pub tick: Tick,
    /// The share that was measured, with its 95% interval.
    pub value: Estimate,
    /// The index in [`Report::rows`](super::Report::rows) of the row whose games were measured.
    pub row: usize,
}

impl Profile {
    /// Makes a chart of `lines`, with a tick at each place that has a reading.
    pub(super) fn new(title: Message, x_title: Message, lines: Vec<Line>) -> Self {
        let mut ticks: Vec<Tick> = Vec::new();
        for reading in lines.iter().flat_map(|line| &line.readings) {
            if !ticks.contains(&reading.tick) {
                ticks.push(reading.tick.clone());
            }
        }
        let layout = Layout { x_title: x_title.to_string(), ticks, series: Vec::new() };
        Self { title: title.to_string(), layout, lines }
    }

    /// Replaces the ticks with 0%, 25% and so on up to 100%, starting lower if a reading needs it.
    pub(super) fn with_ticks_at_quarters(mut self) -> Self {
        /// A reading that is no further than this below the first tick fits in the chart's margin.
        const MARGIN: f64 = 0.01;
        let least = self.layout.ticks.iter().filter_map(|tick| tick.number).fold(0.0, f64::min);
        let first_quarter = ((least + MARGIN) * 4.0).floor() as i32;
        self.layout.ticks =
            (first_quarter..=4).map(|quarter| share_tick(f64::from(quarter) / 4.0)).collect();
        self
    }

    /// Returns a table with a row for each measured reading, less any column that is empty.
    pub(super) fn table(&self) -> Vec<Column> {
        let mut names = Vec::new();
        let mut places = Vec::new();
        let mut values = Vec::new();
        for line in self.lines.iter().filter(|line| line.stroke != Stroke::Guide) {
            for reading in &line.readings {
                names.push(line.name.clone());
                places.push(reading.tick.label.clone());
                values.push(with_margin(reading.value));
            }
        }
        let heading = |title: &str| message!("x-title", "{title}", title);
        let mut columns = vec![
            Column { heading: heading(&text!("Point")), numeric: false, cells: names },
            Column { heading: heading(&self.layout.x_title), numeric: false, cells: places },
            Column { heading: heading(&self.title), numeric: true, cells: values },
        ];
        columns.retain(|column| column.cells.iter().any(|cell| !cell.is_empty()));
        columns
    }
}

/// Returns a place on an axis of names.
pub(super) fn named_tick(label: String) -> Tick {
    Tick { label, number: None }
}

/// Returns the place of `share` on an axis of percentages.
pub(super) fn share_tick(share: f64) -> Tick {
    Tick { label: percent(share).replace(".0", ""), number: Some(share) }
}
