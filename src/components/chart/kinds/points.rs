//! How an experiment's point looks and what is said of it, on every kind of chart.

use turncoat_core::setting::Scope;
use turncoat_core::{text, tr};
use turncoat_lab::{Experiment, Point, Report, words};

use crate::components::chart::style::Style;
use crate::components::chart::tooltip::{Tooltip, interval_sentence, named};

/// The style of `point`, in the colour with this number. A baseline has no colour, and looks the
/// same on every chart.
pub fn style_of(experiment: &Experiment, point: &Point, colour_number: usize) -> Style {
    match experiment.points().iter().find(|other| other.baseline) {
        Some(first) if point.baseline => Style::Baseline(point.series.abs_diff(first.series)),
        _ => Style::Ours(colour_number),
    }
}

/// The title of a chart of win rates. With learners, it says that the rates follow their training.
pub fn measure_title(report: &Report) -> String {
    let measure = whose_wins(report);
    if report.has_learners() { text!("{measure}, after training", measure) } else { measure }
}

/// Whose wins are counted, in plain words if that is the same for every point.
pub fn whose_wins(report: &Report) -> String {
    let experiment = &report.experiment;
    let mut measures =
        experiment.points().iter().map(|point| Scope::new(&point.settings).name("measure"));
    let first = measures.next().flatten();
    if experiment.has_parts() || first.is_none() || measures.any(|measure| measure != first) {
        return report.measure().to_string();
    }
    let Some(choice) = experiment.game().sides.iter().find(|side| Some(side.name) == first) else {
        return text!("How often the player under study wins");
    };
    let side = words::in_sentence(&tr(choice.label));
    if choice.label.ends_with('s') {
        text!("How often the {side} win", side)
    } else {
        text!("How often the {side} wins", side)
    }
}

/// The tooltip for the win rate of the row with this `index`.
pub fn tooltip(report: &Report, index: usize) -> Option<Tooltip> {
    let row = report.rows.get(index)?;
    let layout = report.experiment.layout();
    let tick = report.experiment.points()[index].tick.map(|tick| &layout.ticks[tick]);
    // A label such as "50%" needs its axis's title to mean anything.
    let heading = if tick.is_some_and(|tick| row.label.starts_with(&tick.label)) {
        named(&layout.x_title, &row.label)
    } else {
        row.label.clone()
    };
    let won = text!(
        "Won {share} of the games: {wins} of {games}.",
        share = words::percent(row.win_rate.value),
        wins = words::count(row.rate.wins),
        games = words::count(row.rate.games)
    );
    let mut lines = vec![won, interval_sentence(row.win_rate)];
    if let Some(published) = row.paper {
        lines.push(text!(
            "{source}: {figure}, {verdict}",
            source = tr(report.experiment.source_label().unwrap_or("Published")),
            figure = words::percent(published.win_rate.value),
            verdict = published.verdict.message()
        ));
    }
    Some(Tooltip { heading, lines })
}
