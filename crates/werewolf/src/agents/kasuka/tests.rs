//! The moves that the paper calls for.

use turncoat_core::{Agent, Game, Seat, Stream};

use super::Kasuka;
use crate::Role::{self, *};
use crate::game::script::{Script, includes};

const SEER_2: &str = "1 2 COMINGOUT Agent[02] SEER";
const SEER_3: &str = "1 3 COMINGOUT Agent[03] SEER";

/// The later a seat, the likelier a wolf it seems. It bluffs as a wolf always or never.
fn play(roles: &[Role], bluffs: bool, plot: &[&str], day: u32) -> Vec<String> {
    let odds: Vec<f32> = (0..roles.len()).map(|seat| seat as f32 / 20.0).collect();
    let mut kasuka = Kasuka { bluff_rate: Some(20 * i8::from(bluffs)), ..Kasuka::default() };
    Script::new(roles, 1, |_| ()).act(&mut kasuka, &odds, plot, day)
}

fn fifteen(first: Role) -> Vec<Role> {
    let mut roles =
        [&[Seer, Possessed, Medium, Bodyguard, Werewolf, Werewolf, Werewolf][..], &[Villager; 8]]
            .concat();
    let own = roles.iter().position(|&role| role == first).unwrap();
    roles.remove(own);
    [vec![first], roles].concat()
}

#[test]
fn a_villager_pushes_a_claimants_black_and_blocks_the_power_play() {
    let plot = [
        SEER_2,
        SEER_3,
        "1 3 DIVINED Agent[04] WEREWOLF",
        "1 5 DIVINED Agent[02] WEREWOLF",
        "1 Vote 4",
        "1 Attack 2",
    ];
    let done = play(&[Villager, Seer, Possessed, Villager, Werewolf], false, &plot, 3);
    includes(
        &done,
        &["1 VOTE 5", "1 VOTE 4", "1 ESTIMATE 4 WEREWOLF", "1 REQUEST(VOTE 4)", "1 Vote 4"],
    );
    includes(&done, &["2 COMINGOUT 1 WEREWOLF", "2 VOTE 5", "2 REQUEST(VOTE 5)", "2 Vote 5"]);
}

#[test]
fn with_three_claimants_a_villager_looks_among_them() {
    let plot = [SEER_2, SEER_3, "1 4 COMINGOUT Agent[04] SEER"];
    includes(
        &play(&[Villager, Seer, Possessed, Werewolf, Villager], false, &plot, 2),
        &["1 Vote 4"],
    );
}

#[test]
fn the_seer_calls_someone_else_black_after_a_white_and_then_poses_as_the_possessed() {
    let done = play(
        &[Seer, Possessed, Werewolf, Villager, Villager],
        false,
        &[SEER_2, "1 Vote 4", "1 Attack 2"],
        3,
    );
    includes(
        &done,
        &["0 Divine 5", "1 COMINGOUT 1 SEER", "1 DIVINED 4 WEREWOLF", "1 Vote 4", "1 Divine 3"],
    );
    includes(&done, &["2 COMINGOUT 1 POSSESSED", "2 VOTE 5", "2 REQUEST(3 VOTE 5)", "2 Vote 3"]);
}

#[test]
fn the_possessed_blackens_the_most_innocent_and_then_calls_for_the_power_play() {
    let done = play(
        &[Possessed, Villager, Seer, Werewolf, Villager],
        false,
        &[SEER_3, "1 Vote 2", "1 Attack 5"],
        3,
    );
    includes(
        &done,
        &[
            "1 COMINGOUT 1 SEER",
            "1 DIVINED 2 WEREWOLF",
            "2 COMINGOUT 1 POSSESSED",
            "2 VOTE 3",
            "2 Vote 3",
        ],
    );
}

#[test]
fn a_hidden_wolf_kills_a_lone_claimant_and_a_bluffing_one_spares_it() {
    let (roles, plot) = (
        [Werewolf, Villager, Possessed, Seer, Villager],
        [SEER_3, "1 Vote 5", "2 3 COMINGOUT Agent[03] POSSESSED"],
    );
    includes(&play(&roles, false, &plot, 2), &["1 VOTE 5", "1 Attack 3"]);
    includes(
        &play(&roles, true, &plot, 3),
        &["1 COMINGOUT 1 SEER", "1 Attack 2", "2 COMINGOUT 1 WEREWOLF", "2 Vote 4"],
    );
}

#[test]
fn only_a_loss_as_wolf_moves_the_bluff_rate_and_only_until_the_set_ends() {
    let (mut kasuka, mut stream) = (Kasuka { adapts: true, ..Kasuka::default() }, Stream::new(1));
    let mut after = |kasuka: &mut Kasuka, roles: &[Role], bluffs: bool, won: bool| {
        let game = Script::new(roles, 1, |_| ()).game;
        kasuka.begin(game.view(Seat(0)), &mut stream);
        kasuka.game.bluffs = bluffs;
        kasuka.end(game.view(Seat(0)), won);
        f64::from(kasuka.bluff_rate.unwrap()) / 20.0
    };
    let (wolf, seer) = (
        [Werewolf, Villager, Possessed, Seer, Villager],
        [Seer, Villager, Possessed, Werewolf, Villager],
    );
    let games = [
        (wolf, true, true),
        (seer, false, false),
        (wolf, true, false),
        (wolf, true, false),
        (wolf, true, false),
        (wolf, false, false),
    ];
    assert_eq!(
        games.map(|(roles, bluffs, won)| after(&mut kasuka, &roles, bluffs, won)),
        [0.5, 0.5, 0.25, 0.0, 0.0, 0.25]
    );
    kasuka.meet(&mut Stream::new(1));
    assert_eq!(after(&mut kasuka, &fifteen(Werewolf), false, false), 0.4);
}

#[test]
fn among_fifteen_it_names_three_suspects_heeds_a_black_and_drops_an_exposed_seer() {
    let plot = [SEER_3, "1 3 DIVINED Agent[09] WEREWOLF", "1 Vote 10", "1 Attack 9"];
    let done = play(&fifteen(Villager), false, &plot, 3);
    includes(
        &done,
        &[
            "1 ESTIMATE 15 WEREWOLF",
            "1 ESTIMATE 14 WEREWOLF",
            "1 ESTIMATE 13 WEREWOLF",
            "1 Vote 9",
            "2 ESTIMATE 3 WEREWOLF",
            "2 Vote 3",
        ],
    );
}

#[test]
fn the_bodyguard_guards_a_seer_before_a_medium_and_never_claims() {
    let medium = "1 4 COMINGOUT Agent[04] MEDIUM";
    let done = play(
        &fifteen(Bodyguard),
        false,
        &[medium, "1 Vote 10", "1 Attack 9", "2 5 COMINGOUT Agent[05] SEER", "2 Vote 11"],
        3,
    );
    includes(&done, &["1 Guard 4", "2 Guard 5"]);
    assert!(!done.iter().any(|line| line.contains("COMINGOUT")));
}

#[test]
fn the_seer_and_the_medium_claim_at_once_and_tell_the_truth() {
    includes(
        &play(&fifteen(Seer), false, &[], 2),
        &["0 Divine 15", "1 COMINGOUT 1 SEER", "1 DIVINED 15 HUMAN"],
    );
    includes(
        &play(&fifteen(Medium), false, &["1 Vote 5", "1 Attack 9"], 3),
        &["1 COMINGOUT 1 MEDIUM", "2 IDENTIFIED 5 WEREWOLF"],
    );
}

#[test]
fn a_wolf_attacks_a_claimed_bodyguard_first_and_moves_on_when_guarded() {
    let plot = [
        SEER_2,
        "1 9 COMINGOUT Agent[09] BODYGUARD",
        "1 Vote 10",
        "1 Attack 9",
        "1 Guard 9",
        "2 Vote 11",
    ];
    includes(
        &play(&fifteen(Werewolf), false, &plot, 3),
        &["0 COMINGOUT 1 VILLAGER", "1 ATTACK 9", "1 Attack 9", "2 Attack 2"],
    );
}

#[test]
fn with_seven_left_the_possessed_joins_a_wolfs_call() {
    let roles = [Possessed, Werewolf, Werewolf, Seer, Villager, Villager, Villager];
    let done = play(&roles, false, &["1 2 COMINGOUT Agent[02] WEREWOLF", "1 2 VOTE Agent[06]"], 2);
    includes(&done, &["1 COMINGOUT 1 SEER", "1 COMINGOUT 1 POSSESSED", "1 Vote 6"]);
}
