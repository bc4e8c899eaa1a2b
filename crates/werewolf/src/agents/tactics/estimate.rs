//! The paper's estimate of which tactic the fellow wolves follow.
//!
//! Each tactic has a logit, which starts at 0. Seven kinds of event raise some of the logits and
//! lower others, and the logits are then turned into chances.

use turncoat_core::setting::Choice;
use turncoat_core::{Seats, choices};

use super::claims::Claims;
use super::position::Position;
use crate::tactic::{Tactic, TacticSet};

/// A logit is kept within this of zero, so that its exponential fits in a float however many
/// reports there are.
const MAX_LOGIT: f64 = 300.0;

/// How a [`Searcher`](super::Searcher) turns the logits of the six tactics into chances.
///
/// The paper takes the sigmoid of each logit, and says that the six add up to 1, but they do not.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Normalisation {
    /// Each sigmoid is divided by the sum of all six.
    SigmoidsOverSum,
    /// The sigmoids are used as they are.
    RawSigmoids,
    /// The exponential of each logit is divided by the sum of all six.
    Softmax,
}

choices!(Normalisation {
    SigmoidsOverSum => Choice::new("sum", "Sigmoids over their sum"),
    RawSigmoids => Choice::new("raw", "Raw sigmoids"),
    Softmax => Choice::new("softmax", "Softmax"),
});

/// One kind of event, with how often it has happened and what it does to the logits.
struct EventCount {
    /// The number of times that it has happened. A claim counts once, and a report each time.
    times: usize,
    /// The paper's numbers of the tactics whose logits it raises.
    raises: &'static [u8],
    /// The paper's numbers of the tactics whose logits it lowers.
    lowers: &'static [u8],
}

impl EventCount {
    /// The number of steps, up or down, by which these events have moved the logit of `tactic`.
    fn steps(&self, tactic: Tactic) -> f64 {
        let is_among = |numbers| f64::from(TacticSet::numbered(numbers).contains(tactic));
        (is_among(self.raises) - is_among(self.lowers)) * self.times as f64
    }
}

/// Counts the seven kinds of event in the paper's Table 3. Only the claims of the `observed`
/// fellows count, and not those of the other `wolves`.
fn count_events(position: &Position, wolves: Seats, observed: Seats) -> [EventCount; 7] {
    // Where several humans claim one role, the possessed is among them.
    let rival_humans = |claimants: Seats| {
        let humans = claimants - wolves;
        if humans.len() > 1 { humans } else { Seats::NONE }
    };
    let rival_seers = rival_humans(position.seers);
    let rival_mediums = rival_humans(position.mediums);
    let once_if_any = |seats: Seats| usize::from(!seats.is_empty());
    let false_reports =
        |claimants: Seats| claimants.map(|seat| position.false_reports(seat, wolves).len()).sum();
    let wolves_named = rival_seers.map(|seer| (position.blacks(seer) & wolves).len()).sum();
    [
        // A fellow claims to be the seer.
        EventCount {
            times: once_if_any(position.seers & observed),
            raises: &[1, 2, 6],
            lowers: &[5],
        },
        // A fellow claims to be the medium.
        EventCount {
            times: once_if_any(position.mediums & observed),
            raises: &[3, 4],
            lowers: &[5],
        },
        // The possessed claims to be the seer.
        EventCount { times: once_if_any(rival_seers), raises: &[3, 4, 5], lowers: &[6] },
        // The possessed claims to be the medium.
        EventCount { times: once_if_any(rival_mediums), raises: &[1, 2, 6], lowers: &[3, 4] },
        // One of the rival seers rightly names a wolf.
        EventCount { times: wolves_named, raises: &[3, 4, 5], lowers: &[1, 2] },
        // One of the rival seers makes a false report.
        EventCount { times: false_reports(rival_seers), raises: &[4, 5], lowers: &[3] },
        // One of the rival mediums makes a false report.
        EventCount { times: false_reports(rival_mediums), raises: &[1, 2, 6], lowers: &[] },
    ]
}

/// Turns the events of a game into an estimate.
#[derive(Clone, Copy)]
pub(super) struct TacticEstimator {
    /// How far one event moves a logit. The paper calls this w.
    pub weight: f64,
    /// How the logits become chances.
    pub normalisation: Normalisation,
    /// Whether a tactic that does not fit the claims gets no chance at all.
    pub masks: bool,
}

impl TacticEstimator {
    /// Estimates the tactic of the `observed` members of the pack of `wolves`.
    pub fn estimate(self, position: &Position, wolves: Seats, observed: Seats) -> TacticEstimate {
        let events = count_events(position, wolves, observed);
        let possible = if self.masks {
            Claims::of(position, wolves).fitting_tactics()
        } else {
            TacticSet::ALL
        };
        let values = Tactic::map_all(|tactic| {
            if !possible.contains(tactic) {
                return 0.0;
            }
            let steps: f64 = events.iter().map(|event| event.steps(tactic)).sum();
            let odds = libm::exp((self.weight * steps).clamp(-MAX_LOGIT, MAX_LOGIT));
            match self.normalisation {
                Normalisation::Softmax => odds,
                Normalisation::SigmoidsOverSum | Normalisation::RawSigmoids => odds / (1.0 + odds),
            }
        });
        let total: f64 = match self.normalisation {
            Normalisation::RawSigmoids => 1.0,
            Normalisation::SigmoidsOverSum | Normalisation::Softmax => values.iter().sum(),
        };
        TacticEstimate { chances: values.map(|value| value / total) }
    }
}

/// A wolf's belief about which tactic its fellows follow.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct TacticEstimate {
    /// The chance of each tactic, in the paper's order.
    pub chances: [f64; Tactic::COUNT],
}

impl TacticEstimate {
    /// The belief of a wolf who has been told the tactic.
    pub fn certain(tactic: Tactic) -> Self {
        Self { chances: Tactic::map_all(|other| f64::from(other == tactic)) }
    }

    /// The chance that the fellows follow `tactic`.
    pub fn chance(&self, tactic: Tactic) -> f64 {
        self.chances[tactic as usize]
    }

    /// The likeliest of the `candidates`. A tie goes to the tactic with the lower number.
    pub fn likeliest(&self, candidates: TacticSet) -> Tactic {
        let likelier = |best, next| if self.chance(next) > self.chance(best) { next } else { best };
        candidates.reduce(likelier).unwrap_or_default()
    }
}
