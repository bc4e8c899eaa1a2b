//! What a finding calls a row, its series and its place on the x axis.

use turncoat_core::text;

use super::Finder;
use crate::words::in_sentence;

impl Finder<'_> {
    /// A row's label, with the name of its axis if it would otherwise be a bare number.
    pub(super) fn label(&self, row: usize) -> String {
        let label = &self.report.rows[row].label;
        match label.strip_prefix(self.tick(row)) {
            Some(series) if self.is_number(row) => self.place(row) + series,
            _ => label.clone(),
        }
    }

    /// Whether a row's place on the x axis is a number: one on a scale, or a seed.
    fn is_number(&self, row: usize) -> bool {
        let layout = self.report.experiment.layout();
        let tick = self.tick(row);
        let is_bare = !layout.x_title.is_empty() && tick.parse::<u64>().is_ok();
        !tick.is_empty() && (layout.is_numeric() || is_bare)
    }

    /// A row's place on a scale: "5 players", but "turning point t = 7".
    pub(super) fn place(&self, row: usize) -> String {
        let tick = self.tick(row);
        let setting = self.setting();
        if !self.is_number(row) {
            text!("“{label}”", label = tick)
        } else if setting.ends_with('s') || tick.ends_with('%') {
            text!("{tick} {setting}", tick, setting)
        } else {
            format!("{setting} = {tick}")
        }
    }

    /// The label of a row's place on the x axis; empty for a baseline that has none.
    pub(super) fn tick(&self, row: usize) -> &str {
        let experiment = &self.report.experiment;
        experiment.points()[row].tick.map_or("", |tick| &experiment.layout().ticks[tick].label)
    }

    /// The setting on the x axis.
    pub(super) fn setting(&self) -> String {
        let title = &self.report.experiment.layout().x_title;
        in_sentence(title.rsplit(": ").next().unwrap_or(title))
    }

    pub(super) fn series(&self, row: usize) -> String {
        let experiment = &self.report.experiment;
        experiment.layout().series_name(experiment.points()[row].series)
    }
}
