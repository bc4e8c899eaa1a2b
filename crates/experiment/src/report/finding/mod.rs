//! The result in words.
//!
//! Every finding is built in the same way. A gap is tested, allowing for the number of gaps that
//! could have been reported in its place; the outcome chooses the words; and the [`Finding`] keeps
//! the tests that its words rest on. Where a finding tries one kind of claim and then another, each
//! kind gets a share of the 5% of false claims that are allowed. That is done by multiplying its
//! number of looks by the number of `shares`.

mod arms;
mod charts;
mod clash;
mod knowledge;
mod labels;
mod lines;
mod measure;
mod pairs;
mod paper;
mod ranking;
mod sets;

use turncoat_core::{Message, message};

use super::Report;
use super::measured::{Outcome, Shortfall, Tested};
use crate::engine::Tally;
use crate::experiment::Chart;
use crate::script;
use measure::Measure;
use pairs::Pair;

/// More lines or series than this are not gone through one by one.
const MOST_TOLD: usize = 4;

/// The note on a finding's message that holds 1 if it asserts a real gap or order.
const CLAIM_NOTE: &str = "claims_difference";

/// Words, and what the tests behind them came to.
struct Finding {
    message: Message,
    claims_difference: bool,
    shortfall: Option<Shortfall>,
    /// Whether a gap that it calls unclear has an interval that leaves out 0.
    looks_contradicted: bool,
}

impl Finding {
    /// A `message` that reports the outcome of each of `tests`, and claims nothing else.
    fn new(message: Message, tests: &[Tested]) -> Self {
        let shortfall = |test: &Tested| match test.outcome {
            Outcome::Untestable(shortfall) => Some(shortfall),
            _ => None,
        };
        Self {
            message,
            claims_difference: tests.iter().any(|test| test.is_clear()),
            shortfall: tests.iter().find_map(shortfall),
            looks_contradicted: tests.iter().any(|test| test.only_looks_clear()),
        }
    }

    /// This finding followed by `next`. It keeps its key.
    fn then(self, next: Self) -> Self {
        let both = message!("", "{first} {second}", first = self.message, second = next.message);
        self.merged(&next, both)
    }

    /// The same, with `next` on a line of its own.
    fn then_on_new_line(self, next: Self) -> Self {
        let both = message!("", "{first}\n{second}", first = self.message, second = next.message);
        self.merged(&next, both)
    }

    /// What this finding and `next` claim together, in the words of `both`.
    fn merged(self, next: &Self, both: Message) -> Self {
        let claims_difference = self.claims_difference || next.claims_difference;
        let shortfall = self.shortfall.or(next.shortfall);
        let looks_contradicted = self.looks_contradicted || next.looks_contradicted;
        Self {
            claims_difference,
            shortfall,
            looks_contradicted,
            message: Message { key: self.message.key, ..both },
        }
    }

    /// This finding followed by a `sentence` that makes no claim of its own.
    fn adding(self, sentence: &Message) -> Self {
        self.then(Self::new(sentence.clone(), &[]))
    }

    /// This finding; and if it claims nothing, then `other` too, should that claim something.
    fn or_claim(self, other: impl FnOnce() -> Option<Self>) -> Self {
        if self.claims_difference {
            return self;
        }
        match other() {
            Some(other) if other.claims_difference => self.then(other),
            _ => self,
        }
    }

    /// All of `findings`, each on its own line, if they are few enough to read.
    fn of_several(findings: Vec<Self>) -> Option<Self> {
        if findings.len() > MOST_TOLD {
            return None;
        }
        findings.into_iter().reduce(Self::then_on_new_line)
    }

    fn into_message(self) -> Message {
        let finding = match self.shortfall {
            None if self.looks_contradicted => self.adding(&message!(
                "many-looks",
                "An interval that leaves out 0 is not enough here, because among several \
                 comparisons one often does so by chance."
            )),
            None => self,
            Some(Shortfall::OneRun) => self.adding(&message!(
                "one-run",
                "One training run can't show a difference, because the next may come out \
                 differently. Ask for more runs."
            )),
            Some(Shortfall::OneSet) => self.adding(&message!(
                "one-set",
                "One set can't show a difference, because its games share the same players. Ask \
                 for enough games to fill several whole sets."
            )),
        };
        finding.message.noting(CLAIM_NOTE, u8::from(finding.claims_difference))
    }
}

/// The finding of a report in which every row has games.
pub(super) fn of(report: &Report, tally: &Tally) -> Message {
    let finder = Finder { report, tally };
    let special = finder.luck().or_else(|| finder.of_chart());
    special
        .or_else(|| finder.papers_ranking())
        .or_else(|| finder.clash())
        .unwrap_or_else(|| finder.of_layout())
        .into_message()
}

/// Whether a `finding` asserts a real gap or order.
pub(super) fn claims_difference(finding: &Message) -> bool {
    finding.number(CLAIM_NOTE) == Some(1)
}

struct Finder<'a> {
    report: &'a Report,
    tally: &'a Tally,
}

impl Finder<'_> {
    /// How much the gap between the first two points varies, and what it is over all games.
    fn luck(&self) -> Option<Finding> {
        let spread = Finding::new(self.report.luck.as_ref()?.describe(), &[]);
        Some(spread.then(self.one_pair(Measure::WinRate, Pair { ours: 1, theirs: 0 }, 1)))
    }

    /// The finding about win rates that suits the way in which the points are arranged.
    fn of_layout(&self) -> Finding {
        let experiment = &self.report.experiment;
        let layout = experiment.layout();
        let rows = self.report.rows.len();
        let is_one_series = layout.series.len() == 1;
        let special = if rows == 1 {
            None
        } else if is_one_series && layout.is_numeric() {
            self.trend()
        } else if is_one_series && self.tries_a_script() {
            Some(self.one_pair(Measure::WinRate, Pair { ours: 0, theirs: 1 }, 1))
        } else if rows == 2 || experiment.has_parts() || experiment.chart() == Chart::Heatmap {
            None
        } else if layout.is_numeric() {
            self.crossing().or_else(|| self.furthest_apart(1))
        } else if is_one_series {
            self.ladder()
        } else {
            self.against_baseline().or_else(|| self.case_by_case())
        };
        let pairs =
            || if experiment.has_parts() { self.comparable_pairs() } else { self.all_pairs() };
        special
            .or_else(|| self.widest(Measure::WinRate, &pairs(), 1))
            .unwrap_or_else(|| self.single())
    }

    /// Whether only the first point has a script. Its author then wants to know what the script
    /// adds, whoever else is shown.
    fn tries_a_script(&self) -> bool {
        let points = self.report.experiment.points().iter();
        let mut scripted = points.map(|point| script::of(&point.settings).is_some());
        scripted.next() == Some(true) && !scripted.any(|scripted| scripted)
    }
}
