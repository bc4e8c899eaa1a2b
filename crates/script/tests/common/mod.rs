//! Running a script as an experiment does.
#![allow(dead_code, clippy::unwrap_used)]

use turncoat_core::Message;
use turncoat_lab::replay::{Cue, Film, Studio};
use turncoat_lab::{Engine, Entry, Experiment, Report, Run, link};
use turncoat_script::equip;

pub const GAMES: [&str; 3] = ["raiders", "werewolf", "saboteur"];

/// `keys` are as in a link.
pub fn experiment(game: &str, script: &str, keys: &str) -> Experiment {
    let mut entries = vec![Entry::new("script", script)];
    entries.extend(keys.split_whitespace().map(|pair| Entry::parse(pair).unwrap()));
    link::open(&format!("#/experiment/custom?game={game}&games=200"))
        .unwrap()
        .amended(&entries)
        .unwrap()
}

pub fn run(experiment: &Experiment) -> Result<Report, Message> {
    let plan = equip(experiment.plan());
    let (mut engine, mut run) = (Engine::new(&plan)?, Run::new(&plan));
    while let Some(job) = run.take(500) {
        run.accept(engine.play(&job, &mut drop)?);
    }
    Ok(Report::new(experiment, run.tally()))
}

pub fn film(experiment: &Experiment, cue: Cue) -> Film {
    Studio::default().film(&equip(experiment.plan()), &cue).unwrap()
}

/// All that the script prints in one game.
pub fn printed(experiment: &Experiment, game: u64) -> Vec<String> {
    let film = film(experiment, Cue { game, ..Cue::default() });
    assert_eq!(film.problems, [""; 0]);
    film.steps.into_iter().flat_map(|step| step.moves).flat_map(|made| made.why.printed).collect()
}

pub fn seeded(cases: u32) -> proptest::test_runner::Config {
    let rng_seed = proptest::test_runner::RngSeed::Fixed(1);
    proptest::test_runner::Config {
        cases,
        rng_seed,
        failure_persistence: None,
        ..Default::default()
    }
}
