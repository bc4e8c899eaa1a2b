//! Who a seat thinks is who, and how right it is.

use std::marker::PhantomData;

use crate::{Role, Seat, Seats};

const MAX_ROLES: usize = 8;

/// Each seat's chance of each role. Every row is a distribution.
#[derive(Clone, Debug, PartialEq)]
pub struct Belief<R> {
    rows: [[f32; MAX_ROLES]; Seat::MAX],
    role: PhantomData<R>,
}

impl<R: Role> Default for Belief<R> {
    /// Every role equally likely for every seat.
    fn default() -> Self {
        Self { rows: [Self::even_row(); Seat::MAX], role: PhantomData }
    }
}

impl<R: Role> Belief<R> {
    fn even_row() -> [f32; MAX_ROLES] {
        std::array::from_fn(|at| if at < R::ALL.len() { 1.0 / R::ALL.len() as f32 } else { 0.0 })
    }

    /// The chance that `seat` is `role`.
    #[inline]
    pub fn chance(&self, seat: Seat, role: R) -> f32 {
        self.rows[seat.index()][role.index()]
    }

    /// The chance that `seat` is on the side with this index.
    #[inline]
    pub fn side_chance(&self, seat: Seat, side: usize) -> f32 {
        R::ALL.iter().filter(|role| role.side() == side).map(|&role| self.chance(seat, role)).sum()
    }

    /// Makes each role's chance proportional to its weight. Weights that make no distribution
    /// (all zero, negative, not finite) give an even one.
    #[inline]
    pub fn weigh(&mut self, seat: Seat, weight: impl Fn(R) -> f32) {
        let mut row = [0.0; MAX_ROLES];
        for &role in R::ALL {
            row[role.index()] = weight(role).max(0.0);
        }
        let total: f32 = row[..R::ALL.len()].iter().sum();
        self.rows[seat.index()] =
            if total.is_normal() { row.map(|weight| weight / total) } else { Self::even_row() };
    }

    /// Becomes sure that `seat` is `role`.
    #[inline]
    pub fn settle(&mut self, seat: Seat, role: R) {
        self.rows[seat.index()] = [0.0; MAX_ROLES];
        self.rows[seat.index()][role.index()] = 1.0;
    }

    /// Those of `seats` whose role is still in doubt.
    pub fn in_doubt(&self, seats: Seats) -> Seats {
        seats.such_that(|seat| R::ALL.iter().all(|&role| self.chance(seat, role) < 1.0))
    }
}

/// Beliefs held against the truth, over any number of seats and moments.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Score {
    guesses: u32,
    right: f64,
    right_blank: f64,
    squared_error: f64,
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
        let sides = R::ALL.iter().map(|role| role.side() + 1).max().unwrap_or(0);
        for seat in hidden {
            let true_side = truth(seat).side();
            self.guesses += 1;
            self.right += f64::from(belief.side_chance(seat, true_side));
            self.right_blank += f64::from(blank.side_chance(seat, true_side));
            for side in 0..sides {
                let error =
                    f64::from(belief.side_chance(seat, side)) - f64::from(side == true_side);
                self.squared_error += error * error;
            }
        }
    }

    /// (p − p₀) / (1 − p₀): p is the mean chance given to the true side, p₀ the blank belief's.
    /// `None` if there was nothing to find out.
    pub fn accuracy(&self) -> Option<f64> {
        let room = f64::from(self.guesses) - self.right_blank;
        (room > 1e-6).then(|| (self.right - self.right_blank) / room)
    }

    /// The mean squared error over sides: 0 is perfect, 2 is sure and always wrong.
    pub fn brier(&self) -> Option<f64> {
        (self.guesses > 0).then(|| self.squared_error / f64::from(self.guesses))
    }
}
