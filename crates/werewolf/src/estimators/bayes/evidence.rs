//! The likelihood of a game so far, factored so that any assignment of roles is quick to weigh.
//!
//! Every factor is odds against the seat's being a plain villager. It depends on one seat's class, or
//! on that and on whether one other seat is a wolf.

use turncoat_core::{Seat, Seats};

use super::Class;

/// A number for each seat, to be multiplied side by side.
pub(super) type Lanes = [f64; Seat::MAX];

/// A row for each class but the villager's.
pub(super) type Rows = [Lanes; Class::ODD];

/// Talk is not as independent from turn to turn as the model has it, so no seat's manner counts for
/// more than this against any class.
const SUREST: f64 = 1e5;

/// Keeps a game of any length inside what a float can hold.
const BOUND: f64 = 1e12;

#[derive(Clone)]
pub(super) struct Evidence {
    /// From each seat's manner, as a likelihood for every class.
    manners: [[f64; Class::COUNT]; Seat::MAX],
    /// From each seat's choice of targets, were they all human.
    aims: Rows,
    /// For each seat: what its being a wolf multiplies the others' odds by, and its own by zero.
    pub ties: [Rows; Seat::MAX],
}

/// What is certain.
#[derive(Clone, Default)]
pub(super) struct Facts {
    /// The seats whose class is open: all but one's own and one's pack.
    pub open: Seats,
    pub wolves: Seats,
    pub humans: Seats,
    /// How many of each class but the villager's are dealt: all the wolves, and the others if unseen.
    pub cards: [usize; Class::ODD],
    /// Who was alive at each dawn. Neither side had won then.
    pub dawns: Vec<Seats>,
}

impl Facts {
    /// At how many dawns the game would have been over, had these been the wolves.
    #[inline]
    pub fn endings(&self, wolves: Seats) -> usize {
        let over = |alive: &&Seats| {
            (wolves & **alive).is_empty() || 2 * (wolves & **alive).len() >= alive.len()
        };
        self.dawns.iter().filter(over).count()
    }
}

impl Default for Evidence {
    fn default() -> Self {
        let ties = std::array::from_fn(|wolf| {
            [std::array::from_fn(|seat| f64::from(seat != wolf)); Class::ODD]
        });
        Self {
            manners: [[1.0; Class::COUNT]; Seat::MAX],
            aims: [[1.0; Seat::MAX]; Class::ODD],
            ties,
        }
    }
}

fn scale(factor: &mut f64, by: f64) {
    *factor = (*factor * by).clamp(1.0 / BOUND, BOUND);
}

impl Evidence {
    /// `by` did something with this likelihood for each class.
    pub fn act(&mut self, by: Seat, likelihood: impl Fn(usize) -> f64) {
        let manner = &mut self.manners[by.index()];
        manner.iter_mut().enumerate().for_each(|(class, chance)| *chance *= likelihood(class));
        let top = manner.iter().copied().fold(0.0, f64::max);
        *manner = manner.map(|chance| (chance / top).max(1e-100));
    }

    /// `by` chose another seat, `at`, with this likelihood by class and by whether `at` is a wolf.
    ///
    /// What a villager's choice says of its target is left out. Villagers follow the same reports and
    /// each other, so ten of their votes would count one piece of news ten times.
    pub fn aim(&mut self, by: Seat, at: Seat, likelihood: impl Fn(usize, bool) -> f64) {
        let usual = [false, true].map(|wolf| likelihood(Class::VILLAGER, wolf));
        for class in 0..Class::ODD {
            let [human, wolf] =
                [false, true].map(|wolf| likelihood(class, wolf) / usual[usize::from(wolf)]);
            scale(&mut self.aims[class][by.index()], human);
            scale(&mut self.ties[at.index()][class][by.index()], wolf / human);
        }
        // Two wolves are tied whichever is placed first.
        let wolf = Class::WOLF;
        self.ties[by.index()][wolf][at.index()] = self.ties[at.index()][wolf][by.index()];
    }

    /// Each open seat's odds of each class, before any wolf is placed.
    pub fn odds(&self, facts: &Facts) -> Rows {
        let mut odds = [[0.0; Seat::MAX]; Class::ODD];
        for seat in facts.open {
            let manner = self.manners[seat.index()].map(|chance| chance.max(1.0 / SUREST));
            for (class, row) in odds.iter_mut().enumerate() {
                row[seat.index()] =
                    self.aims[class][seat.index()] * manner[class] / manner[Class::VILLAGER];
            }
        }
        odds
    }
}
