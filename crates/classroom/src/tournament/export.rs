//! The standings as CSV and as JSON. Every entry is in both, whether it is ranked or not.

use serde_json::{Map, Value, json};
use turncoat_core::stats::Ratio;
use turncoat_lab::sheet;

use super::Standings;
use super::standings::{Place, Score, rate};

const ENTRANT: [&str; 6] = ["name", "errors", "first_error", "place", "best_place", "worst_place"];
const RATE: [&str; 5] = ["games", "wins", "win_rate", "ci_low", "ci_high"];

/// An entry that has no place in the ranking.
struct Unranked<'a> {
    name: &'a str,
    errors: u64,
    reason: String,
}

/// The cells under [`RATE`].
fn rate_cells(ratio: &Ratio) -> [String; 5] {
    let counts = ratio.rate();
    let estimate = rate(ratio);
    [counts.games as f64, counts.wins as f64, estimate.value, estimate.low, estimate.high]
        .map(|number| number.to_string())
}

fn rate_json(ratio: &Ratio) -> Value {
    let counts = ratio.rate();
    let estimate = rate(ratio);
    json!({
        "games": counts.games,
        "wins": counts.wins,
        "win_rate": estimate.value,
        "ci_low": estimate.low,
        "ci_high": estimate.high,
    })
}

impl Standings {
    /// The entrants that have no place, and then the entries that were left out.
    fn unranked(&self) -> Vec<Unranked<'_>> {
        let has_ranking = self.has_ranking();
        let is_ranked = |score: &Score| has_ranking && score.all.value().is_some();
        let entrants = self.scores.iter().filter(|score| !is_ranked(score)).map(|score| Unranked {
            name: &score.name,
            errors: score.forfeits,
            reason: score.fault.clone().unwrap_or_else(|| self.finding()),
        });
        let entries = self.left_out.iter().map(|line| {
            let (name, reason) =
                line.split_once(": ").or(line.split_once('：')).unwrap_or((line, ""));
            Unranked { name, errors: 0, reason: reason.to_owned() }
        });
        entrants.chain(entries).collect()
    }

    /// A line for each entry that has no place in the ranking, with the reason.
    pub fn not_ranked(&self) -> Vec<String> {
        self.unranked().iter().map(|entry| format!("{}: {}", entry.name, entry.reason)).collect()
    }

    /// The ranking for a spreadsheet, with a row at the end for each entry that has no place.
    pub fn to_csv(&self) -> String {
        let by_role =
            self.roles().flat_map(|(_, role)| RATE.map(|column| format!("{}_{column}", role.name)));
        let headings: Vec<String> =
            ENTRANT.into_iter().chain(RATE).map(str::to_owned).chain(by_role).collect();
        let width = headings.len();
        let mut rows = vec![headings];
        for Place { score, place, best, worst } in self.ranking() {
            let fault = score.fault.as_deref().unwrap_or_default();
            let mut row =
                vec![sheet::inert(&score.name), score.forfeits.to_string(), sheet::inert(fault)];
            row.extend([place, best, worst].map(|place| place.to_string()));
            row.extend(rate_cells(&score.all));
            row.extend(self.roles().flat_map(|(at, _)| rate_cells(&score.roles[at])));
            rows.push(row);
        }
        for Unranked { name, errors, reason } in self.unranked() {
            let mut row = vec![sheet::inert(name), errors.to_string(), sheet::inert(&reason)];
            row.resize(width, String::new());
            rows.push(row);
        }
        sheet::csv(&rows)
    }

    /// The finding, the ranking and each entry that has no place, as one object.
    pub fn to_json(&self) -> String {
        let ranked = |Place { score, place, best, worst }: Place<'_>| {
            let roles: Map<String, Value> = self
                .roles()
                .map(|(at, role)| (role.name.to_owned(), rate_json(&score.roles[at])))
                .collect();
            let mut entrant = rate_json(&score.all);
            entrant["name"] = json!(score.name);
            entrant["errors"] = json!(score.forfeits);
            entrant["first_error"] = json!(score.fault);
            entrant["place"] = json!(place);
            entrant["best_place"] = json!(best);
            entrant["worst_place"] = json!(worst);
            entrant["by_role"] = Value::Object(roles);
            entrant
        };
        let unranked = |entry: Unranked<'_>| json!({ "name": entry.name, "reason": entry.reason });
        let standings = json!({
            "version": 1,
            "game": self.game,
            "rounds": self.rounds(),
            "finding": self.finding(),
            "claims_difference": self.claims_difference(),
            "ranking": self.ranking().into_iter().map(ranked).collect::<Value>(),
            "unranked": self.unranked().into_iter().map(unranked).collect::<Value>(),
        });
        format!("{standings:#}\n")
    }
}
