//! The costliest mistakes. For each tactic that the fellows seem to follow, this is the tactic that
//! it would cost most to have missed.

use turncoat_core::Cache;
use turncoat_core::setting::Choice;
use turncoat_core::{Stream, choices, heartbeat};

use super::humans::POSSESSED_CLAIMS;
use super::playout::{PackTactics, Playout};
use crate::Rules;
use crate::tactic::{Tactic, TacticSet};

/// The number of playouts for each pair of tactics, when the mistakes are measured.
const PLAYOUTS: u64 = 3000;

/// For each tactic that the fellows seem to follow, the costliest one to have missed.
pub(super) type MistakeTable = [Tactic; Tactic::COUNT];

/// The paper's Table 4, which its authors chose from experience.
pub(super) const PAPER_TABLE: MistakeTable = [
    Tactic::FakeMedium,
    Tactic::FakeMedium,
    Tactic::RollMediums,
    Tactic::SellOut,
    Tactic::Shield,
    Tactic::FakeMedium,
];

/// How a [`Searcher`](super::Searcher) knows which tactic it would cost most to have missed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum CostliestMistakes {
    /// It uses the paper's table, which the authors chose from experience.
    Paper,
    /// It measures a table in seeded playouts, once for each set of rules.
    Measured,
}

choices!(CostliestMistakes {
    Paper => Choice::new("paper", "The paper's table"),
    Measured => Choice::new("measured", "Measured"),
});

impl CostliestMistakes {
    /// The table to use under `rules`.
    pub(super) fn table(self, rules: &Rules) -> MistakeTable {
        thread_local!(static CACHE: Cache<Rules, MistakeTable> = const { Cache::new() });
        match self {
            Self::Paper => PAPER_TABLE,
            Self::Measured => {
                *CACHE.with(|cache| cache.get_or_insert_with(rules, || measure_table(rules)))
            }
        }
    }
}

/// Measures the table as the experiment `werewolf-clash` does.
///
/// The cost of missing the fellows' tactic is what a wolf wins by playing along with it, less what
/// it wins by playing the tactic that it mistook theirs for.
fn measure_table(rules: &Rules) -> MistakeTable {
    let wins_when_matched =
        Tactic::map_all(|tactic| count_wins(rules, PackTactics { own: tactic, fellows: tactic }));
    Tactic::map_all(|own| {
        let cost = |&fellows: &Tactic| {
            wins_when_matched[fellows as usize] - count_wins(rules, PackTactics { own, fellows })
        };
        TacticSet::ALL.filter(|&fellows| fellows != own).max_by_key(cost).unwrap_or(own)
    })
}

/// The number of playouts that the wolves win with these `tactics`. Every call uses the same seeds,
/// and the possessed makes each of its claims equally often.
fn count_wins(rules: &Rules, tactics: PackTactics) -> i32 {
    heartbeat::beat();
    let mut wins = 0;
    for seed in 0..PLAYOUTS {
        let stream = &mut Stream::new(seed);
        let possessed_claim = POSSESSED_CLAIMS[seed as usize % POSSESSED_CLAIMS.len()];
        let playout = Playout::from_fresh_deal(rules, tactics, possessed_claim, stream);
        wins += i32::from(playout.wolves_win(stream));
    }
    wins
}
