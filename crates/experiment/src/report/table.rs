//! A report as a table of words, the same in the page and in a terminal.

use turncoat_core::{Message, message, text, tr};

use super::measured::Shortfall;
use super::{Comparison, Report, Row};
use crate::experiment::Chart;
use crate::words::{about, count, percent, signed, span, with_margin};

/// One column of a report's table.
#[derive(Clone, Debug, PartialEq)]
pub struct Column {
    /// Its heading.
    pub heading: Message,
    /// Whether it holds numbers, which line up on the right.
    pub numeric: bool,
    /// A cell for each point; empty where it doesn't apply.
    pub cells: Vec<String>,
}

impl Report {
    /// The numbers behind the chosen chart, where [`Report::table`] doesn't hold them.
    pub fn chart_table(&self) -> Vec<Column> {
        match self.experiment.chart() {
            Chart::Lines | Chart::Heatmap | Chart::Knowledge => Vec::new(),
            Chart::Gaps => self.luck_table(),
            _ => self.profile().table(),
        }
    }

    /// The table behind the chart, less any column that applies to no point.
    pub fn table(&self) -> Vec<Column> {
        let points = self.experiment.points();
        let column = |heading: Message, numeric: bool, cell: &dyn Fn(&Row) -> Option<String>| {
            let cell = |row: &Row| {
                if row.rate.games > 0 { cell(row).unwrap_or_default() } else { "…".to_owned() }
            };
            Column { heading, numeric, cells: self.rows.iter().map(cell).collect() }
        };
        let heading = match &self.experiment.layout().x_title {
            title if title.is_empty() => message!("point", "Point"),
            title => message!("x-title", "{title}", title),
        };
        let mut columns = vec![
            Column {
                heading,
                numeric: false,
                cells: self.rows.iter().map(|row| row.label.clone()).collect(),
            },
            column(message!("win-rate", "Win rate"), true, &|row| {
                Some(percent(row.win_rate.value))
            }),
            column(message!("interval", "95% interval"), true, &|row| Some(span(row.win_rate))),
            column(
                message!(
                    "paper",
                    "{label}",
                    label = self.experiment.source_label().map_or_else(|| text!("Paper"), tr)
                ),
                true,
                &|row| Some(percent(row.paper?.win_rate.value)),
            ),
            column(message!("verdict", "Verdict"), false, &|row| {
                Some(row.paper?.verdict.message().to_string())
            }),
            column(message!("states", "States"), true, &|row| {
                Some(count(row.training.as_ref()?.states.round() as u64))
            }),
            column(message!("paper-states", "Paper's states"), true, &|row| {
                Some(count(row.paper?.states?))
            }),
            column(message!("in-training", "In training"), true, &|row| {
                Some(percent(row.training.as_ref()?.curve.last()?.1.value))
            }),
            column(message!("difference", "Difference"), true, &|row| {
                let Comparison { against, difference, .. } = row.comparison?;
                let interval = match row.units.weaker(self.rows[against].units).shortfall() {
                    Some(Shortfall::OneRun) => text!("one run only"),
                    Some(Shortfall::OneSet) => text!("one set only"),
                    None => span(difference),
                };
                let has_games = self.rows[against].rate.games > 0;
                has_games.then(|| format!("{} ({interval})", signed(difference.value)))
            }),
            column(message!("difference-from", "From"), false, &|row| {
                Some(points[row.comparison?.against].label.clone())
            }),
            Column {
                heading: message!("games-to-tell", "Games to tell"),
                numeric: true,
                cells: (0..points.len())
                    .map(|at| {
                        self.needs(at, None).map(|needs| about(needs.here)).unwrap_or_default()
                    })
                    .collect(),
            },
            column(message!("accuracy", "Accuracy"), true, &|row| row.accuracy.map(with_margin)),
            column(message!("brier", "Brier"), true, &|row| {
                Some(format!("{:.2}", row.brier?.value))
            }),
            column(message!("brier-blank", "Brier with no evidence"), true, &|row| {
                Some(format!("{:.2}", row.brier_blank?))
            }),
        ];
        columns.extend(self.gauges().map(|(at, gauge)| {
            column(message!("gauge", "{label}", label = tr(gauge.label)), true, &|row| {
                Some(format!("{:.2}", row.gauges[at]?))
            })
        }));
        columns.push(column(message!("games", "Games"), true, &|row| Some(count(row.rate.games))));
        let waiting = self.rows.iter().all(|row| row.rate.games == 0);
        columns.retain(|column| {
            column.cells.iter().any(|cell| !cell.is_empty() && (waiting || cell != "…"))
        });
        columns
    }
}
