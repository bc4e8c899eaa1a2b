//! What a finding calls a row, its series and its place on the x axis.

use turncoat_core::text;

use super::Finder;
use crate::experiment::count_phrase;
use crate::words::in_sentence;

impl Finder<'_> {
    /// Returns a row's label, with the name of its axis if it would otherwise be a bare number.
    pub fn label(&self, row: usize) -> String {
        let label = &self.report.rows[row].label;
        match label.strip_prefix(self.tick(row)) {
            Some(series) if self.is_number(row) => self.place(row) + series,
            _ => label.clone(),
        }
    }

    /// Returns whether a row's place on the x axis is a number, either on a scale or as a seed.
    fn is_number(&self, row: usize) -> bool {
        let layout = self.report.experiment.layout();
        let tick = self.tick(row);
        let is_bare = !layout.x_title.is_empty() && tick.parse::<u64>().is_ok();
        !tick.is_empty() && (layout.is_numeric() || is_bare)
    }

    /// Returns a row's place on the x axis as it goes in a sentence, such as "5 players" or
    /// "turning point t = 7".
    pub fn place(&self, row: usize) -> String {
        let tick = self.tick(row);
        let setting = self.setting();
        if let Some(count) = self.count(row) {
            count
        } else if !self.is_number(row) {
            text!("“{label}”", label = tick)
        } else if setting.ends_with('s') || tick.ends_with('%') {
            text!("{tick} {setting}", tick, setting)
        } else {
            format!("{setting} = {tick}")
        }
    }

    /// Returns "9 players" or "2 seers", if a row's place on the x axis is such a count.
    pub fn count(&self, row: usize) -> Option<String> {
        let experiment = &self.report.experiment;
        let point = &experiment.points()[row];
        if point.tick.is_none() || experiment.layout().x_title.is_empty() {
            return None;
        }
        let key = &experiment.axes().first()?.key;
        count_phrase(experiment.game(), experiment.schema().field(key)?, point.settings.get(key)?)
    }

    /// Returns the label of a row's place on the x axis. It is empty for a baseline that has no
    /// place.
    pub fn tick(&self, row: usize) -> &str {
        let experiment = &self.report.experiment;
        experiment.points()[row].tick.map_or("", |tick| &experiment.layout().ticks[tick].label)
    }

    /// Returns the name of the setting on the x axis, without that of its section.
    pub fn setting(&self) -> String {
        let title = &self.report.experiment.layout().x_title;
        in_sentence(title.rsplit(": ").next().unwrap_or(title))
    }

    /// Returns the name of a row's series.
    pub fn series(&self, row: usize) -> String {
        let experiment = &self.report.experiment;
        experiment.layout().series_name(experiment.points()[row].series)
    }
}
