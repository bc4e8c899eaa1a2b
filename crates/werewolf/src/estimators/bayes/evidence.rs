//! The likelihood of a game so far, in factors that make any assignment of roles quick to weigh.
//!
//! Each factor gives the odds that a seat has a special class rather than being a villager. It
//! depends on that seat's class alone, or on that and on whether one other seat is a wolf.

use turncoat_core::{Seat, Seats};

use super::class::{Class, ClassRows};
use crate::Species;

/// The most that one seat's acts can count against any class. Talk is less independent from turn
/// to turn than the model supposes, so without a limit the estimator would be too sure.
const MAX_ACT_ODDS: f64 = 1e5;

/// The least that the likelihood of a seat's acts can be, so that it never rounds to zero.
const MIN_ACT_LIKELIHOOD: f64 = 1e-100;

/// The most that a factor from choices of target can be. It keeps a game of any length within the
/// range of a float.
const MAX_TARGET_ODDS: f64 = 1e12;

/// What the players' behaviour suggests about their classes.
#[derive(Clone)]
pub(super) struct Evidence {
    /// For each seat and class, the likelihood of the seat's acts, scaled so that its highest is 1.
    act_likelihoods: [[f64; Class::ALL.len()]; Seat::MAX],
    /// The odds from each seat's choices of target, supposing that all of its targets are human.
    target_odds: ClassRows,
    /// For each seat, what every seat's odds are multiplied by if that seat is a wolf. The factor
    /// for the seat itself is zero, because a wolf can have no second role.
    pub wolf_factors: [ClassRows; Seat::MAX],
}

/// What the estimator's seat knows for certain.
#[derive(Clone, Default)]
pub(super) struct Facts {
    /// The seats whose class is to be estimated, which are all but its own and its fellow wolves'.
    pub hidden: Seats,
    /// The seats that are known to be wolves.
    pub wolves: Seats,
    /// The seats that are known to be human.
    pub humans: Seats,
    /// For each special class, how many players have it. The count of wolves is of the whole pack,
    /// but the other counts leave out the estimator's own seat.
    pub counts: [usize; Class::SPECIAL.len()],
    /// The players who were alive at each dawn. Neither side had won at any of those times.
    pub alive_at_dawns: Vec<Seats>,
}

/// The result of weighing assignments of classes to seats. A seat's chance of having a class is
/// its weight divided by the total.
#[derive(Default)]
pub(super) struct Posterior {
    /// The weight of all the assignments together.
    pub total: f64,
    /// For each special class and seat, the weight of the assignments that give it to that seat.
    pub weights: ClassRows,
}

impl Facts {
    /// The number of players of a special `class`, as [`Facts::counts`] has it.
    #[inline]
    pub fn count(&self, class: Class) -> usize {
        self.counts[class.index()]
    }

    /// The number of dawns at which the game would have been over, had `pack` been the wolves.
    #[inline]
    pub fn dawns_contradicted_by(&self, pack: Seats) -> usize {
        let would_be_over = |alive: Seats| {
            let living_wolves = pack & alive;
            living_wolves.is_empty() || 2 * living_wolves.len() >= alive.len()
        };
        self.alive_at_dawns.iter().filter(|&&alive| would_be_over(alive)).count()
    }
}

impl Default for Evidence {
    /// There is no evidence yet, so every factor is 1, except where one seat would have two roles.
    fn default() -> Self {
        let wolf_factors = std::array::from_fn(|wolf| {
            let row = std::array::from_fn(|seat| f64::from(seat != wolf));
            [row; Class::SPECIAL.len()]
        });
        Self {
            act_likelihoods: [[1.0; Class::ALL.len()]; Seat::MAX],
            target_odds: [[1.0; Seat::MAX]; Class::SPECIAL.len()],
            wolf_factors,
        }
    }
}

impl Evidence {
    /// Takes in that `actor` did something which has this `likelihood` for each class.
    pub fn add_act(&mut self, actor: Seat, likelihood: impl Fn(Class) -> f64) {
        let likelihoods = &mut self.act_likelihoods[actor.index()];
        for class in Class::ALL {
            likelihoods[class.index()] *= likelihood(class);
        }
        let highest = likelihoods.iter().copied().fold(0.0, f64::max);
        *likelihoods = likelihoods.map(|value| (value / highest).max(MIN_ACT_LIKELIHOOD));
    }

    /// Takes in that `actor` chose `target`, which has this `likelihood` for each class of the
    /// actor and each species of the target.
    ///
    /// What a villager's choice says about its target is left out. Villagers follow the same
    /// reports and each other, so ten of their votes would count one piece of news ten times.
    pub fn add_choice(
        &mut self,
        actor: Seat,
        target: Seat,
        likelihood: impl Fn(Class, Species) -> f64,
    ) {
        let villager_if_human = likelihood(Class::Villager, Species::Human);
        let villager_if_wolf = likelihood(Class::Villager, Species::Werewolf);
        for class in Class::SPECIAL {
            let odds_if_human = likelihood(class, Species::Human) / villager_if_human;
            let odds_if_wolf = likelihood(class, Species::Werewolf) / villager_if_wolf;
            multiply_bounded(&mut self.target_odds[class.index()][actor.index()], odds_if_human);
            multiply_bounded(
                &mut self.wolf_factors[target.index()][class.index()][actor.index()],
                odds_if_wolf / odds_if_human,
            );
        }
        // The factor between two wolves must be the same whichever of them is placed first.
        let wolf = Class::Werewolf.index();
        self.wolf_factors[actor.index()][wolf][target.index()] =
            self.wolf_factors[target.index()][wolf][actor.index()];
    }

    /// The odds that each hidden seat has each special class, before any wolf is placed. The odds
    /// of every other seat are zero.
    pub fn odds(&self, facts: &Facts) -> ClassRows {
        let mut odds = ClassRows::default();
        for seat in facts.hidden {
            let acts =
                self.act_likelihoods[seat.index()].map(|value| value.max(1.0 / MAX_ACT_ODDS));
            for (class, row) in odds.iter_mut().enumerate() {
                let from_targets = self.target_odds[class][seat.index()];
                row[seat.index()] = from_targets * acts[class] / acts[Class::Villager.index()];
            }
        }
        odds
    }
}

fn multiply_bounded(odds: &mut f64, factor: f64) {
    *odds = (*odds * factor).clamp(1.0 / MAX_TARGET_ODDS, MAX_TARGET_ODDS);
}
