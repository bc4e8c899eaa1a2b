//! The rule by which values are updated.

use super::settings::{ALPHA, GAMMA, STEP, StepRule, TARGET, TargetRule};
use crate::setting::Scope;

/// How the value of an action moves after a game: `value += step × (target − value)`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Update {
    /// The step, α. If `averages` is set, this is only the smallest that the step can become.
    pub least_step: f64,
    /// Whether the step is 1 ÷ visits, which makes a value the mean of all its targets.
    pub averages: bool,
    /// The discount, γ. If it is set, the target of a decision is γ times the best value of the
    /// next decision, and only the last decision's target is the game's reward. If it is `None`,
    /// the reward is the target of every decision.
    pub discount: Option<f64>,
}

impl Update {
    /// Reads the rule from the settings [`STEP`], [`ALPHA`], [`TARGET`] and [`GAMMA`].
    pub fn read(settings: &Scope<'_>) -> Self {
        let discount = match settings.choice(&TARGET) {
            TargetRule::Reward => None,
            TargetRule::NextDecision => Some(settings.number(&GAMMA)),
        };
        match settings.choice(&STEP) {
            StepRule::Constant => {
                Self { least_step: settings.number(&ALPHA), averages: false, discount }
            }
            StepRule::Average => Self { least_step: 0.0, averages: true, discount },
        }
    }

    /// Returns the step for an action that has now been tried `visits` times.
    pub(super) fn step(&self, visits: u32) -> f64 {
        let averaging_step = if self.averages { 1.0 / f64::from(visits) } else { 0.0 };
        averaging_step.max(self.least_step)
    }
}
