//! The whole JSON and CSV of every built-in experiment, at a small number of games.
//!
//! These show that nothing changes by accident; other tests show that the numbers are right. After a
//! change that is meant, run this test with `UPDATE_EXPECT=1` and read the difference.

use crate::common::{amended, run};
use expect_test::expect_file;
use turncoat_lab::builtin;

#[test]
fn every_built_in_experiment_gives_the_recorded_json_and_csv() {
    for name in builtin::names() {
        let small = match name {
            "saboteur-luck" => "games=200 trial=20",
            "werewolf-budget" | "werewolf-search" => "games=20",
            learning if learning.contains("learning") => "games=60 training.games=30",
            _ => "games=200",
        };
        let report = run(&amended(name, small));
        expect_file![format!("../snapshots/{name}.json")].assert_eq(&report.to_json());
        expect_file![format!("../snapshots/{name}.csv")].assert_eq(&report.to_csv());
    }
}
