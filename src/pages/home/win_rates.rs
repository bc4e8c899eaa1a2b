//! The win rate for each number of cards seen, and the sentences that report it.

use turncoat_core::stats::Estimate;
use turncoat_core::text;
use turncoat_lab::{Report, words};

use super::example_table::HIDDEN_CARDS;

/// What the home page's experiment has measured so far.
#[derive(Clone, PartialEq)]
pub struct WinRates {
    /// The win rate with its 95% interval, for each number of cards from none to all.
    pub by_cards_seen: [Estimate; HIDDEN_CARDS + 1],
    /// How many games each of the rates rests on.
    games: u64,
}

impl WinRates {
    /// Reads the rates from `report`. There are none until every point has had a game.
    pub fn of(report: &Report) -> Option<Self> {
        let games = report.rows.iter().map(|row| row.rate.games).min()?;
        if games == 0 {
            return None;
        }
        let rates: Vec<Estimate> = report.rows.iter().map(|row| row.win_rate).collect();
        Some(Self { by_cards_seen: rates.try_into().ok()?, games })
    }

    /// The result of seeing this many cards, with asterisks round the words to stress.
    pub fn finding(&self, cards_seen: usize) -> String {
        let wins = in_hundred(self.by_cards_seen[cards_seen].value);
        if cards_seen == 0 {
            return text!("Seeing none of their cards, you win *{wins} games in 100*.", wins);
        }
        text!(
            "Seeing {cards_seen} of their 4 cards, you win *{wins} games in 100*. With none, \
             you win {wins_with_none}.",
            cards_seen,
            wins,
            wins_with_none = in_hundred(self.by_cards_seen[0].value)
        )
    }

    /// How far the figures of [`Self::finding`] can be trusted, by the wider of their margins.
    pub fn uncertainty(&self, cards_seen: usize) -> String {
        let margin = self.by_cards_seen[cards_seen].margin().max(self.by_cards_seen[0].margin());
        text!(
            "Give or take {margin} (the shaded band, a 95% interval). Your device just played \
             {games} games for each point.",
            margin = words::points(margin),
            games = words::count(self.games)
        )
    }

    /// The win rate and the interval of one point, in words.
    pub fn describe_point(&self, cards_seen: usize) -> String {
        let rate = self.by_cards_seen[cards_seen];
        text!(
            "Seeing {cards_seen} of 4 cards wins {rate} of games (95% interval {interval}).",
            cards_seen,
            rate = words::percent(rate.value),
            interval = words::span(rate)
        )
    }
}

/// A share as a whole number of games in 100.
pub fn in_hundred(share: f64) -> u32 {
    (100.0 * share).round() as u32
}

#[cfg(test)]
mod tests {
    use super::*;

    fn example() -> WinRates {
        let mut by_cards_seen = [Estimate { value: 0.706, low: 0.696, high: 0.716 }; 5];
        by_cards_seen[0] = Estimate { value: 0.504, low: 0.484, high: 0.524 };
        WinRates { by_cards_seen, games: 2500 }
    }

    #[test]
    fn the_finding_rounds_each_rate_and_compares_it_with_seeing_nothing() {
        assert_eq!(example().finding(0), "Seeing none of their cards, you win *50 games in 100*.");
        assert_eq!(
            example().finding(2),
            "Seeing 2 of their 4 cards, you win *71 games in 100*. With none, you win 50."
        );
    }

    #[test]
    fn the_margin_covers_both_figures_of_the_finding() {
        let sentence = example().uncertainty(2);
        assert!(sentence.starts_with("Give or take 2.0 "), "{sentence}");
        assert!(sentence.contains("2,500 games"), "{sentence}");
    }
}
