//! What each tactic has a wolf claim, and the paper's table of which tactics fit which claims.

use turncoat_core::Seats;

use super::position::Position;
use crate::Role;
use crate::tactic::{Tactic, TacticSet};

/// The claims that have been made, as a wolf sees them.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Claims {
    /// Whether a wolf claims to be the seer.
    wolf_claims_seer: bool,
    /// Whether a wolf claims to be the medium.
    wolf_claims_medium: bool,
    /// The role that two humans claim, so that one of them must be the possessed.
    possessed_claim: Option<Role>,
}

/// One row of the paper's table: the tactics that fit, for each claim of the possessed.
struct TableRow {
    /// The tactics that fit if the possessed claims nothing.
    no_claim: TacticSet,
    /// The tactics that fit if the possessed claims to be the medium.
    medium: TacticSet,
    /// The tactics that fit if the possessed claims to be the seer.
    seer: TacticSet,
}

const NO_WOLF_CLAIMS: TableRow = TableRow {
    no_claim: TacticSet::numbered(&[5]),
    medium: TacticSet::numbered(&[5, 6]),
    seer: TacticSet::numbered(&[3, 5]),
};

const A_WOLF_CLAIMS_SEER: TableRow = TableRow {
    no_claim: TacticSet::numbered(&[1, 2, 5]),
    medium: TacticSet::numbered(&[1, 2, 5, 6]),
    seer: TacticSet::numbered(&[1, 2, 3, 5]),
};

const A_WOLF_CLAIMS_MEDIUM: TableRow = TableRow {
    no_claim: TacticSet::numbered(&[4]),
    medium: TacticSet::numbered(&[4, 6]),
    seer: TacticSet::numbered(&[3, 4]),
};

const WOLVES_CLAIM_BOTH: TableRow = TableRow {
    no_claim: TacticSet::numbered(&[1, 4]),
    medium: TacticSet::numbered(&[1, 4, 6]),
    seer: TacticSet::numbered(&[1, 3, 4]),
};

impl Claims {
    /// Reads the claims in `position`, given the true `wolves`.
    pub fn of(position: &Position, wolves: Seats) -> Self {
        let possessed_claim = if (position.seers - wolves).len() > 1 {
            Some(Role::Seer)
        } else if (position.mediums - wolves).len() > 1 {
            Some(Role::Medium)
        } else {
            None
        };
        Self {
            wolf_claims_seer: !(position.seers & wolves).is_empty(),
            wolf_claims_medium: !(position.mediums & wolves).is_empty(),
            possessed_claim,
        }
    }

    /// The claims as they stood before any wolf spoke.
    pub fn before_wolves(self) -> Self {
        Self { possessed_claim: self.possessed_claim, ..Self::default() }
    }

    /// The role that a wolf who follows `tactic` would claim now. Two wolves never claim the same.
    pub fn next_claim(self, tactic: Tactic) -> Option<Role> {
        let role = match (tactic, self.possessed_claim) {
            (Tactic::Shield | Tactic::SellOut, _) => Role::Seer,
            (Tactic::BackPossessed, Some(Role::Seer)) => Role::Medium,
            (Tactic::FakeMedium, _) => Role::Medium,
            (Tactic::RollMediums, Some(Role::Medium)) => Role::Seer,
            (Tactic::BackPossessed | Tactic::Hide | Tactic::RollMediums, _) => return None,
        };
        let is_taken =
            if role == Role::Seer { self.wolf_claims_seer } else { self.wolf_claims_medium };
        if is_taken { None } else { Some(role) }
    }

    /// The tactics that fit these claims, once no wolf will make another.
    pub fn fitting_tactics(self) -> TacticSet {
        let row = match (self.wolf_claims_seer, self.wolf_claims_medium) {
            (false, false) => NO_WOLF_CLAIMS,
            (true, false) => A_WOLF_CLAIMS_SEER,
            (false, true) => A_WOLF_CLAIMS_MEDIUM,
            (true, true) => WOLVES_CLAIM_BOTH,
        };
        match self.possessed_claim {
            None => row.no_claim,
            Some(Role::Seer) => row.seer,
            Some(_) => row.medium,
        }
    }

    /// The tactics that are open to a wolf who may still claim. Each of them fits the claims as
    /// they would be after its own.
    pub fn open_tactics(self) -> TacticSet {
        let is_open =
            |&tactic: &Tactic| self.after_claim_of(tactic).fitting_tactics().contains(tactic);
        TacticSet::ALL.filter(is_open).collect()
    }

    /// The claims after one more wolf has made the claim that `tactic` calls for.
    fn after_claim_of(self, tactic: Tactic) -> Self {
        match self.next_claim(tactic) {
            None => self,
            Some(Role::Seer) => Self { wolf_claims_seer: true, ..self },
            Some(_) => Self { wolf_claims_medium: true, ..self },
        }
    }
}
