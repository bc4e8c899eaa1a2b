//! The options that both Q-learners share.

use turncoat_core::learning::settings::{
    CONFIDENCE, EPSILON, EXPLORATION, MAX_STATES, TEMPERATURE,
};
use turncoat_core::learning::{Learner, Update};
use turncoat_core::setting::{Choice, Scope, Settings, Value};
use turncoat_core::{Choices, choices};

/// How a learner chooses its actions while it trains.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ExplorationRule {
    /// It takes its best action, except for a random one with the chance ε.
    EpsilonGreedy,
    /// It takes each action with a chance in proportion to exp(Q ÷ T).
    Softmax,
    /// It takes the action with the highest upper confidence bound, except for a random one with
    /// the chance ε.
    Ucb,
    /// It takes every action equally often.
    Uniform,
}

choices!(ExplorationRule {
    EpsilonGreedy => Choice::new("epsilon-greedy", "ε-greedy"),
    Softmax => Choice::new("softmax", "Softmax"),
    Ucb => Choice::new("ucb", "UCB"),
    Uniform => Choice::new("uniform", "Uniform"),
});

/// How a Q-learner explores, and how large its table may grow.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct LearnerOptions {
    /// How the learner chooses its actions while it trains.
    pub exploration: ExplorationRule,
    /// The chance ε of a random action, under ε-greedy and UCB.
    pub epsilon: f64,
    /// The temperature T of softmax. A win is worth 100.
    pub temperature: f64,
    /// The weight C that UCB gives to an action's having been tried less often than the others.
    pub confidence: f64,
    /// The most states in the table. Once it is full, the learner acts at random in new states.
    pub max_states: usize,
}

impl LearnerOptions {
    pub(super) fn read(settings: &Scope<'_>) -> Self {
        Self {
            exploration: settings.choice(&EXPLORATION),
            epsilon: settings.number(&EPSILON),
            temperature: settings.number(&TEMPERATURE),
            confidence: settings.number(&CONFIDENCE),
            max_states: settings.whole(&MAX_STATES) as usize,
        }
    }

    /// Makes a learner with an empty table. A [`Learner`] takes these options as settings.
    pub(super) fn learner(self, update: Update) -> Learner {
        let values = [
            (EXPLORATION.key, Value::Name(self.exploration.choice().name.to_owned())),
            (EPSILON.key, Value::Number(self.epsilon)),
            (TEMPERATURE.key, Value::Number(self.temperature)),
            (CONFIDENCE.key, Value::Number(self.confidence)),
            (MAX_STATES.key, Value::Whole(self.max_states as u64)),
        ];
        let settings = Settings::from(values.map(|(key, value)| (key.to_owned(), value)));
        Learner::new(&Scope::new(&settings), update)
    }
}

#[cfg(test)]
mod tests {
    use turncoat_core::setting::Kind;

    use super::*;

    #[test]
    fn the_exploration_rules_are_those_that_the_setting_offers() {
        assert_eq!(EXPLORATION.kind, Kind::choice(ExplorationRule::CHOICES));
    }
}
