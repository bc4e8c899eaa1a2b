//! One point's results.

use turncoat_core::setting::Settings;
use turncoat_core::stats::{Estimate, Mean, Rate};

use super::measured::{Measured, Units};
use super::{Comparison, PaperFigure, Training};
use crate::engine::{Deals, Meter, Meters, PerGame, Tally, set_games};
use crate::experiment::{Experiment, Point};
use crate::registry::RegisteredGame;
use crate::words;

/// One point's results.
#[derive(Clone, Debug, PartialEq)]
pub struct Row {
    /// The point's label and, for the best of several, which won.
    pub label: String,
    /// Wins and games.
    pub rate: Rate,
    /// The win rate, with Wilson's interval or that across sets or training runs.
    pub win_rate: Estimate,
    /// The accuracy of the subject's belief, if there is a subject.
    pub accuracy: Option<Estimate>,
    /// Its Brier score.
    pub brier: Option<Estimate>,
    /// The Brier score, in the same games, of a belief that has no evidence.
    pub brier_blank: Option<f64>,
    /// The mean for a game of each of the game's gauges, where it applies to the point's own player.
    pub gauges: Vec<Option<f64>>,
    /// Against the baseline; else the first series, if there are few; else the point before.
    pub comparison: Option<Comparison>,
    /// The paper's figure for these settings.
    pub paper: Option<PaperFigure>,
    /// How its learner was trained, if it has one.
    pub training: Option<Training>,
    /// Its place in the plan. That is its own place, unless it stands for the best of several.
    pub slot: usize,
    pub(super) meters: Meters,
    pub(super) units: Units,
    pub(super) deals: Option<Deals>,
    /// How many settings it is the best of.
    pub(super) options: usize,
    /// The accuracy, and the Brier score less that of no evidence, as they are tested.
    pub(super) measured_accuracy: Option<Measured>,
    pub(super) brier_excess: Option<Measured>,
    /// The lowest accuracy that its games allowed.
    pub(super) least_accuracy: f64,
}

impl Row {
    /// The row of `point`, which was played with `settings` at the plan's place `slot`.
    pub(super) fn new(
        experiment: &Experiment,
        tally: &Tally,
        point: &Point,
        slot: usize,
        settings: &Settings,
    ) -> Self {
        let rate = tally.rates[slot];
        let scores = &tally.scores[slot];
        let meters = &tally.meters[slot];
        let training = Training::new(settings, &tally.runs[slot]);
        let units = match (&training, u64::from(set_games(settings))) {
            (Some(training), _) => Units::Runs(training.runs as u64),
            (None, 1) => Units::Games(rate.games),
            (None, set) => Units::Sets(rate.games / set),
        };
        let measured = |mean: &Mean, quantity: PerGame| {
            let estimate = mean.estimate()?.widened(tally.across_sets(slot, quantity));
            Some(Measured { estimate, units: units.at_most(mean.count()) })
        };
        let accuracy = measured(&scores.accuracy, PerGame::Accuracy);
        let brier = measured(&scores.brier, PerGame::Brier);
        let winner = point
            .best_of
            .as_ref()
            .and_then(|key| Some(experiment.schema().field(key)?.show(settings.get(key)?)));
        // In an experiment on several games, each point names its own.
        let own_game = settings.get("game").map(ToString::to_string);
        let own_game = own_game.and_then(|name| experiment.registry().game(&name));
        let game = own_game.map_or(experiment.game(), RegisteredGame::spec);
        Self {
            label: winner.map_or_else(
                || point.label.clone(),
                |winner| format!("{} ({})", point.label, words::in_sentence(&winner)),
            ),
            rate,
            win_rate: tally.win_rate(slot),
            accuracy: accuracy.map(|accuracy| accuracy.estimate.within(scores.least_accuracy, 1.0)),
            brier: brier.map(|brier| brier.estimate.within(0.0, 2.0)),
            brier_blank: brier.and(scores.brier_blank.value()),
            gauges: (0..experiment.game().gauges.len())
                .map(|gauge| meters.read(Meter::Gauge).get(gauge)?.value())
                .collect(),
            comparison: None,
            paper: None,
            training,
            slot,
            meters: meters.clone(),
            units,
            deals: Deals::of(game, settings).ok(),
            options: 1 + point.rivals.len(),
            measured_accuracy: accuracy,
            brier_excess: measured(&scores.brier_excess, PerGame::BrierExcess),
            least_accuracy: scores.least_accuracy,
        }
    }

    pub(super) fn measured_win_rate(&self) -> Measured {
        Measured { estimate: self.win_rate, units: self.units }
    }
}
