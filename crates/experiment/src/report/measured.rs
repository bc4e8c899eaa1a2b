//! Measurements and the gaps between them, with what is needed to test them.
//!
//! One [`Measured`] less another is a [`Gap`]. A gap says nothing until it has been [`Tested`],
//! which takes the number of *looks*: the gaps that were looked at, any of which could have been
//! reported.

use turncoat_core::stats::Estimate;

/// The share of findings that may claim a difference where there is none.
pub(super) const SIGNIFICANCE: f64 = 0.05;

/// A margin that is smaller than this is zero but for rounding.
pub(super) const NO_MARGIN: f64 = 1e-9;

/// The independent units that an interval is taken across, and how many there are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Units {
    /// The value is worked out and not sampled.
    Exact,
    /// Single games, each with a deal and players of its own.
    Games(u64),
    /// Complete sets. The games of one set share their players, so they are not independent.
    Sets(u64),
    /// Training runs that have ended. The games of one run share what was learned in it.
    Runs(u64),
}

/// Why no gap could be told from chance, however wide it is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Shortfall {
    /// A learner has had only one training run, so nothing shows how much runs vary.
    OneRun,
    /// Only one set has been played, so nothing shows how much sets vary.
    OneSet,
}

impl Units {
    /// Returns the number of units. An exact value is as good as any number of them.
    pub fn count(self) -> u64 {
        match self {
            Self::Exact => u64::MAX,
            Self::Games(count) | Self::Sets(count) | Self::Runs(count) => count,
        }
    }

    /// Returns the same kind of unit, with no more than `most` of them.
    pub fn at_most(self, most: u64) -> Self {
        match self {
            Self::Exact => self,
            Self::Games(count) => Self::Games(count.min(most)),
            Self::Sets(count) => Self::Sets(count.min(most)),
            Self::Runs(count) => Self::Runs(count.min(most)),
        }
    }

    /// Returns whichever of the two gives a comparison less to go on.
    pub fn weaker(self, other: Self) -> Self {
        let other_is_weaker = other.shortfall().is_some() || other.count() < self.count();
        if other_is_weaker && self.shortfall().is_none() { other } else { self }
    }

    /// Returns the chance that this many fair coins all fall the same way.
    ///
    /// A few units can give exactly the same value by chance, which makes their interval look as if
    /// it had no width. No p-value from such units is taken to be smaller than this.
    fn chance_of_all_agreeing(self) -> f64 {
        /// By this many coins the chance has long since been rounded to 0.
        const MOST_COINS: u64 = 2000;
        0.5f64.powi(self.count().saturating_sub(1).min(MOST_COINS) as i32)
    }

    /// Returns why these units are too few for any test, if they are.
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
    /// The value and its 95% interval.
    pub estimate: Estimate,
    /// The units that the interval is taken across.
    pub units: Units,
}

/// One measurement less another. It says nothing until it has been [`Gap::tested`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Gap {
    /// The first value less the second, with the 95% interval of that difference.
    pub difference: Estimate,
    /// How often two equal values would be measured as at least this far apart.
    pub p_value: f64,
    /// The units that the difference rests on.
    pub units: Units,
}

/// What a test made of a gap.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Outcome {
    /// The first measurement is clearly the higher.
    Higher,
    /// The first measurement is clearly the lower.
    Lower,
    /// Chance could have given the gap.
    Unclear,
    /// There are too few units to make a test.
    Untestable(Shortfall),
}

/// A gap that has been tested, allowing for the number of gaps that were looked at.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Tested {
    /// The first value less the second. Its interval does not allow for the number of looks.
    pub difference: Estimate,
    /// What the test made of the difference.
    pub outcome: Outcome,
}

impl Measured {
    /// Makes a measurement of a value that is known without error.
    pub const fn exactly(value: f64) -> Self {
        Self { estimate: Estimate::exactly(value), units: Units::Exact }
    }

    /// Returns this measurement less `other`, which is taken to be independent of it.
    pub fn minus(self, other: Self) -> Gap {
        let difference = self.estimate.minus(&other.estimate);
        let units = self.units.weaker(other.units);
        let least_p_value =
            if difference.margin() < NO_MARGIN { units.chance_of_all_agreeing() } else { 0.0 };
        let p_value = difference.p_value_across(units.count()).max(least_p_value);
        Gap { difference, p_value, units }
    }
}

/// Returns whether a gap is beyond chance.
///
/// The p-value is multiplied by the number of `looks`, which is Bonferroni's correction. The
/// interval must also leave out 0, so that a claim never contradicts the figures beside it.
pub(super) fn is_clear(difference: Estimate, p_value: f64, looks: usize) -> bool {
    p_value * (looks.max(1) as f64) < SIGNIFICANCE && !difference.covers(0.0)
}

impl Gap {
    /// Tests the gap as one of `looks` gaps, any of which could have been reported.
    pub fn tested(self, looks: usize) -> Tested {
        let outcome = match self.units.shortfall() {
            Some(shortfall) => Outcome::Untestable(shortfall),
            None if !is_clear(self.difference, self.p_value, looks) => Outcome::Unclear,
            None if self.difference.value > 0.0 => Outcome::Higher,
            None => Outcome::Lower,
        };
        Tested { difference: self.difference, outcome }
    }

    /// Returns the gap as a measurement of its own, so that it can be compared with another gap.
    pub fn measured(self) -> Measured {
        Measured { estimate: self.difference, units: self.units }
    }
}

impl Tested {
    /// Returns whether the test found a real difference, either way.
    pub fn is_clear(self) -> bool {
        matches!(self.outcome, Outcome::Higher | Outcome::Lower)
    }

    /// Returns whether the gap's own interval leaves out 0, though the test did not find it clear.
    pub fn only_looks_clear(self) -> bool {
        self.outcome == Outcome::Unclear && !self.difference.covers(0.0)
    }

    /// Returns how wide the gap is, whichever way it goes, with the interval of that width.
    pub fn size(self) -> Estimate {
        let Estimate { value, low, high } = self.difference;
        if value < 0.0 {
            Estimate { value: -value, low: -high, high: -low }
        } else {
            self.difference
        }
    }
}
