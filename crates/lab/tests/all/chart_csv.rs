//! The CSV files of the charts whose numbers the first CSV lacks.

use turncoat_lab::Report;

use crate::common::{amended, run};

/// The cells under `heading` in a CSV file that has no quoted cell, as numbers.
fn numbers(csv: &str, heading: &str) -> Vec<f64> {
    let mut records = csv.lines().map(|line| line.split(',').collect::<Vec<_>>());
    let position = records.next().unwrap().iter().position(|name| *name == heading).unwrap();
    records.map(|record| record[position].parse().unwrap()).collect()
}

/// Gives every row a label with no comma, which a spreadsheet would take for a formula.
fn with_formula_labels(mut report: Report) -> Report {
    for row in &mut report.rows {
        row.label = "=1+1".to_owned();
    }
    report
}

#[test]
fn a_profile_has_every_measured_reading_to_the_last_digit_and_no_formula() {
    for chart in ["calibration", "rounds", "roles"] {
        let experiment = amended("raiders-accuracy", &format!("games=30 chart={chart}"));
        let report = with_formula_labels(run(&experiment));
        let csv = report.chart_to_csv().unwrap();
        let lines = report.profile().lines;
        let measured = lines.iter().filter(|line| line.name == "=1+1");
        let lows = measured.flat_map(|line| &line.readings).map(|reading| reading.value.low);
        assert_eq!(numbers(&csv, "ci_low"), Vec::from_iter(lows), "{chart}");
        assert!(csv.lines().skip(1).all(|line| line.starts_with("'=1+1,'=1+1,")), "{csv}");
    }
}

#[test]
fn the_guesses_include_blind_chance_which_is_one_in_six() {
    let csv = run(&amended("werewolf-mindreading", "games=20")).chart_to_csv().unwrap();
    let blind = csv.lines().find(|line| line.contains("Any of the six")).unwrap();
    assert!(blind.contains(",0.1666"), "{blind}");
}

#[test]
fn each_of_the_two_histograms_holds_all_the_trials() {
    let csv = run(&amended("saboteur-luck", "games=60 trial=20")).chart_to_csv().unwrap();
    assert!((numbers(&csv, "share").iter().sum::<f64>() - 2.0).abs() < 1e-9);
    assert_eq!(numbers(&csv, "trials")[0], 3.0);
    // The paper's win rates are 75.2% and 74.0%.
    assert!((numbers(&csv, "published_gap")[0] + 0.012).abs() < 1e-9);
}

#[test]
fn the_curves_have_every_checkpoint_up_to_the_end_of_training() {
    let report = run(&amended("werewolf-learning", "games=10 training.games=30"));
    let report = with_formula_labels(report);
    let csv = report.curves_to_csv().unwrap();
    let curves = report.rows.iter().filter_map(|row| row.training.as_ref());
    let highs = curves.flat_map(|training| &training.curve).map(|(_, rate)| rate.high);
    assert_eq!(numbers(&csv, "highest_run"), Vec::from_iter(highs));
    assert_eq!(numbers(&csv, "training_games").last(), Some(&30.0));
    assert!(csv.lines().skip(1).all(|line| line.starts_with("'=1+1,")), "{csv}");
    assert_eq!(report.chart_to_csv(), None);
}
