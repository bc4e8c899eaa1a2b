//! The agents that learn by Q-learning, and a baseline that does not learn.
//!
//! "The paper" here is a Japanese paper that compares four rules of exploration for Q-learning
//! agents on the AIWolf platform, in games of three and four players. Its title and authors could
//! not be confirmed. Its state and actions are in `matrix`, and the rest of its agent's play is in
//! `paper_play`. The talking learner is Turncoat's own, and its state is in `situation`.

pub(super) mod fixed_action;
mod learner_options;
mod matrix;
mod paper_play;
pub(super) mod q_learner;
mod situation;
pub(super) mod talking_q_learner;

#[cfg(test)]
mod tests;

pub use fixed_action::{FixedAction, FixedActionOptions};
pub use learner_options::{ExplorationRule, LearnerOptions};
pub use matrix::PaperAction;
pub use paper_play::{ClaimTrigger, PaperPlayOptions};
pub use q_learner::{QLearner, QLearnerOptions};
pub use talking_q_learner::{TalkingQLearner, TalkingQLearnerOptions};
