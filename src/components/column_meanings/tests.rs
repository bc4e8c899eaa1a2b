//! Every column that a built-in experiment can show has a meaning.
#![allow(clippy::unwrap_used)]

use turncoat_lab::{Chart, Column, Entry, GAMES, Report, Run, RunOptions, builtin, link};

use super::{gauges, in_chart, in_curves, in_results};

#[track_caller]
fn assert_explained(columns: &[Column], meanings: Vec<Option<String>>) {
    assert!(!columns.is_empty());
    assert_eq!(columns.len(), meanings.len(), "{columns:?}");
    for (column, meaning) in columns.iter().zip(meanings) {
        let is_sentence = meaning.is_some_and(|meaning| meaning.ends_with('.'));
        assert!(is_sentence, "{:?} is not explained", column.heading);
    }
}

fn run(name_and_query: &str) -> Report {
    let experiment = link::open(&format!("#/experiment/{name_and_query}")).unwrap();
    RunOptions::new().threads(1).run(&experiment).unwrap().report
}

/// Before its first game, a table has every column but the gauges.
#[test]
fn every_column_of_every_built_in_is_explained() {
    for name in builtin::names() {
        let experiment = builtin::open(name).unwrap();
        let report = Report::new(&experiment, Run::new(&experiment.plan()).tally());
        let columns = report.table();
        assert!(columns.iter().any(|column| column.heading.key == "brier"), "{name}");
        let meanings = columns.iter().map(|column| in_results(&report, column)).collect();
        assert_explained(&columns, meanings);
    }
}

#[test]
fn every_gauge_is_explained() {
    for game in GAMES {
        for gauge in game.gauges {
            assert!(gauges::meaning(game.choice.name, gauge.name).is_some(), "{}", gauge.name);
        }
    }
    let report = run("saboteur-collusion?games=4");
    let mut columns = report.table();
    columns.retain(|column| column.heading.key == "gauge");
    assert_explained(&columns, columns.iter().map(|column| in_results(&report, column)).collect());
}

#[test]
fn every_chart_with_a_table_has_it_explained_and_can_be_downloaded() {
    let reports = [
        "raiders-accuracy?games=20",
        "raiders-pairs?games=20",
        "saboteur-luck?games=40&trial=20",
        "werewolf-bluff?games=100",
        "werewolf-mindreading?games=20",
        "werewolf-equilibrium?games=20",
    ]
    .map(run);
    let mut charts_without_table = Chart::ALL.to_vec();
    for report in reports {
        for chart in report.experiment.charts() {
            let choice = Entry::new("chart", chart.choice().name);
            let experiment = report.experiment.amended(&[choice]).unwrap();
            let report = Report { experiment, ..report.clone() };
            let columns = report.chart_table();
            assert_eq!(report.chart_to_csv().is_none(), columns.is_empty(), "{chart:?}");
            if !columns.is_empty() {
                assert_explained(&columns, in_chart(&report, &columns));
                charts_without_table.retain(|other| *other != chart);
            }
        }
    }
    assert_eq!(charts_without_table, [Chart::Lines, Chart::Heatmap, Chart::Knowledge]);
}

#[test]
fn the_table_of_learning_curves_is_explained() {
    let report = run("werewolf-learning?games=10&training.games=30");
    let columns = report.curves_table();
    assert_explained(&columns, columns.iter().map(|column| in_curves(&report, column)).collect());
}
