//! The paper's estimate of the fellows' tactic: a logit for each, moved by seven kinds of event.

use turncoat_core::Seats;
use turncoat_core::setting::{Choice, Kind, Scope, Setting};

use super::board::Board;
use super::tactic::Claims;
use super::{Tactic, Tactics};

pub(super) const WEIGHT: Setting = Setting::new(
    "weight",
    "Weight of an event, w",
    "How far a claim or a result moves a tactic's logit. The paper gives no value.",
    Kind::Number { min: 0.0, max: 5.0, step: 0.1, default: 1.0 },
);
pub(super) const CHANCES: Setting = Setting::new(
    "chances",
    "From logits to chances",
    "The paper says that its six sigmoids add up to 1, but they don't.",
    Kind::choice(&[
        Choice::new("sum", "Sigmoids over their sum"),
        Choice::new("raw", "Raw sigmoids"),
        Choice::new("softmax", "Softmax"),
    ]),
);
pub(super) const MASKS: Setting = Setting::new(
    "masks",
    "Claims table masks the estimate",
    "Gives no chance to a tactic that doesn't fit the claims. That mostly switches the second \
     branch off.",
    Kind::Flag { default: false },
);

/// The paper's Table 3: the tactics that each event raises, and those that it lowers.
const EVENTS: [(&[u8], &[u8]); 7] = [
    (&[1, 2, 6], &[5]),
    (&[3, 4], &[5]),
    (&[3, 4, 5], &[6]),
    (&[1, 2, 6], &[3, 4]),
    (&[3, 4, 5], &[1, 2]),
    (&[4, 5], &[3]),
    (&[1, 2, 6], &[]),
];

/// How often each of [`EVENTS`] has happened. A claim counts once, and a result each time.
fn count_events(board: &Board, pack: Seats, watched: Seats) -> [usize; 7] {
    let contested = |claimants: Seats| {
        if (claimants - pack).len() > 1 { claimants - pack } else { Seats::NONE }
    };
    let (seers, mediums) = (contested(board.seers), contested(board.mediums));
    let lies = |claimants: Seats| claimants.map(|by| board.lies(by, pack).len()).sum();
    let any = |seats: Seats| usize::from(!seats.is_empty());
    let wolves_named = seers.map(|by| (board.blacks(by) & pack).len()).sum();
    [
        any(board.seers & watched),
        any(board.mediums & watched),
        any(seers),
        any(mediums),
        wolves_named,
        lies(seers),
        lies(mediums),
    ]
}

/// How events are turned into chances.
#[derive(Clone, Copy)]
pub(super) struct Reader {
    weight: f64,
    chances: usize,
    masks: bool,
}

/// Each tactic's subjective probability.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Estimate(pub [f64; 6]);

impl Reader {
    pub fn new(table: &Scope<'_>) -> Self {
        Self {
            weight: table.number(&WEIGHT),
            chances: table.option(&CHANCES),
            masks: table.flag(&MASKS),
        }
    }

    /// The estimate for the `watched` members of the `pack`.
    pub fn estimate(self, board: &Board, pack: Seats, watched: Seats) -> Estimate {
        let counts = count_events(board, pack, watched);
        let open = if self.masks { Claims::of(board, pack).fitting() } else { Tactics::ALL };
        let values = Tactic::ALL.map(|tactic| {
            let sign = |numbers: &[u8]| f64::from(Tactics::numbered(numbers).contains(tactic));
            let steps: f64 = EVENTS
                .iter()
                .zip(counts)
                .map(|((up, down), times)| (sign(up) - sign(down)) * times as f64)
                .sum();
            // Well inside a float, however many results a wild table gives.
            let odds = libm::exp((self.weight * steps).clamp(-300.0, 300.0));
            f64::from(open.contains(tactic))
                * if self.chances == 2 { odds } else { odds / (1.0 + odds) }
        });
        let total: f64 = if self.chances == 1 { 1.0 } else { values.iter().sum() };
        Estimate(values.map(|value| value / total))
    }
}

impl Estimate {
    pub fn sure(tactic: Tactic) -> Self {
        Self(Tactic::ALL.map(|other| f64::from(other == tactic)))
    }

    pub fn chance(&self, tactic: Tactic) -> f64 {
        self.0[tactic as usize]
    }

    /// The likeliest of `among`. Ties go to the lower number.
    pub fn likeliest(&self, among: Tactics) -> Tactic {
        among
            .reduce(|best, next| if self.chance(next) > self.chance(best) { next } else { best })
            .unwrap_or_default()
    }
}
