//! A learner's constants. The Q-learning paper gives none; the defaults are untuned guesses.

use super::Update;
use crate::setting::{Choice, Kind, Scope, Setting};

/// How it explores.
pub const EXPLORATION: Setting = Setting::new(
    "exploration",
    "Exploration rule",
    "How it chooses while training. When evaluated, it takes its best action.",
    Kind::choice(&[
        Choice::new("epsilon-greedy", "ε-greedy"),
        Choice::new("softmax", "Softmax"),
        Choice::new("ucb", "UCB"),
        Choice::new("uniform", "Uniform"),
    ]),
);

/// ε.
pub const EPSILON: Setting = Setting::new(
    "epsilon",
    "Random moves, ε",
    "How often ε-greedy and UCB act at random.",
    Kind::Number { min: 0.0, max: 1.0, step: 0.01, default: 0.1 },
)
.only_if("exploration", &["epsilon-greedy", "ucb"]);

/// T.
pub const TEMPERATURE: Setting = Setting::new(
    "temperature",
    "Temperature, T",
    "Softmax picks an action in proportion to exp(Q ÷ T). A win is worth 100.",
    Kind::Number { min: 0.01, max: 1000.0, step: 0.01, default: 10.0 },
)
.only_if("exploration", &["softmax"]);

/// C.
pub const CONFIDENCE: Setting = Setting::new(
    "confidence",
    "Optimism, C",
    "UCB adds C × √(ln n ÷ nₐ) to the value of an action tried nₐ times in n.",
    Kind::Number { min: 0.0, max: 500.0, step: 5.0, default: 50.0 },
)
.only_if("exploration", &["ucb"]);

/// Whether the step is constant.
pub const STEP: Setting = Setting::new(
    "step",
    "Step",
    "A constant step keeps chasing the latest games; 1 ÷ visits averages them all.",
    Kind::choice(&[Choice::new("constant", "Constant"), Choice::new("average", "1 ÷ visits")]),
);

/// α.
pub const ALPHA: Setting = Setting::new(
    "alpha",
    "Learning rate, α",
    "How far one game moves a value.",
    Kind::Number { min: 0.0, max: 1.0, step: 0.01, default: 0.1 },
)
.only_if("step", &["constant"]);

/// What a value moves towards.
pub const TARGET: Setting = Setting::new(
    "target",
    "Learns from",
    "The game's reward, for every decision; or the next decision's best value, as textbook \
     Q-learning does.",
    Kind::choice(&[Choice::new("reward", "The reward"), Choice::new("next", "The next decision")]),
);

/// γ.
pub const GAMMA: Setting = Setting::new(
    "gamma",
    "Discount, γ",
    "What the next decision's value is multiplied by.",
    Kind::chance(0.9),
)
.only_if("target", &["next"]);

/// The most states that any table holds.
pub const MOST_STATES: usize = 100_000;

/// The bound on the table.
pub const MAX_STATES: Setting = Setting::new(
    "max_states",
    "Most states",
    "A full table adds no more, and plays at random in states that it lacks.",
    Kind::Whole { min: 1, max: MOST_STATES as u64, default: 50_000 },
);

impl Update {
    /// From [`STEP`], [`ALPHA`], [`TARGET`] and [`GAMMA`].
    pub fn read(settings: &Scope<'_>) -> Self {
        let averages = settings.option(&STEP) == 1;
        let least_step = if averages { 0.0 } else { settings.number(&ALPHA) };
        Self {
            least_step,
            averages,
            discount: (settings.option(&TARGET) == 1).then(|| settings.number(&GAMMA)),
        }
    }
}
