//! The claims table, the estimate and the searcher.

use turncoat_core::setting::Scope;
use turncoat_core::{Seat, Seats};

use super::super::board::Board;
use super::super::estimate::Reader;
use super::super::tactic::Claims;
use super::super::{Tactic, Tactics, costliest};
use super::{agent, settings};
use crate::Role::{self, *};
use crate::Species;
use crate::game::script::Script;

const PACK: Seats = Seats::all(3);

fn board(claims: &[(u8, Role)], reports: &[(u8, u8, Species)]) -> Board {
    let mut board = Board::default();
    claims.iter().for_each(|&(by, role)| board.claim(Seat(by), role));
    reports.iter().for_each(|&(by, about, species)| board.report(Seat(by), (Seat(about), species)));
    board
}

fn chances(board: &Board, pairs: &str) -> [f64; 6] {
    Reader::new(&Scope::new(&settings(pairs))).estimate(board, PACK, PACK.without(Seat(0))).0
}

#[test]
fn the_worked_case() {
    let board = board(&[(1, Seer)], &[]);
    let estimate = Reader::new(&Scope::new(&settings(""))).estimate(&board, PACK, PACK);
    for (ours, theirs) in estimate
        .0
        .into_iter()
        .zip([0.211_159, 0.211_159, 0.144_420, 0.144_420, 0.077_681, 0.211_159])
    {
        assert!((ours - theirs).abs() < 1e-6);
    }
    let likeliest = estimate.likeliest(Tactics::ALL);
    let missed = costliest::PAPER[likeliest as usize];
    assert_eq!((likeliest, missed), (Tactic::Shield, Tactic::FakeMedium));
    let doubt = estimate.chance(missed);
    assert!((0.6 * (1.0 - doubt) + 0.3 * doubt - 0.556_674).abs() < 1e-6);
    let e = std::f64::consts::E;
    assert!((chances(&board, "chances=softmax")[0] - e / (3.0 * e + 2.0 + 1.0 / e)).abs() < 1e-12);
    assert_eq!(
        chances(&board, "masks=true").map(|chance| chance > 0.0),
        [true, true, false, false, true, false]
    );
}

#[test]
fn each_of_the_seven_events_moves_the_logits_as_the_paper_has_it() {
    let (seers, mediums) = ([(3, Seer), (4, Seer)], [(3, Medium), (4, Medium)]);
    let (black, white) = (Species::Werewolf, Species::Human);
    for (board, logits) in [
        (board(&[(0, Seer), (3, Seer)], &[(3, 1, black)]), [0; 6]),
        (board(&[(1, Seer)], &[]), [1, 1, 0, 0, -1, 1]),
        (board(&[(2, Medium)], &[]), [0, 0, 1, 1, -1, 0]),
        (board(&seers, &[]), [0, 0, 1, 1, 1, -1]),
        (board(&mediums, &[]), [1, 1, -1, -1, 0, 1]),
        (board(&seers, &[(3, 1, black)]), [-1, -1, 2, 2, 2, -1]),
        (board(&seers, &[(3, 1, white), (3, 9, black)]), [0, 0, -1, 3, 3, -1]),
        (board(&mediums, &[(4, 9, black)]), [2, 2, -1, -1, 0, 2]),
    ] {
        assert_eq!(
            chances(&board, "chances=raw")
                .map(|chance| (chance / (1.0 - chance)).ln().round() as i32),
            logits
        );
    }
}

#[test]
fn the_claims_table_closes_tactics() {
    let humans = [(3, Seer), (4, Medium)];
    for (claims, fitting, open) in [
        (&[][..], &[5][..], &[1, 2, 4, 5][..]),
        (&[(5, Seer)], &[3, 5], &[1, 2, 3, 4, 5]),
        (&[(5, Medium), (1, Seer)], &[1, 2, 5, 6], &[1, 2, 4, 5, 6]),
        (&[(1, Medium)], &[4], &[1, 4]),
        (&[(5, Seer), (1, Seer), (2, Medium)], &[1, 3, 4], &[1, 3, 4]),
    ] {
        let claims = Claims::of(&board(&[&humans, claims].concat(), &[]), PACK);
        assert_eq!(
            (claims.fitting(), claims.open()),
            (Tactics::numbered(fitting), Tactics::numbered(open))
        );
    }
}

/// The humans' roles differ in every seat, and they say and do the same.
#[test]
fn the_search_can_not_tell_apart_worlds_that_look_alike_to_the_wolf() {
    let plot = [
        "1 4 COMINGOUT Agent[04] SEER",
        "1 5 COMINGOUT Agent[05] MEDIUM",
        "1 6 COMINGOUT Agent[06] SEER",
        "1 3 COMINGOUT Agent[03] MEDIUM",
        "1 Vote 14",
        "2 Vote 13",
        "3 Vote 12",
    ];
    let moves = |turned: usize| {
        let mut humans = [[Seer, Medium, Possessed, Bodyguard].as_slice(), &[Villager; 8]].concat();
        humans.rotate_right(turned);
        Script::new(&[&[Werewolf; 3], &humans[..]].concat(), 1, |_| ()).act(
            agent("searcher", "playouts=300").as_mut(),
            &[],
            &plot,
            4,
        )
    };
    assert!(moves(0).len() >= 6);
    (1..12).for_each(|turned| assert_eq!(moves(turned), moves(0)));
}
