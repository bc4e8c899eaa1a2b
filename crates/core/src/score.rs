//! Scores, which measure how close a belief is to the truth.

use crate::{Belief, Role, Seat, Seats};

/// Returns the number of sides in the game whose roles are `R`.
fn side_count<R: Role>() -> usize {
    R::ALL.iter().map(|role| role.side() + 1).max().unwrap_or(0)
}

/// A running comparison of beliefs with the truth, over any number of seats and moments.
///
/// A *guess* is the belief about one hidden seat at one moment. Guesses are scored on sides, not on
/// roles, and beside the *blank* belief, which has seen no evidence. [`Score::accuracy`] is easy to
/// read but rewards overconfidence, so report [`Score::brier`] with it.
///
/// # Example
///
/// ```
/// # mod spy_hunt { include!(concat!(env!("CARGO_MANIFEST_DIR"), "/doc/spy_hunt.rs")); }
/// use spy_hunt::Card;
/// use turncoat_core::{Belief, Score, Seat, Seats};
///
/// // The belief gives the true spy a chance of 3/4, where the blank one gives 1/2.
/// let blank = Belief::default();
/// let mut belief = blank.clone();
/// belief.weigh(Seat(1), |card| if card == Card::Spy { 3.0 } else { 1.0 });
///
/// let mut score = Score::default();
/// score.add(&belief, &blank, Seats::only(Seat(1)), |_| Card::Spy);
/// assert_eq!(score.accuracy(), Some(0.5));
/// assert!(score.brier() < score.brier_blank());
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Score {
    /// How many guesses were scored.
    guesses: u32,
    /// The sum of the chances that the belief gave to the true sides.
    true_chance: f64,
    /// The sum of the chances that the blank belief gave to the true sides.
    true_chance_blank: f64,
    /// The belief's squared error, summed over guesses and sides.
    squared_error: f64,
    /// The blank belief's squared error, summed over guesses and sides.
    squared_error_blank: f64,
}

impl Score {
    /// Scores `belief` and `blank` on each of the `hidden` seats. `truth` gives a seat's true role.
    pub fn add<R: Role>(
        &mut self,
        belief: &Belief<R>,
        blank: &Belief<R>,
        hidden: Seats,
        truth: impl Fn(Seat) -> R,
    ) {
        for seat in hidden {
            let true_side = truth(seat).side();
            self.guesses += 1;
            self.true_chance += f64::from(belief.side_chance(seat, true_side));
            self.true_chance_blank += f64::from(blank.side_chance(seat, true_side));
            for side in 0..side_count::<R>() {
                let outcome = f64::from(side == true_side);
                let error = f64::from(belief.side_chance(seat, side)) - outcome;
                let blank_error = f64::from(blank.side_chance(seat, side)) - outcome;
                self.squared_error += error * error;
                self.squared_error_blank += blank_error * blank_error;
            }
        }
    }

    /// Returns the accuracy, (p − p₀) / (1 − p₀), or `None` if there was nothing to find out.
    ///
    /// Here p is the mean chance that the belief gave to the true side, and p₀ is the same for the
    /// blank belief. Accuracy is 0 with no evidence and 1 when every side is known. It is negative
    /// for a belief that was misled.
    pub fn accuracy(&self) -> Option<f64> {
        let gain = self.true_chance - self.true_chance_blank;
        let possible_gain = f64::from(self.guesses) - self.true_chance_blank;
        (possible_gain > 1e-6).then(|| gain / possible_gain)
    }

    /// Returns the lowest accuracy that was possible: that of giving every true side no chance.
    pub fn least_accuracy(&self) -> Option<f64> {
        Self { true_chance: 0.0, ..*self }.accuracy()
    }

    /// Returns the Brier score, or `None` if nothing was scored.
    ///
    /// It is the squared error summed over the sides, and averaged over the guesses. A perfect
    /// belief scores 0, and one that is always sure and always wrong scores 2.
    pub fn brier(&self) -> Option<f64> {
        (self.guesses > 0).then(|| self.squared_error / f64::from(self.guesses))
    }

    /// Returns the Brier score of the blank belief. A useful estimator scores less than this.
    pub fn brier_blank(&self) -> Option<f64> {
        (self.guesses > 0).then(|| self.squared_error_blank / f64::from(self.guesses))
    }
}

/// One bin of a calibration chart: the guesses that stated about the same chance.
///
/// A belief is well calibrated if `hits` is close to `stated` in every bin.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Bin {
    /// How many guesses fell in the bin.
    pub guesses: u32,
    /// How many of those guesses came true.
    pub hits: u32,
    /// The sum of the chances that those guesses stated.
    pub stated: f32,
}

/// The number of calibration bins, which divide the chances from 0 to 1 evenly.
const BINS: usize = 10;

/// One game's [`Score`], broken down by round and by the chance that was stated.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Scorecard {
    /// The score of the whole game.
    pub score: Score,
    /// For each round, what the belief gained over the blank one, and the most that it could have
    /// gained. The round's accuracy is the first divided by the second.
    pub rounds: [(f64, f64); Self::ROUNDS + 1],
    /// The calibration bins, one for each tenth of the stated chance.
    pub bins: [Bin; BINS],
}

impl Scorecard {
    /// The last round that has an entry of its own. Later rounds are counted with it.
    pub const ROUNDS: usize = 12;

    /// Scores `belief` as [`Score::add`] does, and counts it in `round` and in the calibration bins.
    pub fn add<R: Role>(
        &mut self,
        round: u32,
        belief: &Belief<R>,
        blank: &Belief<R>,
        hidden: Seats,
        truth: impl Fn(Seat) -> R,
    ) {
        let before = self.score;
        self.score.add(belief, blank, hidden, &truth);
        let added = self.score.true_chance - before.true_chance;
        let added_blank = self.score.true_chance_blank - before.true_chance_blank;

        let (gain, possible_gain) = &mut self.rounds[(round as usize).min(Self::ROUNDS)];
        *gain += added - added_blank;
        *possible_gain += hidden.len() as f64 - added_blank;

        self.add_to_bins(belief, hidden, truth);
    }

    /// Counts the chance that `belief` gives each hidden seat of being on each side.
    fn add_to_bins<R: Role>(
        &mut self,
        belief: &Belief<R>,
        hidden: Seats,
        truth: impl Fn(Seat) -> R,
    ) {
        // With two sides, the chance of the first only mirrors that of the second, so it is skipped.
        let sides = side_count::<R>();
        let first_side = if sides == 2 { 1 } else { 0 };
        for side in first_side..sides {
            for seat in hidden {
                let chance = belief.side_chance(seat, side);
                let index = ((chance * BINS as f32) as usize).min(BINS - 1);
                let bin = &mut self.bins[index];
                bin.guesses += 1;
                bin.hits += u32::from(truth(seat).side() == side);
                bin.stated += chance;
            }
        }
    }
}
