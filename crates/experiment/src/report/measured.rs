//! Measurements and the gaps between them, with what is needed to test them.

use turncoat_core::stats::Estimate;

/// The independent units that an interval is taken across, and how many there are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Units {
    /// The value is worked out and not sampled.
    Exact,
    Games(u64),
    /// Complete sets. The games of one set share their players, so they are not independent.
    Sets(u64),
    /// Training runs that have ended. The games of one run share what was learned in it.
    Runs(u64),
}

/// Why no gap could be told from chance, however wide it is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Shortfall {
    OneRun,
    OneSet,
}

impl Units {
    pub fn count(self) -> u64 {
        match self {
            Self::Exact => u64::MAX,
            Self::Games(count) | Self::Sets(count) | Self::Runs(count) => count,
        }
    }

    /// The same kind of unit, with no more than `most` of them.
    pub fn at_most(self, most: u64) -> Self {
        match self {
            Self::Exact => self,
            Self::Games(count) => Self::Games(count.min(most)),
            Self::Sets(count) => Self::Sets(count.min(most)),
            Self::Runs(count) => Self::Runs(count.min(most)),
        }
    }

    /// Whichever of the two gives a comparison less to go on.
    pub fn weaker(self, other: Self) -> Self {
        let other_is_weaker = other.shortfall().is_some() || other.count() < self.count();
        if other_is_weaker && self.shortfall().is_none() { other } else { self }
    }

    pub fn shortfall(self) -> Option<Shortfall> {
        match self {
            Self::Runs(0 | 1) => Some(Shortfall::OneRun),
            Self::Sets(0 | 1) => Some(Shortfall::OneSet),
            _ => None,
        }
    }
}

/// A value with an interval that has not been cut to the range of its measure.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Measured {
    pub estimate: Estimate,
    pub units: Units,
}

/// One measurement less another. It says nothing until it has been [`Gap::tested`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Gap {
    pub difference: Estimate,
    pub p_value: f64,
    pub units: Units,
}

/// What a test made of a gap.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Outcome {
    /// The first measurement is clearly the higher.
    Higher,
    Lower,
    /// Chance could have given the gap.
    Unclear,
    Untestable(Shortfall),
}

/// A gap that has been tested, allowing for the number of gaps that were looked at.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Tested {
    pub difference: Estimate,
    pub outcome: Outcome,
}

impl Measured {
    pub const fn exactly(value: f64) -> Self {
        Self { estimate: Estimate::exactly(value), units: Units::Exact }
    }

    /// This less `other`, taken to be independent of it.
    pub fn minus(self, other: Self) -> Gap {
        let difference = self.estimate.minus(&other.estimate);
        let units = self.units.weaker(other.units);
        // A few units can agree exactly by chance, as a few coins can all fall the same way.
        let least_p_value = match difference.margin() < 1e-9 {
            true => 0.5f64.powi(units.count().saturating_sub(1).min(2000) as i32),
            false => 0.0,
        };
        let p_value = difference.p_value_across(units.count()).max(least_p_value);
        Gap { difference, p_value, units }
    }
}

/// Whether a gap is beyond chance at the 5% level, with Bonferroni's correction for `looks` gaps.
pub(super) fn is_clear(difference: Estimate, p_value: f64, looks: usize) -> bool {
    p_value * (looks.max(1) as f64) < 0.05 && !difference.covers(0.0)
}

impl Gap {
    /// Tests it as one of `looks` gaps, any of which could have been reported.
    pub fn tested(self, looks: usize) -> Tested {
        let outcome = match self.units.shortfall() {
            Some(shortfall) => Outcome::Untestable(shortfall),
            None if !is_clear(self.difference, self.p_value, looks) => Outcome::Unclear,
            None if self.difference.value > 0.0 => Outcome::Higher,
            None => Outcome::Lower,
        };
        Tested { difference: self.difference, outcome }
    }

    /// The gap as a measurement of its own, to be held against another.
    pub fn measured(self) -> Measured {
        Measured { estimate: self.difference, units: self.units }
    }
}

impl Tested {
    pub fn is_clear(self) -> bool {
        matches!(self.outcome, Outcome::Higher | Outcome::Lower)
    }

    /// Whether its own interval leaves out 0, though the test did not find it clear.
    pub fn only_looks_clear(self) -> bool {
        self.outcome == Outcome::Unclear && !self.difference.covers(0.0)
    }

    /// How wide the gap is, whichever way it goes, with the interval of that width.
    pub fn size(self) -> Estimate {
        let Estimate { value, low, high } = self.difference;
        if value < 0.0 {
            Estimate { value: -value, low: -high, high: -low }
        } else {
            self.difference
        }
    }
}
