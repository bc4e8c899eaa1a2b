//! Training runs, their results, and trained tables as files.

use crate::common::{amended, changes, play, run};
use serde_json::Value;
use turncoat_lab::{Engine, Experiment, Job, Report, Run, registry, saved};

/// The wins of the frozen table in 500 games, as they were when its format was released.
const FROZEN_WINS: u64 = 156;
const SHORT: &str = "training.games=2500 training.runs=3 games=600";
const FROZEN: &str = include_str!("../../../../tests/frozen/table-v1.csv");

/// Plays the experiment for the table in `text`, with these changes, or says why it is refused.
fn seated(text: &str, pairs: &str) -> Result<Report, String> {
    let table = saved::read(text).map_err(|problem| problem.to_string())?;
    let experiment =
        registry().experiment_for_table(&table, "t.csv").unwrap().amended(&changes(pairs)).unwrap();
    let mut plan = experiment.plan();
    assert_eq!(plan.missing_table().as_deref(), Some("t.csv"));
    plan.attach("t.csv", table).map_err(|why| why.to_string())?;
    Ok(play(&experiment, &plan))
}

/// Trains the first point of `experiment`, and returns its table as the text of a file.
fn table_of(experiment: &Experiment) -> String {
    let batch = Engine::new(&experiment.plan()).unwrap().play(&Job::Table(0), &mut drop).unwrap();
    saved::write(experiment, 0, &batch.into_table().unwrap())
}

#[test]
fn the_points_are_the_four_rules_with_curves_and_the_baselines_stand_apart() {
    let report = run(&amended("werewolf-learning", SHORT));
    let json: Value = serde_json::from_str(&report.to_json()).unwrap();
    let labels = |list: &str| {
        json[list]
            .as_array()
            .unwrap()
            .iter()
            .map(|point| point["label"].as_str().unwrap())
            .collect::<Vec<_>>()
    };
    assert_eq!(labels("points"), ["ε-greedy", "Softmax", "UCB", "Uniform"]);
    assert_eq!(labels("baselines"), ["Sample player", "Best fixed action (the accused)"]);
    let point = &json["points"][0];
    let last = point["curve"].as_array().unwrap().last().unwrap();
    assert_eq!(
        (&last["games"], &last["win_rate"], &point["games"]),
        (&2500.into(), &point["training_win_rate"], &600.into())
    );
    assert!(
        point["states"].as_f64().unwrap() > 50.0 && last["low"].as_f64() < last["high"].as_f64()
    );
    assert_eq!(report.rows[0].training.as_ref().unwrap().learned[0].sketch.actions.len(), 6);
}

#[test]
fn an_interrupted_run_starts_again_and_nothing_is_counted_twice() {
    let experiment = amended("werewolf-learning", SHORT);
    let plan = experiment.plan();
    let mut engine = Engine::new(&plan).unwrap();
    let mut interrupted = Run::new(&plan);
    let jobs: Vec<Job> = std::iter::from_fn(|| interrupted.take(1000)).collect();
    for job in jobs.into_iter().rev() {
        engine.play(&job, &mut |progress| interrupted.accept(progress)).unwrap();
        interrupted.give_back(job);
    }
    assert!(interrupted.tally().games() > 0 && !interrupted.is_done());
    while let Some(job) = interrupted.take(1000) {
        let batch = engine.play(&job, &mut |progress| interrupted.accept(progress)).unwrap();
        interrupted.accept(batch);
    }
    assert!(interrupted.is_done());
    assert_eq!(Report::new(&experiment, interrupted.tally()), run(&experiment));
}

#[test]
fn a_saved_table_plays_the_very_games_that_its_learner_did() {
    for learner in ["subject.exploration=ucb", "subject.agent=q-talker subject.exploration=softmax"]
    {
        let common = "arms=none subject.role=seer training.games=3000 training.runs=1 games=900 others.one_report=0";
        let experiment = amended("werewolf-learning", &format!("{common} {learner}"));
        assert_eq!(
            seated(&table_of(&experiment), "games=900").unwrap().rows[1].rate,
            run(&experiment).rows[0].rate
        );
    }
}

#[test]
fn the_frozen_table_keeps_its_digits_however_a_spreadsheet_saves_it() {
    let padded: String = FROZEN.lines().map(|line| format!("{line},,,\r\n,,\r\n")).collect();
    let continental = FROZEN.replace(',', ";").replace(";0.", ";0,").replace("8.", "8,");
    let quoted: String =
        FROZEN.lines().map(|line| format!("\"{}\"\n", line.replace(',', "\",\""))).collect();
    for text in [FROZEN, &padded, &continental, &quoted, &FROZEN.to_uppercase()] {
        assert_eq!(seated(text, "games=500").unwrap().rows[1].rate.wins, FROZEN_WINS);
    }
}

#[test]
fn a_wrong_cut_or_misplaced_table_is_refused_with_the_reason() {
    let refusal = |text: &str, pairs| seated(text, pairs).unwrap_err();
    for end in "turncoat-table,1".len()..FROZEN.trim_end().len() {
        assert!(refusal(&FROZEN[..end], "").contains("cut short"), "{}", &FROZEN[..end]);
    }
    for (text, pairs, words) in [
        ("name,score\nann,3".to_owned(), "", "not a trained table"),
        (FROZEN.replace("table,1", "table,2"), "", "newer"),
        (FROZEN.replace("q-learning", "sample"), "", "subject.agent"),
        (
            FROZEN
                .replacen("\ns", "\nx", 99)
                .replace("xubject", "subject")
                .replace("xtate", "state"),
            "",
            "not a state",
        ),
        (FROZEN.to_owned(), "rules.players=4", "trained with 3 players"),
        (FROZEN.to_owned(), "subject.role=seer", "trained as werewolf"),
    ] {
        assert!(refusal(&text, pairs).contains(words), "{}", refusal(&text, pairs));
    }
}
