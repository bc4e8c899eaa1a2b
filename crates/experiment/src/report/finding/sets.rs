//! The finding of accuracy over a set: which of two estimators is ahead when the set ends.

use turncoat_core::{message, text};

use super::{Finder, Finding, Measure, Pair};
use crate::experiment::Chart;
use crate::report::breakdown::Part;
use crate::report::measured::Outcome;
use crate::words::percent;

impl Finder<'_> {
    /// In each series, its second row against its first.
    pub(super) fn overtaking(&self) -> Option<Finding> {
        let points = self.report.experiment.points();
        let first_two = |series: usize| {
            let mut own = (0..points.len()).filter(|&row| points[row].series == series);
            let theirs = own.next()?;
            Some(Pair { ours: own.next()?, theirs })
        };
        let pairs: Vec<Pair> =
            (0..self.report.experiment.layout().series.len()).filter_map(first_two).collect();
        let each = pairs.iter().filter_map(|&pair| self.end_of_set(pair, 2 * pairs.len()));
        // The last few games of a set say less than all of them do.
        let over_all_games =
            || self.by_measure_or_wins(Measure::Accuracy, &self.pairs_within_series(), 2);
        Some(Finding::of_several(each.collect())?.or_claim(over_all_games))
    }

    /// Stretches are tested from the last one back, and testing stops at the first that comes out
    /// otherwise. So no claim is made unless the last is clear, and together they are one look.
    fn end_of_set(&self, pair: Pair, looks: usize) -> Option<Finding> {
        let stretches =
            |row: usize| Some(self.report.breakdown(row, Chart::SetAccuracy).pop()?.parts);
        let ours = stretches(pair.ours)?;
        let theirs = stretches(pair.theirs)?;
        if !ours.iter().map(|part| &part.tick).eq(theirs.iter().map(|part| &part.tick)) {
            return None;
        }
        let test =
            |(ours, theirs): (&Part, &Part)| ours.measured.minus(theirs.measured).tested(looks);
        let from_end = ours.iter().zip(&theirs).rev();
        let (our_last, their_last) = from_end.clone().next()?;
        let last = test((our_last, their_last));
        let (earliest, _) =
            from_end.take_while(|&both| test(both).outcome == last.outcome).last()?;

        let experiment = &self.report.experiment;
        let series = &experiment.layout().series[experiment.points()[pair.ours].series];
        let name = if series.is_empty() { String::new() } else { text!("{series}: ", series) };
        let short_label = |row: usize| match experiment.layout().is_numeric() {
            _ if self.tick(row).is_empty() => self.label(row),
            true => self.place(row),
            false => self.tick(row).to_owned(),
        };
        let ours = short_label(pair.ours);
        let theirs = short_label(pair.theirs);
        // A stretch is labelled with its first and last games.
        let game = earliest.tick.label.split('–').next()?;
        let our_value = percent(our_last.measured.estimate.value);
        let their_value = percent(their_last.measured.estimate.value);
        let message = match last.outcome {
            Outcome::Higher => message!(
                "finding-overtakes",
                "{name}“{ours}” has better accuracy than “{theirs}” from game {game} on, and \
                 ends the set at {our_value} against {their_value}.",
                name,
                ours,
                theirs,
                game,
                our_value,
                their_value
            ),
            Outcome::Lower => message!(
                "finding-trails",
                "{name}“{ours}” has worse accuracy than “{theirs}” from game {game} on, and ends \
                 the set at {our_value} against {their_value}.",
                name,
                ours,
                theirs,
                game,
                our_value,
                their_value
            ),
            _ => message!(
                "finding-ends-level",
                "{name}“{ours}” and “{theirs}” show no clear difference in accuracy when the set \
                 ends ({our_value} against {their_value}).",
                name,
                ours,
                theirs,
                our_value,
                their_value
            ),
        };
        Some(Finding::new(message, &[last]))
    }
}
