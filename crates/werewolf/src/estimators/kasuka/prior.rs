//! The models of known players, and the mixture of them that stands for an unknown opponent
//! (section 3.2 of kasuka's paper).

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;

use super::neighbours::{Neighbourhood, PlayerModel, RoleShares, TopicCounts};

/// The cache of neighbourhoods is emptied when it has this many entries.
const MAX_CACHED: usize = 20_000;

/// What the estimator knows before a set: a model of each known player.
pub(crate) struct Prior {
    /// The models.
    models: Vec<PlayerModel>,
    /// The neighbourhoods that have been looked up. The same few counts come up again and again.
    cache: RefCell<BTreeMap<TopicCounts, Rc<[Neighbourhood]>>>,
}

impl Prior {
    /// Makes a prior of these models.
    pub fn new(models: Vec<PlayerModel>) -> Self {
        Self { models, cache: RefCell::default() }
    }

    /// The neighbourhood of `counts` in each model.
    fn neighbourhoods(&self, counts: TopicCounts) -> Rc<[Neighbourhood]> {
        let mut cache = self.cache.borrow_mut();
        if cache.len() == MAX_CACHED {
            cache.clear();
        }
        let look_up =
            || self.models.iter().filter_map(|model| model.neighbourhood(counts)).collect();
        Rc::clone(cache.entry(counts).or_insert_with(look_up))
    }
}

/// How much one opponent resembles each known player, going by its games so far in the set.
#[derive(Clone, Debug, Default)]
pub(super) struct Mixture {
    /// The weight of each model. It is empty until a game has ended, and all are then equal.
    weights: Vec<Weight>,
}

/// The weight of one model in a mixture.
#[derive(Clone, Copy, Debug, Default)]
struct Weight {
    /// The logarithm of the weight, which cannot round to nothing as the share can.
    log: f64,
    /// The weight as a share of all the weights.
    share: f64,
}

impl Mixture {
    /// The chance of each role for an opponent who has talked this much.
    pub fn role_chances(&self, prior: &Prior, counts: TopicCounts) -> RoleShares {
        let equal_weight = 1.0 / prior.models.len() as f64;
        let mut chances = RoleShares::default();
        for (model, neighbourhood) in prior.neighbourhoods(counts).iter().enumerate() {
            let weight = self.weights.get(model).map_or(equal_weight, |weight| weight.share);
            for (chance, share) in chances.iter_mut().zip(neighbourhood.shares) {
                *chance += weight * share;
            }
        }
        chances
    }

    /// The neighbourhood of `counts` in the model that has the most weight.
    pub fn main_neighbourhood(&self, prior: &Prior, counts: TopicCounts) -> Option<Neighbourhood> {
        let share = |model: usize| self.weights[model].share;
        let heaviest = (0..self.weights.len()).max_by(|&a, &b| share(a).total_cmp(&share(b)));
        prior.neighbourhoods(counts).get(heaviest.unwrap_or(0)).copied()
    }

    /// Applies Bayes' rule to the weights, given the opponent's `counts` at the end of a game.
    pub fn update(&mut self, prior: &Prior, counts: TopicCounts) {
        self.weights.resize(prior.models.len(), Weight::default());
        let neighbourhoods = prior.neighbourhoods(counts);
        for (weight, neighbourhood) in self.weights.iter_mut().zip(neighbourhoods.iter()) {
            weight.log += neighbourhood.log_density();
        }

        let highest_log = self.weights.iter().map(|weight| weight.log).fold(f64::MIN, f64::max);
        for weight in &mut self.weights {
            weight.log -= highest_log;
            weight.share = libm::exp(weight.log);
        }
        let total: f64 = self.weights.iter().map(|weight| weight.share).sum();
        for weight in &mut self.weights {
            weight.share /= total;
        }
    }
}

/// The expected figures follow from the formulas of the paper's section 3, and the Java program
/// that was entered in the contest gives the same to six decimal places.
#[cfg(test)]
mod tests {
    use super::*;
    use crate::Role::{self, Possessed, Seer, Villager, Werewolf};

    /// The counts that are looked up.
    const QUERY: TopicCounts = [1, 2, 0, 0, 0];

    /// Makes a model from groups of equal games, each given with its number of games.
    fn model(groups: &[(TopicCounts, Role, usize)]) -> PlayerModel {
        let mut model = PlayerModel::default();
        for &(counts, role, games) in groups {
            for _ in 0..games {
                model.add(counts, role);
            }
        }
        model
    }

    /// Of this player's 24 games, 12 are within a radius of 1 from the query.
    fn first_player() -> PlayerModel {
        model(&[
            (QUERY, Villager, 4),
            (QUERY, Werewolf, 1),
            ([1, 1, 0, 0, 0], Villager, 3),
            ([1, 1, 0, 0, 0], Seer, 2),
            ([0, 2, 0, 0, 0], Werewolf, 2),
            ([0, 0, 0, 0, 0], Possessed, 12),
        ])
    }

    /// Of this player's 16 games, 12 are within a radius of 2 from the query.
    fn second_player() -> PlayerModel {
        model(&[
            ([1, 2, 0, 0, 1], Werewolf, 6),
            ([1, 4, 0, 0, 0], Villager, 3),
            ([1, 4, 0, 0, 0], Possessed, 3),
            ([4, 2, 0, 0, 0], Seer, 4),
        ])
    }

    #[track_caller]
    fn assert_close(actual: f64, expected: f64) {
        assert!((actual - expected).abs() < 1e-6, "{actual} is not {expected}");
    }

    #[test]
    fn a_neighbourhood_includes_ties_and_has_the_papers_density() {
        let first = first_player().neighbourhood(QUERY).unwrap();
        assert_eq!(first.shares, [7.0 / 12.0, 1.0 / 6.0, 0.0, 0.0, 0.0, 0.25]);
        assert_close(first.log_density().exp(), 0.5);

        let second = second_player().neighbourhood(QUERY).unwrap();
        assert_eq!(second.shares, [0.25, 0.0, 0.0, 0.0, 0.25, 0.5]);
        assert_close(second.log_density().exp(), 3.0 / 128.0);
    }

    #[test]
    fn a_radius_of_zero_has_a_huge_but_finite_density() {
        let silent = first_player().neighbourhood([0; 5]).unwrap();
        assert_close(silent.shares[Possessed as usize], 1.0);
        assert_close(silent.log_density(), 218.052_437);
    }

    #[test]
    fn a_mixture_moves_towards_the_model_that_explains_a_game() {
        let prior = Prior::new(vec![first_player(), second_player()]);
        let mut mixture = Mixture::default();
        assert_close(mixture.role_chances(&prior, QUERY)[Werewolf as usize], 3.0 / 8.0);

        mixture.update(&prior, QUERY);
        assert_close(mixture.weights[0].share, 64.0 / 67.0);
        assert_close(mixture.role_chances(&prior, QUERY)[Werewolf as usize], 35.0 / 134.0);
    }
}
