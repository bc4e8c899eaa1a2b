//! The bluffing duel, played as real games, against its exact solution.
//!
//! This is the wolf's chance of winning. The game's value is 11/18, at a bluff rate of 1/3.
//!
//! | | The village believes a lone claim | It executes the claimant |
//! |---|---|---|
//! | The wolf bluffs | 5/6 | 1/6 |
//! | It keeps quiet | 1/2 | 5/6 |

use crate::common::{amended, run, within};

/// Four standard errors of 20,000 games.
const NOISE: f64 = 1.4;

#[test]
fn no_best_response_moves_the_solved_wolf_from_eleven_eighteenths() {
    let report = run(&amended(
        "werewolf-equilibrium",
        "others.iterations=1000 sweep.others.match=solved,best-wolf,best-village",
    ));
    within(&report, NOISE, &[100.0 * 11.0 / 18.0; 3]);
}

#[test]
fn the_best_village_punishes_too_few_bluffs_and_too_many() {
    let report =
        run(&amended("werewolf-equilibrium", "others.match=rate sweep.others.bluff=0,0.25,0.5,1"));
    within(&report, NOISE, &[50.0, 58.33, 50.0, 16.67]);
}

#[test]
fn every_point_is_its_trees_value_and_exploitability_is_half_the_gap() {
    let report = run(&amended("werewolf-equilibrium", ""));
    let exact: Vec<f64> =
        report.rows.iter().filter_map(|row| Some(100.0 * row.paper?.win_rate.value)).collect();
    within(&report, NOISE, &exact);
    let readings = report.profile().lines.remove(0).readings;
    assert_eq!(readings.len(), exact.len() / 2);
    for (reading, pair) in readings.iter().zip(exact.chunks(2)) {
        assert!((100.0 * reading.value.value - (pair[0] - pair[1]) / 2.0).abs() < 0.01);
    }
}

#[test]
fn another_village_is_refused() {
    let refusal = turncoat_lab::link::open("#/experiment/werewolf-equilibrium?rules.players=5");
    assert!(refusal.is_err_and(|why| why.to_string().contains("village of 4")));
}
