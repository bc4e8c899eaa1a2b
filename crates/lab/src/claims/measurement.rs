//! What our games say of a claim, as numbers and in words.

use turncoat_core::stats::Estimate;
use turncoat_core::text;
use turncoat_experiment::words::{points, signed, span};

/// The result of testing one claim.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Measurement {
    /// The name of the claim.
    pub claim: &'static str,
    /// The experiment that was played, as the part of a link after `#/experiment/`.
    pub experiment: &'static str,
    /// The games that were played at each point, leaving out any that were training.
    pub games: u64,
    /// What was measured.
    pub figure: Figure,
    /// What that says of the claim.
    pub conclusion: Conclusion,
}

impl Measurement {
    /// What the example `claims` measured when it was last run.
    pub const RECORDED: &[Self] = {
        // The file holds measurements as `Debug` prints them, with no path before a variant.
        use Conclusion::*;
        use Figure::*;
        include!("recorded.rs")
    };
}

/// The numbers that decide a claim. Shares are rounded to a tenth of a percentage point.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Figure {
    /// Two win rates on the same deals.
    Difference {
        /// The win rate that is compared with.
        from: f64,
        /// The win rate that the claim is about.
        to: f64,
        /// The second less the first, with its 95% interval.
        difference: Estimate,
    },
    /// How far our win rates are from the published ones.
    WidestGap {
        /// The largest distance between one of ours and the paper's.
        gap: f64,
        /// How many win rates the paper gives.
        figures: usize,
    },
    /// How the paper's order of its learners was tested.
    Ranking {
        /// The pairs of learners that the paper puts in order.
        pairs: usize,
        /// How many times we trained each learner.
        runs: usize,
    },
}

impl Figure {
    /// The figure as a sentence in the reader's language.
    pub fn sentence(self) -> String {
        match self {
            Self::Difference { difference, .. } => text!(
                "The difference is {difference} percentage points (95% interval: {interval}).",
                difference = signed(difference.value),
                interval = span(difference),
            ),
            Self::WidestGap { gap, figures } => text!(
                "The paper gives {figures} win rates, and ours are at most {gap} percentage points \
                 from them.",
                gap = points(gap),
                figures,
            ),
            Self::Ranking { pairs, runs } => text!(
                "We trained each learner {runs} times, and compared all {pairs} pairs that the \
                 paper puts in order.",
                runs,
                pairs,
            ),
        }
    }
}

/// Our verdict on a claim.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Conclusion {
    /// The claimed difference or order is clearly there.
    Holds,
    /// Our win rates are the published ones, within chance.
    Agrees,
    /// Our win rates are further from the published ones than chance explains.
    Differs,
    /// There is a clear difference, the other way.
    Reversed,
    /// The claimed order is not there, although it would have shown.
    DoesNotSurvive,
    /// The difference that we measured may be luck.
    CouldBeChance,
    /// Our games or the paper's are too few to decide.
    TooFewGames,
}

impl Conclusion {
    /// The verdict in the reader's language.
    pub fn label(self) -> String {
        match self {
            Self::Holds => text!("It holds"),
            Self::Agrees => text!("Our figures agree"),
            Self::Differs => text!("Our figures differ"),
            Self::Reversed => text!("We find the opposite"),
            Self::DoesNotSurvive => text!("It does not hold up"),
            Self::CouldBeChance => text!("It could be chance"),
            Self::TooFewGames => text!("Too few games to tell"),
        }
    }

    /// Whether our games support the claim.
    pub fn supports_claim(self) -> bool {
        matches!(self, Self::Holds | Self::Agrees)
    }

    /// Whether our games speak against the claim. An open verdict does neither.
    pub fn contradicts_claim(self) -> bool {
        matches!(self, Self::Differs | Self::Reversed | Self::DoesNotSurvive)
    }
}
