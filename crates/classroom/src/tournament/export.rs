//! The standings as CSV and as JSON. Both list every entry, whether it is ranked or not.

use std::collections::BTreeMap;

use serde::Serialize;
use turncoat_core::stats::Ratio;
use turncoat_lab::sheet;

use super::ranking::RankedEntrant;
use super::score::win_rate;
use super::standings::{PlayedRole, Standings};

/// The version of the JSON's format.
const JSON_VERSION: u32 = 1;

/// The first columns of the CSV. Those of the win rates follow.
const ENTRANT_COLUMNS: [&str; 6] =
    ["name", "errors", "first_error", "place", "best_place", "worst_place"];

/// The whole of the JSON export.
#[derive(Serialize)]
struct StandingsExport<'a> {
    /// The version of this format.
    version: u32,
    /// The name of the game.
    game: &'a str,
    /// The number of rounds that were counted.
    rounds: u32,
    /// The finding in words.
    finding: String,
    /// Whether the finding asserts a real gap between entrants.
    claims_difference: bool,
    /// The ranked entrants, with the best first.
    ranking: Vec<RankedExport<'a>>,
    /// The entries that have no place in the ranking.
    unranked: Vec<UnrankedExport<'a>>,
}

/// An entrant that has a place in the ranking.
#[derive(Serialize)]
struct RankedExport<'a> {
    /// The entrant's name.
    name: &'a str,
    /// The number of moves that errors cost the entrant.
    errors: u64,
    /// The first of those errors.
    first_error: Option<&'a str>,
    /// The entrant's place by wins.
    place: usize,
    /// The best place that the entrant could truly have.
    best_place: usize,
    /// The worst place that the entrant could truly have.
    worst_place: usize,
    /// The entrant's win rate in all roles together.
    #[serde(flatten)]
    overall: RateExport,
    /// The entrant's win rate in each role, by the role's name.
    by_role: BTreeMap<&'static str, RateExport>,
}

impl<'a> RankedExport<'a> {
    /// The export of `entrant`, with a win rate for each of these `roles`.
    fn new(entrant: &RankedEntrant<'a>, roles: &[PlayedRole]) -> Self {
        let score = entrant.score;
        let rate_in =
            |role: &PlayedRole| (role.choice.name, RateExport::new(&score.by_role[role.index]));
        Self {
            name: &score.name,
            errors: score.forfeits,
            first_error: score.first_error.as_deref(),
            place: entrant.place,
            best_place: entrant.best_place,
            worst_place: entrant.worst_place,
            overall: RateExport::new(&score.overall),
            by_role: roles.iter().map(rate_in).collect(),
        }
    }

    /// The entrant's row of the CSV, which has columns for each of these `roles`.
    fn cells(&self, roles: &[PlayedRole]) -> Vec<String> {
        let mut cells = vec![
            sheet::inert(self.name),
            self.errors.to_string(),
            sheet::inert(self.first_error.unwrap_or_default()),
            self.place.to_string(),
            self.best_place.to_string(),
            self.worst_place.to_string(),
        ];
        cells.extend(self.overall.cells());
        for role in roles {
            cells.extend(self.by_role[role.choice.name].cells());
        }
        cells
    }
}

/// A win rate with its counts and its 95% interval.
#[derive(Serialize)]
struct RateExport {
    /// The number of games played.
    games: u64,
    /// The number of games won.
    wins: u64,
    /// The share of the games that were won.
    win_rate: f64,
    /// The lower end of the interval.
    ci_low: f64,
    /// The upper end of the interval.
    ci_high: f64,
}

impl RateExport {
    /// The columns that a win rate has in the CSV.
    const COLUMNS: [&str; 5] = ["games", "wins", "win_rate", "ci_low", "ci_high"];

    /// The export of the win rate in `ratio`.
    fn new(ratio: &Ratio) -> Self {
        let counts = ratio.rate();
        let estimate = win_rate(ratio);
        Self {
            games: counts.games,
            wins: counts.wins,
            win_rate: estimate.value,
            ci_low: estimate.low,
            ci_high: estimate.high,
        }
    }

    /// The cells under [`RateExport::COLUMNS`].
    fn cells(&self) -> [String; 5] {
        [
            self.games.to_string(),
            self.wins.to_string(),
            self.win_rate.to_string(),
            self.ci_low.to_string(),
            self.ci_high.to_string(),
        ]
    }
}

/// An entry that has no place in the ranking.
#[derive(Serialize)]
struct UnrankedExport<'a> {
    /// The entrant's name, or the origin of an entry that could not be read.
    name: &'a str,
    /// The number of moves that errors cost the entrant. Only the CSV has it.
    #[serde(skip)]
    errors: u64,
    /// Why the entry has no place.
    reason: String,
}

impl<'a> UnrankedExport<'a> {
    /// Splits the line for an entry that was left out at its colon, which is wide in Japanese.
    fn from_left_out(line: &'a str) -> Self {
        let (name, reason) = line.split_once(": ").or(line.split_once('：')).unwrap_or((line, ""));
        Self { name, errors: 0, reason: reason.to_owned() }
    }

    /// The entry's row in a CSV with this many `columns`. The reason stands under `first_error`.
    fn cells(&self, columns: usize) -> Vec<String> {
        let mut cells =
            vec![sheet::inert(self.name), self.errors.to_string(), sheet::inert(&self.reason)];
        cells.resize(columns, String::new());
        cells
    }
}

impl Standings {
    /// A line for each entry that has no place in the ranking, with the reason.
    pub fn not_ranked(&self) -> Vec<String> {
        self.unranked().iter().map(|entry| format!("{}: {}", entry.name, entry.reason)).collect()
    }

    /// The ranking for a spreadsheet, with a row at the end for each entry that has no place.
    pub fn to_csv(&self) -> String {
        let roles = self.played_roles();
        let mut headings = ENTRANT_COLUMNS.map(str::to_owned).to_vec();
        headings.extend(RateExport::COLUMNS.map(str::to_owned));
        for role in &roles {
            let role_name = role.choice.name;
            headings.extend(RateExport::COLUMNS.map(|column| format!("{role_name}_{column}")));
        }

        let columns = headings.len();
        let mut rows = vec![headings];
        rows.extend(self.ranked(&roles).iter().map(|entrant| entrant.cells(&roles)));
        rows.extend(self.unranked().iter().map(|entry| entry.cells(columns)));
        sheet::csv(&rows)
    }

    /// The finding, the ranking and each entry that has no place, as one JSON object.
    pub fn to_json(&self) -> String {
        let export = StandingsExport {
            version: JSON_VERSION,
            game: &self.game,
            rounds: self.rounds(),
            finding: self.finding(),
            claims_difference: self.claims_difference(),
            ranking: self.ranked(&self.played_roles()),
            unranked: self.unranked(),
        };
        // The format has its keys in alphabetical order, which is how a `Value` writes them.
        format!("{:#}\n", serde_json::json!(export))
    }

    /// The ranked entrants, each with a win rate for each of these `roles`.
    fn ranked(&self, roles: &[PlayedRole]) -> Vec<RankedExport<'_>> {
        let entrants = self.ranking().entrants();
        entrants.iter().map(|entrant| RankedExport::new(entrant, roles)).collect()
    }

    /// The entrants that have no place, and then the entries that were left out.
    fn unranked(&self) -> Vec<UnrankedExport<'_>> {
        let has_ranking = self.has_ranking();
        let mut unranked = Vec::new();
        for score in &self.scores {
            let is_ranked = has_ranking && score.has_played();
            if !is_ranked {
                let reason = score.first_error.clone().unwrap_or_else(|| self.finding());
                unranked.push(UnrankedExport { name: &score.name, errors: score.forfeits, reason });
            }
        }
        unranked.extend(self.left_out.iter().map(|line| UnrankedExport::from_left_out(line)));
        unranked
    }
}
