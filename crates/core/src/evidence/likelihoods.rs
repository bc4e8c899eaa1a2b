//! Counts of what each role did, and the likelihoods that they give.

use super::Clue;
use crate::Seat;

/// How many of each thing a game's clues tell apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shape {
    /// Roles of whoever acts.
    pub roles: usize,
    /// Situations.
    pub contexts: usize,
    /// Things to do in one.
    pub acts: usize,
    /// Things to do to someone.
    pub kinds: usize,
    /// Classes of whoever it is done to.
    pub targets: usize,
}

/// What has been seen of players whose roles were later shown.
///
/// Each likelihood is drawn towards a `prior`, which counts for a few sightings; so none is ever zero.
#[derive(Clone, Debug, PartialEq)]
pub struct Likelihoods {
    shape: Shape,
    /// By context and role: a count for each act, then their total.
    acts: Vec<f32>,
    /// By kind, role and class of target: how often it was chosen, and how often chance would have.
    aims: Vec<[f32; 2]>,
}

impl Likelihoods {
    /// The sightings that a prior is worth.
    const PRIOR: f64 = 2.0;

    /// Nothing seen yet.
    pub fn new(shape: Shape) -> Self {
        Self {
            shape,
            acts: vec![0.0; shape.contexts * shape.roles * (shape.acts + 1)],
            aims: vec![[0.0; 2]; shape.kinds * shape.roles * shape.targets],
        }
    }

    fn act_row(&self, context: usize, role: usize) -> usize {
        (context * self.shape.roles + role) * (self.shape.acts + 1)
    }

    fn aim_row(&self, kind: usize, role: usize) -> usize {
        (kind * self.shape.roles + role) * self.shape.targets
    }

    /// Counts `clue`, now that its player is known to have had `role`, and each target its `class`.
    pub fn learn(&mut self, clue: Clue, role: usize, class: impl Fn(Seat) -> usize) {
        match clue {
            Clue::Act { context, act, .. } => {
                let row = self.act_row(context, role);
                self.acts[row + act] += 1.0;
                self.acts[row + self.shape.acts] += 1.0;
            }
            Clue::Aim { kind, at, among, .. } => {
                let (row, among) = (self.aim_row(kind, role), among.with(at));
                self.aims[row + class(at)][0] += 1.0;
                among.for_each(|seat| self.aims[row + class(seat)][1] += 1.0 / among.len() as f32);
            }
        }
    }

    /// The chance that `role` does `act` in `context`. With no `prior`, that is what all roles do.
    #[inline]
    pub fn act(&self, context: usize, act: usize, role: usize, prior: Option<f64>) -> f64 {
        let seen =
            |role: usize, act: usize| f64::from(self.acts[self.act_row(context, role) + act]);
        let prior = prior.unwrap_or_else(|| {
            let anyone =
                |act: usize| (0..self.shape.roles).map(|role| seen(role, act)).sum::<f64>();
            (anyone(act) + 1.0) / (anyone(self.shape.acts) + self.shape.acts as f64)
        });
        (seen(role, act) + Self::PRIOR * prior) / (seen(role, self.shape.acts) + Self::PRIOR)
    }

    /// How much more often than by chance `role` aims `kind` at a target of this `class`.
    #[inline]
    pub fn aim(&self, kind: usize, role: usize, class: usize, prior: Option<f64>) -> f64 {
        let [chosen, by_chance] = self.aims[self.aim_row(kind, role) + class].map(f64::from);
        (chosen + Self::PRIOR * prior.unwrap_or(1.0)) / (by_chance + Self::PRIOR)
    }
}

#[test]
fn likelihoods_are_the_counts_drawn_towards_the_prior() {
    let mut seen = Likelihoods::new(Shape { roles: 2, contexts: 1, acts: 2, kinds: 1, targets: 2 });
    let (by, among) = (Seat(4), crate::Seats::all(4));
    for _ in 0..8 {
        seen.learn(Clue::Act { by, context: 0, act: 1 }, 1, |_| 0);
        seen.learn(Clue::Aim { by, kind: 0, at: Seat(0), among }, 1, |seat| {
            usize::from(seat.0 == 0)
        });
    }
    assert_eq!([0, 1].map(|role| seen.act(0, 1, role, Some(0.5))), [0.5, 0.9]);
    // One target in four is of class 1, so chance would choose it twice in eight times.
    assert_eq!([0, 1].map(|class| seen.aim(0, 1, class, None)), [2.0 / 8.0, 10.0 / 4.0]);
}
