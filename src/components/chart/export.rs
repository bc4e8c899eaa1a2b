//! A chart as an SVG file.

use turncoat_core::{text, tr};
use turncoat_lab::{Chart, Report};

use super::geometry::{Position, Size};
use super::kinds::ChartContent;
use super::node::{Colour, Node};
use super::overlays::Overlays;

/// The width of the picture.
const WIDTH: f64 = 960.0;
/// The space to either side of a plot, and below it.
const MARGIN: f64 = 24.0;
/// The y of the title.
const TITLE_Y: f64 = 40.0;
/// The font size of the title.
const TITLE_SIZE: f64 = 22.0;
/// The y of the first plot's top edge.
const FIRST_PLOT_TOP: f64 = 60.0;
/// The font size of the lines under the plots.
const FOOTNOTE_SIZE: f64 = 13.0;
/// The distance from the caption down to the picture's edge.
const CAPTION_RISE: f64 = 16.0;
/// The distance from the line that names the opponents down to the picture's edge.
const OPPONENTS_RISE: f64 = 34.0;

/// The chart as a file of its own: on white, with its title and its source.
pub fn to_svg(report: &Report, overlays: &Overlays) -> String {
    let contents: &[ChartContent] = if report.has_learners() {
        &[ChartContent::Curves, ChartContent::Results]
    } else {
        &[ChartContent::Results]
    };
    let mut plots = String::new();
    let mut top = FIRST_PLOT_TOP;
    for content in contents {
        let plot = content.draw(report, overlays, WIDTH - 2.0 * MARGIN);
        let nodes = markup(&plot.nodes);
        plots += &format!("<g transform=\"translate({MARGIN} {top})\">\n{nodes}</g>\n");
        top += plot.height + MARGIN;
    }

    let opponents = report.experiment.opponents();
    let height = top + if opponents.is_some() { OPPONENTS_RISE } else { CAPTION_RISE };
    let footnote = |text: &str, rise: f64| {
        Node::text(Position::new(MARGIN, height - rise), text, FOOTNOTE_SIZE).fill(Colour::Muted)
    };
    let title = tr(report.experiment.title());
    let mut surround = vec![
        Node::rectangle(Position::ORIGIN, Size { width: WIDTH, height }, Colour::Background),
        Node::text(Position::new(MARGIN, TITLE_Y), &title, TITLE_SIZE).bold().fill(Colour::Strong),
        footnote(&caption(report), CAPTION_RISE),
    ];
    if let Some(opponents) = opponents {
        surround.push(footnote(&opponents.to_string(), OPPONENTS_RISE));
    }
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{WIDTH}\" height=\"{height}\" \
         viewBox=\"0 0 {WIDTH} {height}\" font-family=\"Helvetica, Arial, \
         sans-serif\">\n{}{plots}</svg>\n",
        markup(&surround),
    )
}

/// The sentences that say where the figures come from, and what their intervals mean.
fn caption(report: &Report) -> String {
    let chart = report.experiment.chart();
    let shows_published = report.verdict().is_some() && chart == Chart::Lines;
    let paper = match report.experiment.source() {
        Some(source) if shows_published => text!(" Diamonds: {source}.", source = tr(source)),
        _ => String::new(),
    };
    match chart {
        Chart::Heatmap | Chart::Gaps => text!("Simulated with Turncoat."),
        _ if report.has_learners() => text!(
            "Simulated with Turncoat; bands span the training runs, and bars are 95% \
             intervals.{paper}",
            paper
        ),
        _ => text!("Simulated with Turncoat; bars and bands are 95% intervals.{paper}", paper),
    }
}

fn markup(nodes: &[Node]) -> String {
    nodes.iter().map(Node::to_markup).collect()
}
