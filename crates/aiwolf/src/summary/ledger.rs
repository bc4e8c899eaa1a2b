//! Counting wins, one game at a time.

use std::collections::{BTreeMap, HashSet};
use std::hash::{DefaultHasher, Hash, Hasher};

use turncoat_core::stats::Ratio;
use turncoat_core::{Role as _, Seats, text};
use turncoat_lab::{Problem, sorted_by};
use turncoat_werewolf::{Record, SPEC};

use super::{LogSummary, SizeSummary, Skipped, Standing};
use crate::log::Log;
use crate::scoring::{EstimatorScores, Examiner, fingerprint};

/// Names that are told apart; any more are counted together.
const MOST_NAMES: usize = 2000;
/// Skipped files that are listed; any more are only counted.
const MOST_SKIPPED: usize = 10_000;

/// Games whose copies are recognised. Later ones are only checked against these.
const MOST_REMEMBERED: usize = 50_000;

/// The wins of one agent, one team or everyone.
#[derive(Default)]
struct Wins {
    overall: Ratio,
    by_role: [Ratio; 6],
}

impl Wins {
    /// Seats of one game win and lose together, so a game is one unit.
    fn add(&mut self, record: &Record, seats: Seats) {
        let winners = record.winners();
        let count = |ratio: &mut Ratio, seats: Seats| {
            if !seats.is_empty() {
                ratio.add((seats & winners).len() as f64, seats.len() as f64);
            }
        };
        count(&mut self.overall, seats);
        for (role, ratio) in self.by_role.iter_mut().enumerate() {
            count(ratio, seats.such_that(|seat| record.roles[seat.index()].index() == role));
        }
    }

    fn roles(&self) -> Vec<Standing> {
        SPEC.roles
            .iter()
            .zip(&self.by_role)
            .filter(|(_, ratio)| ratio.units() > 0)
            .map(|(role, ratio)| standing(role.name, ratio, Vec::new()))
            .collect()
    }
}

fn standing(name: &str, ratio: &Ratio, roles: Vec<Standing>) -> Standing {
    let rate = ratio.rate();
    let estimate = rate
        .estimate()
        .widened(ratio.estimate().filter(|_| ratio.units() < rate.games))
        .within(0.0, 1.0);
    Standing {
        name: name.to_owned(),
        games: rate.games,
        wins: rate.wins,
        win_rate: rate.value(),
        ci_low: estimate.low,
        ci_high: estimate.high,
        roles,
    }
}

/// The wins of each agent, or of each team.
#[derive(Default)]
struct Ranking(BTreeMap<String, Wins>);

impl Ranking {
    /// Counts each seat under the name that `ranked_as` makes of its agent's name.
    fn add(&mut self, record: &Record, ranked_as: impl Fn(&str) -> &str) {
        let mut uncounted = Seats::all(record.names.len().min(record.roles.len()));
        while let Some(first) = uncounted.first() {
            let name = ranked_as(&record.names[first.index()]);
            let seats = uncounted.such_that(|seat| ranked_as(&record.names[seat.index()]) == name);
            uncounted = uncounted - seats;
            if let Some(wins) = self.0.get_mut(name) {
                wins.add(record, seats);
                continue;
            }
            let has_room = self.0.len() < MOST_NAMES;
            let kept = if has_room { name.to_owned() } else { text!("(all other names)") };
            self.0.entry(kept).or_default().add(record, seats);
        }
    }

    fn standings(&self) -> Vec<Standing> {
        sorted_by(
            self.0.iter().map(|(name, wins)| standing(name, &wins.overall, wins.roles())),
            |standing| -standing.win_rate,
        )
    }
}

/// The contest numbers a team's agents by digits at the end of its name.
fn team_of(agent: &str) -> &str {
    let team = agent.trim_end_matches(|letter: char| letter.is_ascii_digit());
    if team.is_empty() { agent } else { team }
}

/// The count of all games, or of those in one size of village.
#[derive(Default)]
struct Tally {
    games: u64,
    village_wins: u64,
    everyone: Wins,
    agents: Ranking,
    teams: Ranking,
    team_games: u64,
}

impl Tally {
    fn add(&mut self, record: &Record) {
        self.games += 1;
        self.village_wins += u64::from(record.village_won());
        self.everyone.add(record, record.seats(|_| true));
        self.agents.add(record, |agent| agent);
    }
}

/// The count so far.
#[derive(Default)]
pub struct Ledger {
    pooled: Tally,
    by_size: BTreeMap<usize, Tally>,
    skipped: Vec<Skipped>,
    skipped_count: u64,
    /// A number for each log's game, by which a copy of it is known.
    seen: HashSet<u64>,
    repeated_games: u64,
}

impl Ledger {
    fn tallies(&mut self, record: &Record) -> [&mut Tally; 2] {
        [&mut self.pooled, self.by_size.entry(record.roles.len()).or_default()]
    }

    /// Counts a game for its agents.
    pub fn add(&mut self, record: &Record) {
        for tally in self.tallies(record) {
            tally.add(record);
        }
    }

    /// Counts a log's game for its agents, and also for its teams if it has characters.
    pub fn add_log(&mut self, log: &Log) {
        self.add(&log.record);
        let mut hasher = DefaultHasher::new();
        (&log.record.names, fingerprint(&log.record).fraction().to_bits()).hash(&mut hasher);
        if self.seen.contains(&hasher.finish()) {
            self.repeated_games += 1;
        } else if self.seen.len() < MOST_REMEMBERED {
            self.seen.insert(hasher.finish());
        }
        if !log.characters.is_empty() {
            for tally in self.tallies(&log.record) {
                tally.teams.add(&log.record, team_of);
                tally.team_games += 1;
            }
        }
    }

    /// Notes a file that gave no game.
    pub fn skip(&mut self, file: &str, why: &Problem) {
        self.skipped_count += 1;
        self.skipped.extend((self.skipped.len() < MOST_SKIPPED).then(|| Skipped {
            file: file.to_owned(),
            line: why.line,
            reason: why.message.to_string(),
        }));
    }

    /// What it all comes to, with these scores for all sizes of village together.
    pub fn summarise(&self, estimators: Vec<EstimatorScores>) -> LogSummary {
        let size = |(&players, tally): (&usize, &Tally)| SizeSummary {
            players,
            games: tally.games,
            village_wins: tally.village_wins,
            agents: tally.agents.standings(),
            teams: tally.teams.standings(),
            team_games: tally.team_games,
            roles: tally.everyone.roles(),
            estimators: Vec::new(),
        };
        LogSummary {
            version: 1,
            games: self.pooled.games,
            village_wins: self.pooled.village_wins,
            agents: self.pooled.agents.standings(),
            teams: self.pooled.teams.standings(),
            team_games: self.pooled.team_games,
            repeated_games: self.repeated_games,
            roles: self.pooled.everyone.roles(),
            estimators_note: EstimatorScores::free_text_note(&estimators)
                .map(|note| note.to_string()),
            estimators,
            by_size: self.by_size.iter().map(size).collect(),
            skipped: self.skipped.clone(),
            skipped_count: self.skipped_count,
        }
    }

    /// What it all comes to, with the scores of `examiner` for each size of village too.
    pub fn summarise_scored(&self, examiner: &Examiner) -> LogSummary {
        let mut summary = self.summarise(examiner.results());
        for size in &mut summary.by_size {
            size.estimators = examiner.results_for(size.players);
        }
        summary
    }
}
