//! What one seat thinks of everyone's role.

use std::marker::PhantomData;

use crate::{Role, Seat, Seats};

/// The most roles that a game may have.
const MAX_ROLES: usize = 8;

/// One seat's chance of each role, indexed by [`Role::index`].
type Distribution = [f32; MAX_ROLES];

/// Each seat's chance of having each role.
///
/// The chances of one seat always add up to 1. Seats are kept independently, so a belief can't
/// express that "exactly one of these two is the spy". An [`Estimator`](crate::Estimator) that
/// reasons about whole deals keeps those itself, and reports each seat's marginal chances here.
///
/// # Example
///
/// ```
/// # mod spy_hunt { include!(concat!(env!("CARGO_MANIFEST_DIR"), "/doc/spy_hunt.rs")); }
/// use spy_hunt::Card;
/// use turncoat_core::{Belief, Seat, Seats};
///
/// let mut belief = Belief::default();
/// belief.settle(Seat(0), Card::Citizen);
/// belief.weigh(Seat(1), |card| match card {
///     Card::Citizen => 1.0,
///     Card::Spy => 3.0,
/// });
///
/// assert_eq!(belief.chance(Seat(0), Card::Spy), 0.0);
/// assert_eq!(belief.chance(Seat(1), Card::Spy), 0.75);
/// assert_eq!(belief.chance(Seat(2), Card::Spy), 0.5);
/// assert_eq!(belief.in_doubt(Seats::all(3)), Seats::all(3).without(Seat(0)));
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Belief<R> {
    /// The distribution of each seat, indexed by [`Seat::index`].
    rows: [Distribution; Seat::MAX],
    role: PhantomData<R>,
}

impl<R: Role> Default for Belief<R> {
    /// Returns the belief in which every role is equally likely for every seat.
    fn default() -> Self {
        Self { rows: [Self::uniform_distribution(); Seat::MAX], role: PhantomData }
    }
}

impl<R: Role> Belief<R> {
    /// Returns the distribution in which each of the game's roles is equally likely.
    fn uniform_distribution() -> Distribution {
        let roles = R::ALL.len();
        std::array::from_fn(|index| if index < roles { 1.0 / roles as f32 } else { 0.0 })
    }

    /// Returns the chance that `seat` has `role`.
    #[inline]
    pub fn chance(&self, seat: Seat, role: R) -> f32 {
        self.rows[seat.index()][role.index()]
    }

    /// Returns the chance that `seat` has any role whose [`Role::side`] is `side`.
    #[inline]
    pub fn side_chance(&self, seat: Seat, side: usize) -> f32 {
        let roles_of_side = R::ALL.iter().filter(|role| role.side() == side);
        roles_of_side.map(|&role| self.chance(seat, role)).sum()
    }

    /// Replaces the chances of `seat` with ones in proportion to each role's `weight`.
    ///
    /// A weight that is negative or not a number counts as zero. If the weights add up to zero or
    /// to infinity, every role becomes equally likely.
    #[inline]
    pub fn weigh(&mut self, seat: Seat, weight: impl Fn(R) -> f32) {
        let mut weights = [0.0; MAX_ROLES];
        for &role in R::ALL {
            weights[role.index()] = weight(role).max(0.0);
        }
        let total: f32 = weights[..R::ALL.len()].iter().sum();
        self.rows[seat.index()] = if total.is_normal() {
            weights.map(|weight| weight / total)
        } else {
            Self::uniform_distribution()
        };
    }

    /// Makes it certain that `seat` has `role`.
    #[inline]
    pub fn settle(&mut self, seat: Seat, role: R) {
        self.rows[seat.index()] = [0.0; MAX_ROLES];
        self.rows[seat.index()][role.index()] = 1.0;
    }

    /// Returns those of `seats` whose role is not certain.
    pub fn in_doubt(&self, seats: Seats) -> Seats {
        seats.such_that(|seat| R::ALL.iter().all(|&role| self.chance(seat, role) < 1.0))
    }
}
