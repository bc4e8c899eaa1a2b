//! CFR+ (Tammelin, 2014) for small zero-sum games of two players who never forget.
//!
//! The players take turns to update, regrets never fall below zero, and iteration *t* counts *t*
//! times in the average. It is the average that nears an equilibrium.

/// A game from some moment on.
#[derive(Clone, Debug)]
pub enum Tree {
    /// It is over, and this is what the first player gets and the second loses.
    End(f64),
    /// Luck picks a branch, by its chance.
    Chance(Vec<(f64, Tree)>),
    /// A player picks a branch.
    Choice {
        /// 0 or 1.
        player: usize,
        /// The information set: the same number wherever the player can't tell two moments apart. A
        /// player's later sets have higher numbers.
        set: usize,
        /// What each action leads to.
        branches: Vec<Tree>,
    },
}

/// For each information set of either player, the chance of each action.
pub type Strategy = Vec<Vec<f64>>;

/// Rounding must not decide between two actions that are worth the same.
const TIE: f64 = 1e-12;

fn in_proportion(weights: &[f64]) -> Vec<f64> {
    let total: f64 = weights.iter().sum();
    weights
        .iter()
        .map(|weight| if total > 0.0 { weight / total } else { 1.0 / weights.len() as f64 })
        .collect()
}

/// One moment at which `player` chooses, as a walk through the tree finds it.
struct Visit<'a> {
    set: usize,
    /// The chance of getting here by the player's own choices, and by everything else.
    own: f64,
    others: f64,
    /// To the player: what each action is worth, and the strategy's mix of them.
    actions: &'a [f64],
    mixed: f64,
}

impl Tree {
    /// What the first player can expect if both follow `strategy`.
    pub fn value(&self, strategy: &Strategy) -> f64 {
        self.walk(strategy, 0, (1.0, 1.0), &mut |_| ())
    }

    /// What `me` can expect from here.
    fn walk(
        &self,
        strategy: &Strategy,
        me: usize,
        (own, others): (f64, f64),
        visit: &mut dyn FnMut(Visit<'_>),
    ) -> f64 {
        match self {
            Self::End(payoff) => {
                if me == 0 {
                    *payoff
                } else {
                    -payoff
                }
            }
            Self::Chance(branches) => branches
                .iter()
                .map(|(chance, tree)| {
                    chance * tree.walk(strategy, me, (own, others * chance), visit)
                })
                .sum(),
            &Self::Choice { player, set, ref branches } => {
                let reach = |chance: f64| {
                    if player == me { (own * chance, others) } else { (own, others * chance) }
                };
                let actions: Vec<f64> = branches
                    .iter()
                    .zip(&strategy[set])
                    .map(|(tree, &chance)| tree.walk(strategy, me, reach(chance), visit))
                    .collect();
                let mixed =
                    actions.iter().zip(&strategy[set]).map(|(value, chance)| value * chance).sum();
                if player == me {
                    visit(Visit { set, own, others, actions: &actions, mixed });
                }
                mixed
            }
        }
    }

    /// `strategy` with the part of `player` replaced by the best response to the rest. It mixes evenly
    /// among actions that tie.
    pub fn best_response(&self, strategy: &Strategy, player: usize) -> Strategy {
        let mut reply = strategy.clone();
        for set in (0..reply.len()).rev() {
            let mut worth: Option<Vec<f64>> = None;
            self.walk(&reply, player, (1.0, 1.0), &mut |visit| {
                if visit.set == set {
                    let worth = worth.get_or_insert_with(|| vec![0.0; visit.actions.len()]);
                    worth
                        .iter_mut()
                        .zip(visit.actions)
                        .for_each(|(sum, value)| *sum += visit.others * value);
                }
            });
            if let Some(worth) = worth {
                let best = worth.iter().copied().fold(f64::MIN, f64::max);
                reply[set] = in_proportion(
                    &worth.iter().map(|&value| f64::from(value > best - TIE)).collect::<Vec<_>>(),
                );
            }
        }
        reply
    }

    /// What a best response gains on the game's value, as the mean over the two players: 0 at an equilibrium.
    pub fn exploitability(&self, strategy: &Strategy) -> f64 {
        let [most, least] = [0, 1].map(|player| self.value(&self.best_response(strategy, player)));
        (most - least) / 2.0
    }

    fn count_actions(&self, sets: &mut Strategy) {
        match self {
            Self::End(_) => {}
            Self::Chance(branches) => {
                branches.iter().for_each(|(_, tree)| tree.count_actions(sets))
            }
            Self::Choice { set, branches, .. } => {
                sets.resize(sets.len().max(set + 1), Vec::new());
                sets[*set] = vec![0.0; branches.len()];
                branches.iter().for_each(|tree| tree.count_actions(sets));
            }
        }
    }
}

/// A game being solved.
#[derive(Clone, Debug)]
pub struct Solver {
    tree: Tree,
    iterations: u32,
    regrets: Strategy,
    /// The weighted sum of the strategies played.
    played: Strategy,
}

impl Solver {
    /// It starts by playing every action equally often.
    pub fn new(tree: Tree) -> Self {
        let mut zeros = Vec::new();
        tree.count_actions(&mut zeros);
        Self { tree, iterations: 0, regrets: zeros.clone(), played: zeros }
    }

    /// Each player in turn shifts towards the actions that it wishes it had taken.
    pub fn iterate(&mut self) {
        self.iterations += 1;
        for player in 0..2 {
            let strategy: Strategy =
                self.regrets.iter().map(|regrets| in_proportion(regrets)).collect();
            self.tree.walk(&strategy, player, (1.0, 1.0), &mut |visit| {
                for (action, value) in visit.actions.iter().enumerate() {
                    self.regrets[visit.set][action] += visit.others * (value - visit.mixed);
                    self.played[visit.set][action] +=
                        f64::from(self.iterations) * visit.own * strategy[visit.set][action];
                }
            });
            self.regrets.iter_mut().flatten().for_each(|regret| *regret = regret.max(0.0));
        }
    }

    /// The average strategy so far.
    pub fn strategy(&self) -> Strategy {
        self.played.iter().map(|played| in_proportion(played)).collect()
    }
}
