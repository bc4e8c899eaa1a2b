//! The standings for people to read: the finding, the table and each entrant's errors.

use turncoat_core::{message, text, tr};
use turncoat_lab::{Column, words};

use super::ranking::{FEWEST_ROUNDS, RankedEntrant};
use super::score::{Score, win_rate};
use super::standings::Standings;

impl Standings {
    /// Whether the [finding](Self::finding) asserts a real gap between entrants.
    pub fn claims_difference(&self) -> bool {
        let ranking = self.ranking();
        ranking.leader().is_some_and(|leader| leader.worst_place < ranking.count())
    }

    /// Says who has won the most, and whether that is more than luck.
    pub fn finding(&self) -> String {
        let ranking = self.ranking();
        let Some(leader) = ranking.leader() else {
            return self.reason_for_no_ranking();
        };
        let name = &leader.score.name;
        let rate = words::percent(win_rate(&leader.score.overall).value);
        let games = words::count(leader.score.overall.rate().games);
        // Any entrant that the leader does not clearly beat could be the best.
        let contenders = leader.worst_place;
        if contenders == 1 {
            text!("{name} is clearly first, with {rate} of {games} games.", name, rate, games)
        } else if self.rounds() < FEWEST_ROUNDS {
            text!(
                "It takes {rounds} rounds to tell anyone apart, so any of {count} entrants could be \
                 the best. The highest win rate is {rate} of {games} games, by {name}.",
                rounds = FEWEST_ROUNDS,
                count = contenders,
                rate,
                games,
                name
            )
        } else if contenders == ranking.count() {
            text!(
                "It is a tie: any of {count} entrants could be the best. The highest win rate is \
                 {rate} of {games} games, by {name}.",
                count = contenders,
                rate,
                games,
                name
            )
        } else {
            text!(
                "Nobody is clearly first: any of {count} entrants could be the best. {name} has the \
                 highest win rate, {rate} of {games} games, and is clearly better than only \
                 {beaten} of the others.",
                count = contenders,
                name,
                rate,
                games,
                beaten = ranking.count() - contenders
            )
        }
    }

    /// The finding when fewer than two entrants have played.
    fn reason_for_no_ranking(&self) -> String {
        if let Some(only) = self.scores.iter().find(|score| score.has_played()) {
            text!("Only {name} could play, so there is no ranking.", name = only.name)
        } else if self.rounds() == 0 {
            text!("No round was finished, so there is no ranking.")
        } else {
            text!("No script could play.")
        }
    }

    /// For each entrant that has had an error, its position in the setup and a description of the
    /// error.
    pub fn faults(&self) -> Vec<(usize, String)> {
        let scores = self.scores.iter().enumerate();
        scores.filter_map(|(position, score)| Some((position, describe_errors(score)?))).collect()
    }

    /// The columns of the ranking, which has a row for each entrant that has played, with the best
    /// first. The columns have no rows if there is no ranking.
    pub fn table(&self) -> Vec<Column> {
        let rows = self.ranking().entrants();
        let numbers = |title: String, cell: &dyn Fn(&RankedEntrant<'_>) -> String| Column {
            heading: message!("x-title", "{title}", title),
            numeric: true,
            cells: rows.iter().map(cell).collect(),
        };
        let mut columns = vec![
            Column { numeric: false, ..numbers(text!("Entrant"), &place_and_name) },
            numbers(text!("True place"), &possible_places),
            numbers(text!("Win rate"), &|row| words::percent(win_rate(&row.score.overall).value)),
            numbers(text!("95% interval"), &|row| words::span(win_rate(&row.score.overall))),
        ];
        for role in self.played_roles() {
            columns.push(numbers(tr(role.choice.label), &|row| {
                words::with_margin(win_rate(&row.score.by_role[role.index]))
            }));
        }
        columns.push(numbers(text!("Errors"), &|row| words::count(row.score.forfeits)));
        columns
    }
}

/// Says what errors have cost an entrant, if it has had any.
fn describe_errors(score: &Score) -> Option<String> {
    let name = &score.name;
    let fault = score.first_error.as_ref()?;
    if score.forfeits == 0 {
        return Some(text!("{name} did not play. {fault}", name, fault));
    }
    let count = words::count(score.forfeits);
    Some(text!("Errors cost {name} {count} moves. {fault}", name, count, fault))
}

/// An entrant's place by wins and its name, as in `3. Ann`.
fn place_and_name(entrant: &RankedEntrant<'_>) -> String {
    format!("{}. {}", entrant.place, entrant.score.name)
}

/// The place that an entrant truly has, or the range of places that it could have.
fn possible_places(entrant: &RankedEntrant<'_>) -> String {
    if entrant.best_place == entrant.worst_place {
        return entrant.best_place.to_string();
    }
    text!("{best}–{worst} (tie)", best = entrant.best_place, worst = entrant.worst_place)
}
