//! The finding of a ranking: whether there is a leader, and which places are too close to call.

use turncoat_core::{message, text};

use super::{Finder, Finding, MOST_TOLD, Measure, Pair};
use crate::report::measured::{Outcome, Tested};

impl Finder<'_> {
    /// The order is taken from the results, so every pair of rows counts as a look.
    pub(super) fn ranking(&self) -> Option<Finding> {
        let ranked = self.report.ranked();
        let &[first, second, ..] = &ranked[..] else { return None };
        let looks = ranked.len() * (ranked.len() - 1) / 2;
        let test =
            |ours: usize, theirs: usize| self.win_rate_gap(Pair { ours, theirs }).tested(looks);
        let lead: Vec<Tested> = ranked[1..].iter().map(|&other| test(first, other)).collect();
        let measure = self.name(Measure::WinRate);
        let best = self.label(first);
        let rate = self.win_rate(first);
        let next = self.label(second);
        let next_rate = self.win_rate(second);
        if lead.iter().any(|test| test.outcome != Outcome::Higher) {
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
            let unclear: Vec<Tested> = lead.into_iter().filter(|test| !test.is_clear()).collect();
            let widest = || self.widest(Measure::WinRate, &self.all_pairs(), 1);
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
        let level: Vec<String> = ranked[1..]
            .windows(2)
            .filter(|pair| !test(pair[0], pair[1]).is_clear())
            .map(|pair| {
                text!(
                    "“{first}” and “{second}”",
                    first = self.label(pair[0]),
                    second = self.label(pair[1])
                )
            })
            .collect();
        let rest = match level.len() {
            0 => message!("", "Every place is clearly apart from the next."),
            1..=MOST_TOLD => {
                message!("", "Too close to call: {level}.", level = level.join(&text!("; ")))
            }
            count => message!("", "{count} pairs of neighbours are too close to call.", count),
        };
        Some(Finding::new(leader, &lead).adding(&rest))
    }
}
