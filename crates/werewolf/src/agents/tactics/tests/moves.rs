//! The moves that each tactic calls for, as the paper describes the tactics.
//!
//! Seats 1 to 3 are the wolves, 4 is the seer, 5 is the medium and 6 is the possessed. The
//! tactician is in seat 1. [`TestGame::run_agent`] explains how the moves are written.

use turncoat_core::{Seat, Seats};

use crate::Role::{self, Bodyguard, Medium, Possessed, Seer, Villager, Werewolf};
use crate::Species;
use crate::agents::tactics::position::{Position, Reputations, Verdict};
use crate::agents::{PossessedClaim, Tactic, TacticChoice, Tactician, TacticianOptions};
use crate::tests::driver::{TestGame, assert_includes};

/// The village of fifteen, with `own_role` swapped into the first seat.
fn fifteen_with(own_role: Role) -> TestGame {
    let mut roles = vec![Werewolf, Werewolf, Werewolf, Seer, Medium, Possessed];
    roles.extend([Villager; 8]);
    roles.push(Bodyguard);
    let index = roles.iter().position(|&role| role == own_role).unwrap();
    roles.swap(0, index);
    TestGame::new(&roles)
}

/// The moves of a wolf who follows `tactic` for two days.
///
/// The true seer and medium claim, and the seer clears seat 7. The other players also make the
/// `further_moves`. Unless those say otherwise, they execute seats 14 and 13.
fn wolf_moves(tactic: Tactic, further_moves: &[&str]) -> Vec<String> {
    let mut other_moves = vec![
        "1 4 COMINGOUT Agent[04] SEER",
        "1 4 DIVINED Agent[07] HUMAN",
        "1 5 COMINGOUT Agent[05] MEDIUM",
    ];
    other_moves.extend(further_moves);
    other_moves.extend(["1 Vote 14", "2 Vote 13"]);
    let options = TacticianOptions { tactic: TacticChoice::Fixed(tactic), ..Default::default() };
    fifteen_with(Werewolf).run_agent(&mut Tactician::new(options), &[], &other_moves, 3)
}

#[track_caller]
fn assert_includes_either(moves: &[String], lines: [&str; 2]) {
    assert!(moves.iter().any(|made| lines.contains(&made.as_str())), "{lines:?} {moves:?}");
}

#[track_caller]
fn assert_makes_no_claim(moves: &[String]) {
    assert!(!moves.iter().any(|made| made.contains("COMINGOUT")), "{moves:?}");
}

#[test]
fn to_shield_it_claims_seer_clears_both_fellows_and_attacks_the_medium() {
    let moves = wolf_moves(Tactic::Shield, &[]);
    assert_includes(&moves, &["1 COMINGOUT 1 SEER", "1 Vote 4", "1 Attack 5"]);
    assert_includes_either(&moves, ["1 DIVINED 2 HUMAN", "2 DIVINED 2 HUMAN"]);
    assert_includes_either(&moves, ["1 DIVINED 3 HUMAN", "2 DIVINED 3 HUMAN"]);
}

#[test]
fn to_sell_out_it_names_a_fellow_votes_for_it_and_spares_the_medium() {
    let moves = wolf_moves(Tactic::SellOut, &[]);
    let first_report = &moves[1];
    let fellow = if first_report.contains('2') { 2 } else { 3 };
    let report = format!("1 DIVINED {fellow} WEREWOLF");
    let vote = format!("1 Vote {fellow}");
    assert_includes(&moves, &["1 COMINGOUT 1 SEER", &report, &vote, "1 Attack 6"]);
}

#[test]
fn to_back_the_possessed_it_spares_the_seers_and_confirms_the_false_one_as_medium() {
    let false_seer = ["1 6 COMINGOUT Agent[06] SEER", "1 6 DIVINED Agent[08] WEREWOLF", "1 Vote 8"];
    assert_includes(
        &wolf_moves(Tactic::BackPossessed, &false_seer),
        &["1 COMINGOUT 1 MEDIUM", "1 Vote 8", "1 Attack 7", "2 IDENTIFIED 8 WEREWOLF"],
    );
    assert_makes_no_claim(&wolf_moves(Tactic::BackPossessed, &[]));
}

#[test]
fn a_fake_medium_votes_for_the_true_one_attacks_the_seer_and_clears_a_dead_fellow() {
    assert_includes(
        &wolf_moves(Tactic::FakeMedium, &["1 Vote 2"]),
        &["1 COMINGOUT 1 MEDIUM", "1 Vote 5", "1 Attack 4", "2 IDENTIFIED 2 HUMAN"],
    );
}

#[test]
fn to_hide_it_says_nothing_votes_for_a_grey_and_attacks_the_seer_even_after_a_guard() {
    let moves = wolf_moves(Tactic::Hide, &["1 Guard 4"]);
    assert_includes(&moves, &["1 Attack 4", "2 Attack 4"]);
    assert_makes_no_claim(&moves);
    let voted_for: u8 = moves[0].strip_prefix("1 Vote ").unwrap().parse().unwrap();
    assert!(matches!(voted_for, 6 | 8..), "{moves:?}");
}

#[test]
fn to_roll_the_mediums_it_accuses_them_and_gives_up_on_a_guarded_seer() {
    let moves = wolf_moves(Tactic::RollMediums, &["1 6 COMINGOUT Agent[06] MEDIUM", "1 Guard 4"]);
    assert_includes(&moves, &["1 COMINGOUT 1 SEER", "1 Attack 4", "2 Attack 7"]);
    assert_includes_either(&moves, ["1 DIVINED 5 WEREWOLF", "1 DIVINED 6 WEREWOLF"]);
    assert_includes_either(&moves, ["1 Vote 5", "1 Vote 6"]);
}

#[test]
fn no_wolf_claims_a_role_that_a_fellow_has_claimed() {
    assert_makes_no_claim(&wolf_moves(Tactic::Shield, &["1 3 COMINGOUT Agent[03] SEER"]));
}

#[test]
fn the_possessed_claims_what_its_options_say() {
    let possessed_moves = |claim| {
        let mut tactician = Tactician::new(TacticianOptions { claim, ..Default::default() });
        fifteen_with(Possessed).run_agent(&mut tactician, &[], &["1 Vote 14", "1 Attack 13"], 3)
    };

    let as_seer = possessed_moves(PossessedClaim::Seer);
    assert_eq!(as_seer[0], "1 COMINGOUT 1 SEER");
    assert!(as_seer[1].starts_with("1 DIVINED"));

    let as_medium = possessed_moves(PossessedClaim::Medium);
    assert_eq!(as_medium[0], "1 COMINGOUT 1 MEDIUM");
    assert!(as_medium.iter().any(|made| made.starts_with("2 IDENTIFIED 14")));

    assert_makes_no_claim(&possessed_moves(PossessedClaim::Nothing));
}

#[test]
fn the_village_trusts_the_seer_whom_the_medium_confirms_and_catches_the_one_it_denies() {
    let accusing_seer = Seat(0);
    let silent_seer = Seat(1);
    let medium = Seat(2);
    let executed = Seat(3);
    let after_medium_reports = |species| -> Reputations {
        let mut position = Position::first_morning(Seats::all(15).without(executed), 3);
        position.add_claim(accusing_seer, Seer);
        position.add_claim(silent_seer, Seer);
        position.add_claim(medium, Medium);
        position.add_report(accusing_seer, Verdict { about: executed, species: Species::Werewolf });
        position.add_report(medium, Verdict { about: executed, species });
        position.reputations()
    };

    let confirmed = after_medium_reports(Species::Werewolf);
    assert_eq!(confirmed.trusted, Seats::only(accusing_seer).with(medium));
    assert_eq!(confirmed.doubted, Seats::only(silent_seer));
    assert_eq!(confirmed.condemned, Seats::NONE);

    let denied = after_medium_reports(Species::Human);
    assert_eq!(denied.trusted, Seats::only(silent_seer).with(medium));
    assert_eq!(denied.doubted, Seats::NONE);
    assert_eq!(denied.condemned, Seats::only(accusing_seer));
}
