//! The default chart: each point's win rate along the x axis, with a line for each series.
//!
//! It is drawn from the report's rows. Its finding is the general one about win rates, on which
//! every other chart also falls back.

use super::{ChartKind, scores_beliefs};
use crate::experiment::Experiment;

pub(super) struct Lines;

impl ChartKind for Lines {
    fn fits(&self, _experiment: &Experiment) -> bool {
        true
    }

    /// Win rates in different games have little in common, so they are drawn side by side only
    /// where there is no accuracy to draw.
    fn fits_several_games(&self, experiment: &Experiment) -> bool {
        !scores_beliefs(experiment)
    }
}
