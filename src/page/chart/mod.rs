//! Charts. A report is laid out once, as plain SVG nodes, for the screen and for export alike.

mod frame;
mod labels;
mod node;
mod overlays;
mod plot;
mod view;

use turncoat_lab::Report;

use node::{Ink, Node, Palette};
pub use overlays::Overlays;
pub use view::Chart;

/// The chart as a file of its own: on white, with its title and its source.
pub fn to_svg(report: &Report, overlays: &Overlays) -> String {
    const MARGIN: f64 = 24.0;
    const HEAD: f64 = 60.0;
    let plot = plot::draw(report, overlays, 912.0);
    let (width, height) = (plot.width + 2.0 * MARGIN, plot.height + HEAD + 40.0);
    let paper = report
        .experiment
        .source()
        .filter(|_| report.verdict().is_some())
        .map(|source| format!(" Paper: {source}."));
    let caption =
        format!("Simulated with Turncoat; bars are 95% intervals.{}", paper.unwrap_or_default());
    let frame = [
        Node::new("rect").num("width", width).num("height", height).fill(Ink::Ground),
        Node::text(MARGIN, 40.0, report.experiment.title(), 22.0)
            .set("font-weight", "700")
            .fill(Ink::Strong),
        Node::text(MARGIN, height - 16.0, &caption, 13.0).fill(Ink::Muted),
    ];
    let markup =
        |nodes: &[Node]| nodes.iter().map(|node| node.markup(Palette::Print)).collect::<String>();
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\" \
         font-family=\"Helvetica, Arial, sans-serif\">\n{}<g transform=\"translate({MARGIN} {HEAD})\">\n{}</g>\n</svg>\n",
        markup(&frame),
        markup(&plot.nodes),
    )
}

#[cfg(test)]
mod tests {
    use turncoat_lab::{Engine, Entry, Experiment, Run, builtin, link};

    use super::*;

    fn report(experiment: &Experiment, played: bool) -> Report {
        let plan = experiment.amended(&[Entry::new("games", 40)]).unwrap().plan();
        let mut run = Run::new(&plan);
        if played {
            let games = run.take(u32::MAX).unwrap();
            run.accept(Engine::new(&plan).unwrap().play(games).unwrap());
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
            let report = report(&link::open(link).unwrap(), played);
            for width in [280.0, 600.0, 1400.0] {
                let plot = plot::draw(&report, &Overlays::default(), width);
                assert_eq!(plot.spots.len(), if played { report.rows.len() } else { 0 });
                for spot in &plot.spots {
                    assert!(
                        (0.0..width).contains(&spot.x) && (0.0..plot.height).contains(&spot.y),
                        "{link}"
                    );
                }
            }
            assert!(!to_svg(&report, &Overlays::default()).contains("NaN"), "{link}");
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
