//! How many games a comparison needs.

use turncoat_core::stats::games_for_power;

use super::Report;
use crate::engine::set_games;

/// The games at each point for an 80% chance of telling a true gap from none, at the 5% level.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Needs {
    /// As this comparison is played, going by how much it has varied so far.
    pub here: u64,
    /// Were every game of both points dealt independently.
    pub apart: u64,
}

impl Report {
    /// What the comparison of row `at` needs to tell a true `gap`, or else the one measured.
    pub fn needs(&self, at: usize, gap: Option<f64>) -> Option<Needs> {
        let row = &self.rows[at];
        let comparison = row.comparison.filter(|_| row.rate.games > 0)?;
        let other = &self.rows[comparison.against];
        // One training run or one set says nothing of how much the comparison varies.
        if other.rate.games == 0 || row.units.weaker(other.units).shortfall().is_some() {
            return None;
        }
        let gap = gap.unwrap_or(comparison.difference.value);
        let base = other.win_rate.value;
        // Near 0% or 100% there is room for the gap on one side only.
        let base = base.min(1.0 - gap).max(-gap).clamp(0.0, 1.0);
        let set = |row: usize| u64::from(set_games(&self.experiment.points()[row].settings));
        let longest_set = set(at).max(set(comparison.against));
        let fewest_games = if longest_set > 1 { 2 * longest_set } else { 1 };
        Some(Needs {
            here: comparison.difference.games_to_tell(row.rate.games, gap)?.max(fewest_games),
            apart: games_for_power(base, base + gap)?,
        })
    }
}
