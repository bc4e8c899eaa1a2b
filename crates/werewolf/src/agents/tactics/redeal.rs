//! Dealing the humans' roles afresh for a playout, from no more than one wolf has seen.

use turncoat_core::{Seats, Stream};

use super::position::Position;
use super::wolves::Pack;
use crate::{Role, RoleCounts};

/// Who has each human role. Every other human is a villager.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct HumanRoles {
    /// The true seers.
    pub seers: Seats,
    /// The true mediums.
    pub mediums: Seats,
    /// The bodyguards.
    pub bodyguards: Seats,
    /// The possessed.
    pub possessed: Seats,
}

/// What a wolf can tell about the humans' roles, from which it can deal them at random.
#[derive(Clone, Copy)]
pub(super) struct Redealer {
    /// How many of each role there are.
    counts: RoleCounts,
    /// Every human, living or dead.
    humans: Seats,
    /// The humans who claim to be the seer, and have made no false report.
    truthful_seers: Seats,
    /// The humans who claim to be the medium, and have made no false report.
    truthful_mediums: Seats,
    /// The human claimants who have made a false report.
    liars: Seats,
    /// The players who could be a bodyguard.
    possible_bodyguards: Seats,
}

impl Redealer {
    /// Reads the claims and reports. `possible_savers` are the players who could have made every
    /// guard that has saved a life.
    pub fn new(
        counts: RoleCounts,
        position: &Position,
        pack: Pack,
        possible_savers: Seats,
    ) -> Self {
        let humans = Seats::all(counts.seats()) - pack.wolves;
        let liars = pack.possessed(position);
        // With several bodyguards, no one of them need have made every save.
        let has_several_bodyguards = counts.count(Role::Bodyguard) > 1;
        Self {
            counts,
            humans,
            truthful_seers: (position.seers & humans) - liars,
            truthful_mediums: (position.mediums & humans) - liars,
            liars,
            possible_bodyguards: if has_several_bodyguards { humans } else { possible_savers },
        }
    }

    /// Deals the roles. The seer and the medium are truthful claimants if there are any, and the
    /// possessed is a liar, or else a claimant who is left over.
    pub fn deal(&self, stream: &mut Stream) -> HumanRoles {
        let claimants = self.truthful_seers | self.truthful_mediums | self.liars;
        let non_claimants = self.humans - claimants;

        let mut undealt = self.humans;
        let mut deal_role = |role: Role, first_choice: Seats, second_choice: Seats| {
            let mut holders = Seats::NONE;
            for _ in 0..self.counts.count(role) {
                let candidates = (first_choice & undealt).or(second_choice & undealt).or(undealt);
                if let Some(seat) = stream.pick(candidates) {
                    holders = holders.with(seat);
                    undealt = undealt.without(seat);
                }
            }
            holders
        };
        let quiet_bodyguards = non_claimants & self.possible_bodyguards;
        let bodyguards = deal_role(Role::Bodyguard, quiet_bodyguards, self.possible_bodyguards);
        let seers = deal_role(Role::Seer, self.truthful_seers, non_claimants);
        let mediums = deal_role(Role::Medium, self.truthful_mediums, non_claimants);
        let possessed = deal_role(Role::Possessed, self.liars, claimants);
        HumanRoles { seers, mediums, bodyguards, possessed }
    }
}
