//! One point's results.

use turncoat_core::catalog::GameSpec;
use turncoat_core::setting::Settings;
use turncoat_core::stats::{Estimate, Mean, Rate};

use super::measured::{Measured, Units};
use super::{Comparison, PaperFigure, Training};
use crate::engine::{Deals, Meter, Meters, PerGame, Tally, set_games};
use crate::experiment::{Experiment, Point};
use crate::registry::RegisteredGame;
use crate::words;

/// The Brier score of a belief that is certain and always wrong.
const WORST_BRIER: f64 = 2.0;

/// One point's results. Every interval in it is a 95% interval.
#[derive(Clone, Debug, PartialEq)]
pub struct Row {
    /// The point's label. If the point is the best of several settings, the winner follows in
    /// brackets.
    pub label: String,
    /// The games that were played and won, leaving out any that were training.
    pub rate: Rate,
    /// The share of the games that were won. Its interval is Wilson's, or that across sets or
    /// training runs where that is wider.
    pub win_rate: Estimate,
    /// The accuracy of the subject's belief, if the subject has one. Having no evidence scores 0,
    /// and knowing every side scores 1.
    pub accuracy: Option<Estimate>,
    /// The Brier score of the subject's belief, from 0 to 2. Lower is better.
    pub brier: Option<Estimate>,
    /// The Brier score, in the same games, of a belief that has no evidence.
    pub brier_blank: Option<f64>,
    /// The mean of each of the game's gauges, in the order in which the game lists them. A gauge
    /// that does not apply to the point's own player is `None`.
    pub gauges: Vec<Option<f64>>,
    /// The win rate against that of the most natural other row. That is the same point of the first
    /// pinned run, or else the baseline, if there is one. Otherwise it is the first series at the
    /// same place, if the series are few, or else the point before.
    pub comparison: Option<Comparison>,
    /// The published figure for the point's settings, if there is one.
    pub paper: Option<PaperFigure>,
    /// How the point's learner was trained, if it has one.
    pub training: Option<Training>,
    /// The index in the experiment's [`Plan`](crate::Plan) of the settings that gave these results.
    /// It is the row's own index, unless another option of a `best_of` won.
    pub slot: usize,
    /// All that was counted besides wins, from which the breakdowns are made.
    pub(super) meters: Meters,
    /// The independent units that the win rate rests on.
    pub(super) units: Units,
    /// What decides the deals of its games. Two rows with equal values played the same deals.
    pub(super) deals: Option<Deals>,
    /// How many settings the row is the best of. It is 1 for an ordinary point.
    pub(super) options: usize,
    /// The accuracy as it is tested, with an interval that is not cut to the possible values.
    pub(super) measured_accuracy: Option<Measured>,
    /// The Brier score less that of having no evidence, taken game by game.
    pub(super) brier_excess: Option<Measured>,
    /// The lowest accuracy that its games allowed.
    pub(super) least_accuracy: f64,
}

/// Returns a row for each point, as yet without its comparison or its published figure.
///
/// A point that is the best of several settings has been played once with each of them. Its row is
/// of the setting that won most often, or the earliest of those that tie.
pub(super) fn all(experiment: &Experiment, tally: &Tally) -> Vec<Row> {
    let points = experiment.points();
    // In the plan, the other options of every `best_of` come after all the points.
    let mut rival_slot = points.len();
    let mut rows = Vec::new();
    for (index, point) in points.iter().enumerate() {
        let mut best_slot = index;
        let mut best_settings = &point.settings;
        for rival in &point.rivals {
            if tally.rates[rival_slot].value() > tally.rates[best_slot].value() {
                best_slot = rival_slot;
                best_settings = rival;
            }
            rival_slot += 1;
        }
        rows.push(Row::new(experiment, tally, point, best_slot, best_settings));
    }
    rows
}

impl Row {
    /// Makes the row of `point`, which was played with `settings` at the plan's place `slot`.
    fn new(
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
        let games_in_set = u64::from(set_games(settings));
        let units = match &training {
            Some(training) => Units::Runs(training.runs as u64),
            None if games_in_set == 1 => Units::Games(rate.games),
            None => Units::Sets(rate.games / games_in_set),
        };
        // An interval is the wider of that across games and that across sets.
        let measured = |mean: &Mean, quantity: PerGame| {
            let estimate = mean.estimate()?.widened(tally.across_sets(slot, quantity));
            Some(Measured { estimate, units: units.at_most(mean.count()) })
        };
        let accuracy = measured(&scores.accuracy, PerGame::Accuracy);
        let brier = measured(&scores.brier, PerGame::Brier);
        Self {
            label: label(experiment, point, settings),
            rate,
            win_rate: tally.win_rate(slot),
            accuracy: accuracy.map(|accuracy| accuracy.estimate.within(scores.least_accuracy, 1.0)),
            brier: brier.map(|brier| brier.estimate.within(0.0, WORST_BRIER)),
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
            deals: Deals::of(own_game(experiment, settings), settings).ok(),
            options: 1 + point.rivals.len(),
            measured_accuracy: accuracy,
            brier_excess: measured(&scores.brier_excess, PerGame::BrierExcess),
            least_accuracy: scores.least_accuracy,
        }
    }

    /// Returns the win rate in the form in which it is tested.
    pub(super) fn measured_win_rate(&self) -> Measured {
        Measured { estimate: self.win_rate, units: self.units }
    }
}

/// Returns the point's label and, if it is the best of several, the option that `settings` has.
fn label(experiment: &Experiment, point: &Point, settings: &Settings) -> String {
    if let Some(key) = &point.best_of
        && let Some(field) = experiment.schema().field(key)
        && let Some(winner) = settings.get(key)
    {
        return format!("{} ({})", point.label, words::in_sentence(&field.show(winner)));
    }
    point.label.clone()
}

/// Returns the game that `settings` are for. In an experiment on several, each point names its own.
fn own_game(experiment: &Experiment, settings: &Settings) -> &'static GameSpec {
    let named = settings.get("game").and_then(|name| experiment.registry().game(&name.to_string()));
    named.map_or(experiment.game(), RegisteredGame::spec)
}
