//! What the columns of a chart's own table mean.

use turncoat_core::text;
use turncoat_lab::{Chart, Column, Report};

use super::{accuracy, gauges, in_results};

/// The meanings of the two axes of a chart that is drawn as lines.
struct Axes {
    x: String,
    y: String,
}

/// The meaning of each of the `columns` of [`Report::chart_table`].
pub fn in_chart(report: &Report, columns: &[Column]) -> Vec<Option<String>> {
    let Some(Axes { x, y }) = axes(report.experiment.chart()) else {
        return columns.iter().map(in_histogram).collect();
    };
    // The table ends with the two axes. It starts with the names of the lines, if they have any.
    let mut meanings = vec![Some(x), Some(y)];
    if columns.len() > meanings.len() {
        meanings.insert(0, Some(text!("This says which line of the chart the row belongs to.")));
    }
    meanings
}

/// The meaning of a column of [`Report::curves_table`].
pub fn in_curves(report: &Report, column: &Column) -> Option<String> {
    Some(match column.heading.key {
        "training-games" => text!(
            "This is how many games the learner had played by then. The table shows a few stages \
             of each curve, and the download has them all."
        ),
        "win-rate-so-far" => text!(
            "This is the share of all its training games up to then that the learner won, averaged \
             over the training runs."
        ),
        "run-extremes" => text!(
            "Each training run starts from nothing. These are the win rates of the worst run and \
             the best, and not a 95% interval."
        ),
        _ => return in_results(report, column),
    })
}

fn in_histogram(column: &Column) -> Option<String> {
    Some(match column.heading.key {
        "gap" => text!(
            "A trial is a small copy of the experiment. Its gap is the second win rate minus the \
             first, in percentage points. Each row gathers the trials whose gap is near this value."
        ),
        "separate-deals" => text!(
            "This is the share of the trials with such a gap, when the two versions are dealt \
             different cards."
        ),
        "same-deals" => text!(
            "This is the share of the trials with such a gap, when the two versions are dealt the \
             same cards."
        ),
        _ => return None,
    })
}

/// The meanings of the axes of `chart`, if it has a table of lines.
fn axes(chart: Chart) -> Option<Axes> {
    let win_rate = text!(
        "This is the share of those games that were won. The number after ± is the margin of its \
         95% interval."
    );
    let game_in_set = text!(
        "The same players stay together for a series of games, called a set. This says which games \
         of the set the row counts."
    );
    let round = text!("This says how far the game had got, in days or rounds.");
    Some(match chart {
        Chart::Lines | Chart::Heatmap | Chart::Knowledge | Chart::Gaps => return None,
        Chart::Ranking => Axes {
            x: text!("The rows are in order, from the highest win rate to the lowest."),
            y: win_rate,
        },
        Chart::Roles => Axes {
            x: text!("The row counts only the games in which the player was dealt this role."),
            y: win_rate,
        },
        Chart::Rounds => Axes { x: round, y: accuracy() },
        Chart::Calibration => Axes {
            x: text!(
                "The player's beliefs are grouped by how sure it was. This is the average chance \
                 that it gave in the group."
            ),
            y: text!(
                "This is how often those beliefs were true. A player who is just as sure as it \
                 should be has the same number in both columns. The number after ± is the margin \
                 of its 95% interval."
            ),
        },
        Chart::SetWins => Axes { x: game_in_set, y: win_rate },
        Chart::SetAccuracy => Axes { x: game_in_set, y: accuracy() },
        Chart::SetGauges => Axes {
            x: game_in_set,
            y: text!(
                "This is the average, over those games, of what the line measures. The number \
                 after ± is the margin of its 95% interval."
            ),
        },
        Chart::Guesses => Axes {
            x: round,
            y: text!(
                "This is how often the guess at a fellow wolf's plan was right. The number after ± \
                 is the margin of its 95% interval."
            ),
        },
        Chart::Exploitability => Axes {
            x: text!("This is the value of the setting that the experiment varies."),
            y: gauges::exploitability(),
        },
    })
}
