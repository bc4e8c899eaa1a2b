//! Charts. A report is laid out once, as plain SVG nodes, for the screen and for export alike.

mod chooser;
mod curves;
mod frame;
mod gaps;
mod heatmap;
mod labels;
mod legend;
mod node;
mod overlays;
mod plot;
mod points;
mod profile;
mod trace;
mod view;

use turncoat_core::{text, tr};
use turncoat_lab::{Chart as Kind, Report};

pub use chooser::chooser;
pub use curves::group_chooser;
use node::{Ink, Node, Palette};
pub use overlays::Overlays;
pub use plot::{Figure, draw};
pub use trace::{Dot, Shape, Style, Trace};
pub use view::{Chart, use_width};

/// What a chart shows of a report.
#[derive(Clone, Copy, PartialEq)]
pub enum Subject {
    /// The chart that the experiment asks for.
    Points,
    /// The learners' win rates as they trained.
    Curves,
}

impl Subject {
    fn draw(self, report: &Report, overlays: &Overlays, width: f64) -> plot::Plot {
        let figure = match (self, report.experiment.chart()) {
            (Self::Curves, _) => curves::figure(report, overlays),
            (_, Kind::Lines) => points::figure(report, overlays),
            (_, Kind::Heatmap) => return heatmap::draw(report, width),
            (_, Kind::Gaps) => gaps::figure(report),
            _ => profile::figure(report),
        };
        plot::draw(&figure, width)
    }
}

/// The chart as a file of its own: on white, with its title and its source.
pub fn to_svg(report: &Report, overlays: &Overlays) -> String {
    const MARGIN: f64 = 24.0;
    const WIDTH: f64 = 960.0;
    const HEAD: f64 = 60.0;
    let learns = report.has_learners();
    let markup =
        |nodes: &[Node]| nodes.iter().map(|node| node.markup(Palette::Print)).collect::<String>();
    let (mut plots, mut top) = (String::new(), HEAD);
    for subject in learns.then_some(Subject::Curves).into_iter().chain([Subject::Points]) {
        let plot = subject.draw(report, overlays, WIDTH - 2.0 * MARGIN);
        plots +=
            &format!("<g transform=\"translate({MARGIN} {top})\">\n{}</g>\n", markup(&plot.nodes));
        top += plot.height + MARGIN;
    }
    let opponents = report.experiment.opponents();
    let width = WIDTH;
    let height = top + if opponents.is_some() { 34.0 } else { 16.0 };
    let paper = report
        .experiment
        .source()
        .filter(|_| report.verdict().is_some() && report.experiment.chart() == Kind::Lines)
        .map(|source| text!(" Diamonds: {source}.", source = tr(source)));
    let caption = match report.experiment.chart() {
        Kind::Heatmap | Kind::Gaps => text!("Simulated with Turncoat."),
        _ if learns => text!(
            "Simulated with Turncoat; bands span the training runs, and bars are 95% \
             intervals.{paper}",
            paper = paper.unwrap_or_default()
        ),
        _ => text!(
            "Simulated with Turncoat; bars and bands are 95% intervals.{paper}",
            paper = paper.unwrap_or_default()
        ),
    };
    let mut frame = vec![
        Node::rect((0.0, 0.0), (width, height), Ink::Ground),
        Node::text(MARGIN, 40.0, &tr(report.experiment.title()), 22.0)
            .set("font-weight", "700")
            .fill(Ink::Strong),
        Node::text(MARGIN, height - 16.0, &caption, 13.0).fill(Ink::Muted),
    ];
    frame.extend(opponents.map(|opponents| {
        Node::text(MARGIN, height - 34.0, &opponents.to_string(), 13.0).fill(Ink::Muted)
    }));
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
         viewBox=\"0 0 {width} {height}\" font-family=\"Helvetica, Arial, \
         sans-serif\">\n{}{plots}</svg>\n",
        markup(&frame),
    )
}

#[cfg(test)]
mod tests {
    use turncoat_lab::{Engine, Entry, Experiment, Run, builtin, link};

    use super::*;

    fn report(experiment: &Experiment, played: bool) -> Report {
        let training = experiment.value("training.games").map(|_| Entry::new("training.games", 50));
        let trial = experiment.charts().contains(&Kind::Gaps).then(|| Entry::new("trial", 10));
        let experiment = &experiment
            .amended(
                &[Entry::new("games", 40)]
                    .into_iter()
                    .chain(training)
                    .chain(trial)
                    .collect::<Vec<_>>(),
            )
            .unwrap();
        let plan = turncoat_script::enable_scripts(experiment.plan());
        let mut run = Run::new(&plan);
        let mut engine = Engine::new(&plan).unwrap();
        while let Some(job) = run.take(u32::MAX).filter(|_| played) {
            run.accept(engine.play(&job, &mut drop).unwrap());
        }
        Report::new(experiment, run.tally())
    }

    #[test]
    fn every_point_lands_inside_the_chart_at_any_width() {
        let mut links: Vec<String> = builtin::names().map(link::to_builtin).collect();
        links.extend(
            ["game=raiders", "game=raiders&sweep.seed=7"]
                .map(|keys| format!("#/experiment/custom?{keys}")),
        );
        for (link, played) in links.iter().flat_map(|link| [(link, false), (link, true)]) {
            let mut report = report(&link::open(link).unwrap(), played);
            let charts = report.experiment.charts();
            for (chart, width) in charts
                .into_iter()
                .flat_map(|chart| [280.0, 600.0, 1400.0].map(|width| (chart, width)))
            {
                report.experiment =
                    report.experiment.amended(&[Entry::new("chart", chart.choice().name)]).unwrap();
                let plot = Subject::Points.draw(&report, &Overlays::default(), width);
                assert_eq!(plot.spots.is_empty(), !played, "{link} {chart:?}");
                assert!(chart != Kind::Lines || !played || plot.spots.len() == report.rows.len());
                for spot in &plot.spots {
                    assert!(
                        (0.0..width).contains(&spot.x) && (0.0..plot.height).contains(&spot.y),
                        "{link}"
                    );
                }
                assert!(!to_svg(&report, &Overlays::default()).contains("NaN"), "{link}");
            }
        }
    }

    #[test]
    fn a_users_text_stays_text_in_the_file() {
        let experiment = link::open(
            "#/experiment/custom?game=raiders&title=%3Cscript%3E%26&arms.1.label=%3Cb%3E",
        )
        .unwrap();
        let svg = to_svg(&report(&experiment, true), &Overlays::default());
        assert!(svg.contains("&lt;script&gt;&amp;") && !svg.contains("<b>"));
    }
}
