//! Counts of what each role did, and the likelihoods that they give.

use super::clue::Clue;
use crate::Seat;

/// The dimensions of a game's [`Likelihoods`]: how many of each thing its clues tell apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shape {
    /// The number of roles that the acting player can have.
    pub roles: usize,
    /// The number of situations in which a [`Clue::Act`] can be made.
    pub contexts: usize,
    /// The number of things that a player can do in one situation.
    pub acts: usize,
    /// The number of things that a [`Clue::Aim`] can do to a target.
    pub kinds: usize,
    /// The number of classes of target, such as one for each role.
    pub targets: usize,
}

/// How often one role did one thing to targets of one class.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
struct AimCount {
    /// How often the role chose such a target.
    chosen: f32,
    /// How often it would have done so, on average, by choosing at random.
    by_chance: f32,
}

/// How likely each role is to give each [`Clue`], learned from players whose roles became known.
///
/// Each likelihood is smoothed towards a prior, which counts as two observations. A clue that has
/// never been seen therefore rules no role out.
#[derive(Clone, Debug, PartialEq)]
pub struct Likelihoods {
    /// The dimensions of the two lists of counts.
    shape: Shape,
    /// A row for each context and role. It has a count for each act, and then their total.
    acts: Vec<f32>,
    /// A row for each kind and role. It has a count for each class of target.
    aims: Vec<AimCount>,
}

impl Likelihoods {
    /// The number of observations that a prior counts as.
    const PRIOR_WEIGHT: f64 = 2.0;

    /// Creates likelihoods that have counted nothing yet.
    pub fn new(shape: Shape) -> Self {
        Self {
            shape,
            acts: vec![0.0; shape.contexts * shape.roles * (shape.acts + 1)],
            aims: vec![AimCount::default(); shape.kinds * shape.roles * shape.targets],
        }
    }

    /// Counts `clue`, whose player is now known to have had the role with the index `role`. `class`
    /// gives the class of any seat as a target.
    pub fn learn(&mut self, clue: Clue, role: usize, class: impl Fn(Seat) -> usize) {
        match clue {
            Clue::Act { context, act, .. } => {
                let row = self.act_row(context, role);
                let total_column = self.shape.acts;
                self.acts[row + act] += 1.0;
                self.acts[row + total_column] += 1.0;
            }
            Clue::Aim { kind, at, among, .. } => {
                let row = self.aim_row(kind, role);
                let candidates = among.with(at);
                self.aims[row + class(at)].chosen += 1.0;
                for seat in candidates {
                    self.aims[row + class(seat)].by_chance += 1.0 / candidates.len() as f32;
                }
            }
        }
    }

    /// Returns the chance that `role` does `act` in `context`. If no `prior` is given, it is how
    /// often all the roles together do so.
    #[inline]
    pub fn act(&self, context: usize, act: usize, role: usize, prior: Option<f64>) -> f64 {
        let prior = prior.unwrap_or_else(|| self.act_by_any_role(context, act));
        let total_column = self.shape.acts;
        let times = self.act_count(context, role, act);
        let total = self.act_count(context, role, total_column);
        (times + Self::PRIOR_WEIGHT * prior) / (total + Self::PRIOR_WEIGHT)
    }

    /// Returns how many times more often than by chance `role` does `kind` to a target of this
    /// `class`. If no `prior` is given, it is 1.
    #[inline]
    pub fn aim(&self, kind: usize, role: usize, class: usize, prior: Option<f64>) -> f64 {
        let prior = prior.unwrap_or(1.0);
        let count = self.aims[self.aim_row(kind, role) + class];
        let chosen = f64::from(count.chosen);
        let by_chance = f64::from(count.by_chance);
        (chosen + Self::PRIOR_WEIGHT * prior) / (by_chance + Self::PRIOR_WEIGHT)
    }

    /// Returns the chance that a player of any role does `act` in `context`, with one observation
    /// added for each act.
    #[inline]
    fn act_by_any_role(&self, context: usize, act: usize) -> f64 {
        let over_all_roles = |column: usize| -> f64 {
            (0..self.shape.roles).map(|role| self.act_count(context, role, column)).sum()
        };
        let total_column = self.shape.acts;
        (over_all_roles(act) + 1.0) / (over_all_roles(total_column) + self.shape.acts as f64)
    }

    /// Returns one count from the row of `acts` for this context and role.
    #[inline]
    fn act_count(&self, context: usize, role: usize, column: usize) -> f64 {
        f64::from(self.acts[self.act_row(context, role) + column])
    }

    /// Returns where the row for this context and role starts in `acts`.
    fn act_row(&self, context: usize, role: usize) -> usize {
        (context * self.shape.roles + role) * (self.shape.acts + 1)
    }

    /// Returns where the row for this kind and role starts in `aims`.
    fn aim_row(&self, kind: usize, role: usize) -> usize {
        (kind * self.shape.roles + role) * self.shape.targets
    }
}
