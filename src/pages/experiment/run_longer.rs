//! The button that adds games to a finished run.

use std::rc::Rc;

use turncoat_core::text;
use turncoat_lab::{Entry, Experiment, Point, limits, words};
use yew::prelude::*;

/// A longer run has this many times the games, which halves the width of its intervals.
const FACTOR: u64 = 4;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The experiment that has been run.
    pub experiment: Rc<Experiment>,
    /// Receives the experiment with more games.
    pub on_change: Callback<Experiment>,
}

/// A button for more games, if the experiment can have them.
#[component]
pub fn RunLonger(Props { experiment, on_change }: &Props) -> Html {
    let Some(games) = longer_games(experiment) else { return Html::default() };
    let experiment = experiment.clone();
    let on_change = on_change.clone();
    let onclick = move |_| {
        if let Ok(longer) = experiment.amended(&[Entry::new("games", games)]) {
            on_change.emit(longer);
        }
    };
    let title = text!(
        "Keeps these games, and goes on to {games} for each point",
        games = words::count(games)
    );
    html! { <button {title} {onclick}>{ text!("Run longer") }</button> }
}

/// The games for each point of a longer run, if there can be one.
fn longer_games(experiment: &Experiment) -> Option<u64> {
    let games = FACTOR * experiment.value("games")?.as_f64()? as u64;
    let trials = match experiment.value("trial").and_then(|value| value.as_f64()) {
        Some(games_per_trial) if games_per_trial > 0.0 => games / games_per_trial as u64,
        _ => 0,
    };
    let is_within_limits = (1..=limits::GAMES).contains(&games) && trials < limits::TRIALS;
    let sweeps_games = experiment.axes().iter().any(|axis| axis.key == "games");
    // A learner's games follow its training, so more can't be added to them.
    let has_learners = experiment.points().iter().any(Point::learns);
    (is_within_limits && !sweeps_games && !has_learners).then_some(games)
}
