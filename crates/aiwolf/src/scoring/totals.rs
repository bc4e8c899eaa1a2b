//! Adds up one estimator's scores over games, and works out their intervals.

use turncoat_core::Scorecard;
use turncoat_core::stats::Ratio;

use super::scores::{EstimatorScores, Measurement};

/// A day's accuracy is reported only if at least this many games reached that day.
const MIN_GAMES_FOR_DAY: u64 = 5;
/// A day is scored only if a belief could gain more than this on having no evidence.
const MIN_POSSIBLE_GAIN: f64 = 1e-6;
/// A Brier score is never higher than this.
const MAX_BRIER: f64 = 2.0;
/// Two Brier scores that are this close differ only by rounding.
const BRIER_ROUNDING: f64 = 1e-3;
/// The chance of a false warning that is accepted, over all the estimators together.
const SIGNIFICANCE: f64 = 0.05;

/// How the players of a game talked.
#[derive(Clone, Copy, PartialEq)]
pub enum TalkStyle {
    /// At least half of the talk is in the protocol's grammar.
    Protocol,
    /// Most of the talk is free text, which no estimator can read.
    FreeText,
}

/// The guesses to which an estimator gave about the same chance.
#[derive(Default)]
struct CalibrationBin {
    /// The share of the guesses that came true.
    came_true: Ratio,
    /// The mean chance that the guesses were given.
    chance_given: Ratio,
}

impl CalibrationBin {
    /// Returns how often the guesses came true, at the chance that they were given.
    fn measurement(&self) -> Option<Measurement> {
        let across_games = self.came_true.estimate()?;
        let across_guesses = self.came_true.rate().estimate();
        let estimate = across_games.widened(Some(across_guesses)).within(0.0, 1.0);
        Some(Measurement::new(self.chance_given.value()?, estimate))
    }
}

/// One estimator's totals over some games. Each game is one unit of every interval.
#[derive(Default)]
pub struct Totals {
    /// The number of games whose talk is mostly free text.
    free_text_games: u64,
    /// The accuracy over all days.
    accuracy: Ratio,
    /// The Brier score over all days.
    brier: Ratio,
    /// The Brier score of having no evidence.
    brier_blank: Ratio,
    /// The Brier score less that of having no evidence, game by game.
    brier_excess: Ratio,
    /// The lowest accuracy that any of the games allowed. No interval reaches below it.
    least_accuracy: f64,
    /// The accuracy at each day's vote.
    accuracy_by_day: [Ratio; Scorecard::ROUNDS + 1],
    /// The guesses, by tenths of the chance that they were given.
    calibration: [CalibrationBin; 10],
}

impl Totals {
    /// Adds one game. A game in which there was nothing to find out is left out.
    pub fn add(&mut self, card: &Scorecard, talk: TalkStyle) {
        let Some(accuracy) = card.score.accuracy() else { return };
        let Some(least_accuracy) = card.score.least_accuracy() else { return };
        let Some(brier) = card.score.brier() else { return };
        let Some(brier_blank) = card.score.brier_blank() else { return };

        if talk == TalkStyle::FreeText {
            self.free_text_games += 1;
        }
        self.accuracy.add(accuracy, 1.0);
        self.least_accuracy = self.least_accuracy.min(least_accuracy);
        self.brier.add(brier, 1.0);
        self.brier_blank.add(brier_blank, 1.0);
        self.brier_excess.add(brier - brier_blank, 1.0);

        for (total, (gain, possible_gain)) in self.accuracy_by_day.iter_mut().zip(card.rounds) {
            if possible_gain > MIN_POSSIBLE_GAIN {
                total.add(gain, possible_gain);
            }
        }
        for (total, bin) in self.calibration.iter_mut().zip(card.bins) {
            if bin.guesses > 0 {
                total.came_true.add(bin.hits.into(), bin.guesses.into());
                total.chance_given.add(bin.stated.into(), bin.guesses.into());
            }
        }
    }

    /// Returns the scores of the estimator `name`, or `None` if it has had fewer than two games.
    /// `estimator_count` is the number of estimators that are tested side by side.
    pub fn scores(&self, name: &str, estimator_count: usize) -> Option<EstimatorScores> {
        let excess = self.brier_excess.estimate()?;
        let p_value = excess.p_value_across(self.brier_excess.units());
        // Bonferroni's correction allows for testing several estimators.
        let is_significant = p_value * (estimator_count as f64) < SIGNIFICANCE;
        Some(EstimatorScores {
            name: name.to_owned(),
            games: self.accuracy.units(),
            free_text_games: self.free_text_games,
            accuracy: self.accuracy_at(0.0, &self.accuracy)?,
            brier: Measurement::new(0.0, self.brier.estimate()?.within(0.0, MAX_BRIER)),
            brier_blank: self.brier_blank.value(),
            worse_than_blank: excess.value > BRIER_ROUNDING && is_significant,
            by_day: self.by_day(),
            calibration: self.calibration.iter().filter_map(CalibrationBin::measurement).collect(),
        })
    }

    /// Returns the accuracy on each day that enough games reached.
    fn by_day(&self) -> Vec<Measurement> {
        self.accuracy_by_day
            .iter()
            .enumerate()
            .filter(|(_, accuracy)| accuracy.units() >= MIN_GAMES_FOR_DAY)
            .filter_map(|(day, accuracy)| self.accuracy_at(day as f64, accuracy))
            .collect()
    }

    /// Returns `accuracy` with an interval that holds only values that an accuracy can take.
    fn accuracy_at(&self, at: f64, accuracy: &Ratio) -> Option<Measurement> {
        Some(Measurement::new(at, accuracy.estimate()?.within(self.least_accuracy, 1.0)))
    }
}
