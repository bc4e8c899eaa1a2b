//! A belief as the agents that act on one read it.

use turncoat_core::{Belief, Seat, Seats, Stream};

use crate::Role;

/// A number for each seat.
#[derive(Clone, Copy)]
pub(super) struct Chances(pub [f32; Seat::MAX]);

impl Chances {
    pub fn new(chance: impl Fn(Seat) -> f32) -> Self {
        Self(std::array::from_fn(|at| chance(Seat(at as u8))))
    }

    pub fn of(&self, seat: Seat) -> f32 {
        self.0[seat.index()]
    }

    /// Those of `pool` with the most.
    pub fn highest(&self, pool: Seats) -> Seats {
        let top = pool.map(|seat| self.of(seat)).fold(f32::MIN, f32::max);
        pool.such_that(|seat| self.of(seat) == top)
    }

    /// Those of `pool` with the least.
    pub fn lowest(&self, pool: Seats) -> Seats {
        Self(self.0.map(|chance| -chance)).highest(pool)
    }
}

/// Each seat's chance of being a wolf, which kasuka calls W, and of being on the wolves' side, E.
pub(super) struct Odds {
    pub wolf: Chances,
    pub evil: Chances,
}

impl Odds {
    pub fn new(belief: &Belief<Role>) -> Self {
        let wolf = Chances::new(|seat| belief.chance(seat, Role::Werewolf));
        Self {
            wolf,
            evil: Chances::new(|seat| wolf.of(seat) + belief.chance(seat, Role::Possessed)),
        }
    }
}

/// One of `equals`: the one `held` so far if it is among them, so that a tie doesn't make it waver.
pub(super) fn settle(held: Option<Seat>, equals: Seats, stream: &mut Stream) -> Option<Seat> {
    held.filter(|&seat| equals.contains(seat)).or_else(|| stream.pick(equals))
}
