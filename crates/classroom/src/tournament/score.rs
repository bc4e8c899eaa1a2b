//! One entrant's results over all the rounds so far.

use turncoat_core::stats::{Estimate, Rate, Ratio};

use super::round::ScoreSheet;

/// One entrant's results over all the rounds so far.
///
/// The games of a round share their deals and so are not independent. Each [`Ratio`] here therefore
/// takes a whole round as one unit.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Score {
    /// The entrant's name.
    pub name: String,
    /// The entrant's wins out of all its games.
    pub overall: Ratio,
    /// The entrant's wins out of its games in each role.
    pub by_role: [Ratio; ScoreSheet::MOST_ROLES],
    /// The number of moves that errors have cost the entrant.
    pub forfeits: u64,
    /// The entrant's first error or, if it has played no game, the reason why.
    pub first_error: Option<String>,
    /// For each entrant before this one in the setup, this one's wins less that one's, out of this
    /// one's games. Each pair of entrants is thus stored once.
    pub leads: Vec<Ratio>,
}

impl Score {
    /// The score before any round of the entrant at this `position` in the setup.
    pub fn new(name: &str, position: usize) -> Self {
        Self { name: name.to_owned(), leads: vec![Ratio::default(); position], ..Self::default() }
    }

    /// Adds the entrant's `sheet` of one round. `totals` has every entrant's results in that round.
    pub fn add_round(&mut self, sheet: ScoreSheet, totals: &[Rate]) {
        let own = sheet.total();
        self.overall.add(own.wins as f64, own.games as f64);
        for (ratio, rate) in self.by_role.iter_mut().zip(sheet.by_role()) {
            ratio.add(rate.wins as f64, rate.games as f64);
        }
        for (lead, other) in self.leads.iter_mut().zip(totals) {
            lead.add(own.wins as f64 - other.wins as f64, own.games as f64);
        }
        self.forfeits += sheet.forfeits;
        if self.first_error.is_none() {
            self.first_error = sheet.fault;
        }
    }

    /// Whether the entrant has played any game.
    pub fn has_played(&self) -> bool {
        self.overall.value().is_some()
    }

    /// The number of games that the entrant has won.
    pub fn wins(&self) -> u64 {
        self.overall.rate().wins
    }
}

/// The win rate in `ratio`, with a 95% interval that holds both Wilson's interval across games and
/// Student's interval across rounds.
pub fn win_rate(ratio: &Ratio) -> Estimate {
    ratio.rate().estimate().widened(ratio.estimate()).within(0.0, 1.0)
}
