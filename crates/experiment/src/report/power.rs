//! How many games a comparison needs.

use turncoat_core::stats::games_for_power;

use super::Report;
use crate::engine::set_games;

/// The games at each point for an 80% chance of telling a true gap from none, at the 5% level.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Needs {
    /// The games that are needed as this comparison is played, going by how much it has varied so
    /// far.
    pub here: u64,
    /// The games that would be needed if every game of both points were dealt independently.
    pub apart: u64,
}

impl Report {
    /// Returns the games that the comparison of the row with index `at` needs, to tell a true `gap`
    /// in win rate from none. Without a `gap`, it takes the one that was measured.
    ///
    /// There is no answer if the row has no comparison, or too few games to show how much it
    /// varies.
    pub fn needs(&self, at: usize, gap: Option<f64>) -> Option<Needs> {
        let row = &self.rows[at];
        let comparison = row.comparison?;
        let other = &self.rows[comparison.against];
        let has_games = row.rate.games > 0 && other.rate.games > 0;
        // One training run or one set says nothing of how much the comparison varies.
        if !has_games || row.units.weaker(other.units).shortfall().is_some() {
            return None;
        }
        let gap = gap.unwrap_or(comparison.difference.value);
        // Near 0% or 100% there is room for the gap on one side only.
        let base_rate = other.win_rate.value.min(1.0 - gap).max(-gap).clamp(0.0, 1.0);
        let points = self.experiment.points();
        let games_in_set = |index: usize| u64::from(set_games(&points[index].settings));
        let longest_set = games_in_set(at).max(games_in_set(comparison.against));
        // However wide the gap, a test across sets needs two of them.
        let fewest_games = if longest_set > 1 { 2 * longest_set } else { 1 };
        Some(Needs {
            here: comparison.difference.games_to_tell(row.rate.games, gap)?.max(fewest_games),
            apart: games_for_power(base_rate, base_rate + gap)?,
        })
    }
}
