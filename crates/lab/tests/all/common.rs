//! What the lab's tests share.

use turncoat_lab::{Entry, Experiment, Plan, Report, RunOptions, builtin, link};

/// Reads `KEY=VALUE` pairs that are separated by white space.
pub fn changes(pairs: &str) -> Vec<Entry> {
    pairs.split_whitespace().map(|pair| Entry::parse(pair).unwrap()).collect()
}

/// A built-in experiment with `KEY=VALUE` changes.
pub fn amended(name: &str, pairs: &str) -> Experiment {
    builtin::open(name).unwrap().amended(&changes(pairs)).unwrap()
}

/// The experiment of a custom link with these keys, which are separated by white space.
pub fn custom(keys: &str) -> Experiment {
    let keys = keys.split_whitespace().collect::<Vec<_>>().join("&");
    link::open(&format!("#/experiment/custom?{keys}")).unwrap()
}

/// The sentence that states what a report shows.
pub fn finding(report: &Report) -> String {
    report.finding.as_ref().unwrap().to_string()
}

/// Plays every game of `experiment`, with its scripts enabled.
pub fn run(experiment: &Experiment) -> Report {
    play(experiment, &turncoat_script::enable_scripts(experiment.plan()))
}

/// Plays `plan` on the test's own thread, which keeps what its estimators have rehearsed.
pub fn play(experiment: &Experiment, plan: &Plan) -> Report {
    RunOptions::new().threads(1).plan(plan.clone()).run(experiment).unwrap().report
}

/// Asserts that each row's win rate is within `points` of its figure. Both are in percent.
#[track_caller]
pub fn within(report: &Report, points: f64, figures: &[f64]) {
    let ours: Vec<f64> = report.rows.iter().map(|row| 100.0 * row.win_rate.value).collect();
    let close = ours.iter().zip(figures).all(|(ours, theirs)| (ours - theirs).abs() <= points);
    assert!(close && ours.len() == figures.len(), "{ours:?} is not within {points} of {figures:?}");
}

/// The mean of the gauge called `name` in one row, if that row's player has it.
pub fn gauge(report: &Report, row: usize, name: &str) -> Option<f64> {
    let gauges = report.experiment.game().gauges;
    let position = gauges.iter().position(|gauge| gauge.name == name).unwrap();
    report.rows[row].gauges[position]
}

/// Settings for a property test that tries the same `cases` on every run.
pub fn seeded(cases: u32) -> proptest::test_runner::Config {
    let rng_seed = proptest::test_runner::RngSeed::Fixed(1);
    proptest::test_runner::Config {
        cases,
        rng_seed,
        failure_persistence: None,
        ..Default::default()
    }
}
