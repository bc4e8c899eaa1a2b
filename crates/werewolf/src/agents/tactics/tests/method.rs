//! The table of claims, the estimate, and the searcher's ignorance of the humans' roles.

use std::f64::consts::E;

use turncoat_core::{Seat, Seats};

use crate::Role::{self, Bodyguard, Medium, Possessed, Seer, Villager, Werewolf};
use crate::Species;
use crate::agents::tactics::claims::Claims;
use crate::agents::tactics::costliest::PAPER_TABLE;
use crate::agents::tactics::estimate::TacticEstimate;
use crate::agents::tactics::position::{Position, Verdict};
use crate::agents::{Normalisation, Searcher, SearcherOptions};
use crate::tactic::{Tactic, TacticSet};
use crate::tests::driver::TestGame;

/// The first three seats are the wolves.
const WOLVES: Seats = Seats::all(3);

const ME: Seat = Seat(0);
const FELLOW_A: Seat = Seat(1);
const FELLOW_B: Seat = Seat(2);
const HUMAN_A: Seat = Seat(3);
const HUMAN_B: Seat = Seat(4);
const HUMAN_C: Seat = Seat(5);

/// A position in which these seats have claimed these roles.
fn with_claims(claims: &[(Seat, Role)]) -> Position {
    let mut position = Position::default();
    for &(claimant, role) in claims {
        position.add_claim(claimant, role);
    }
    position
}

/// The same `position`, after `reporter` has reported that `about` is of `species`.
fn after_report(mut position: Position, reporter: Seat, about: Seat, species: Species) -> Position {
    position.add_report(reporter, Verdict { about, species });
    position
}

/// The estimate that the first wolf makes of its fellows.
fn estimate(position: &Position, options: SearcherOptions) -> TacticEstimate {
    options.estimator().estimate(position, WOLVES, WOLVES.without(ME))
}

/// A fellow's claim to be the seer gives the logits (1, 1, 0, 0, −1, 1), by the paper's Table 3.
/// The expected chances are the sigmoids of those, divided by their sum.
#[test]
fn one_claim_gives_the_chances_that_the_papers_formulas_do() {
    let position = with_claims(&[(FELLOW_A, Seer)]);
    let defaults = SearcherOptions::default();
    let usual = estimate(&position, defaults);
    let expected = [0.211_159, 0.211_159, 0.144_420, 0.144_420, 0.077_681, 0.211_159];
    for (chance, expected_chance) in usual.chances.into_iter().zip(expected) {
        assert!((chance - expected_chance).abs() < 1e-6);
    }

    let likeliest = usual.likeliest(TacticSet::ALL);
    let costliest = PAPER_TABLE[likeliest as usize];
    assert_eq!(likeliest, Tactic::Shield);
    assert_eq!(costliest, Tactic::FakeMedium);
    // This is the worth of a move that wins 60% in the first branch and 30% in the second.
    let worth = 0.6 * (1.0 - usual.chance(costliest)) + 0.3 * usual.chance(costliest);
    assert!((worth - 0.556_674).abs() < 1e-6);

    let softmax =
        estimate(&position, SearcherOptions { chances: Normalisation::Softmax, ..defaults });
    assert!((softmax.chance(Tactic::Shield) - E / (3.0 * E + 2.0 + 1.0 / E)).abs() < 1e-12);

    let masked = estimate(&position, SearcherOptions { masks: true, ..defaults });
    let possible: TacticSet =
        TacticSet::ALL.filter(|&tactic| masked.chance(tactic) > 0.0).collect();
    assert_eq!(possible, TacticSet::numbered(&[1, 2, 5]));
}

/// The expected logits are sums of rows of the paper's Table 3.
#[test]
fn each_of_the_seven_events_moves_the_logits_as_the_paper_has_it() {
    let logits = |position: Position| {
        let raw = SearcherOptions { chances: Normalisation::RawSigmoids, ..Default::default() };
        estimate(&position, raw).chances.map(|chance| (chance / (1.0 - chance)).ln().round() as i32)
    };

    // The wolf's own claim is no event, and neither is a report by a seer with no human rival.
    let no_rival = with_claims(&[(ME, Seer), (HUMAN_A, Seer)]);
    assert_eq!(logits(after_report(no_rival, HUMAN_A, FELLOW_A, Species::Werewolf)), [0; 6]);

    assert_eq!(logits(with_claims(&[(FELLOW_A, Seer)])), [1, 1, 0, 0, -1, 1]);
    assert_eq!(logits(with_claims(&[(FELLOW_B, Medium)])), [0, 0, 1, 1, -1, 0]);

    let two_seers = with_claims(&[(HUMAN_A, Seer), (HUMAN_B, Seer)]);
    assert_eq!(logits(two_seers), [0, 0, 1, 1, 1, -1]);
    let wolf_named = after_report(two_seers, HUMAN_A, FELLOW_A, Species::Werewolf);
    assert_eq!(logits(wolf_named), [-1, -1, 2, 2, 2, -1]);
    let one_lie = after_report(two_seers, HUMAN_A, FELLOW_A, Species::Human);
    let two_lies = after_report(one_lie, HUMAN_A, HUMAN_C, Species::Werewolf);
    assert_eq!(logits(two_lies), [0, 0, -1, 3, 3, -1]);

    let two_mediums = with_claims(&[(HUMAN_A, Medium), (HUMAN_B, Medium)]);
    assert_eq!(logits(two_mediums), [1, 1, -1, -1, 0, 1]);
    let medium_lie = after_report(two_mediums, HUMAN_B, HUMAN_C, Species::Werewolf);
    assert_eq!(logits(medium_lie), [2, 2, -1, -1, 0, 2]);
}

/// Asserts which tactics fit, and which are open, after a true seer's claim, a true medium's claim
/// and these `further_claims`.
#[track_caller]
fn assert_tactics(further_claims: &[(Seat, Role)], fitting: &[u8], open: &[u8]) {
    let all_claims = [&[(HUMAN_A, Seer), (HUMAN_B, Medium)], further_claims].concat();
    let claims = Claims::of(&with_claims(&all_claims), WOLVES);
    assert_eq!(claims.fitting_tactics(), TacticSet::numbered(fitting));
    assert_eq!(claims.open_tactics(), TacticSet::numbered(open));
}

/// The tactics that fit are read from the paper's table of claims.
#[test]
fn claims_rule_out_tactics() {
    assert_tactics(&[], &[5], &[1, 2, 4, 5]);
    assert_tactics(&[(HUMAN_C, Seer)], &[3, 5], &[1, 2, 3, 4, 5]);
    assert_tactics(&[(HUMAN_C, Medium), (FELLOW_A, Seer)], &[1, 2, 5, 6], &[1, 2, 4, 5, 6]);
    assert_tactics(&[(FELLOW_A, Medium)], &[4], &[1, 4]);
    assert_tactics(
        &[(HUMAN_C, Seer), (FELLOW_A, Seer), (FELLOW_B, Medium)],
        &[1, 3, 4],
        &[1, 3, 4],
    );
}

/// The humans' roles are rotated through every seat, while each seat says and does the same.
#[test]
fn the_search_cannot_tell_apart_worlds_that_look_alike_to_the_wolf() {
    let other_moves = [
        "1 4 COMINGOUT Agent[04] SEER",
        "1 5 COMINGOUT Agent[05] MEDIUM",
        "1 6 COMINGOUT Agent[06] SEER",
        "1 3 COMINGOUT Agent[03] MEDIUM",
        "1 Vote 14",
        "2 Vote 13",
        "3 Vote 12",
    ];
    let moves_after_rotation = |steps: usize| {
        let mut roles = vec![Werewolf, Werewolf, Werewolf, Seer, Medium, Possessed, Bodyguard];
        roles.extend([Villager; 8]);
        roles[WOLVES.len()..].rotate_right(steps);
        let mut searcher = Searcher::new(SearcherOptions { playouts: 300, ..Default::default() });
        TestGame::new(&roles).run_agent(&mut searcher, &[], &other_moves, 4)
    };
    let unrotated = moves_after_rotation(0);
    assert!(unrotated.len() >= 6);
    for steps in 1..12 {
        assert_eq!(moves_after_rotation(steps), unrotated);
    }
}
