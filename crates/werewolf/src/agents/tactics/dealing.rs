//! Dealing the humans' roles afresh, from no more than a wolf has seen.

use turncoat_core::{Seats, Stream};

use super::board::Board;
use super::wolves::Pack;
use crate::{Cast, Role};

/// Who has each human role but the villager's.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Gifts {
    pub seers: Seats,
    pub mediums: Seats,
    pub guards: Seats,
    pub possessed: Seats,
}

/// What a wolf can tell of the humans.
#[derive(Clone, Copy)]
pub(super) struct Dealer {
    cast: Cast,
    humans: Seats,
    /// Claimants with no false result, and those with one.
    seers: Seats,
    mediums: Seats,
    liars: Seats,
    /// Who could have made every guard that saved a life.
    guards: Seats,
}

impl Dealer {
    pub fn new(cast: Cast, board: &Board, pack: Pack, guards: Seats) -> Self {
        let (humans, liars) = (Seats::all(cast.seats()) - pack.wolves, pack.possessed(board));
        // With several bodyguards, no one of them need have made every save.
        let guards = if cast.count(Role::Bodyguard) > 1 { humans } else { guards };
        Self {
            cast,
            humans,
            seers: (board.seers & humans) - liars,
            mediums: (board.mediums & humans) - liars,
            liars,
            guards,
        }
    }

    /// The seer and the medium are truthful claimants if there are any, and a claimant left over is
    /// the possessed.
    pub fn deal(&self, stream: &mut Stream) -> Gifts {
        let (mut free, claimants) = (self.humans, self.seers | self.mediums | self.liars);
        let mut give = |role: Role, likely: Seats, next: Seats| {
            let mut given = Seats::NONE;
            for _ in 0..self.cast.count(role) {
                given = stream
                    .pick((likely & free).or(next & free).or(free))
                    .map_or(given, |seat| given.with(seat));
                free = free - given;
            }
            given
        };
        let plain = self.humans - claimants;
        let guards = give(Role::Bodyguard, plain & self.guards, self.guards);
        let seers = give(Role::Seer, self.seers, plain);
        let mediums = give(Role::Medium, self.mediums, plain);
        Gifts { guards, seers, mediums, possessed: give(Role::Possessed, self.liars, claimants) }
    }
}
