//! For each tactic that the fellows seem to follow, the one that it would cost most to have missed.

use std::rc::Rc;

use turncoat_core::rehearsal::Lessons;
use turncoat_core::search::World;
use turncoat_core::{Role as _, Seat, Seats, Stream, pulse};

use super::Tactic::{self, *};
use super::Tactics;
use super::board::Board;
use super::dealing::Gifts;
use super::humans::CLAIMS;
use super::playout::{Playout, Stage};
use super::wolves::Pack;
use crate::{Role, Rules};

/// The paper's Table 4, which its authors picked from experience.
pub(super) const PAPER: [Tactic; 6] =
    [FakeMedium, FakeMedium, RollMediums, SellOut, Shield, FakeMedium];

/// Playouts for each pair of tactics.
const PLAYOUTS: u64 = 3000;

/// The first morning of a fresh deal, in which the first seat is a wolf and the possessed makes `claim`.
pub(super) fn opening<'a>(
    rules: &'a Rules,
    [mine, theirs]: [Tactic; 2],
    claim: Option<Role>,
    stream: &mut Stream,
) -> Playout<'a> {
    let (me, seats) = (Seat::SUBJECT, Seats::all(rules.cast.seats()));
    let mut free = seats.without(me);
    let [_, seers, mediums, guards, possessed, fellows] = std::array::from_fn(|at| {
        let dealt = stream.sample(free, rules.cast.count(Role::ALL[at]));
        free = free - dealt;
        dealt
    });
    let wolves = fellows.with(me);
    let mut board = Board::default();
    (board.day, board.wolves, board.alive) = (1, wolves.len() as u8, seats);
    possessed.for_each(|by| claim.into_iter().for_each(|role| board.claim(by, role)));
    Playout {
        rules,
        at_random: false,
        board,
        pack: Pack { wolves, guarded: Seats::NONE },
        gifts: Gifts { seers, mediums, guards, possessed },
        tactics: std::array::from_fn(|at| if at == me.index() { mine } else { theirs }),
        me,
        stage: Stage::Talk,
        spoken: Seats::NONE,
        to_claim: wolves,
        overnight: seats,
    }
}

/// The table as `werewolf-clash` measures it, from seeded playouts under these rules. Missing a tactic
/// costs what playing along with it would have won, less what the mistaken one does.
pub(super) fn measured(rules: &Rules) -> Rc<[Tactic; 6]> {
    thread_local!(static LESSONS: Lessons<Rules, [Tactic; 6]> = const { Lessons::none() });
    let wins = |pair: [Tactic; 2]| -> i32 {
        pulse::beat();
        let play = |key: u64| {
            let stream = &mut Stream::new(key);
            let mut playout = opening(rules, pair, CLAIMS[key as usize % CLAIMS.len()], stream);
            playout.finish(stream);
            playout.reward(0) as i32
        };
        (0..PLAYOUTS).map(play).sum()
    };
    let learn = || {
        let matched = Tactic::ALL.map(|theirs| wins([theirs; 2]));
        Tactic::ALL.map(|mine| {
            let others = Tactics::ALL.filter(|&theirs| theirs != mine);
            others
                .max_by_key(|&theirs| matched[theirs as usize] - wins([mine, theirs]))
                .unwrap_or(mine)
        })
    };
    LESSONS.with(|lessons| lessons.get(rules, learn))
}
