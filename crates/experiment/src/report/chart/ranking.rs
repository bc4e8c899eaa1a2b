//! The points in order, from the highest win rate down.

use turncoat_core::{Message, message, text};

use super::ChartKind;
use crate::experiment::Experiment;
use crate::report::finding::{Finder, Finding, MOST_DESCRIBED, Measure, Pair};
use crate::report::measured::{Outcome, Tested};
use crate::report::profile::named_tick;
use crate::report::{Line, Profile, Reading, Report, Stroke};

pub(super) struct Ranking;

impl ChartKind for Ranking {
    /// A ranking needs three or more points that have no order of their own.
    fn fits(&self, experiment: &Experiment) -> bool {
        let layout = experiment.layout();
        !layout.is_numeric() && layout.series.len() == 1 && experiment.points().len() > 2
    }

    fn profile(&self, report: &Report) -> Profile {
        let mut readings = Vec::new();
        for (place, row) in (1..).zip(ranked(report)) {
            let tick = named_tick(format!("{place}. {}", report.rows[row].label));
            readings.push(Reading { tick, value: report.rows[row].win_rate, row });
        }
        let line = Line { name: String::new(), stroke: Stroke::Joined(0), readings };
        Profile::new(report.measure(), message!("place", "Place"), vec![line])
    }

    /// Says whether there is a leader, which is a row that is clearly ahead of every other, and
    /// which places are too close to call.
    ///
    /// The order is taken from the results, so any two rows could have ended up being compared.
    /// Every pair of rows therefore counts as a look.
    fn finding(&self, finder: &Finder<'_>) -> Option<Finding> {
        let ranked = ranked(finder.report);
        let &[first, second, ..] = &ranked[..] else { return None };
        let looks = ranked.len() * (ranked.len() - 1) / 2;
        let test =
            |ours: usize, theirs: usize| finder.win_rate_gap(Pair { ours, theirs }).tested(looks);
        let leads: Vec<Tested> = ranked[1..].iter().map(|&other| test(first, other)).collect();
        let measure = finder.name(Measure::WinRate);
        let best = finder.label(first);
        let rate = finder.win_rate(first);
        let next = finder.label(second);
        let next_rate = finder.win_rate(second);
        if leads.iter().any(|test| test.outcome != Outcome::Higher) {
            let message = message!(
                "finding-no-leader",
                "Nobody is clearly first. The {measure} is {rate} for “{best}” and {next_rate} for \
                 “{next}”.",
                measure,
                rate,
                best,
                next_rate,
                next
            );
            let unclear: Vec<Tested> = leads.into_iter().filter(|test| !test.is_clear()).collect();
            let widest = || finder.widest(Measure::WinRate, &finder.all_pairs(), 1);
            return Some(Finding::new(message, &unclear).or_claim(widest));
        }
        let leader = message!(
            "finding-leads",
            "“{best}” comes first: its {measure}, {rate}, is clearly better than every other. The \
             next highest is {next_rate}, for “{next}”.",
            best,
            measure,
            rate,
            next_rate,
            next
        );

        let mut close_pairs = Vec::new();
        for neighbours in ranked[1..].windows(2) {
            let pair = Pair { ours: neighbours[0], theirs: neighbours[1] };
            if !test(pair.ours, pair.theirs).is_clear() {
                close_pairs.push(pair);
            }
        }
        Some(Finding::new(leader, &leads).adding(&too_close_to_call(finder, &close_pairs)))
    }
}

/// Returns the rows that have games, from the highest win rate down.
fn ranked(report: &Report) -> Vec<usize> {
    let mut rows: Vec<usize> =
        (0..report.rows.len()).filter(|&row| report.rows[row].rate.games > 0).collect();
    report.sort_by_falling_win_rate(&mut rows);
    rows
}

/// Names the `pairs` of neighbours whose order could be chance, or counts them if they are many.
fn too_close_to_call(finder: &Finder<'_>, pairs: &[Pair]) -> Message {
    let describe = |pair: &Pair| {
        let first = finder.label(pair.ours);
        let second = finder.label(pair.theirs);
        text!("“{first}” and “{second}”", first, second)
    };
    match pairs.len() {
        0 => message!("", "Every place is clearly apart from the next."),
        1..=MOST_DESCRIBED => {
            let names: Vec<String> = pairs.iter().map(describe).collect();
            message!("", "Too close to call: {level}.", level = names.join(&text!("; ")))
        }
        count => message!("", "{count} pairs of neighbours are too close to call.", count),
    }
}
