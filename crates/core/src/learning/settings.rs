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
    "While it trains, a learner must sometimes try moves that don't look best, and this rule says \
     when. Once it is being measured, it takes its best move.",
    Kind::choice(ExplorationRule::CHOICES),
);

/// The chance, ε, that ε-greedy and UCB act at random.
pub const EPSILON: Setting = Setting::new(
    "epsilon",
    "Random moves, ε",
    "This is how often the learner tries a random move while it trains, under the rules ε-greedy \
     and UCB.",
    Kind::Number { min: 0.0, max: 1.0, step: 0.01, default: 0.1 },
)
.only_if("exploration", &["epsilon-greedy", "ucb"]);

/// The temperature, T, of softmax. The higher it is, the more evenly actions are tried.
pub const TEMPERATURE: Setting = Setting::new(
    "temperature",
    "Temperature, T",
    "The higher this is, the more often the learner tries moves that look worse. A move of value Q \
     is picked in proportion to exp(Q ÷ T), and a win is worth 100.",
    Kind::Number { min: 0.01, max: 1000.0, step: 0.01, default: 10.0 },
)
.only_if("exploration", &["softmax"]);

/// The weight, C, that UCB gives to actions that have rarely been tried.
pub const CONFIDENCE: Setting = Setting::new(
    "confidence",
    "Optimism, C",
    "The higher this is, the more the learner favours moves that it has seldom tried. A move that \
     it tried nₐ times out of n gets a bonus of C × √(ln n ÷ nₐ).",
    Kind::Number { min: 0.0, max: 500.0, step: 5.0, default: 50.0 },
)
.only_if("exploration", &["ucb"]);

/// Whether the step of an update is constant, or shrinks as an action is tried more often.
pub const STEP: Setting = Setting::new(
    "step",
    "Step",
    "After each game, the learner adjusts the value of each move that it made. With a constant \
     step, recent games count most. With “1 ÷ visits”, all games count equally.",
    Kind::choice(StepRule::CHOICES),
);

/// The learning rate, α: the size of a constant step.
pub const ALPHA: Setting = Setting::new(
    "alpha",
    "Learning rate, α",
    "This is how much one game changes the learner's opinion of a move. At 0 it learns nothing, \
     and at 1 it remembers only the latest try.",
    Kind::Number { min: 0.0, max: 1.0, step: 0.01, default: 0.1 },
)
.only_if("step", &["constant"]);

/// The target towards which an update moves a value.
pub const TARGET: Setting = Setting::new(
    "target",
    "Learns from",
    "The learner can judge each move by whether the game was won, or by how good its best move \
     looks at the next decision. The second is textbook Q-learning.",
    Kind::choice(TargetRule::CHOICES),
);

/// The discount, γ, on the value of the next decision.
pub const GAMMA: Setting = Setting::new(
    "gamma",
    "Discount, γ",
    "The value of the next decision is multiplied by this, so a lower number makes a distant win \
     count for less.",
    Kind::chance(0.9),
)
.only_if("target", &["next"]);

/// The highest value that [`MAX_STATES`] allows.
pub const MOST_STATES: usize = 100_000;

/// The most states that the learner's table may hold.
pub const MAX_STATES: Setting = Setting::new(
    "max_states",
    "Most states",
    "The learner can remember this many situations, called states. Once its memory is full, it \
     plays at random in any new one.",
    Kind::Whole { min: 1, max: MOST_STATES as u64, default: 50_000 },
);
