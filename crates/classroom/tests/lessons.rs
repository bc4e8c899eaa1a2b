//! Every lesson reads, says the same in both languages, and is true of its own experiments.
#![allow(clippy::unwrap_used)]

use turncoat_classroom::{Kind, LESSONS, Lesson, Step, figures, markdown};
use turncoat_lab::replay::{Cue, Studio};
use turncoat_lab::{Engine, Report, Run, link};

fn read(name: &str) -> [Vec<Step>; 2] {
    ["en", "ja"].map(|language| {
        let lesson = Lesson::read(
            &std::fs::read_to_string(format!("../../www/lessons/{name}.{language}.md")).unwrap(),
        )
        .unwrap();
        assert_eq!(lesson.notes.len(), 3, "{name}");
        [lesson.steps, lesson.notes].concat()
    })
}

fn run(address: &str) -> Report {
    let experiment = link::open(address).unwrap_or_else(|why| panic!("{address}: {why}"));
    let (mut engine, mut run) =
        (Engine::new(&experiment.plan()).unwrap(), Run::new(&experiment.plan()));
    while let Some(job) = run.take(5000) {
        run.accept(engine.play(&job, &mut drop).unwrap());
    }
    Report::new(&experiment, run.tally())
}

#[test]
fn both_languages_have_the_same_steps_answers_and_figures() {
    let skeleton = |step: &Step| {
        let mut quoted: Vec<String> = step
            .after
            .split('{')
            .skip(1)
            .map(|piece| piece.split('}').next().unwrap().to_owned())
            .collect();
        quoted.sort();
        (
            step.exhibit.clone(),
            step.answers.iter().map(|answer| answer.right).collect::<Vec<_>>(),
            quoted,
        )
    };
    for [english, japanese] in LESSONS.map(read) {
        assert_eq!(
            english.iter().map(skeleton).collect::<Vec<_>>(),
            japanese.iter().map(skeleton).collect::<Vec<_>>()
        );
        for step in english.iter().chain(&japanese) {
            // CommonMark leaves the stars in beside Japanese punctuation.
            assert!(
                !markdown(&format!("{}\n{}", step.before, step.after)).contains('*'),
                "{}",
                step.title
            );
            assert!(
                step.answers.is_empty()
                    || step.answers.iter().filter(|answer| answer.right).count() == 1
            );
            assert!(step.answers.iter().all(|answer| !answer.feedback.is_empty()));
        }
    }
}

#[test]
fn what_a_lesson_says_of_its_experiments_and_games_is_so() {
    let mut untrue = Vec::new();
    for step in LESSONS.into_iter().flat_map(|name| read(name)[0].clone()) {
        let Some(exhibit) = step.exhibit.filter(|exhibit| !exhibit.link.is_empty()) else {
            continue;
        };
        if matches!(exhibit.kind, Kind::Game | Kind::Beliefs) {
            let (cue, experiment) = Cue::open(&exhibit.link).unwrap();
            let film = Studio::default().film(&experiment.plan(), &cue).unwrap();
            assert_eq!(film.problems, [""; 0]);
            untrue.extend(
                exhibit
                    .holds
                    .into_iter()
                    .filter(|words| !film.to_text(&experiment, false).contains(words)),
            );
        } else if exhibit.kind == Kind::Sandbox && exhibit.holds.is_empty() {
            assert_eq!(link::open(&exhibit.link).err(), None);
        } else {
            let report = run(&exhibit.link);
            assert!(
                !exhibit.holds.is_empty() && figures::quote(&step.after, Some(&report)).is_some(),
                "{}",
                step.title
            );
            assert!(exhibit.controls.iter().all(|key| report.experiment.value(key).is_some()));
            untrue.extend(
                exhibit
                    .holds
                    .iter()
                    .filter(|claim| figures::holds(claim, &report) != Some(true))
                    .map(|claim| format!("{} {claim}", exhibit.link)),
            );
        }
    }
    assert_eq!(untrue, [""; 0]);
}

#[test]
fn figures_come_from_the_run_and_a_false_claim_is_false() {
    let report = run("#/experiment/raiders-accuracy?games=1000");
    let wins = report.rows[1].rate.wins;
    assert_eq!(
        figures::quote("{accuracy 3}, {win 2}.", Some(&report)),
        Some(format!("50.0%, {}.{}%.", wins / 10, wins % 10))
    );
    assert_eq!(
        ["win 5 > win 1 > 0", "win 1 > win 5", "win 6 > 0"]
            .map(|claim| figures::holds(claim, &report)),
        [Some(true), Some(false), None]
    );
}
