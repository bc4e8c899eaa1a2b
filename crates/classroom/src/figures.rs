//! The numbers that a lesson quotes from its run, and the claims that it makes of them.
//!
//! A figure is named by a word and a row of the report, as in `win 2`. Rows and gauges count from
//! 1.
//!
//! | Figure | Meaning |
//! |---|---|
//! | `win R` | The win rate in row R |
//! | `margin R` | Half the width of that win rate's interval |
//! | `gain R S` | The win rate in row R less that in row S |
//! | `low R`, `high R` | The ends of the interval of the comparison in row R |
//! | `accuracy R` | The accuracy of the beliefs in row R |
//! | `training R` | The win rate at the end of the training curve of row R |
//! | `stated R`, `right R` | The chance that the surest beliefs in row R stated, and how often they were right |
//! | `gauge R G` | The mean of the game's gauge G in row R |
//! | `lucky R` | How often luck alone gave a gap as large as the published one. Any row will do. |
//! | `needed R` | The games that it would take to detect the published gap. Any row will do. |

use turncoat_lab::{Reading, Report, words};

/// One number from a report.
struct Figure {
    /// The number as a claim compares it. A share is in percent.
    value: f64,
    /// The number as a lesson shows it.
    text: String,
}

impl Figure {
    /// A `share` from 0 to 1, which `write` puts into words.
    fn share(share: f64, write: fn(f64) -> String) -> Self {
        Self { value: 100.0 * share, text: write(share) }
    }

    /// Finds the figure with this `name`, if the name is valid and `report` has such a figure.
    fn find(name: &str, report: &Report) -> Option<Self> {
        let mut parts = name.split(' ');
        let kind = parts.next()?;
        let indices: Vec<usize> = parts.map(parse_index).collect::<Option<_>>()?;
        let row_index = *indices.first()?;
        let second_index = indices.get(1).copied();
        let row = report.rows.get(row_index)?;

        let figure = match kind {
            "win" => Self::share(row.win_rate.value, words::percent),
            "margin" => Self::share(row.win_rate.margin(), words::points),
            "gain" => {
                let other_row = report.rows.get(second_index?)?;
                Self::share(row.win_rate.value - other_row.win_rate.value, words::points)
            }
            "low" => Self::share(row.comparison?.difference.low, words::signed),
            "high" => Self::share(row.comparison?.difference.high, words::signed),
            "accuracy" => Self::share(row.accuracy?.value, words::percent),
            "training" => {
                let (_, final_rate) = row.training.as_ref()?.curve.last()?;
                Self::share(final_rate.value, words::percent)
            }
            "stated" => Self::share(last_reading(report, row_index)?.tick.number?, words::percent),
            "right" => Self::share(last_reading(report, row_index)?.value.value, words::percent),
            "gauge" => {
                let mean = (*row.gauges.get(second_index?)?)?;
                Self { value: mean, text: format!("{mean:.2}") }
            }
            "lucky" => Self::share(report.luck.as_ref()?.as_large()?, words::percent),
            "needed" => {
                let (_, games) = report.luck.as_ref()?.paper?;
                Self { value: games as f64, text: words::about(games) }
            }
            _ => return None,
        };
        Some(figure)
    }
}

/// Turns a number that counts from 1 into an index.
fn parse_index(number: &str) -> Option<usize> {
    number.parse::<usize>().ok()?.checked_sub(1)
}

/// The last point that the chart has for a row. On a calibration chart, it holds the surest
/// beliefs.
fn last_reading(report: &Report, row_index: usize) -> Option<Reading> {
    let readings = report.profile().lines.into_iter().flat_map(|line| line.readings);
    readings.rev().find(|reading| reading.row == row_index)
}

/// Replaces each `{figure}` in `text` with its value. Returns `None` if `text` quotes a figure that
/// the report lacks, or quotes any figure while there is no report.
pub fn quote(text: &str, report: Option<&Report>) -> Option<String> {
    let mut pieces = text.split('{');
    let mut quoted = pieces.next()?.to_owned();
    for piece in pieces {
        let (name, rest) = piece.split_once('}')?;
        quoted += &Figure::find(name, report?)?.text;
        quoted += rest;
    }
    Some(quoted)
}

/// Whether a `claim` such as `gain 2 1 > gain 5 4 > 0` is true of `report`, with shares in percent.
/// Returns `None` if the claim compares nothing, or names a figure that the report lacks.
pub fn holds(claim: &str, report: &Report) -> Option<bool> {
    let mut values = Vec::new();
    for term in claim.split(" > ") {
        match term.parse::<f64>() {
            Ok(number) => values.push(number),
            Err(_) => values.push(Figure::find(term, report)?.value),
        }
    }
    if values.len() < 2 {
        return None;
    }
    Some(values.is_sorted_by(|first, second| first > second))
}
