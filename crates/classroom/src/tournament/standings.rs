//! How the entrants stand. A round is the unit of every interval, since its games share their deals.

use std::collections::BTreeMap;

use turncoat_core::catalog::GameSpec;
use turncoat_core::stats::{Estimate, Ratio, t_interval, t_test};
use turncoat_core::{message, text, tr};
use turncoat_lab::{Column, GAMES, sorted_by, words};

use super::{Bill, Round};

/// Fewer rounds say too little of the spread to tell anyone apart.
const FEWEST_ROUNDS: u32 = 10;

#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Score {
    pub name: String,
    pub all: Ratio,
    pub roles: [Ratio; 6],
    pub forfeits: u64,
    pub fault: Option<String>,
    /// Its wins less those of each entrant before it.
    gaps: Vec<Ratio>,
}

/// The rounds so far, counted in order whatever order they come in.
#[derive(Clone, Debug, PartialEq)]
pub struct Standings {
    pub(super) game: String,
    rounds: u32,
    early: BTreeMap<u32, Round>,
    pub(super) scores: Vec<Score>,
    pub(super) left_out: Vec<String>,
}

/// One line of the ranking.
pub(super) struct Place<'a> {
    pub score: &'a Score,
    pub place: usize,
    /// The best place that it could truly have.
    pub best: usize,
    /// The worst place that it could truly have.
    pub worst: usize,
}

/// A win rate with its 95% interval.
pub(super) fn rate(ratio: &Ratio) -> Estimate {
    let rate = ratio.rate().estimate().widened(ratio.estimate()).within(0.0, 1.0);
    // Rounding can leave a rate of 0 or 1 just outside its interval.
    Estimate { low: rate.low.min(rate.value), high: rate.high.max(rate.value), ..rate }
}

/// How many times its 95% margin a gap over so many `rounds` must be, for Student's test to give a
/// p-value below `level`. With few rounds and many pairs, a normal curve would ask far too little.
fn margins_needed(rounds: u32, level: f64) -> f64 {
    // The answer is the same for any sample of this size, so a plain one is shifted until it passes.
    let sample = |mean: f64| -> Vec<f64> {
        let deviations = [1.0, -1.0].into_iter().chain(std::iter::repeat(0.0));
        deviations.take(rounds as usize).map(|deviation| mean + deviation).collect()
    };
    let mut failing = 0.0;
    let mut passing = 10.0;
    for _ in 0..32 {
        let middle = (failing + passing) / 2.0;
        if t_test(&sample(middle)).is_some_and(|p_value| p_value < level) {
            passing = middle;
        } else {
            failing = middle;
        }
    }
    t_interval(&sample(passing)).map_or(f64::INFINITY, |mean| mean.value / mean.margin())
}

impl Standings {
    /// Before any round.
    pub fn new(bill: &Bill) -> Self {
        let score = |(at, entrant): (usize, &crate::workshop::Draft)| Score {
            name: entrant.name.clone(),
            gaps: vec![Ratio::default(); at],
            ..Score::default()
        };
        Self {
            game: bill.game.clone(),
            rounds: 0,
            early: BTreeMap::new(),
            scores: bill.entrants.iter().enumerate().map(score).collect(),
            left_out: Vec::new(),
        }
    }

    /// The same, with the entries that [`Entries::bill`](super::Entries::bill) left out, so that the
    /// exports list them.
    #[must_use]
    pub fn with_left_out(self, left_out: Vec<String>) -> Self {
        Self { left_out, ..self }
    }

    /// Counts `round`, once all before it are in.
    pub fn add(&mut self, round: Round) {
        self.early.insert(round.number, round);
        while let Some(round) = self.early.remove(&self.rounds) {
            let totals: Vec<[f64; 2]> = round
                .sheets
                .iter()
                .map(|sheet| {
                    [0, 1].map(|at| sheet.roles.iter().map(|role| f64::from(role[at])).sum())
                })
                .collect();
            for ((score, sheet), &[wins, games]) in
                self.scores.iter_mut().zip(round.sheets).zip(&totals)
            {
                score.all.add(wins, games);
                score
                    .roles
                    .iter_mut()
                    .zip(sheet.roles)
                    .for_each(|(ratio, [wins, games])| ratio.add(wins.into(), games.into()));
                score
                    .gaps
                    .iter_mut()
                    .zip(&totals)
                    .for_each(|(gap, theirs)| gap.add(wins - theirs[0], games));
                score.forfeits += sheet.forfeits;
                score.fault = score.fault.take().or(sheet.fault);
            }
            self.rounds += 1;
        }
    }

    /// The rounds that have been counted.
    pub fn rounds(&self) -> u32 {
        self.rounds
    }

    pub(super) fn roles(
        &self,
    ) -> impl Iterator<Item = (usize, &'static turncoat_core::setting::Choice)> {
        let roles = GAMES
            .iter()
            .find(|game| game.choice.name == self.game)
            .map_or(&[][..], |game: &&GameSpec| game.roles);
        roles
            .iter()
            .enumerate()
            .filter(|&(at, _)| self.scores.iter().any(|score| score.roles[at].value().is_some()))
    }

    /// Whether two or more have played, so that there is a ranking.
    pub fn has_ranking(&self) -> bool {
        self.scores.iter().filter(|score| score.all.value().is_some()).count() > 1
    }

    pub(super) fn ranking(&self) -> Vec<Place<'_>> {
        if !self.has_ranking() {
            return Vec::new();
        }
        let wins = |at: usize| self.scores[at].all.rate().wins;
        let played = sorted_by(
            (0..self.scores.len()).filter(|&at| self.scores[at].all.value().is_some()),
            |&at| -(wins(at) as f64),
        );
        let pairs = played.len() * (played.len() - 1) / 2;
        // Bonferroni, so that the chance of any false claim in the whole table is 5%.
        let needed = margins_needed(self.rounds, 0.05 / pairs as f64);
        let beats = |a: usize, b: usize| {
            wins(a) > wins(b)
                && self.rounds >= FEWEST_ROUNDS
                && self.scores[a.max(b)].gaps[a.min(b)]
                    .estimate()
                    .is_some_and(|gap| gap.value.abs() > needed * gap.margin())
        };
        let count =
            |test: &dyn Fn(usize) -> bool| played.iter().filter(|&&other| test(other)).count();
        let place = |&at: &usize| Place {
            score: &self.scores[at],
            place: 1 + count(&|other| wins(other) > wins(at)),
            best: 1 + count(&|other| beats(other, at)),
            worst: played.len() - count(&|other| beats(at, other)),
        };
        played.iter().map(place).collect()
    }

    /// Whether the [finding](Self::finding) asserts a real gap between entrants.
    pub fn claims_difference(&self) -> bool {
        let ranking = self.ranking();
        ranking.first().is_some_and(|first| first.worst < ranking.len())
    }

    /// Who has won most, and whether that is more than luck.
    pub fn finding(&self) -> String {
        let ranking = self.ranking();
        let Some(first) = ranking.first() else {
            return match self.scores.iter().find(|score| score.all.value().is_some()) {
                Some(only) => {
                    text!("Only {name} could play, so there is no ranking.", name = only.name)
                }
                None if self.rounds == 0 => text!("No round was finished, so there is no ranking."),
                None => text!("No script could play."),
            };
        };
        let name = &first.score.name;
        let rate = words::percent(rate(&first.score.all).value);
        let games = words::count(first.score.all.rate().games);
        match first.worst {
            1 => text!("{name} is clearly first, with {rate} of {games} games.", name, rate, games),
            count if self.rounds < FEWEST_ROUNDS => text!(
                "It takes {rounds} rounds to tell anyone apart, so any of {count} entrants could be \
                 the best. The highest win rate is {rate} of {games} games, by {name}.",
                rounds = FEWEST_ROUNDS,
                count,
                rate,
                games,
                name
            ),
            count if count == ranking.len() => text!(
                "It is a tie: any of {count} entrants could be the best. The highest win rate is \
                 {rate} of {games} games, by {name}.",
                count,
                rate,
                games,
                name
            ),
            count => text!(
                "Nobody is clearly first: any of {count} entrants could be the best. {name} has the \
                 highest win rate, {rate} of {games} games, and is clearly better than only \
                 {beaten} of the others.",
                count,
                name,
                rate,
                games,
                beaten = ranking.len() - count
            ),
        }
    }

    /// For each entrant that had an error: its place on the bill, and what to tell it.
    pub fn faults(&self) -> Vec<(usize, String)> {
        let fault = |(at, score): (usize, &Score)| {
            let (name, fault) = (&score.name, score.fault.as_ref()?);
            Some((
                at,
                match score.forfeits {
                    0 => text!("{name} did not play. {fault}", name, fault),
                    count => text!(
                        "Errors cost {name} {count} moves. {fault}",
                        name,
                        count = words::count(count),
                        fault
                    ),
                },
            ))
        };
        self.scores.iter().enumerate().filter_map(fault).collect()
    }

    /// A row for each entrant that played, from the best. There are none without a ranking.
    pub fn table(&self) -> Vec<Column> {
        let ranking = self.ranking();
        let column = |title: String, numeric: bool, cell: &dyn Fn(&Place<'_>) -> String| Column {
            heading: message!("x-title", "{title}", title),
            numeric,
            cells: ranking.iter().map(cell).collect(),
        };
        let range = |&Place { best, worst, .. }: &Place<'_>| match best == worst {
            true => best.to_string(),
            false => text!("{best}–{worst} (tie)", best, worst),
        };
        [
            column(text!("Entrant"), false, &|place| {
                format!("{}. {}", place.place, place.score.name)
            }),
            column(text!("True place"), true, &range),
            column(text!("Win rate"), true, &|place| words::percent(rate(&place.score.all).value)),
            column(text!("95% interval"), true, &|place| words::span(rate(&place.score.all))),
        ]
        .into_iter()
        .chain(self.roles().map(|(at, role)| {
            column(tr(role.label), true, &|place| words::with_margin(rate(&place.score.roles[at])))
        }))
        .chain([column(text!("Errors"), true, &|place| words::count(place.score.forfeits))])
        .collect()
    }
}
