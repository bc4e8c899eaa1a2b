//! Over many seeds, each kind of interval that we print holds a known truth about 19 times in 20.
//!
//! In random play with one wolf, the wolves win 8/15 of games of 5 and 2/3 of games of 3.

use crate::common::run;
use turncoat_core::stats::Estimate;
use turncoat_lab::{Report, link};

const SEEDS: u32 = 400;
const RANDOM: &str = "game=werewolf&others.agent=random&rules.roles.werewolf=1";
const OF_FIVE: f64 = 8.0 / 15.0;
const OF_THREE: f64 = 2.0 / 3.0;

fn reports(keys: &str) -> Vec<Report> {
    (0..SEEDS)
        .map(|seed| run(&link::open(&format!("#/experiment/custom?{keys}&seed={seed}")).unwrap()))
        .collect()
}

/// Where we print the wider of two intervals, it may hold the truth a little more often.
#[track_caller]
fn covers(reports: &[Report], truth: f64, interval: impl Fn(&Report) -> Estimate) {
    let share = reports.iter().filter(|report| interval(report).covers(truth)).count() as f64
        / f64::from(SEEDS);
    let tolerance = 3.5 * (0.95 * 0.05 / f64::from(SEEDS)).sqrt();
    println!("line {}: {share}", std::panic::Location::caller().line());
    assert!((share - 0.95).abs() < tolerance, "{share}");
}

#[test]
fn a_win_rate_and_a_difference_in_single_games_and_in_sets() {
    for sets in ["", "&sets.games=10"] {
        let reports = reports(&format!(
            "{RANDOM}&measure=wolves&games=300&sweep.rules.roles.villager=4,2{sets}"
        ));
        covers(&reports, OF_FIVE, |report| report.rows[0].win_rate);
        covers(&reports, OF_THREE - OF_FIVE, |report| {
            report.rows[1].comparison.unwrap().difference
        });
    }
}

#[test]
fn a_difference_on_separate_deals() {
    let pair = |seed: u32| {
        format!(
            "#/experiment/custom?{RANDOM}&measure=wolves&rules.roles.villager=4&arms.1.label=A&arms.1.games=300&arms.1.seed={seed}&arms.2.label=B&arms.2.games=200&arms.2.seed={}",
            seed + SEEDS
        )
    };
    let reports: Vec<Report> =
        (0..SEEDS).map(|seed| run(&link::open(&pair(seed)).unwrap())).collect();
    assert!(!reports[0].rows[1].comparison.unwrap().paired);
    covers(&reports, 0.0, |report| report.rows[1].comparison.unwrap().difference);
}

/// An oracle that is right 8 times in 10 about each of three sides scores (0.8 − 1/3) / (1 − 1/3). When it is wrong, its Brier score is 2.
#[test]
fn accuracy_the_brier_score_and_the_readings_of_a_chart() {
    let reports = reports(
        "game=raiders&games=100&subject.estimator.kind=noisy&subject.estimator.p=0.8&chart=rounds",
    );
    covers(&reports, 0.7, |report| report.rows[0].accuracy.unwrap());
    covers(&reports, 0.4, |report| report.rows[0].brier.unwrap());
    covers(&reports, 0.7, |report| report.profile().lines[0].readings[0].value);
}

/// No formula says what a learner wins, so the mean over all seeds stands for the truth.
#[test]
fn a_win_rate_and_a_difference_across_training_runs() {
    let learner = "subject.agent=q-learning&training.games=30&training.runs=8";
    let reports = reports(&format!(
        "game=werewolf&rules.players=4&games=400&{learner}&sweep.subject.role=werewolf,villager"
    ));
    let intervals: [fn(&Report) -> Estimate; 2] =
        [|report| report.rows[0].win_rate, |report| report.rows[1].comparison.unwrap().difference];
    for interval in intervals {
        covers(
            &reports,
            reports.iter().map(|report| interval(report).value).sum::<f64>() / f64::from(SEEDS),
            interval,
        );
    }
}
