//! The four rules for choosing an action.

use super::actions::{ACTIONS, ActionSet};
use super::q_table::Values;
use super::settings::{CONFIDENCE, EPSILON, EXPLORATION, ExplorationRule, TEMPERATURE};
use crate::Stream;
use crate::setting::Scope;

/// A rule for choosing an action, with its constants.
#[derive(Clone, Copy, Debug)]
pub(super) enum Exploration {
    /// Acts at random with chance `epsilon`, and otherwise takes the highest value.
    EpsilonGreedy { epsilon: f64 },
    /// Takes each action in proportion to exp(value ÷ `temperature`).
    Softmax { temperature: f64 },
    /// Takes the highest upper confidence bound. Only actions that have been tried have a bound, so
    /// it also acts at random with chance `epsilon`.
    Ucb { epsilon: f64, confidence: f64 },
    /// Always acts at random.
    Uniform,
}

impl Exploration {
    /// Reads the rule and its constants from a seat's settings.
    pub fn read(settings: &Scope<'_>) -> Self {
        let epsilon = settings.number(&EPSILON);
        match settings.choice(&EXPLORATION) {
            ExplorationRule::EpsilonGreedy => Self::EpsilonGreedy { epsilon },
            ExplorationRule::Softmax => {
                Self::Softmax { temperature: settings.number(&TEMPERATURE) }
            }
            ExplorationRule::Ucb => Self::Ucb { epsilon, confidence: settings.number(&CONFIDENCE) },
            ExplorationRule::Uniform => Self::Uniform,
        }
    }

    /// Chooses an action during training.
    pub fn explore(self, values: &Values, legal: ActionSet, stream: &mut Stream) -> usize {
        match self {
            Self::EpsilonGreedy { epsilon } | Self::Ucb { epsilon, .. } => {
                if stream.chance(epsilon) {
                    legal.random(stream)
                } else {
                    self.exploit(values, legal, stream)
                }
            }
            Self::Softmax { temperature } => softmax(values, legal, temperature, stream),
            Self::Uniform => legal.random(stream),
        }
    }

    /// Chooses the best action, and breaks ties at random. UCB takes the highest bound even after
    /// training, and every other rule takes the highest value.
    pub fn exploit(self, values: &Values, legal: ActionSet, stream: &mut Stream) -> usize {
        let best = match self {
            Self::Ucb { confidence, .. } => highest_bounds(values, legal, confidence),
            Self::EpsilonGreedy { .. } | Self::Softmax { .. } | Self::Uniform => {
                legal.best_by(|action| values.q[action])
            }
        };
        best.random(stream)
    }
}

/// Returns the actions that have the highest upper confidence bound. Untried actions rank last.
fn highest_bounds(values: &Values, legal: ActionSet, confidence: f64) -> ActionSet {
    let log_visits = libm::log(values.total_visits() as f64);
    legal.best_by(|action| match values.visits[action] {
        0 => f64::NEG_INFINITY,
        visits => values.q[action] + confidence * (log_visits / f64::from(visits)).sqrt(),
    })
}

/// Draws an action with a chance in proportion to exp(value ÷ `temperature`).
fn softmax(values: &Values, legal: ActionSet, temperature: f64, stream: &mut Stream) -> usize {
    // Values are measured from the highest, so that a low temperature can't overflow.
    let highest = legal.iter().map(|action| values.q[action]).fold(f64::MIN, f64::max);
    let mut weights = [0.0; ACTIONS];
    for action in legal.iter() {
        weights[action] = libm::exp((values.q[action] - highest) / temperature);
    }

    let mut remaining = stream.fraction() * weights.iter().sum::<f64>();
    for action in legal.iter() {
        remaining -= weights[action];
        if remaining < 0.0 {
            return action;
        }
    }
    // Rounding can leave a sliver of weight over, which goes to the last action.
    legal.iter().last().unwrap_or(0)
}
