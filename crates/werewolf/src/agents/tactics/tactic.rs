//! The six tactics, what each claims, and the paper's table of which fit the claims made.

use turncoat_core::setting::Choice;

use super::board::Board;
use crate::Role;
use turncoat_core::Seats;

/// In the paper's order, which counts from 1.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Tactic {
    /// A false seer clears its fellows.
    Shield,
    /// A false seer names a fellow, for the medium to confirm.
    SellOut,
    /// The possessed is left to win trust as a false seer.
    BackPossessed,
    /// A false medium, and the seer is attacked.
    FakeMedium,
    /// No claim, and the seer is attacked.
    #[default]
    Hide,
    /// Every medium claimant is to be executed.
    RollMediums,
}

use Tactic::*;

/// A set of tactics.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Tactics(u8);

impl Tactics {
    pub const ALL: Self = Self::numbered(&[1, 2, 3, 4, 5, 6]);

    pub const fn numbered(numbers: &[u8]) -> Self {
        match numbers {
            [] => Self(0),
            [first, rest @ ..] => Self(1 << (*first - 1) | Self::numbered(rest).0),
        }
    }

    pub fn contains(self, tactic: Tactic) -> bool {
        self.0 >> tactic as u8 & 1 == 1
    }
}

impl Iterator for Tactics {
    type Item = Tactic;

    fn next(&mut self) -> Option<Tactic> {
        let tactic = Tactic::ALL.get(self.0.trailing_zeros() as usize)?;
        self.0 &= self.0 - 1;
        Some(*tactic)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.0.count_ones() as usize, Some(self.0.count_ones() as usize))
    }
}

impl ExactSizeIterator for Tactics {}

impl FromIterator<Tactic> for Tactics {
    fn from_iter<I: IntoIterator<Item = Tactic>>(tactics: I) -> Self {
        Self(tactics.into_iter().fold(0, |bits, tactic| bits | 1 << tactic as u8))
    }
}

/// By the wolves' claims (none, seer, medium, both), and then the possessed's (none, medium, seer).
const FITTING: [[Tactics; 3]; 4] = {
    const fn row(none: &[u8], medium: &[u8], seer: &[u8]) -> [Tactics; 3] {
        [Tactics::numbered(none), Tactics::numbered(medium), Tactics::numbered(seer)]
    }
    [
        row(&[5], &[5, 6], &[3, 5]),
        row(&[1, 2, 5], &[1, 2, 5, 6], &[1, 2, 3, 5]),
        row(&[4], &[4, 6], &[3, 4]),
        row(&[1, 4], &[1, 4, 6], &[1, 3, 4]),
    ]
};

/// The claims on the table, as a wolf sees them.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Claims {
    pub wolf_seer: bool,
    pub wolf_medium: bool,
    /// The role that two humans claim, one of whom must be the possessed.
    pub possessed: Option<Role>,
}

impl Claims {
    pub fn of(board: &Board, pack: Seats) -> Self {
        let contested = [Role::Seer, Role::Medium]
            .into_iter()
            .find(|&role| (board.claimants(role) - pack).len() > 1);
        Self {
            wolf_seer: !(board.seers & pack).is_empty(),
            wolf_medium: !(board.mediums & pack).is_empty(),
            possessed: contested,
        }
    }

    /// The tactics that fit, once no wolf will claim any more.
    pub fn fitting(self) -> Tactics {
        let column = self.possessed.map_or(0, |role| 1 + usize::from(role == Role::Seer));
        FITTING[usize::from(self.wolf_seer) + 2 * usize::from(self.wolf_medium)][column]
    }

    /// Those open to a wolf that may yet claim: each must fit the claims that it would leave.
    pub fn open(self) -> Tactics {
        let after = |claim: Option<Role>| Self {
            wolf_seer: self.wolf_seer || claim == Some(Role::Seer),
            wolf_medium: self.wolf_medium || claim == Some(Role::Medium),
            ..self
        };
        Tactics::ALL
            .filter(|&tactic| after(tactic.claim(self)).fitting().contains(tactic))
            .collect()
    }

    /// As they stood before any wolf spoke.
    pub fn before_wolves(self) -> Self {
        Self { possessed: self.possessed, ..Self::default() }
    }
}

impl Tactic {
    pub const ALL: [Self; 6] = [Shield, SellOut, BackPossessed, FakeMedium, Hide, RollMediums];

    pub const CHOICES: [Choice; 6] = [
        Choice::new("shield", "1. Shield"),
        Choice::new("sell-out", "2. Sell out"),
        Choice::new("back-possessed", "3. Back the possessed"),
        Choice::new("fake-medium", "4. Fake medium"),
        Choice::new("hide", "5. Hide"),
        Choice::new("roll-mediums", "6. Roll the mediums"),
    ];

    pub fn choice(self) -> Choice {
        Self::CHOICES[self as usize]
    }

    /// The role that it has a wolf claim now. Two wolves never claim the same.
    pub(super) fn claim(self, claims: Claims) -> Option<Role> {
        let role = match self {
            Shield | SellOut => Role::Seer,
            BackPossessed if claims.possessed == Some(Role::Seer) => Role::Medium,
            FakeMedium => Role::Medium,
            RollMediums if claims.possessed == Some(Role::Medium) => Role::Seer,
            BackPossessed | Hide | RollMediums => return None,
        };
        let taken = if role == Role::Seer { claims.wolf_seer } else { claims.wolf_medium };
        (!taken).then_some(role)
    }

    /// A role that it needs more of than `dealt` gives.
    pub(super) fn lacks(self, dealt: impl Fn(Role) -> usize) -> Option<Role> {
        let needs: &[Role] = match self {
            Shield => &[Role::Seer, Role::Werewolf],
            SellOut => &[Role::Seer, Role::Medium, Role::Werewolf],
            BackPossessed | RollMediums => &[Role::Seer, Role::Medium, Role::Possessed],
            FakeMedium => &[Role::Medium],
            Hide => &[],
        };
        needs.iter().copied().find(|&role| dealt(role) <= usize::from(role == Role::Werewolf))
    }
}
