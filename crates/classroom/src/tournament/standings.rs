//! How the entrants stand. A round is the unit of every interval, since its games share their deals.

use std::collections::BTreeMap;

use turncoat_core::catalog::GameSpec;
use turncoat_core::stats::{Estimate, Ratio};
use turncoat_core::{message, text, tr};
use turncoat_lab::{Column, GAMES, sheet, sorted_by, words};

use super::{Bill, Round};

/// Fewer rounds say too little of the spread to tell anyone apart.
const FEWEST_ROUNDS: u32 = 10;

#[derive(Clone, Debug, Default, PartialEq)]
struct Score {
    name: String,
    all: Ratio,
    roles: [Ratio; 6],
    forfeits: u64,
    fault: Option<String>,
    /// Its wins less those of each entrant before it.
    gaps: Vec<Ratio>,
}

/// The rounds so far, counted in order whatever order they come in.
#[derive(Clone, Debug, PartialEq)]
pub struct Standings {
    game: String,
    rounds: u32,
    early: BTreeMap<u32, Round>,
    scores: Vec<Score>,
}

/// One line of the ranking.
struct Place<'a> {
    score: &'a Score,
    place: usize,
    /// The best and the worst place that it could truly have.
    range: [usize; 2],
}

fn rate(ratio: &Ratio) -> Estimate {
    ratio.rate().estimate().widened(ratio.estimate()).within(0.0, 1.0)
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
        }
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

    fn roles(&self) -> impl Iterator<Item = (usize, &'static turncoat_core::setting::Choice)> {
        let roles = GAMES
            .iter()
            .find(|game| game.choice.name == self.game)
            .map_or(&[][..], |game: &&GameSpec| game.roles);
        roles
            .iter()
            .enumerate()
            .filter(|&(at, _)| self.scores.iter().any(|score| score.roles[at].value().is_some()))
    }

    fn ranking(&self) -> Vec<Place<'_>> {
        let wins = |at: usize| self.scores[at].all.rate().wins;
        let played = sorted_by(
            (0..self.scores.len()).filter(|&at| self.scores[at].all.value().is_some()),
            |&at| -(wins(at) as f64),
        );
        let pairs = played.len() * played.len().saturating_sub(1) / 2;
        // Bonferroni, so that the chance of any false claim in the whole table is 5%.
        let beats = |a: usize, b: usize| {
            wins(a) > wins(b)
                && self.rounds >= FEWEST_ROUNDS
                && self.scores[a.max(b)].gaps[a.min(b)]
                    .estimate()
                    .is_some_and(|gap| gap.p_value() * (pairs as f64) < 0.05)
        };
        let count =
            |test: &dyn Fn(usize) -> bool| played.iter().filter(|&&other| test(other)).count();
        let place = |&at: &usize| Place {
            score: &self.scores[at],
            place: 1 + count(&|other| wins(other) > wins(at)),
            range: [
                1 + count(&|other| beats(other, at)),
                played.len() - count(&|other| beats(at, other)),
            ],
        };
        played.iter().map(place).collect()
    }

    /// Who leads, and whether that is more than luck.
    pub fn finding(&self) -> String {
        let ranking = self.ranking();
        let (Some(first), count) =
            (ranking.first(), ranking.iter().filter(|place| place.range[0] == 1).count())
        else {
            return text!("No script could play.");
        };
        let (name, rate, games) = (
            &first.score.name,
            words::percent(rate(&first.score.all).value),
            words::count(first.score.all.rate().games),
        );
        match count {
            1 => text!("{name} is clearly first, with {rate} of {games} games.", name, rate, games),
            _ => text!(
                "{name} leads with {rate} of {games} games, but it is a tie: any of {count} \
                 entrants could be the best.",
                name,
                rate,
                games,
                count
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

    /// A row for each entrant that played, from the best.
    pub fn table(&self) -> Vec<Column> {
        let ranking = self.ranking();
        let column = |title: String, numeric: bool, cell: &dyn Fn(&Place<'_>) -> String| Column {
            heading: message!("x-title", "{title}", title),
            numeric,
            cells: ranking.iter().map(cell).collect(),
        };
        let range = |place: &Place<'_>| match place.range {
            [best, worst] if best == worst => best.to_string(),
            [best, worst] => text!("{best}–{worst} (tie)", best, worst),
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

    /// The same for a spreadsheet, with a row at the end for each who did not play.
    pub fn to_csv(&self) -> String {
        const RATE: [&str; 5] = ["games", "wins", "win_rate", "ci_low", "ci_high"];
        let numbers = |ratio: &Ratio| {
            [
                ratio.rate().games as f64,
                ratio.rate().wins as f64,
                rate(ratio).value,
                rate(ratio).low,
                rate(ratio).high,
            ]
            .map(|number| number.to_string())
        };
        let headings: Vec<String> =
            ["name", "errors", "first_error", "place", "best_place", "worst_place"]
                .into_iter()
                .chain(RATE)
                .map(str::to_owned)
                .chain(
                    self.roles()
                        .flat_map(|(_, role)| RATE.map(|column| format!("{}_{column}", role.name))),
                )
                .collect();
        let start = |score: &Score| {
            [
                sheet::inert(&score.name),
                score.forfeits.to_string(),
                sheet::inert(score.fault.as_deref().unwrap_or_default()),
            ]
            .into_iter()
        };
        let ranking = self.ranking();
        let played = ranking.iter().map(|&Place { score, place, range }| {
            start(score)
                .chain([place, range[0], range[1]].map(|place| place.to_string()))
                .chain(numbers(&score.all))
                .chain(self.roles().flat_map(|(at, _)| numbers(&score.roles[at])))
                .collect()
        });
        let absent = self.scores.iter().filter(|score| score.all.value().is_none()).map(|score| {
            start(score).chain(std::iter::repeat(String::new())).take(headings.len()).collect()
        });
        sheet::csv(&[headings.clone()].into_iter().chain(played).chain(absent).collect::<Vec<_>>())
    }
}
