//! Agents that learn by playing: the Q-learning paper's, its fixed baselines, and one that talks.

mod conduct;
pub(super) mod fixed;
mod matrix;
pub(super) mod paper;
mod situation;
pub(super) mod talker;

#[cfg(test)]
mod tests;
