//! Each tactic's expected moves. Seats 1 to 3 are wolves, 4 the seer, 5 the medium and 6 the possessed.

use turncoat_core::{Seat, Seats};

use super::super::board::Board;
use super::agent;
use crate::Role::{self, *};
use crate::Species;
use crate::game::script::{Script, includes};

const CLAIMS: [&str; 3] = [
    "1 4 COMINGOUT Agent[04] SEER",
    "1 4 DIVINED Agent[07] HUMAN",
    "1 5 COMINGOUT Agent[05] MEDIUM",
];
const FALSE_SEER: [&str; 2] = ["1 6 COMINGOUT Agent[06] SEER", "1 6 DIVINED Agent[08] WEREWOLF"];
const FALSE_MEDIUM: [&str; 1] = ["1 6 COMINGOUT Agent[06] MEDIUM"];

fn village(first: Role) -> Script {
    let mut roles = [
        [Werewolf, Werewolf, Werewolf, Seer, Medium, Possessed].as_slice(),
        &[Villager; 8],
        &[Bodyguard],
    ]
    .concat();
    let at = roles.iter().position(|&role| role == first).unwrap();
    roles.swap(0, at);
    Script::new(&roles, 1, |_| ())
}

fn wolf(tactic: &str, more: &[&str]) -> Vec<String> {
    let plot = [&CLAIMS, more, &["1 Vote 14", "2 Vote 13"]].concat();
    village(Werewolf).act(agent("tactician", &format!("tactic={tactic}")).as_mut(), &[], &plot, 3)
}

#[track_caller]
fn includes_one(done: &[String], lines: [&str; 2]) {
    assert!(done.iter().any(|did| lines.contains(&did.as_str())), "{lines:?} {done:?}");
}

fn is_silent(done: &[String]) -> bool {
    !done.iter().any(|did| did.contains("COMINGOUT"))
}

#[test]
fn a_shield_claims_seer_clears_both_fellows_and_hunts_the_medium() {
    let done = wolf("shield", &[]);
    includes(&done, &["1 COMINGOUT 1 SEER", "1 Vote 4", "1 Attack 5"]);
    includes_one(&done, ["1 DIVINED 2 HUMAN", "2 DIVINED 2 HUMAN"]);
    includes_one(&done, ["1 DIVINED 3 HUMAN", "2 DIVINED 3 HUMAN"]);
}

#[test]
fn a_sell_out_names_a_fellow_votes_for_it_and_keeps_the_medium_to_confirm_it() {
    let done = wolf("sell-out", &[]);
    let sold = if done[1].contains('2') { 2 } else { 3 };
    includes(
        &done,
        &[
            "1 COMINGOUT 1 SEER",
            &format!("1 DIVINED {sold} WEREWOLF"),
            &format!("1 Vote {sold}"),
            "1 Attack 6",
        ],
    );
}

#[test]
fn a_backer_leaves_the_seers_alone_and_as_medium_confirms_the_possessed() {
    let done = wolf("back-possessed", &[&FALSE_SEER[..], &["1 Vote 8"]].concat());
    includes(&done, &["1 COMINGOUT 1 MEDIUM", "1 Vote 8", "1 Attack 7", "2 IDENTIFIED 8 WEREWOLF"]);
    assert!(is_silent(&wolf("back-possessed", &[])));
}

#[test]
fn a_fake_medium_votes_for_the_true_one_attacks_the_seer_and_whitens_a_dead_fellow() {
    let done = wolf("fake-medium", &["1 Vote 2"]);
    includes(&done, &["1 COMINGOUT 1 MEDIUM", "1 Vote 5", "1 Attack 4", "2 IDENTIFIED 2 HUMAN"]);
}

#[test]
fn a_hider_says_nothing_votes_for_a_grey_and_attacks_the_seer_even_after_a_guard() {
    let done = wolf("hide", &["1 Guard 4"]);
    includes(&done, &["1 Attack 4", "2 Attack 4"]);
    let voted: u8 = done[0].strip_prefix("1 Vote ").unwrap().parse().unwrap();
    assert!(is_silent(&done) && voted > 5 && voted != 7, "{done:?}");
}

#[test]
fn a_roller_blackens_and_votes_for_the_mediums_and_gives_up_on_a_guarded_seer() {
    let done = wolf("roll-mediums", &[&FALSE_MEDIUM[..], &["1 Guard 4"]].concat());
    includes(&done, &["1 COMINGOUT 1 SEER", "1 Attack 4", "2 Attack 7"]);
    includes_one(&done, ["1 DIVINED 5 WEREWOLF", "1 DIVINED 6 WEREWOLF"]);
    includes_one(&done, ["1 Vote 5", "1 Vote 6"]);
}

#[test]
fn no_wolf_claims_a_role_that_a_fellow_has() {
    assert!(is_silent(&wolf("shield", &["1 3 COMINGOUT Agent[03] SEER"])));
}

#[test]
fn the_possessed_claims_what_it_is_told_to() {
    let acts = |claim: &str| {
        village(Possessed).act(
            agent("tactician", &format!("claim={claim}")).as_mut(),
            &[],
            &["1 Vote 14", "1 Attack 13"],
            3,
        )
    };
    assert!(acts("seer")[0] == "1 COMINGOUT 1 SEER" && acts("seer")[1].starts_with("1 DIVINED"));
    assert!(
        acts("medium")[0] == "1 COMINGOUT 1 MEDIUM"
            && acts("medium").iter().any(|did| did.starts_with("2 IDENTIFIED 14"))
    );
    assert!(is_silent(&acts("nothing")));
}

#[test]
fn the_village_trusts_the_seer_whom_the_medium_confirms_and_catches_the_one_it_denies() {
    let (a, b, medium, dead) = (Seat(0), Seat(1), Seat(2), Seat(3));
    for (species, trusted, doubted, condemned) in
        [(Species::Werewolf, a, Some(b), None), (Species::Human, b, None, Some(a))]
    {
        let mut board = Board::default();
        (board.wolves, board.alive) = (3, Seats::all(15).without(dead));
        [(a, Seer), (b, Seer), (medium, Medium)]
            .into_iter()
            .for_each(|(by, role)| board.claim(by, role));
        board.report(a, (dead, Species::Werewolf));
        board.report(medium, (dead, species));
        let standing = board.standing();
        assert_eq!(
            (standing.trusted, standing.doubted.first(), standing.condemned.first()),
            (Seats::only(trusted).with(medium), doubted, condemned)
        );
    }
}
