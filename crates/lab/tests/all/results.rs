//! Runs, findings and exports.

use crate::common::{amended, run, seeded};
use proptest::prelude::*;
use serde_json::{Value, json};
use turncoat_lab::{Engine, GAMES, Report, Run, builtin, file, link, reference};

#[test]
fn the_finding_follows_the_result() {
    for (name, changes, key) in [
        ("raiders-accuracy", "games=1000", "finding-rises"),
        ("raiders-accuracy", "games=1000 sweep.subject.estimator.known=4,0", "finding-rises"),
        ("raiders-accuracy", "games=1000 subject.agent=random", "finding-same"),
        ("raiders-accuracy", "games=1000 subject.estimator.known=1", "finding-single"),
        (
            "raiders-accuracy",
            "games=3000 sweep=none measure=shadows seats.raiders.estimator=oracle sweep.seats.raiders.estimator.known=0,4",
            "finding-falls",
        ),
        ("werewolf-villages", "games=2000 sweep.rules.players=3,7,11", "finding-best"),
        ("werewolf-learning-table", "games=3000 training.games=500", "finding-best-clear"),
        ("raiders-pairs", "games=2000", "finding-best"),
        ("raiders-noise", "games=1000", "finding-crosses"),
        ("raiders-readings", "games=10000", "finding-apart"),
        ("raiders-readings", "games=20", "finding-together"),
    ] {
        assert_eq!(run(&amended(name, changes)).finding.unwrap().key, key, "{name} {changes}");
    }
}

#[test]
fn beside_a_baseline_the_experiment_has_a_name_and_the_best_of_several_no_published_figure() {
    let report = run(&amended(
        "raiders-accuracy",
        "games=500 arms.1.label=Any arms.1.baseline=true arms.1.best_of=subject.role arms.1.subject.agent=random",
    ));
    assert!(report.finding.unwrap().to_string().contains("“Simulated here”"));
    assert_eq!(report.rows.iter().filter(|row| row.paper.is_some()).count(), 5);
}

#[test]
fn a_difference_is_paired_only_where_the_deals_are_shared() {
    let report = run(&amended("raiders-accuracy", "games=3000 sweep.subject.estimator.known=3,4"));
    let gap = report.rows[1].comparison.unwrap();
    let independent = report.rows[1].rate.minus(report.rows[0].rate);
    assert!(gap.paired && (gap.difference.value - independent.value).abs() < 1e-12);
    assert!(gap.difference.margin() < independent.margin() / 2.0);

    let report = run(&amended("raiders-accuracy", "sweep=none sweep.games=70,200"));
    assert_eq!((report.rows[0].rate.games, report.rows[1].comparison.unwrap().paired), (70, false));
}

#[test]
fn the_json_has_the_promised_fields() {
    let report: Value = serde_json::from_str(
        &run(&amended("raiders-accuracy", "games=10 seed=18446744073709551615")).to_json(),
    )
    .unwrap();
    assert_eq!(report["experiment"]["game"], "raiders");
    assert_eq!(report["experiment"]["seed"], "18446744073709551615");
    assert_eq!(report["experiment"]["published"]["figures"][4]["win_rate"], 0.672);
    let point = &report["points"][2];
    for (field, value) in [
        ("label", json!("50%")),
        ("settings", json!({ "subject.estimator.known": 2 })),
        ("games", json!(10)),
        ("accuracy", json!(0.5)),
        ("published", json!(0.635)),
    ] {
        assert_eq!(point[field], value);
    }
    let number = |field: &str| point[field].as_f64().unwrap();
    assert_eq!(number("win_rate"), number("wins") / 10.0);
    assert!(number("ci_low") < number("win_rate") && number("win_rate") < number("ci_high"));
}

#[test]
fn a_label_is_no_formula_in_a_spreadsheet() {
    let text = "game = 'raiders'\ngames = 5\narms = [{ label = '=1+1' }, { label = 'a, \"b\"', seed = 2 }]";
    let csv = run(&file::read(text).unwrap()).to_csv();
    assert!(
        csv.contains("\n'=1+1,1,5,")
            && csv.contains("\n\"a, \"\"b\"\"\",2,5,")
            && csv.contains(",'=1+1,false"),
        "{csv}"
    );
}

#[test]
fn the_settings_reference_is_current() {
    let docs = include_str!("../../../../docs/reference/settings.md");
    for game in GAMES {
        assert!(
            docs.contains(&reference::markdown(game)),
            "paste in the output of `turncoat settings`"
        );
    }
}

#[test]
fn frozen_links_and_files_keep_their_digits() {
    let wins = |report: Report| {
        report.rows.iter().map(|row| row.rate.wins.to_string()).collect::<Vec<_>>().join(",")
    };
    let frozen: Vec<_> = include_str!("../../../../tests/frozen/links-v1.txt")
        .lines()
        .filter_map(|line| line.split_once(' '))
        .collect();
    for (address, expected) in &frozen {
        assert_eq!(wins(run(&link::open(address).unwrap())), *expected, "{address}");
    }
    for name in builtin::names() {
        assert!(
            frozen.iter().any(|(address, _)| address.contains(&format!("/{name}?"))),
            "freeze a link to {name}"
        );
    }
    let sample = include_str!("../../../../tests/frozen/experiment-v1.toml");
    assert!(sample.contains(&format!("# Wins: {}\n", wins(run(&file::read(sample).unwrap())))));
}

proptest! {
    #![proptest_config(seeded(40))]

    /// Batches of any size, answered in any order or lost and played again, give one tally; and at
    /// every moment it is the tally of a shorter run.
    #[test]
    fn scheduling_never_changes_a_digit(
        steps in prop::collection::vec((1..400u32, 0..4usize, any::<bool>()), 1..30),
    ) {
        let experiment = amended("raiders-rules", "games=300");
        let plan = experiment.plan();
        let mut engine = Engine::new(&plan).unwrap();
        let mut scheduled = Run::new(&plan);
        let mut open_jobs = Vec::new();
        for (effort, position, is_lost) in steps {
            open_jobs.extend(scheduled.take(effort));
            if position < open_jobs.len() {
                let job = open_jobs.swap_remove(position);
                if is_lost {
                    scheduled.give_back(job);
                } else {
                    scheduled.accept(engine.play(&job, &mut drop).unwrap());
                }
            }
        }

        let rows_so_far = Report::new(&experiment, scheduled.tally()).rows;
        let games_so_far = rows_so_far[0].rate.games;
        if games_so_far > 0 {
            let shorter = run(&amended("raiders-rules", &format!("games={games_so_far}")));
            prop_assert_eq!(rows_so_far, shorter.rows);
        }

        for job in open_jobs {
            scheduled.give_back(job);
        }
        while let Some(job) = scheduled.take(77) {
            scheduled.accept(engine.play(&job, &mut drop).unwrap());
        }
        prop_assert!(scheduled.is_done());
        prop_assert_eq!(Report::new(&experiment, scheduled.tally()), run(&experiment));
    }
}
