//! The settings of a [`Learner`](super::Learner), for an agent to list in its entry.
//!
//! The defaults have not been tuned, and come from no published source.

use crate::setting::{Choice, Kind, Setting};
use crate::{Choices, choices};

/// The options of [`EXPLORATION`].
#[derive(Clone, Copy)]
pub(super) enum ExplorationRule {
    /// The learner sometimes acts at random, and otherwise takes the highest value.
    EpsilonGreedy,
    /// The learner takes an action more often the higher its value is.
    Softmax,
    /// The learner takes the highest upper confidence bound.
    Ucb,
    /// The learner always acts at random.
    Uniform,
}

choices!(ExplorationRule {
    EpsilonGreedy => Choice::new("epsilon-greedy", "ε-greedy"),
    Softmax => Choice::new("softmax", "Softmax"),
    Ucb => Choice::new("ucb", "UCB"),
    Uniform => Choice::new("uniform", "Uniform"),
});

/// The options of [`STEP`].
#[derive(Clone, Copy)]
pub(super) enum StepRule {
    /// The step is always [`ALPHA`].
    Constant,
    /// The step is 1 ÷ visits.
    Average,
}

choices!(StepRule {
    Constant => Choice::new("constant", "Constant"),
    Average => Choice::new("average", "1 ÷ visits"),
});

/// The options of [`TARGET`].
#[derive(Clone, Copy)]
pub(super) enum TargetRule {
    /// Every value moves towards the game's reward.
    Reward,
    /// A value moves towards the discounted best value of the next decision.
    NextDecision,
}

choices!(TargetRule {
    Reward => Choice::new("reward", "The reward"),
    NextDecision => Choice::new("next", "The next decision"),
});

/// The rule by which the learner chooses actions during training.
pub const EXPLORATION: Setting = Setting::new(
    "exploration",
    "Exploration rule",
    "How it chooses while training. When evaluated, it takes its best action.",
    Kind::choice(ExplorationRule::CHOICES),
);

/// The chance, ε, that ε-greedy and UCB act at random.
pub const EPSILON: Setting = Setting::new(
    "epsilon",
    "Random moves, ε",
    "How often ε-greedy and UCB act at random.",
    Kind::Number { min: 0.0, max: 1.0, step: 0.01, default: 0.1 },
)
.only_if("exploration", &["epsilon-greedy", "ucb"]);

/// The temperature, T, of softmax. The higher it is, the more evenly actions are tried.
pub const TEMPERATURE: Setting = Setting::new(
    "temperature",
    "Temperature, T",
    "Softmax picks an action in proportion to exp(Q ÷ T). A win is worth 100.",
    Kind::Number { min: 0.01, max: 1000.0, step: 0.01, default: 10.0 },
)
.only_if("exploration", &["softmax"]);

/// The weight, C, that UCB gives to actions that have rarely been tried.
pub const CONFIDENCE: Setting = Setting::new(
    "confidence",
    "Optimism, C",
    "UCB adds C × √(ln n ÷ nₐ) to the value of an action tried nₐ times in n.",
    Kind::Number { min: 0.0, max: 500.0, step: 5.0, default: 50.0 },
)
.only_if("exploration", &["ucb"]);

/// Whether the step of an update is constant, or shrinks as an action is tried more often.
pub const STEP: Setting = Setting::new(
    "step",
    "Step",
    "A constant step keeps chasing the latest games; 1 ÷ visits averages them all.",
    Kind::choice(StepRule::CHOICES),
);

/// The learning rate, α: the size of a constant step.
pub const ALPHA: Setting = Setting::new(
    "alpha",
    "Learning rate, α",
    "How far one game moves a value.",
    Kind::Number { min: 0.0, max: 1.0, step: 0.01, default: 0.1 },
)
.only_if("step", &["constant"]);

/// The target towards which an update moves a value.
pub const TARGET: Setting = Setting::new(
    "target",
    "Learns from",
    "The game's reward, for every decision; or the next decision's best value, as textbook \
     Q-learning does.",
    Kind::choice(TargetRule::CHOICES),
);

/// The discount, γ, on the value of the next decision.
pub const GAMMA: Setting = Setting::new(
    "gamma",
    "Discount, γ",
    "What the next decision's value is multiplied by.",
    Kind::chance(0.9),
)
.only_if("target", &["next"]);

/// The highest value that [`MAX_STATES`] allows.
pub const MOST_STATES: usize = 100_000;

/// The most states that the learner's table may hold.
pub const MAX_STATES: Setting = Setting::new(
    "max_states",
    "Most states",
    "A full table adds no more, and plays at random in states that it lacks.",
    Kind::Whole { min: 1, max: MOST_STATES as u64, default: 50_000 },
);
