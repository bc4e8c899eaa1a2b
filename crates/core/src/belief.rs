//! Who a seat thinks is who.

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
