//! A report as a table of words, the same in the page and in a terminal.

use turncoat_core::{Message, message, text, tr};

use super::measured::Shortfall;
use super::{Comparison, Report, Row};
use crate::words::{about, count, percent, signed, span, with_margin};

/// The cell of a point that has no games yet.
const WAITING: &str = "…";

/// One column of a report's table.
#[derive(Clone, Debug, PartialEq)]
pub struct Column {
    /// The words at the top of the column. In [`Report::table`], the message's key says which
    /// column it is, and the heading of a gauge has the gauge's name in its argument `name`.
    pub heading: Message,
    /// Whether the column holds numbers, which line up on the right.
    pub numeric: bool,
    /// The text of each row's cell. A cell is empty where the column does not apply to its row.
    pub cells: Vec<String>,
}

impl Report {
    /// Returns a table with a row for each point, less any column that applies to no point.
    pub fn table(&self) -> Vec<Column> {
        let mut columns = vec![self.label_column()];
        columns.extend(self.win_rate_columns());
        columns.extend(self.training_columns());
        columns.extend(self.comparison_columns());
        columns.extend(self.belief_columns());
        for (index, gauge) in self.gauges() {
            let heading =
                message!("gauge", "{label}", label = tr(gauge.label)).noting("name", gauge.name);
            columns.push(self.numbers(heading, |row| row.gauges[index].map(two_places)));
        }
        columns.push(self.numbers(message!("games", "Games"), |row| Some(count(row.rate.games))));

        // Until some game has been played, nothing shows which columns will apply.
        let has_no_games = self.rows.iter().all(|row| row.rate.games == 0);
        let is_filled = |cell: &String| !cell.is_empty() && (has_no_games || cell != WAITING);
        columns.retain(|column| column.cells.iter().any(is_filled));
        columns
    }

    fn label_column(&self) -> Column {
        let title = &self.experiment.layout().x_title;
        let heading = if title.is_empty() {
            message!("point", "Point")
        } else {
            message!("x-title", "{title}", title)
        };
        Column {
            heading,
            numeric: false,
            cells: self.rows.iter().map(|row| row.label.clone()).collect(),
        }
    }

    /// Returns the columns of the win rate and of the published figure.
    fn win_rate_columns(&self) -> Vec<Column> {
        let label = self.experiment.source_label().map_or_else(|| text!("Paper"), tr);
        vec![
            self.numbers(message!("win-rate", "Win rate"), |row| Some(percent(row.win_rate.value))),
            self.numbers(message!("interval", "95% interval"), |row| Some(span(row.win_rate))),
            self.numbers(message!("paper", "{label}", label), |row| {
                Some(percent(row.paper?.win_rate.value))
            }),
            self.words(message!("verdict", "Verdict"), |row| {
                Some(row.paper?.verdict.message().to_string())
            }),
        ]
    }

    fn training_columns(&self) -> Vec<Column> {
        vec![
            self.numbers(message!("states", "States"), |row| {
                Some(count(row.training.as_ref()?.states.round() as u64))
            }),
            self.numbers(message!("paper-states", "Paper's states"), |row| {
                Some(count(row.paper?.states?))
            }),
            self.numbers(message!("in-training", "In training"), |row| {
                row.training.as_ref()?.latest_win_rate().map(percent)
            }),
        ]
    }

    fn comparison_columns(&self) -> Vec<Column> {
        let points = self.experiment.points();
        let games_to_tell = |index: usize| {
            self.needs(index, None).map(|needs| about(needs.here)).unwrap_or_default()
        };
        vec![
            self.numbers(message!("difference", "Difference"), |row| self.difference_cell(row)),
            self.words(message!("difference-from", "From"), |row| {
                Some(points[row.comparison?.against].label.clone())
            }),
            Column {
                heading: message!("games-to-tell", "Games to tell"),
                numeric: true,
                cells: (0..points.len()).map(games_to_tell).collect(),
            },
        ]
    }

    /// Returns a row's difference from the row that it is compared with, once that row has games.
    fn difference_cell(&self, row: &Row) -> Option<String> {
        let Comparison { against, difference, .. } = row.comparison?;
        let other = &self.rows[against];
        if other.rate.games == 0 {
            return None;
        }
        let interval = match row.units.weaker(other.units).shortfall() {
            Some(Shortfall::OneRun) => text!("one run only"),
            Some(Shortfall::OneSet) => text!("one set only"),
            None => span(difference),
        };
        Some(format!("{} ({interval})", signed(difference.value)))
    }

    /// Returns the columns that score the subject's belief.
    fn belief_columns(&self) -> Vec<Column> {
        vec![
            self.numbers(message!("accuracy", "Accuracy"), |row| row.accuracy.map(with_margin)),
            self.numbers(message!("brier", "Brier"), |row| Some(two_places(row.brier?.value))),
            self.numbers(message!("brier-blank", "Brier with no evidence"), |row| {
                row.brier_blank.map(two_places)
            }),
        ]
    }

    /// Returns a column of words. `cell` gives a row's text, or `None` if the column does not
    /// apply.
    fn words(&self, heading: Message, cell: impl Fn(&Row) -> Option<String>) -> Column {
        let text_of = |row: &Row| {
            if row.rate.games > 0 { cell(row).unwrap_or_default() } else { WAITING.to_owned() }
        };
        Column { heading, numeric: false, cells: self.rows.iter().map(text_of).collect() }
    }

    /// Returns a column of numbers, whose cells are made as in [`Report::words`].
    fn numbers(&self, heading: Message, cell: impl Fn(&Row) -> Option<String>) -> Column {
        Column { numeric: true, ..self.words(heading, cell) }
    }
}

/// Formats a number to two decimal places. One that rounds to zero has no sign.
fn two_places(number: f64) -> String {
    match format!("{number:.2}") {
        negative_zero if negative_zero == "-0.00" => "0.00".to_owned(),
        digits => digits.replace('-', "−"),
    }
}

#[cfg(test)]
mod tests {
    use super::two_places;

    #[test]
    fn a_table_shows_no_negative_zero() {
        assert_eq!([-0.0, -0.004, -0.25, 1.5].map(two_places), ["0.00", "0.00", "−0.25", "1.50"]);
    }
}
