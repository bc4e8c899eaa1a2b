//! Counts wins by agent, by team and by role.

use std::collections::BTreeMap;

use turncoat_core::stats::Ratio;
use turncoat_core::{Role as _, Seats, text};
use turncoat_werewolf::{Record, Role, SPEC};

use super::results::Results;
use super::standing::Standing;

/// The most names that a ranking tells apart. Any more are counted together.
const MAX_NAMES: usize = 2000;

/// The wins in all games, or in the games of one size of village.
#[derive(Default)]
pub struct WinCounts {
    /// The number of games.
    games: u64,
    /// The number of games that the village won.
    village_wins: u64,
    /// The wins of all seats together, which give each role's win rate.
    everyone: Wins,
    /// The wins of each agent.
    agents: WinsByName,
    /// The wins of each team.
    teams: WinsByName,
    /// The number of games that were counted for the teams.
    team_games: u64,
}

impl WinCounts {
    /// Counts a game for its agents and its roles.
    pub fn add(&mut self, record: &Record) {
        self.games += 1;
        self.village_wins += u64::from(record.village_won());
        self.everyone.add(record, Seats::all(record.roles.len()));
        self.agents.add(record, |agent| agent);
    }

    /// Counts a game for its teams. The game must also be given to [`add`](Self::add).
    pub fn add_teams(&mut self, record: &Record) {
        self.team_games += 1;
        self.teams.add(record, team_of);
    }

    /// Returns the rankings, with no estimators' scores.
    pub fn results(&self) -> Results {
        Results {
            games: self.games,
            village_wins: self.village_wins,
            agents: self.agents.ranking(),
            teams: self.teams.ranking(),
            team_games: self.team_games,
            roles: self.everyone.role_standings(),
            estimators: Vec::new(),
        }
    }
}

/// Returns the team of `agent`. The contest numbers a team's agents by digits after its name.
fn team_of(agent: &str) -> &str {
    let team = agent.trim_end_matches(|last: char| last.is_ascii_digit());
    if team.is_empty() { agent } else { team }
}

/// The wins of each agent, or of each team.
#[derive(Default)]
struct WinsByName(BTreeMap<String, Wins>);

impl WinsByName {
    /// Counts each seat of a game under the name that `ranked_as` makes of its agent's name. Seats
    /// that get the same name are counted in one go.
    fn add(&mut self, record: &Record, ranked_as: impl Fn(&str) -> &str) {
        let mut uncounted = Seats::all(record.names.len().min(record.roles.len()));
        while let Some(first) = uncounted.first() {
            let name = ranked_as(&record.names[first.index()]);
            let seats = uncounted.such_that(|seat| ranked_as(&record.names[seat.index()]) == name);
            self.add_seats(name, record, seats);
            uncounted = uncounted - seats;
        }
    }

    /// Counts `seats` under `name`, which is copied only the first time that it is met.
    fn add_seats(&mut self, name: &str, record: &Record, seats: Seats) {
        if let Some(wins) = self.0.get_mut(name) {
            wins.add(record, seats);
            return;
        }
        let has_room = self.0.len() < MAX_NAMES;
        let key = if has_room { name.to_owned() } else { text!("(all other names)") };
        self.0.entry(key).or_default().add(record, seats);
    }

    /// Returns the standings from the highest win rate down. Ties stay in the order of their names.
    fn ranking(&self) -> Vec<Standing> {
        let mut standings: Vec<Standing> = self
            .0
            .iter()
            .map(|(name, wins)| Standing::new(name, &wins.overall, wins.role_standings()))
            .collect();
        standings.sort_by(|a, b| b.win_rate.total_cmp(&a.win_rate));
        standings
    }
}

/// The wins of one agent, one team or everyone.
#[derive(Default)]
struct Wins {
    /// The winning seats out of all seats, in any role.
    overall: Ratio,
    /// The winning seats out of all seats, in each role.
    by_role: [Ratio; Role::ALL.len()],
}

impl Wins {
    /// Counts how these `seats` fared in one game.
    fn add(&mut self, record: &Record, seats: Seats) {
        let winners = record.winners();
        add_game(&mut self.overall, seats, winners);
        for (role, wins) in self.by_role.iter_mut().enumerate() {
            let in_role = seats.such_that(|seat| record.roles[seat.index()].index() == role);
            add_game(wins, in_role, winners);
        }
    }

    /// Returns a standing for each role that was played.
    fn role_standings(&self) -> Vec<Standing> {
        SPEC.roles
            .iter()
            .zip(&self.by_role)
            .filter(|(_, wins)| wins.units() > 0)
            .map(|(role, wins)| Standing::new(role.name, wins, Vec::new()))
            .collect()
    }
}

/// Adds the `seats` of one game to `wins` as one unit, because they don't win independently.
fn add_game(wins: &mut Ratio, seats: Seats, winners: Seats) {
    if !seats.is_empty() {
        wins.add((seats & winners).len() as f64, seats.len() as f64);
    }
}
