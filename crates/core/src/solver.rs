//! A solver for small two-player zero-sum games with perfect recall: CFR+ (Tammelin, 2014).
//!
//! Counterfactual regret minimisation plays a game against itself, and shifts towards the actions
//! that it regrets not having taken. In CFR+ the players take turns to update, regrets never fall
//! below zero, and iteration *t* counts *t* times in the average strategy. It is that average which
//! approaches a Nash equilibrium.
//!
//! # Example
//!
//! ```
//! use turncoat_core::solver::{Solver, Tree};
//!
//! // This is matching pennies, where two heads pay double. The second player does not see the
//! // first player's coin, so both of its choices belong to one information set.
//! let reply = |after_heads: f64, after_tails: f64| Tree::Choice {
//!     player: 1,
//!     set: 1,
//!     branches: vec![Tree::End(after_heads), Tree::End(after_tails)],
//! };
//! let branches = vec![reply(2.0, -1.0), reply(-1.0, 1.0)];
//! let game = Tree::Choice { player: 0, set: 0, branches };
//!
//! let mut solver = Solver::new(game.clone());
//! for _ in 0..1000 {
//!     solver.iterate();
//! }
//!
//! // At the equilibrium, each player shows heads two times in five.
//! let strategy = solver.strategy();
//! assert!((strategy[0][0] - 0.4).abs() < 0.01);
//! assert!(game.exploitability(&strategy) < 0.01);
//! ```

/// The player whose payoffs a [`Tree`] holds.
const FIRST_PLAYER: usize = 0;

/// The player who loses what the first player wins.
const SECOND_PLAYER: usize = 1;

/// Two actions whose values are this close count as tied, so that rounding never decides.
const TIE_TOLERANCE: f64 = 1e-12;

/// A game in extensive form, from some moment on.
#[derive(Clone, Debug)]
pub enum Tree {
    /// The game is over. The first player wins this payoff, and the second loses it.
    End(f64),
    /// Chance picks a branch. Each branch is listed with its probability.
    Chance(Vec<(f64, Tree)>),
    /// A player picks a branch.
    Choice {
        /// The player who picks: 0 for the first and 1 for the second.
        player: usize,
        /// The number of the information set. Choices that the player can't tell apart share a
        /// number, and a player's later choices have higher numbers.
        set: usize,
        /// What each action leads to.
        branches: Vec<Tree>,
    },
}

/// The chance of each action in each information set of both players, as `strategy[set][action]`.
pub type Strategy = Vec<Vec<f64>>;

/// Scales `weights` so that they add up to 1. Weights that are all zero give equal chances.
fn normalized(weights: &[f64]) -> Vec<f64> {
    let total: f64 = weights.iter().sum();
    if total > 0.0 {
        weights.iter().map(|weight| weight / total).collect()
    } else {
        vec![1.0 / weights.len() as f64; weights.len()]
    }
}

/// Returns equal chances for the actions that have the highest value, and none for the rest.
fn uniform_over_best(action_values: &[f64]) -> Vec<f64> {
    let best = action_values.iter().copied().fold(f64::MIN, f64::max);
    let weight = |&value: &f64| if value > best - TIE_TOLERANCE { 1.0 } else { 0.0 };
    let weights: Vec<f64> = action_values.iter().map(weight).collect();
    normalized(&weights)
}

/// The chance of reaching a node, split into two factors from one player's point of view.
#[derive(Clone, Copy)]
struct Reach {
    /// The factor that comes from the player's own choices.
    own: f64,
    /// The factor that comes from the opponent's choices and from chance.
    others: f64,
}

impl Reach {
    /// The reach of the root, where every game starts.
    const ROOT: Self = Self { own: 1.0, others: 1.0 };

    /// Returns the reach after the player takes an action that has this chance.
    fn after_own(self, chance: f64) -> Self {
        Self { own: self.own * chance, ..self }
    }

    /// Returns the reach after the opponent or chance takes a branch that has this chance.
    fn after_other(self, chance: f64) -> Self {
        Self { others: self.others * chance, ..self }
    }
}

/// One of a player's choices, as a walk through the tree finds it.
struct Visit<'a> {
    /// The information set of the choice.
    set: usize,
    /// The chance of reaching the choice.
    reach: Reach,
    /// What the player can expect after each action.
    action_values: &'a [f64],
    /// What the player can expect by following the strategy here.
    value: f64,
}

impl Tree {
    /// Returns the first player's expected payoff when both players follow `strategy`.
    pub fn value(&self, strategy: &Strategy) -> f64 {
        self.walk(strategy, FIRST_PLAYER, Reach::ROOT, &mut |_| ())
    }

    /// Returns `strategy` with the part of `player` replaced by a best response to the opponent's
    /// part. The response mixes evenly among actions that tie.
    pub fn best_response(&self, strategy: &Strategy, player: usize) -> Strategy {
        let mut response = strategy.clone();
        // The value of an action depends on the player's later choices, so those are settled first.
        for set in (0..response.len()).rev() {
            if let Some(action_values) = self.counterfactual_values(&response, player, set) {
                response[set] = uniform_over_best(&action_values);
            }
        }
        response
    }

    /// Returns what a best response to `strategy` gains over the game's value, as the mean for the
    /// two players. It is 0 at an equilibrium.
    pub fn exploitability(&self, strategy: &Strategy) -> f64 {
        let most = self.value(&self.best_response(strategy, FIRST_PLAYER));
        let least = self.value(&self.best_response(strategy, SECOND_PLAYER));
        (most - least) / 2.0
    }

    /// Returns the value of each action in an information set, summed over the set's choices and
    /// weighted by the chance that the opponent and luck lead to each. It returns `None` if the set
    /// does not belong to `player`.
    fn counterfactual_values(
        &self,
        strategy: &Strategy,
        player: usize,
        set: usize,
    ) -> Option<Vec<f64>> {
        let mut totals: Option<Vec<f64>> = None;
        self.walk(strategy, player, Reach::ROOT, &mut |visit| {
            if visit.set == set {
                let totals = totals.get_or_insert_with(|| vec![0.0; visit.action_values.len()]);
                for (total, value) in totals.iter_mut().zip(visit.action_values) {
                    *total += visit.reach.others * value;
                }
            }
        });
        totals
    }

    /// Returns the expected payoff of `player` from this node, and calls `on_visit` at each of that
    /// player's choices on the way.
    fn walk(
        &self,
        strategy: &Strategy,
        player: usize,
        reach: Reach,
        on_visit: &mut dyn FnMut(Visit<'_>),
    ) -> f64 {
        match *self {
            Self::End(payoff) if player == FIRST_PLAYER => payoff,
            Self::End(payoff) => -payoff,
            Self::Chance(ref branches) => {
                let weighted_values = branches.iter().map(|(chance, branch)| {
                    chance * branch.walk(strategy, player, reach.after_other(*chance), on_visit)
                });
                weighted_values.sum()
            }
            Self::Choice { player: chooser, set, ref branches } => {
                let chances = &strategy[set];
                let mut action_values = Vec::with_capacity(branches.len());
                for (branch, &chance) in branches.iter().zip(chances) {
                    let branch_reach = if chooser == player {
                        reach.after_own(chance)
                    } else {
                        reach.after_other(chance)
                    };
                    action_values.push(branch.walk(strategy, player, branch_reach, on_visit));
                }
                let value =
                    action_values.iter().zip(chances).map(|(value, chance)| value * chance).sum();
                if chooser == player {
                    on_visit(Visit { set, reach, action_values: &action_values, value });
                }
                value
            }
        }
    }

    /// Gives `sets` a zero for each action of each information set in this tree.
    fn fill_with_zeros(&self, sets: &mut Vec<Vec<f64>>) {
        match self {
            Self::End(_) => {}
            Self::Chance(branches) => {
                for (_, branch) in branches {
                    branch.fill_with_zeros(sets);
                }
            }
            Self::Choice { set, branches, .. } => {
                if sets.len() <= *set {
                    sets.resize(set + 1, Vec::new());
                }
                sets[*set] = vec![0.0; branches.len()];
                for branch in branches {
                    branch.fill_with_zeros(sets);
                }
            }
        }
    }
}

/// The state of CFR+ on one game.
#[derive(Clone, Debug)]
pub struct Solver {
    /// The game that is being solved.
    tree: Tree,
    /// How many iterations have run.
    iterations: u32,
    /// The accumulated regret for each action of each information set. None is negative.
    regrets: Vec<Vec<f64>>,
    /// The sum of the strategies played so far, each weighted by its iteration and its reach.
    strategy_sums: Vec<Vec<f64>>,
}

impl Solver {
    /// Creates a solver, which starts by playing every action equally often.
    pub fn new(tree: Tree) -> Self {
        let mut zeros = Vec::new();
        tree.fill_with_zeros(&mut zeros);
        Self { tree, iterations: 0, regrets: zeros.clone(), strategy_sums: zeros }
    }

    /// Runs one iteration, in which each player in turn updates its regrets.
    pub fn iterate(&mut self) {
        self.iterations += 1;
        self.update(FIRST_PLAYER);
        self.update(SECOND_PLAYER);
    }

    /// Returns the average of the strategies played so far, which approaches an equilibrium.
    pub fn strategy(&self) -> Strategy {
        self.strategy_sums.iter().map(|sums| normalized(sums)).collect()
    }

    /// Plays each action in proportion to its regret, and adds up what `player` then regrets.
    fn update(&mut self, player: usize) {
        let strategy: Strategy = self.regrets.iter().map(|regrets| normalized(regrets)).collect();
        let weight = f64::from(self.iterations);
        self.tree.walk(&strategy, player, Reach::ROOT, &mut |visit| {
            let Visit { set, reach, action_values, value } = visit;
            for (action, action_value) in action_values.iter().enumerate() {
                self.regrets[set][action] += reach.others * (action_value - value);
                self.strategy_sums[set][action] += weight * reach.own * strategy[set][action];
            }
        });
        for regret in self.regrets.iter_mut().flatten() {
            *regret = regret.max(0.0);
        }
    }
}
