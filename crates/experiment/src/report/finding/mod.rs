//! The result of an experiment in words.
//!
//! A finding is a claim, so it is tested like one: where nothing differs, at most one finding in
//! twenty may say that something does. Every finding is built in the same three steps.
//!
//! 1. A gap is tested, allowing for the number of *looks*, which is the number of gaps that could
//!    have been reported in its place.
//! 2. The outcome of the test chooses the words.
//! 3. The [`Finding`] records what its tests came to, so that it can add any caution that is due.
//!
//! Some findings try one kind of claim and, if that shows nothing, another. Each kind then gets an
//! equal part of the one in twenty, which is done by multiplying its looks by `claim_kinds`.
//!
//! The findings here are those that no single chart owns. The others are in their charts' files.

mod arms;
pub(super) mod change;
mod labels;
mod lines;
mod measure;
mod mismatch;
mod pairs;
mod paper;
mod pins;

use turncoat_core::{Message, message};

use super::Report;
use super::measured::{Outcome, Shortfall, Tested};
use crate::engine::Tally;
use crate::script;
pub(super) use measure::Measure;
pub(super) use pairs::Pair;

/// A finding describes no more than this many lines, series or pairs one by one.
pub(super) const MOST_DESCRIBED: usize = 4;

/// The note on a finding's message that holds 1 if it asserts a real gap or order.
const CLAIM_NOTE: &str = "claims_difference";

/// The words of a finding, and what the tests behind them came to.
pub(super) struct Finding {
    /// The words, as yet without any caution.
    message: Message,
    /// Whether the words assert a real gap or order.
    pub claims_difference: bool,
    /// Why one of the gaps could not be tested, if one could not.
    shortfall: Option<Shortfall>,
    /// Whether a gap that the words call unclear has an interval that leaves out 0.
    looks_contradicted: bool,
}

impl Finding {
    /// Makes a finding of a `message` that reports the outcome of each of `tests`, and claims
    /// nothing else.
    pub fn new(message: Message, tests: &[Tested]) -> Self {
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

    /// Returns this finding followed by `next`. The message keeps the key of this one.
    pub fn then(self, next: Self) -> Self {
        let both = message!("", "{first} {second}", first = self.message, second = next.message);
        self.merged(&next, both)
    }

    /// Returns this finding followed by `next` on a line of its own.
    fn then_on_new_line(self, next: Self) -> Self {
        let both = message!("", "{first}\n{second}", first = self.message, second = next.message);
        self.merged(&next, both)
    }

    /// Returns what this finding and `next` claim together, in the words of `both`.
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

    /// Returns this finding followed by a `sentence` that makes no claim of its own.
    pub fn adding(self, sentence: &Message) -> Self {
        self.then(Self::new(sentence.clone(), &[]))
    }

    /// Returns this finding after a `sentence` that makes no claim of its own. It keeps its key.
    pub fn after(self, sentence: &Message) -> Self {
        let both = message!("", "{first} {second}", first = sentence, second = self.message);
        Self { message: Message { key: self.message.key, ..both }, ..self }
    }

    /// Returns this finding, followed by `other` if only that one claims a difference.
    pub fn or_claim(self, other: impl FnOnce() -> Option<Self>) -> Self {
        if self.claims_difference {
            return self;
        }
        match other() {
            Some(other) if other.claims_difference => self.then(other),
            _ => self,
        }
    }

    /// Joins `findings`, each on its own line. There is no result if they are too many to read, or
    /// none.
    pub fn of_several(findings: Vec<Self>) -> Option<Self> {
        if findings.len() > MOST_DESCRIBED {
            return None;
        }
        findings.into_iter().reduce(Self::then_on_new_line)
    }

    /// Returns the final words, with a caution if the figures beside them could mislead.
    pub fn into_message(self) -> Message {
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

/// Returns whether the message of a `finding` asserts a real gap or order.
pub(super) fn claims_difference(finding: &Message) -> bool {
    finding.number(CLAIM_NOTE) == Some(1)
}

/// Makes the findings of a report in which every row has games. Its methods take rows by index.
pub(super) struct Finder<'a> {
    /// The report, which is complete but for its finding.
    pub report: &'a Report,
    /// The games behind the report, which let two rows be compared game by game.
    pub tally: &'a Tally,
}

impl Finder<'_> {
    /// Says how much the gap between the first two points varies from trial to trial, and what it
    /// is over all games.
    pub fn spread_of_trials(&self) -> Option<Finding> {
        let spread = Finding::new(self.report.luck.as_ref()?.describe(), &[]);
        Some(spread.then(self.one_pair(Measure::WinRate, Pair { ours: 1, theirs: 0 }, 1)))
    }

    /// Tests a paper's own conclusion, if the experiment repeats one that can be tested.
    pub fn against_paper(&self) -> Option<Finding> {
        self.papers_ranking().or_else(|| self.costliest_mismatches())
    }

    /// Returns the finding about win rates that suits the way in which the points are arranged.
    pub fn of_layout(&self) -> Finding {
        let experiment = &self.report.experiment;
        let layout = experiment.layout();
        let row_count = self.report.rows.len();
        let is_one_series = layout.series.len() == 1;
        let particular = if row_count == 1 {
            None
        } else if is_one_series && layout.is_numeric() {
            self.trend()
        } else if is_one_series && self.tries_a_script() {
            Some(self.one_pair(Measure::WinRate, Pair { ours: 0, theirs: 1 }, 1))
        } else if row_count == 2 || experiment.has_parts() {
            None
        } else if layout.is_numeric() {
            self.crossing().or_else(|| self.furthest_apart(1))
        } else if is_one_series {
            self.step_by_step()
        } else {
            self.against_baseline().or_else(|| self.case_by_case())
        };
        particular.unwrap_or_else(|| self.widest_win_rate_gap())
    }

    /// Returns the most general finding: the widest gap in win rate, or the only row's win rate.
    pub fn widest_win_rate_gap(&self) -> Finding {
        let pairs = if self.report.experiment.has_parts() {
            self.comparable_pairs()
        } else {
            self.all_pairs()
        };
        self.widest(Measure::WinRate, &pairs, 1).unwrap_or_else(|| self.only_row())
    }

    /// Returns whether only the first point has a script. Its author then wants to know what the
    /// script adds, whoever else is shown.
    fn tries_a_script(&self) -> bool {
        let [first, others @ ..] = self.report.experiment.points() else { return false };
        script::of(&first.settings).is_some()
            && others.iter().all(|point| script::of(&point.settings).is_none())
    }
}
