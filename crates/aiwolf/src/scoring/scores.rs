//! An estimator's scores, and how they are shown to people.

use serde::{Deserialize, Serialize};
use turncoat_core::stats::Estimate;
use turncoat_core::{Message, message, tr};
use turncoat_lab::{Column, words};
use turncoat_werewolf::SPEC;

/// A measured value with its 95% interval, at some place along an axis.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Measurement {
    /// The place along the axis, such as a day. It is 0 for a value that has no axis.
    pub at: f64,
    /// The value that was measured.
    pub value: f64,
    /// The lower end of the interval.
    pub low: f64,
    /// The upper end of the interval.
    pub high: f64,
}

impl Measurement {
    /// Places `estimate` along an axis.
    pub(super) fn new(at: f64, estimate: Estimate) -> Self {
        Self { at, value: estimate.value, low: estimate.low, high: estimate.high }
    }

    /// Returns the value and its interval.
    pub fn estimate(&self) -> Estimate {
        Estimate { value: self.value, low: self.low, high: self.high }
    }
}

/// How well one estimator told the roles in some games.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct EstimatorScores {
    /// The estimator's name in settings, such as `bayes`.
    pub name: String,
    /// The number of games that it was scored on.
    pub games: u64,
    /// The number of those games whose talk is mostly free text, which it can't read.
    #[serde(default)]
    pub free_text_games: u64,
    /// Its accuracy over all days. Having no evidence scores 0, and knowing every side scores 1.
    pub accuracy: Measurement,
    /// Its Brier score over all days. Lower is better.
    pub brier: Measurement,
    /// The Brier score, in the same games, of a belief that has no evidence.
    pub brier_blank: Option<f64>,
    /// Whether its Brier score is worse than `brier_blank` by more than chance explains.
    pub worse_than_blank: bool,
    /// Its accuracy at each day's vote.
    pub by_day: Vec<Measurement>,
    /// At each chance that it gave, how often the guess came true.
    pub calibration: Vec<Measurement>,
}

impl EstimatorScores {
    /// Returns the estimator's name for people, in their language.
    pub fn label(&self) -> String {
        let entry = SPEC.estimators.iter().find(|entry| entry.choice.name == self.name);
        entry.map(|entry| tr(entry.choice.label)).unwrap_or_default()
    }

    /// Returns a warning that names the estimators that do clearly worse than having no evidence,
    /// if there are any.
    pub fn brier_warning(all: &[Self]) -> Option<Message> {
        let worse: Vec<String> = all
            .iter()
            .filter(|scores| scores.worse_than_blank)
            .filter_map(Self::brier_against_blank)
            .collect();
        (!worse.is_empty()).then(|| words::worse_than_no_evidence(&worse))
    }

    /// Returns a note on what the estimators could not see, if some games are in free text.
    pub fn free_text_note(all: &[Self]) -> Option<Message> {
        let scores = all.iter().find(|scores| scores.free_text_games > 0)?;
        Some(message!(
            "free-text",
            "Talk is free text in {free} of the {games} games scored. There the estimators saw \
             only votes and deaths, and who spoke, but nothing of what was said.",
            free = words::count(scores.free_text_games),
            games = words::count(scores.games)
        ))
    }

    /// Returns a table with a row for each estimator, and its accuracy on each day.
    pub fn table(all: &[Self]) -> Vec<Column> {
        let numbers = |heading: Message, cell: &dyn Fn(&Self) -> String| Column {
            heading,
            numeric: true,
            cells: all.iter().map(cell).collect(),
        };
        let mut columns = vec![
            Column {
                heading: message!("estimator", "Estimator"),
                numeric: false,
                cells: all.iter().map(Self::label).collect(),
            },
            numbers(message!("games", "Games"), &|scores| words::count(scores.games)),
            numbers(message!("accuracy", "Accuracy"), &|scores| {
                words::with_margin(scores.accuracy.estimate())
            }),
            numbers(message!("brier", "Brier"), &|scores| brier_text(scores.brier.value)),
            numbers(message!("brier-blank", "Brier with no evidence"), &|scores| {
                scores.brier_blank.map(brier_text).unwrap_or_default()
            }),
        ];
        let days = all.iter().flat_map(|scores| &scores.by_day).map(|accuracy| accuracy.at as u32);
        for day in 1..=days.max().unwrap_or(0) {
            columns.push(numbers(message!("on-day", "Day {day}", day), &|scores| {
                scores.accuracy_on(day).map(words::with_margin).unwrap_or_default()
            }));
        }
        columns
    }

    /// Returns the accuracy at the vote of `day`, if enough games reached it.
    fn accuracy_on(&self, day: u32) -> Option<Estimate> {
        self.by_day.iter().find(|accuracy| accuracy.at as u32 == day).map(Measurement::estimate)
    }

    /// Returns the estimator's label with its Brier score and that of having no evidence.
    fn brier_against_blank(&self) -> Option<String> {
        Some(words::brier_against_blank(&self.label(), self.brier.value, self.brier_blank?))
    }
}

fn brier_text(score: f64) -> String {
    format!("{score:.2}")
}
