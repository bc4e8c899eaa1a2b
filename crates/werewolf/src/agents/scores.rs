//! Ranking seats by a score, for the agents that act on a belief.

use turncoat_core::{Belief, Seat, Seats, Stream};

use crate::Role;

/// A score for each seat.
#[derive(Clone, Copy)]
pub(super) struct SeatScores([f32; Seat::MAX]);

impl SeatScores {
    /// Gives every seat its `score`.
    pub fn new(score: impl Fn(Seat) -> f32) -> Self {
        Self(std::array::from_fn(|index| score(Seat(index as u8))))
    }

    /// The score of `seat`.
    pub fn of(&self, seat: Seat) -> f32 {
        self.0[seat.index()]
    }

    /// Replaces the score of `seat`.
    pub fn set(&mut self, seat: Seat, score: f32) {
        self.0[seat.index()] = score;
    }

    /// The `candidates` who have the highest score.
    pub fn highest(&self, candidates: Seats) -> Seats {
        let highest = candidates.map(|seat| self.of(seat)).fold(f32::MIN, f32::max);
        candidates.such_that(|seat| self.of(seat) == highest)
    }

    /// The `candidates` who have the lowest score.
    pub fn lowest(&self, candidates: Seats) -> Seats {
        Self(self.0.map(|score| -score)).highest(candidates)
    }
}

/// The two parts of a belief that agents act on most.
pub(super) struct Suspicion {
    /// Each seat's chance of being a wolf, which kasuka's paper calls W.
    pub wolf: SeatScores,
    /// Each seat's chance of being a wolf or the possessed, which kasuka's paper calls E.
    pub wolf_side: SeatScores,
}

impl Suspicion {
    /// Reads both chances from `belief`.
    pub fn new(belief: &Belief<Role>) -> Self {
        let wolf = SeatScores::new(|seat| belief.chance(seat, Role::Werewolf));
        let wolf_side =
            SeatScores::new(|seat| wolf.of(seat) + belief.chance(seat, Role::Possessed));
        Self { wolf, wolf_side }
    }
}

/// Keeps the `current` choice if it is among the equally good `candidates`, so that a tie does not
/// make an agent waver. Otherwise it picks one of them at random.
pub(super) fn keep_or_pick(
    current: Option<Seat>,
    candidates: Seats,
    stream: &mut Stream,
) -> Option<Seat> {
    match current {
        Some(seat) if candidates.contains(seat) => current,
        _ => stream.pick(candidates),
    }
}
