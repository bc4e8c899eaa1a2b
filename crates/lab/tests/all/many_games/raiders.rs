//! Shadow Raiders' win rates, against its paper and against what follows from definitions.
//!
//! The figures for the reading "as run" are Tables 2 to 4 of Kijima and Yokoyama. The paper has none
//! for the rules as it writes them. Those were measured with a check simulation: an unpublished
//! program that follows the paper's text and shares no code with ours, at 100,000 games for each.
//!
//! At 50,000 games our standard error is 0.22 points, and the paper's is 0.5. The rest of each
//! tolerance allows for small quirks of the first author's program that neither reading follows.

use crate::common::{amended, run, within};
use turncoat_lab::Verdict;

#[test]
fn as_run_gives_the_papers_tables() {
    within(&run(&amended("raiders-accuracy", "games=50000")), 2.5, &[43.5, 54.3, 63.5, 66.8, 67.2]);
    within(&run(&amended("raiders-pairs", "games=50000")), 2.5, &[55.0, 62.4, 66.2, 67.1]);
    within(&run(&amended("raiders-rules", "games=50000")), 3.0, &[58.3, 67.2]);
}

#[test]
fn as_written_matches_the_check_simulation() {
    let written = |name| run(&amended(name, "games=50000 rules.reading=written"));
    within(&written("raiders-accuracy"), 2.0, &[39.7, 53.0, 62.8, 66.7, 66.3]);
    within(&written("raiders-pairs"), 2.0, &[56.2, 61.3, 66.8, 66.8]);
}

/// The check simulation wins 39.7% when told nothing, and 10 points more if it learns in play.
#[test]
fn learning_in_play_is_worth_about_ten_points_to_a_subject_told_nothing() {
    let changes = "games=20000 rules.reading=written subject.estimator.known=0 sweep.subject.estimator.learns=false,true";
    within(&run(&amended("raiders-accuracy", changes)), 2.0, &[39.7, 49.7]);
}

#[test]
fn knowing_k_of_four_seats_scores_k_quarters() {
    for role in ["any", "citizen"] {
        let report = run(&amended("raiders-accuracy", &format!("games=50 subject.role={role}")));
        let accuracy: Vec<f64> =
            report.rows.iter().map(|row| row.accuracy.unwrap().value).collect();
        assert_eq!(accuracy, [0.0, 0.25, 0.5, 0.75, 1.0]);
    }
}

#[test]
fn the_noisy_oracle_is_right_as_often_as_it_claims() {
    let report = run(&amended("raiders-noise", "games=4000"));
    for (row, tenths) in report.rows.iter().zip(0..=10) {
        let p = f64::from(tenths) / 10.0;
        let error = 4.0 * (p * (1.0 - p) / 16_000.0).sqrt() + 1e-6;
        assert!((row.accuracy.unwrap().value - (p - 1.0 / 3.0) * 1.5).abs() <= 1.5 * error);
        assert!((row.brier.unwrap().value - 2.0 * (1.0 - p)).abs() <= 2.0 * error);
    }
}

#[test]
fn a_noisy_oracle_that_is_always_right_plays_the_same_games_as_a_perfect_one() {
    let perfect = run(&amended("raiders-accuracy", "games=2000 subject.estimator.known=4"));
    let noisy = run(&amended(
        "raiders-accuracy",
        "games=2000 subject.estimator.kind=noisy subject.estimator.p=1",
    ));
    assert_eq!(perfect.rows[0].rate, noisy.rows[0].rate);
}

#[test]
fn seats_can_be_set_by_side_or_mixed() {
    let shadows = |changes: &str| {
        let base = "games=3000 sweep=none subject.agent=others measure=shadows";
        run(&amended("raiders-accuracy", &format!("{base} {changes}"))).rows.remove(0)
    };
    let informed = |side| shadows(&format!("seats.{side}.estimator=oracle"));
    let usual = shadows("");
    let against_informed = informed("raiders");
    let when_informed = informed("shadows");
    assert!(against_informed.win_rate.high < usual.win_rate.low);
    assert!(usual.win_rate.high < when_informed.win_rate.low);
    assert_eq!(against_informed.accuracy, None);

    let subject = |changes: &str| {
        run(&amended("raiders-rules", &format!("games=500 {changes}"))).rows.remove(1).rate
    };
    assert_eq!(subject("guests.agent=random guests.count=4"), subject("others.agent=random"));
    assert_eq!(subject("guests.agent=random guests.count=0"), subject(""));
}

#[test]
fn a_verdict_is_computed_and_only_for_the_papers_settings() {
    let verdict = |changes| {
        run(&amended("raiders-accuracy", changes)).rows[0].paper.map(|paper| paper.verdict)
    };
    assert_eq!(verdict("subject.estimator.known=2"), Some(Verdict::Agrees));
    assert_eq!(verdict("subject.estimator.known=2 games=500"), Some(Verdict::TooFew));
    assert_eq!(verdict("subject.estimator.known=0 rules.reading=written"), Some(Verdict::Differs));
    assert_eq!(verdict("games=10 others.agent=random"), None);
    assert_eq!(verdict("games=10 rules.variant=original"), None);
}
