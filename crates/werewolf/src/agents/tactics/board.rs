//! The claims and results on the table, and what a village makes of them.

use turncoat_core::{Seat, Seats};

use crate::{Role, Species, Village};

/// All that is public and matters to a tactic.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Board {
    pub day: u8,
    /// How many wolves were dealt.
    pub wolves: u8,
    pub alive: Seats,
    pub killed: Seats,
    pub executed: Option<Seat>,
    /// The claimants, living or dead.
    pub seers: Seats,
    pub mediums: Seats,
    blacks: [Seats; Seat::MAX],
    whites: [Seats; Seat::MAX],
}

/// How the living stand with the village.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Standing {
    /// Caught lying, or called black by a trusted seer.
    pub condemned: Seats,
    /// Seers who are trusted less than a rival, and mediums who have one.
    pub doubted: Seats,
    /// Claimants who are neither.
    pub trusted: Seats,
    /// Those with no claim and no trusted result.
    pub greys: Seats,
}

impl Board {
    pub fn of(village: &Village) -> Self {
        let mut board = Self {
            day: village.day,
            wolves: village.rules.cast.count(Role::Werewolf) as u8,
            alive: village.alive,
            killed: village.killed,
            executed: village.executed,
            seers: village.minutes.claimants(Role::Seer),
            mediums: village.minutes.claimants(Role::Medium),
            ..Self::default()
        };
        for report in &village.minutes.reports {
            board.report(report.by, (report.about, report.species));
        }
        board
    }

    pub fn claimants(&self, role: Role) -> Seats {
        match role {
            Role::Seer => self.seers,
            Role::Medium => self.mediums,
            _ => Seats::NONE,
        }
    }

    pub fn all_claimants(&self) -> Seats {
        self.seers | self.mediums
    }

    pub fn claim_of(&self, seat: Seat) -> Option<Role> {
        [Role::Seer, Role::Medium].into_iter().find(|&role| self.claimants(role).contains(seat))
    }

    pub fn claim(&mut self, by: Seat, role: Role) {
        let claimants = if role == Role::Seer { &mut self.seers } else { &mut self.mediums };
        *claimants = claimants.with(by);
    }

    pub fn report(&mut self, by: Seat, (about, species): (Seat, Species)) {
        let named = if species == Species::Werewolf { &mut self.blacks } else { &mut self.whites };
        named[by.index()] = named[by.index()].with(about);
    }

    /// Whom `by` has called a wolf.
    pub fn blacks(&self, by: Seat) -> Seats {
        self.blacks[by.index()]
    }

    /// Whom `by` has reported on at all.
    pub fn named(&self, by: Seat) -> Seats {
        self.blacks[by.index()] | self.whites[by.index()]
    }

    /// Whom any of `by` has called a wolf, and whom human.
    pub fn verdicts(&self, by: Seats) -> (Seats, Seats) {
        by.fold((Seats::NONE, Seats::NONE), |(blacks, whites), by| {
            (blacks | self.blacks[by.index()], whites | self.whites[by.index()])
        })
    }

    /// Whom `by` has reported falsely, if `pack` are the wolves.
    pub fn lies(&self, by: Seat, pack: Seats) -> Seats {
        (self.blacks[by.index()] - pack) | (self.whites[by.index()] & pack)
    }

    /// A seer is caught by calling a night's victim a wolf, by naming too many, or by a result that
    /// every medium denies. It earns credit by each wolf that they all confirm, and by being killed.
    pub fn standing(&self) -> Standing {
        let too_many = |by: Seat| self.blacks(by).len() > self.wolves.into();
        let false_mediums = self.mediums.such_that(too_many);
        let mediums = self.mediums - false_mediums;
        let (blacks, whites) = self.verdicts(mediums);
        let (wolves, humans) = (blacks - whites, (whites - blacks) | self.killed);
        let caught = self.seers.such_that(|by| {
            too_many(by)
                || !((self.blacks(by) & humans) | (self.whites[by.index()] & wolves)).is_empty()
        });
        let believed = (self.seers - caught)
            .best_by(|by| (self.blacks(by) & wolves).len() + usize::from(self.killed.contains(by)));
        let (blacks, whites) = self.verdicts(believed);
        let condemned = (caught | false_mediums | (blacks - believed)) & self.alive;
        let rest = self.alive - condemned;
        let doubted = rest
            & ((self.seers - believed) | if mediums.len() > 1 { mediums } else { Seats::NONE });
        Standing {
            condemned,
            doubted,
            trusted: (rest & self.all_claimants()) - doubted,
            greys: rest - self.all_claimants() - whites,
        }
    }
}
