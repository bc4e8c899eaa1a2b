//! What each tactic has a wolf report, vote for and attack.

use turncoat_core::{Seat, Seats, Stream};

use super::Tactic::{self, *};
use super::board::{Board, Standing};
use super::humans::undivined;
use crate::{Role, Species};

/// What the wolves know beyond the board.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Pack {
    pub wolves: Seats,
    /// Whom they attacked last night in vain.
    pub guarded: Seats,
}

impl Pack {
    /// Human claimants who have given a false result.
    pub fn possessed(self, board: &Board) -> Seats {
        (board.all_claimants() - self.wolves)
            .such_that(|by| !board.lies(by, self.wolves).is_empty())
    }

    /// The living humans, less the possessed while there are others.
    pub fn foes(self, board: &Board) -> Seats {
        let humans = board.alive - self.wolves;
        (humans - self.possessed(board)).or(humans)
    }

    /// The turn of day 1 on which a wolf may claim: after the humans, and one wolf at a time, from the
    /// last seat. The first seat, which an experiment studies, has then heard everyone.
    pub fn turn_of(self, wolf: Seat) -> u8 {
        1 + self.wolves.filter(|&other| other > wolf).count() as u8
    }

    /// The next of `pool` round the table from the last wolf: wolves who want the same agree without a word.
    pub fn single_out(self, pool: Seats) -> Option<Seat> {
        (pool - Seats::all(self.wolves.last().map_or(0, Seat::index))).or(pool).first()
    }
}

impl Tactic {
    /// Today's result from a wolf who claims `role`.
    pub(super) fn invent(
        self,
        board: &Board,
        pack: Pack,
        me: Seat,
        role: Role,
        stream: &mut Stream,
    ) -> Option<(Seat, Species)> {
        let room = board.blacks(me).len() < board.wolves.into();
        let verdict = |about: Seat, black: bool| {
            (about, if black && room { Species::Werewolf } else { Species::Human })
        };
        if role == Role::Medium {
            let about = board.executed?;
            let (blacks, whites) =
                board.verdicts(pack.possessed(board).or(board.seers - pack.wolves));
            let truth = pack.wolves.contains(about);
            return Some(verdict(
                about,
                match self {
                    BackPossessed => blacks.contains(about) || truth && !whites.contains(about),
                    Shield | SellOut => board.verdicts(board.seers & pack.wolves).0.contains(about),
                    FakeMedium | Hide | RollMediums => false,
                },
            ));
        }
        let fresh = board.alive.without(me) - board.named(me);
        let (fellows, mediums) = (fresh & pack.wolves, fresh & board.mediums & pack.foes(board));
        // With no medium left to deny it, a black costs nothing.
        let unchecked = (board.alive & board.mediums & pack.foes(board)).is_empty();
        let anyone = undivined(board, me, board.alive);
        let (pool, black) = match self {
            SellOut if board.blacks(me).is_empty() && !fellows.is_empty() => {
                ((fellows - board.mediums).or(fellows), true)
            }
            Shield if !fellows.is_empty() => (fellows, false),
            RollMediums if !mediums.is_empty() => (mediums, true),
            Shield | SellOut if unchecked && !(anyone - pack.wolves).is_empty() => {
                (anyone - pack.wolves, true)
            }
            _ => (anyone, false),
        };
        stream.pick(pool).map(|about| verdict(about, black))
    }

    /// Whom a wolf would vote for.
    #[inline]
    pub(super) fn scapegoats(
        self,
        board: &Board,
        standing: &Standing,
        pack: Pack,
        me: Seat,
    ) -> Seats {
        let (foes, others) = (pack.foes(board), board.alive.without(me));
        let poses = |claimants: Seats| !(claimants & pack.wolves & board.alive).is_empty();
        let framed = standing.condemned & foes;
        let first = match self {
            Shield if poses(board.seers) => framed.or(board.seers & foes),
            SellOut => (board.verdicts(board.seers & pack.wolves).0 & others)
                .or(framed)
                .or(standing.doubted & board.seers & foes),
            BackPossessed if !pack.possessed(board).is_empty() => framed.or(board.seers & foes),
            FakeMedium if poses(board.mediums) => board.mediums & foes,
            RollMediums => (board.mediums & foes).or(board.mediums & others),
            _ => framed,
        };
        first.or(framed).or(standing.greys & foes).or(foes)
    }

    /// Whom a wolf would attack.
    pub(super) fn prey(self, board: &Board, standing: &Standing, pack: Pack) -> Seats {
        let foes = pack.foes(board);
        let (seers, mediums, plain) =
            (board.seers & foes, board.mediums & foes, foes - board.all_claimants());
        // Killing one that a wolf has called black would expose that wolf.
        let plain = plain - board.verdicts(pack.wolves & board.alive).0;
        let first = match self {
            Shield => mediums,
            SellOut => standing.greys & plain,
            BackPossessed => Seats::NONE,
            FakeMedium => seers,
            Hide => seers.or(mediums),
            RollMediums => seers - pack.guarded,
        };
        first.or(plain - standing.greys - standing.condemned).or(plain).or(foes)
    }
}
