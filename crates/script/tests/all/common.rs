//! Helpers that run a script as an experiment does.

use turncoat_core::Message;
use turncoat_lab::replay::{Replay, ReplayRequest, Replayer};
use turncoat_lab::{Entry, Experiment, GAMES, Report, RunOptions, link};
use turncoat_script::enable_scripts;

/// A setting for tests in which the seat's belief plays no part. The default estimator first learns
/// from many games, which takes longer than most of the tests do.
pub const ORACLE: &str = "subject.estimator.kind=oracle";

/// The name of each built-in game.
pub fn game_names() -> impl Iterator<Item = &'static str> {
    GAMES.iter().map(|game| game.choice.name)
}

/// Parses `key=value` pairs that are parted by spaces.
pub fn entries(settings: &str) -> Vec<Entry> {
    settings.split_whitespace().map(|pair| Entry::parse(pair).unwrap()).collect()
}

/// An experiment of 200 games in which `script` plays `game`, with any further `settings`.
pub fn experiment(game: &str, script: &str, settings: &str) -> Experiment {
    let mut amendments = vec![Entry::new("script", script)];
    amendments.extend(entries(settings));
    let base = link::open(&format!("#/experiment/custom?game={game}&games=200")).unwrap();
    base.amended(&amendments).unwrap()
}

/// Runs `experiment` to its end, or to the first error.
pub fn run(experiment: &Experiment) -> Result<Report, Message> {
    let plan = enable_scripts(experiment.plan());
    Ok(RunOptions::new().threads(1).plan(plan).run(experiment)?.report)
}

/// Replays one game of `experiment`.
pub fn replay(experiment: &Experiment, request: ReplayRequest) -> Replay {
    Replayer::new().replay(&enable_scripts(experiment.plan()), &request).unwrap()
}

/// Every line that the script prints in the game with this number, which must have no error.
pub fn printed(experiment: &Experiment, game: u64) -> Vec<String> {
    let replay = replay(experiment, ReplayRequest::new(1, game));
    assert!(replay.problems.is_empty(), "{:?}", replay.problems);
    let moves = replay.steps.into_iter().flat_map(|step| step.moves);
    moves.flat_map(|made| made.why.printed).collect()
}
