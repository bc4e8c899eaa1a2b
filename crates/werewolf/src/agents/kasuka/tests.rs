//! The moves that section 2 of kasuka's paper calls for.
//!
//! kasuka is in seat 1. [`TestGame::run_agent`] explains how the moves are written.

use turncoat_core::{Agent, Stream};

use super::{BluffRate, Kasuka, KasukaOptions};
use crate::Role::{self, Bodyguard, Medium, Possessed, Seer, Villager, Werewolf};
use crate::tests::driver::{TestGame, assert_includes};

const SEAT_2_CLAIMS_SEER: &str = "1 2 COMINGOUT Agent[02] SEER";
const SEAT_3_CLAIMS_SEER: &str = "1 3 COMINGOUT Agent[03] SEER";

/// What kasuka does if it is dealt a wolf.
#[derive(Clone, Copy, PartialEq)]
enum AsWolf {
    Hides,
    Bluffs,
}

/// Returns kasuka's moves up to the dawn of `last_day`. It hides if it is a wolf.
fn play(roles: &[Role], other_moves: &[&str], last_day: u32) -> Vec<String> {
    play_as(AsWolf::Hides, roles, other_moves, last_day)
}

/// Returns kasuka's moves up to the dawn of `last_day`. The later a seat is, the more kasuka
/// suspects it.
fn play_as(as_wolf: AsWolf, roles: &[Role], other_moves: &[&str], last_day: u32) -> Vec<String> {
    let wolf_chances: Vec<f32> = (0..roles.len()).map(|seat| seat as f32 / 20.0).collect();
    let twentieths = match as_wolf {
        AsWolf::Hides => 0,
        AsWolf::Bluffs => BluffRate::ALWAYS,
    };
    let mut kasuka = Kasuka::new(KasukaOptions::default());
    kasuka.bluff_rate = Some(BluffRate { twentieths });
    TestGame::new(roles).run_agent(&mut kasuka, &wolf_chances, other_moves, last_day)
}

/// The roles of the village of fifteen, with `own_role` moved to the first seat.
fn fifteen_with(own_role: Role) -> Vec<Role> {
    let mut roles = vec![Seer, Possessed, Medium, Bodyguard, Werewolf, Werewolf, Werewolf];
    roles.extend([Villager; 8]);
    let index = roles.iter().position(|&role| role == own_role).unwrap();
    roles[..=index].rotate_right(1);
    roles
}

#[test]
fn a_villager_accuses_a_claimants_black_and_blocks_the_power_play() {
    let other_moves = [
        SEAT_2_CLAIMS_SEER,
        SEAT_3_CLAIMS_SEER,
        "1 3 DIVINED Agent[04] WEREWOLF",
        "1 5 DIVINED Agent[02] WEREWOLF",
        "1 Vote 4",
        "1 Attack 2",
    ];
    let moves = play(&[Villager, Seer, Possessed, Villager, Werewolf], &other_moves, 3);
    assert_includes(
        &moves,
        &["1 VOTE 5", "1 VOTE 4", "1 ESTIMATE 4 WEREWOLF", "1 REQUEST(VOTE 4)", "1 Vote 4"],
    );
    assert_includes(
        &moves,
        &["2 COMINGOUT 1 WEREWOLF", "2 VOTE 5", "2 REQUEST(VOTE 5)", "2 Vote 5"],
    );
}

#[test]
fn with_three_claimants_a_villager_looks_among_them() {
    let other_moves = [SEAT_2_CLAIMS_SEER, SEAT_3_CLAIMS_SEER, "1 4 COMINGOUT Agent[04] SEER"];
    let moves = play(&[Villager, Seer, Possessed, Werewolf, Villager], &other_moves, 2);
    assert_includes(&moves, &["1 Vote 4"]);
}

#[test]
fn the_seer_calls_someone_else_black_after_a_white_and_then_poses_as_the_possessed() {
    let other_moves = [SEAT_2_CLAIMS_SEER, "1 Vote 4", "1 Attack 2"];
    let moves = play(&[Seer, Possessed, Werewolf, Villager, Villager], &other_moves, 3);
    assert_includes(
        &moves,
        &["0 Divine 5", "1 COMINGOUT 1 SEER", "1 DIVINED 4 WEREWOLF", "1 Vote 4", "1 Divine 3"],
    );
    assert_includes(
        &moves,
        &["2 COMINGOUT 1 POSSESSED", "2 VOTE 5", "2 REQUEST(3 VOTE 5)", "2 Vote 3"],
    );
}

#[test]
fn the_possessed_calls_the_most_innocent_a_wolf_and_then_calls_for_the_power_play() {
    let other_moves = [SEAT_3_CLAIMS_SEER, "1 Vote 2", "1 Attack 5"];
    let moves = play(&[Possessed, Villager, Seer, Werewolf, Villager], &other_moves, 3);
    assert_includes(&moves, &["1 COMINGOUT 1 SEER", "1 DIVINED 2 WEREWOLF"]);
    assert_includes(&moves, &["2 COMINGOUT 1 POSSESSED", "2 VOTE 3", "2 Vote 3"]);
}

#[test]
fn a_hiding_wolf_kills_a_lone_claimant_and_a_bluffing_one_spares_it() {
    let roles = [Werewolf, Villager, Possessed, Seer, Villager];
    let other_moves = [SEAT_3_CLAIMS_SEER, "1 Vote 5", "2 3 COMINGOUT Agent[03] POSSESSED"];
    assert_includes(&play_as(AsWolf::Hides, &roles, &other_moves, 2), &["1 VOTE 5", "1 Attack 3"]);
    assert_includes(
        &play_as(AsWolf::Bluffs, &roles, &other_moves, 3),
        &["1 COMINGOUT 1 SEER", "1 Attack 2", "2 COMINGOUT 1 WEREWOLF", "2 Vote 4"],
    );
}

/// How a game ends for kasuka.
#[derive(Clone, Copy, PartialEq)]
enum Outcome {
    Win,
    Loss,
}

/// Tells `kasuka` of one game with this outcome, and returns its bluff rate afterwards.
fn bluff_rate_after(kasuka: &mut Kasuka, roles: &[Role], as_wolf: AsWolf, outcome: Outcome) -> f64 {
    let test = TestGame::new(roles);
    kasuka.begin(test.view(0), &mut Stream::new(1));
    kasuka.memory.bluffs = as_wolf == AsWolf::Bluffs;
    kasuka.end(test.view(0), outcome == Outcome::Win);
    kasuka.bluff_rate.unwrap().chance()
}

/// In the paper, the rate starts at 0.5 and moves by 0.25 among five players. Among fifteen, it
/// starts at 0.2 and moves by 0.2.
#[test]
fn only_a_loss_as_wolf_moves_the_bluff_rate_and_only_until_the_set_ends() {
    let kasuka = &mut Kasuka::new(KasukaOptions::default());
    let dealt_wolf = [Werewolf, Villager, Possessed, Seer, Villager];
    let dealt_seer = [Seer, Villager, Possessed, Werewolf, Villager];
    for (roles, as_wolf, outcome, expected_rate) in [
        (dealt_wolf, AsWolf::Bluffs, Outcome::Win, 0.5),
        (dealt_seer, AsWolf::Hides, Outcome::Loss, 0.5),
        (dealt_wolf, AsWolf::Bluffs, Outcome::Loss, 0.25),
        (dealt_wolf, AsWolf::Bluffs, Outcome::Loss, 0.0),
        (dealt_wolf, AsWolf::Bluffs, Outcome::Loss, 0.0),
        (dealt_wolf, AsWolf::Hides, Outcome::Loss, 0.25),
    ] {
        assert_eq!(bluff_rate_after(kasuka, &roles, as_wolf, outcome), expected_rate);
    }

    kasuka.meet(&mut Stream::new(1));
    assert_eq!(
        bluff_rate_after(kasuka, &fifteen_with(Werewolf), AsWolf::Hides, Outcome::Loss),
        0.4
    );
}

#[test]
fn among_fifteen_it_names_three_suspects_heeds_a_black_and_drops_an_exposed_seer() {
    let other_moves =
        [SEAT_3_CLAIMS_SEER, "1 3 DIVINED Agent[09] WEREWOLF", "1 Vote 10", "1 Attack 9"];
    let moves = play(&fifteen_with(Villager), &other_moves, 3);
    assert_includes(
        &moves,
        &["1 ESTIMATE 15 WEREWOLF", "1 ESTIMATE 14 WEREWOLF", "1 ESTIMATE 13 WEREWOLF", "1 Vote 9"],
    );
    assert_includes(&moves, &["2 ESTIMATE 3 WEREWOLF", "2 Vote 3"]);
}

#[test]
fn the_bodyguard_guards_a_seer_before_a_medium_and_never_claims() {
    let other_moves = [
        "1 4 COMINGOUT Agent[04] MEDIUM",
        "1 Vote 10",
        "1 Attack 9",
        "2 5 COMINGOUT Agent[05] SEER",
        "2 Vote 11",
    ];
    let moves = play(&fifteen_with(Bodyguard), &other_moves, 3);
    assert_includes(&moves, &["1 Guard 4", "2 Guard 5"]);
    assert!(!moves.iter().any(|line| line.contains("COMINGOUT")));
}

#[test]
fn the_seer_and_the_medium_claim_at_once_and_tell_the_truth() {
    let seer_moves = play(&fifteen_with(Seer), &[], 2);
    assert_includes(&seer_moves, &["0 Divine 15", "1 COMINGOUT 1 SEER", "1 DIVINED 15 HUMAN"]);

    let medium_moves = play(&fifteen_with(Medium), &["1 Vote 5", "1 Attack 9"], 3);
    assert_includes(&medium_moves, &["1 COMINGOUT 1 MEDIUM", "2 IDENTIFIED 5 WEREWOLF"]);
}

#[test]
fn a_wolf_attacks_a_claimed_bodyguard_first_and_moves_on_when_guarded() {
    let other_moves = [
        SEAT_2_CLAIMS_SEER,
        "1 9 COMINGOUT Agent[09] BODYGUARD",
        "1 Vote 10",
        "1 Attack 9",
        "1 Guard 9",
        "2 Vote 11",
    ];
    let moves = play(&fifteen_with(Werewolf), &other_moves, 3);
    assert_includes(&moves, &["0 COMINGOUT 1 VILLAGER", "1 ATTACK 9", "1 Attack 9", "2 Attack 2"]);
}

#[test]
fn with_seven_left_the_possessed_joins_a_wolfs_call() {
    let roles = [Possessed, Werewolf, Werewolf, Seer, Villager, Villager, Villager];
    let moves = play(&roles, &["1 2 COMINGOUT Agent[02] WEREWOLF", "1 2 VOTE Agent[06]"], 2);
    assert_includes(&moves, &["1 COMINGOUT 1 SEER", "1 COMINGOUT 1 POSSESSED", "1 Vote 6"]);
}
