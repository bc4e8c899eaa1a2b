//! What kasuka goes by in one decision.

use turncoat_core::{Seats, Stream};

use crate::agents::scores::Suspicion;
use crate::{Role, Species, View};

/// The view, the belief and the randomness for one decision.
pub(super) struct Context<'a> {
    /// What the seat knows.
    pub view: View<'a>,
    /// Whom the seat's estimator suspects.
    pub suspicion: Suspicion,
    /// The seat's randomness.
    pub stream: &'a mut Stream,
}

impl Context<'_> {
    /// The players whom any of `seers` says that it has divined as `species`.
    pub fn divined_as(&self, species: Species, seers: Seats) -> Seats {
        let reports = self.view.village.minutes.reports.iter();
        reports
            .filter(|report| report.kind == Role::Seer && seers.contains(report.by))
            .filter(|report| report.species == species)
            .map(|report| report.about)
            .collect()
    }

    /// The other living players whom this seat has not divined, or all of them if none is left.
    pub fn undivined(&self) -> Seats {
        let others = self.view.others();
        (others - self.view.own.examined()).or(others)
    }

    /// The `candidates` who are likeliest to be wolves.
    pub fn likeliest_wolves(&self, candidates: Seats) -> Seats {
        self.suspicion.wolf.highest(candidates)
    }

    /// The `candidates` who are likeliest to be on the wolves' side.
    pub fn most_suspicious(&self, candidates: Seats) -> Seats {
        self.suspicion.wolf_side.highest(candidates)
    }

    /// The `candidates` who are likeliest to be on the village's side.
    pub fn most_innocent(&self, candidates: Seats) -> Seats {
        self.suspicion.wolf_side.lowest(candidates)
    }
}
