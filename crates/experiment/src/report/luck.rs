//! The same small comparison, many times over: how far luck alone moves a gap.

use ordered_float::OrderedFloat;
use turncoat_core::setting::Scope;
use turncoat_core::stats::games_for_power;
use turncoat_core::{Message, message};

use super::Row;
use crate::engine::Tally;
use crate::experiment::Experiment;
use crate::schema::TRIAL;
use crate::words::{count, percent, signed};

/// About how many bars the spread is drawn with.
const BARS: f64 = 22.0;
/// Two gaps that are this close differ only by rounding.
const ROUNDING: f64 = 1e-9;

/// A histogram of the second point's win rate less the first's, trial by trial.
///
/// A trial is a small run of consecutive games, such as a paper might have played in all.
#[derive(Clone, Debug, PartialEq)]
pub struct Luck {
    /// The number of games that each point plays in one trial.
    pub games: u64,
    /// The number of trials that both points have finished.
    pub trials: usize,
    /// The width of a bar, as a gap in win rate.
    pub step: f64,
    /// The bars from left to right. Each has the gap at its middle and two shares of the trials:
    /// first where the points play separate deals, and then where they play the same deals.
    pub bars: Vec<(f64, [f64; 2])>,
    /// The published gap, and the games at each point that would tell it from none.
    pub paper: Option<(f64, u64)>,
    /// The gaps on separate deals, from least to greatest.
    gaps: Vec<f64>,
}

/// Returns the games in a trial, if the first two points are cut into trials of the same length.
pub(super) fn trial_games(experiment: &Experiment) -> Option<u64> {
    let [first, second, ..] = experiment.points() else { return None };
    let first_games = Scope::new(&first.settings).whole(&TRIAL);
    let second_games = Scope::new(&second.settings).whole(&TRIAL);
    (first_games > 0 && first_games == second_games).then_some(first_games)
}

impl Luck {
    /// Works out the spread of gaps, or returns `None` if fewer than two trials have been played.
    pub(super) fn new(experiment: &Experiment, tally: &Tally, rows: &[Row]) -> Option<Self> {
        let games = trial_games(experiment)?;
        let first_wins = &tally.trials[rows[0].slot].wins;
        let second_wins = &tally.trials[rows[1].slot].wins;
        let trials = first_wins.len().min(second_wins.len());
        if trials < 2 {
            return None;
        }
        // Both points play the same deals in the same trial. Holding each trial of the second point
        // against the next trial of the first gives the gaps on separate deals.
        let sorted_gaps = |offset: usize| {
            let gap = |trial: usize| {
                f64::from(second_wins[trial]) - f64::from(first_wins[(trial + offset) % trials])
            };
            let mut gaps: Vec<f64> = (0..trials).map(gap).collect();
            gaps.sort_by_cached_key(|&gap| OrderedFloat(gap));
            gaps
        };
        let on_separate_deals = sorted_gaps(1);
        let on_same_deals = sorted_gaps(0);

        // The gaps are counted in wins. The histogram also has room for 0 and for the published
        // gap.
        let paper = published_gap(&rows[0], &rows[1]);
        let published_wins = paper.map_or(0.0, |(gap, _)| gap * games as f64);
        let mut least = 0.0;
        let mut most = 0.0;
        for &gap in on_separate_deals.iter().chain(&on_same_deals).chain(&[0.0, published_wins]) {
            least = gap.min(least);
            most = gap.max(most);
        }
        // A bar is an odd number of wins wide, so that each holds as many possible gaps as the
        // next.
        let width = (((most - least) / BARS) as u32 | 1) as f64;
        let step = width / games as f64;
        let bar_of = |gap: f64| (gap / width).round() as i64;
        let mut bars = Vec::new();
        for bar in bar_of(least) - 1..=bar_of(most) + 1 {
            let share = |gaps: &[f64]| {
                gaps.iter().filter(|&&gap| bar_of(gap) == bar).count() as f64 / trials as f64
            };
            bars.push((bar as f64 * step, [share(&on_separate_deals), share(&on_same_deals)]));
        }
        let gaps = on_separate_deals.iter().map(|gap| gap / games as f64).collect();
        Some(Self { games, trials, step, bars, paper, gaps })
    }

    /// Returns the names of the two shares of each of [`Luck::bars`].
    pub fn names() -> [Message; 2] {
        [
            message!("separate-deals", "On separate deals"),
            message!("same-deals", "On the same deals"),
        ]
    }

    /// Returns the share of trials on separate deals whose gap is at least as large as the
    /// published one, either way.
    pub fn as_large(&self) -> Option<f64> {
        let (published, _) = self.paper?;
        let as_large = self.gaps.iter().filter(|gap| gap.abs() >= published.abs() - ROUNDING);
        Some(as_large.count() as f64 / self.trials as f64)
    }

    /// Says where the middle 95% of the gaps lie, and how often luck alone reaches the published
    /// gap.
    pub(super) fn describe(&self) -> Message {
        // One trial in forty is left out at each end.
        let tail = self.trials / 40;
        let least = signed(self.gaps[tail]);
        let most = signed(self.gaps[self.trials - 1 - tail]);
        let trials = count(self.trials as u64);
        let games = count(self.games);
        let spread = message!(
            "finding-spread",
            "Over {trials} trials of {games} games a side, on separate deals, the middle 95% of \
             the gaps run from {least} to {most} points.",
            trials,
            games,
            least,
            most
        );
        let Some((gap, needed)) = self.paper else { return spread };
        let Some(as_large) = self.as_large() else { return spread };
        message!(
            "finding-luck",
            "{spread} {share} of them are at least as large as the published {gap}, which would \
             take {needed} games a side to tell from none.",
            spread,
            share = percent(as_large),
            gap = signed(gap),
            needed = count(needed)
        )
    }
}

/// Returns the value of [`Luck::paper`], if both rows have a published win rate.
fn published_gap(first: &Row, second: &Row) -> Option<(f64, u64)> {
    let first_rate = first.paper?.win_rate.value;
    let second_rate = second.paper?.win_rate.value;
    Some((second_rate - first_rate, games_for_power(first_rate, second_rate)?))
}
