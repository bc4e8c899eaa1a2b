//! Findings about how one line of a chart changes between its two ends.

use turncoat_core::message;

use super::Finding;
use crate::report::breakdown::{Breakdown, BreakdownKind, LinesPerRow, Part};
use crate::report::measured::{Measured, Outcome};
use crate::report::{Profile, Report};
use crate::words::{in_sentence, percent};

/// A reading is well measured if it rests on at least this many games or sets.
const ENOUGH_UNITS: u64 = 30;

/// Which reading of a line is taken as its end.
#[derive(Clone, Copy)]
pub(in crate::report) enum LineEnd {
    /// The last reading.
    Last,
    /// The last reading that is well measured, if any is. Few games reach a late round.
    LastWellMeasured,
}

/// One end of a line.
pub(in crate::report) struct End<'a> {
    /// The label of its place on the x axis.
    pub place: &'a str,
    /// The value there.
    pub measured: Measured,
}

impl<'a> From<&'a Part> for End<'a> {
    fn from(part: &'a Part) -> Self {
        Self { place: &part.tick.label, measured: part.measured }
    }
}

/// Says how each line of a report's only row changes from its start to its end. Each line counts as
/// one look. The words for the axes are those of `profile`.
pub(in crate::report) fn along_lines(
    report: &Report,
    kind: BreakdownKind,
    profile: &Profile,
    end: LineEnd,
) -> Option<Finding> {
    let mut lines = (kind.of_row)(report, 0);
    // A reading from a single game or set has no interval to test.
    let fewest_units = report.rows[0].units.count().min(2);
    for line in &mut lines {
        line.parts.retain(|part| part.measured.units.count() >= fewest_units);
    }
    lines.retain(|line| line.parts.len() > 1);

    let is_well_measured = |part: &&Part| part.measured.units.count() >= ENOUGH_UNITS;
    let describe = |line: &Breakdown| {
        let (first, later) = line.parts.split_first()?;
        let last = match end {
            LineEnd::Last => later.last()?,
            LineEnd::LastWellMeasured => later.iter().rfind(is_well_measured).or(later.last())?,
        };
        let name = match kind.lines {
            LinesPerRow::One => &profile.title,
            LinesPerRow::Several => &line.name,
        };
        Some(between(name, &profile.layout.x_title, first.into(), last.into(), lines.len()))
    };
    Finding::of_several(lines.iter().filter_map(describe).collect())
}

/// Says whether the line called `name` rises or falls from `first` to `last`. The two ends are
/// tested as if they were independent.
pub(in crate::report) fn between(
    name: &str,
    axis: &str,
    first: End<'_>,
    last: End<'_>,
    looks: usize,
) -> Finding {
    let test = last.measured.minus(first.measured).tested(looks);
    let from = percent(first.measured.estimate.value);
    let to = percent(last.measured.estimate.value);
    let axis = in_sentence(axis);
    let start = first.place;
    let end = last.place;
    let message = match test.outcome {
        Outcome::Higher => message!(
            "finding-course-rises",
            "“{name}” rises from {from} to {to} as “{axis}” goes from {start} to {end}.",
            name,
            from,
            to,
            axis,
            start,
            end
        ),
        Outcome::Lower => message!(
            "finding-course-falls",
            "“{name}” falls from {from} to {to} as “{axis}” goes from {start} to {end}.",
            name,
            from,
            to,
            axis,
            start,
            end
        ),
        _ => message!(
            "finding-flat",
            "“{name}” is {from} when “{axis}” is {start}, and {to} when it is {end}. That change \
             could be chance.",
            name,
            from,
            axis,
            start,
            to,
            end
        ),
    };
    Finding::new(message, &[test])
}
