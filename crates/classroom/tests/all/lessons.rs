//! Every lesson parses, says the same in both languages, and is true of its own experiments.

use turncoat_classroom::{Exhibit, Kind, LESSONS, Lesson, Step, figures, markdown};
use turncoat_lab::replay::{ReplayLink, Replayer};
use turncoat_lab::{Report, RunOptions, link};

use crate::common::read_project_file;

/// The steps of a lesson in one `language`, followed by the sections of its teacher's notes.
fn steps_of(name: &str, language: &str) -> Vec<Step> {
    let text = read_project_file(&format!("www/lessons/{name}.{language}.md"));
    let lesson = Lesson::read(&text).unwrap();
    assert_eq!(lesson.notes.len(), 3, "{name}");
    [lesson.steps, lesson.notes].concat()
}

/// Runs the experiment at `address` to its end.
fn run(address: &str) -> Report {
    let experiment = link::open(address).unwrap_or_else(|problem| panic!("{address}: {problem}"));
    // One thread keeps what its estimators have rehearsed, from one experiment to the next.
    RunOptions::new().threads(1).run(&experiment).unwrap().report
}

/// The parts of a step that must be the same in every language.
#[derive(Debug, PartialEq)]
struct Outline {
    /// The step's exhibit.
    exhibit: Option<Exhibit>,
    /// Whether each answer is right.
    answers: Vec<bool>,
    /// The names of the figures that the step quotes, sorted.
    figures: Vec<String>,
}

impl Outline {
    fn of(step: &Step) -> Self {
        let after_braces = step.after.split('{').skip(1);
        let mut figures: Vec<String> =
            after_braces.map(|text| text.split('}').next().unwrap().to_owned()).collect();
        figures.sort();
        let answers = step.answers.iter().map(|answer| answer.right).collect();
        Self { exhibit: step.exhibit.clone(), answers, figures }
    }
}

#[test]
fn both_languages_have_the_same_steps_answers_and_figures() {
    for name in LESSONS {
        let outline =
            |language| steps_of(name, language).iter().map(Outline::of).collect::<Vec<_>>();
        assert_eq!(outline("en"), outline("ja"), "{name}");
    }
}

#[test]
fn every_step_renders_and_every_question_has_one_right_answer() {
    for name in LESSONS {
        for step in [steps_of(name, "en"), steps_of(name, "ja")].concat() {
            // CommonMark leaves the stars of emphasis in the text beside Japanese punctuation.
            let html = markdown(&format!("{}\n{}", step.before, step.after));
            assert!(!html.contains('*'), "{}", step.title);

            let right_answers = step.answers.iter().filter(|answer| answer.right).count();
            assert!(step.answers.is_empty() || right_answers == 1, "{}", step.title);
            let all_have_feedback = step.answers.iter().all(|answer| !answer.feedback.is_empty());
            assert!(all_have_feedback, "{}", step.title);
        }
    }
}

/// The claims of a game's `exhibit` that the commentary on that game does not contain.
fn false_claims_of_game(exhibit: &Exhibit) -> Vec<&String> {
    let ReplayLink { request, experiment, .. } =
        turncoat_lab::registry().open_replay_link(&exhibit.link).unwrap();
    let replay = Replayer::new().replay(&experiment.plan(), &request).unwrap();
    assert!(replay.problems.is_empty(), "{:?}", replay.problems);
    let commentary = replay.to_text(&experiment);
    exhibit.holds.iter().filter(|claim| !commentary.contains(*claim)).collect()
}

/// The claims of an experiment's `exhibit` that its run does not bear out. This also asserts that
/// the run has every figure and every control that `step` needs.
fn false_claims_of_run<'a>(step: &Step, exhibit: &'a Exhibit) -> Vec<&'a String> {
    let report = run(&exhibit.link);
    assert!(!exhibit.holds.is_empty(), "{}", step.title);
    assert!(figures::quote(&step.after, Some(&report)).is_some(), "{}", step.title);
    for key in &exhibit.controls {
        assert!(report.experiment.value(key).is_some(), "{}: {key}", step.title);
    }
    exhibit.holds.iter().filter(|claim| figures::holds(claim, &report) != Some(true)).collect()
}

#[test]
fn what_a_lesson_says_of_its_experiments_and_games_is_true() {
    let mut failures = Vec::new();
    for step in LESSONS.into_iter().flat_map(|name| steps_of(name, "en")) {
        let Some(exhibit) = step.exhibit.as_ref().filter(|exhibit| !exhibit.link.is_empty()) else {
            continue;
        };
        let false_claims = match exhibit.kind {
            Kind::Game | Kind::Beliefs => false_claims_of_game(exhibit),
            Kind::Sandbox if exhibit.holds.is_empty() => {
                assert_eq!(link::open(&exhibit.link).err(), None);
                continue;
            }
            Kind::Run | Kind::Solver | Kind::Bluff | Kind::Sandbox => {
                false_claims_of_run(&step, exhibit)
            }
        };
        failures.extend(false_claims.iter().map(|claim| format!("{} {claim}", exhibit.link)));
    }
    assert!(failures.is_empty(), "{failures:#?}");
}

#[test]
fn figures_come_from_the_run_and_a_false_claim_is_false() {
    let report = run("#/experiment/raiders-accuracy?games=1000");
    // The oracle in row 3 knows two of four seats, which is an accuracy of 50% by definition. Each
    // of the 1,000 games is a tenth of a percent.
    let wins = report.rows[1].rate.wins;
    let expected = format!("50.0%, {}.{}%.", wins / 10, wins % 10);
    assert_eq!(figures::quote("{accuracy 3}, {win 2}.", Some(&report)), Some(expected));

    assert_eq!(figures::holds("win 5 > win 1 > 0", &report), Some(true));
    assert_eq!(figures::holds("win 1 > win 5", &report), Some(false));
    assert_eq!(figures::holds("win 6 > 0", &report), None);
}
