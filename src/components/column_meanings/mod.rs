//! What each column of a report's tables means, in sentences for a reader who is new to them.

mod chart;
mod gauges;
#[cfg(test)]
mod tests;

use turncoat_core::text;
use turncoat_lab::{Column, Report};

pub use chart::{in_chart, in_curves};

/// The meaning of a column of [`Report::table`].
pub fn in_results(report: &Report, column: &Column) -> Option<String> {
    Some(match column.heading.key {
        "point" | "x-title" => text!(
            "Each row is one version of the experiment, called a point. This column says what sets \
             it apart from the others."
        ),
        "win-rate" => text!(
            "This is the share of the games that were won, by the player or the side that the \
             experiment measures."
        ),
        "interval" => text!(
            "Luck moves every result a little. The true win rate is very likely in this range: \
             ranges that are made this way contain it 19 times in 20. More games narrow it."
        ),
        "paper" => text!(
            "This is the win rate that a paper or a formula gives for the same settings. It was \
             not simulated here."
        ),
        "verdict" => text!(
            "This compares our win rate with the published one. “Differs” means that the gap is \
             more than luck explains. “Agrees” means that it is not, and that the gap is known to \
             within 3 percentage points. Otherwise there are too few games to tell."
        ),
        "difference" => text!(
            "This is the row's win rate minus that of the row in the next column, in percentage \
             points. Its 95% interval is in brackets. If that includes 0, the difference could be \
             luck."
        ),
        "difference-from" => text!("This is the row that the difference is measured from."),
        "games-to-tell" => text!(
            "If the difference is really this large, each of the two rows needs about this many \
             games to show it clearly four times in five."
        ),
        "states" => text!(
            "A learner keeps a note on each situation that it meets, called a state. This is how \
             many it had when its training ended, on average."
        ),
        "paper-states" => text!("This is how many situations the paper's learner had notes on."),
        "in-training" => text!(
            "This is the share of its training games that the learner won, while it was still \
             trying moves out."
        ),
        "accuracy" => accuracy(),
        "brier" => text!(
            "The Brier score is the error in the player's beliefs about the others, from 0 for \
             perfect to 2. Being sure and wrong costs the most, and lower is better."
        ),
        "brier-blank" => text!(
            "This is the Brier score of a player who ignores all that happens in the game. A \
             useful belief scores lower than this."
        ),
        "games" => text!("This is how many games the row's win rate was measured on."),
        "gauge" => {
            let (_, name) = column.heading.args.iter().find(|(argument, _)| *argument == "name")?;
            gauges::meaning(report.experiment.game().choice.name, name)?
        }
        _ => return None,
    })
}

fn accuracy() -> String {
    text!(
        "This is how well the player can tell which side the others are on. Blind guessing scores \
         0%, and knowing every side scores 100%. The number after ± is the margin of its 95% \
         interval."
    )
}
