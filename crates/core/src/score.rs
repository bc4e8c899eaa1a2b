//! How right a belief is.

use crate::{Belief, Role, Seat, Seats};

fn sides<R: Role>() -> usize {
    R::ALL.iter().map(|role| role.side() + 1).max().unwrap_or(0)
}

/// Beliefs held against the truth, over any number of seats and moments.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Score {
    guesses: u32,
    right: f64,
    right_blank: f64,
    squared_error: f64,
    squared_error_blank: f64,
}

impl Score {
    /// Scores `belief` on each `hidden` seat, beside the `blank` belief that has no evidence.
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
            self.right += f64::from(belief.side_chance(seat, true_side));
            self.right_blank += f64::from(blank.side_chance(seat, true_side));
            for side in 0..sides::<R>() {
                let truth = f64::from(side == true_side);
                let error = f64::from(belief.side_chance(seat, side)) - truth;
                let blank_error = f64::from(blank.side_chance(seat, side)) - truth;
                self.squared_error += error * error;
                self.squared_error_blank += blank_error * blank_error;
            }
        }
    }

    /// (p − p₀) / (1 − p₀): p is the mean chance given to the true side, p₀ the blank belief's.
    /// `None` if there was nothing to find out.
    pub fn accuracy(&self) -> Option<f64> {
        let room = f64::from(self.guesses) - self.right_blank;
        (room > 1e-6).then(|| (self.right - self.right_blank) / room)
    }

    /// The lowest accuracy that was possible: that of giving every true side no chance at all.
    pub fn least_accuracy(&self) -> Option<f64> {
        Self { right: 0.0, ..*self }.accuracy()
    }

    /// The mean squared error over sides: 0 is perfect, 2 is sure and always wrong.
    pub fn brier(&self) -> Option<f64> {
        (self.guesses > 0).then(|| self.squared_error / f64::from(self.guesses))
    }

    /// The Brier score of the blank belief, which has no evidence. A useful estimator scores less.
    pub fn brier_blank(&self) -> Option<f64> {
        (self.guesses > 0).then(|| self.squared_error_blank / f64::from(self.guesses))
    }
}

/// The beliefs that gave about the same chance, and how often they came true.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Bin {
    /// How many there were.
    pub guesses: u32,
    /// How many came true.
    pub hits: u32,
    /// Their chances, added up.
    pub stated: f32,
}

/// One game's [`Score`], and what it is made of.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Scorecard {
    /// The whole game's.
    pub score: Score,
    /// By round: what the belief gained on the blank one, and the most that it could have.
    /// Accuracy is the one over the other.
    pub rounds: [(f64, f64); Self::ROUNDS + 1],
    /// By tenths of the chance given.
    pub bins: [Bin; 10],
}

impl Scorecard {
    /// Later rounds are counted with this one.
    pub const ROUNDS: usize = 12;

    /// As [`Score::add`], in `round`.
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
        let right_blank = self.score.right_blank - before.right_blank;
        let (gain, room) = &mut self.rounds[(round as usize).min(Self::ROUNDS)];
        *gain += self.score.right - before.right - right_blank;
        *room += hidden.len() as f64 - right_blank;

        // Of two sides, the first only mirrors the second.
        for side in usize::from(sides::<R>() == 2)..sides::<R>() {
            for seat in hidden {
                let chance = belief.side_chance(seat, side);
                let bin = &mut self.bins[((chance * 10.0) as usize).min(9)];
                bin.guesses += 1;
                bin.hits += u32::from(truth(seat).side() == side);
                bin.stated += chance;
            }
        }
    }
}
