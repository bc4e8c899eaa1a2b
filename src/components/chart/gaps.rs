//! The spread of a gap over many small trials, with the published gap marked.

use turncoat_core::stats::Estimate;
use turncoat_core::text;
use turncoat_lab::{Layout, Luck, Report, Tick, words};

use super::plot::Figure;
use super::trace::{Dot, Shape, Style, Trace};

fn tick(gap: f64) -> Tick {
    Tick { label: words::signed(gap).replace(".0", ""), number: Some(gap) }
}

pub fn figure(report: &Report) -> Figure {
    let [first, second] = [0, 1].map(|at| &report.rows[at].label);
    let mut figure = Figure {
        title: text!("Share of trials"),
        layout: Layout {
            x_title: text!("“{second}” less “{first}”, in points", second, first),
            ticks: [-0.1, 0.0, 0.1].map(tick).into(),
            series: Vec::new(),
        },
        ..Figure::default()
    };
    let Some(luck) = &report.luck else { return figure };
    figure.title =
        text!("Share of trials, each of {games} games a side", games = words::count(luck.games));
    figure.layout.ticks = luck.bars.iter().map(|&(gap, _)| tick(gap)).collect();
    figure.rule = luck
        .paper
        .map(|(gap, _)| (tick(gap), text!("Published: {figure}", figure = words::signed(gap))));
    let shapes = [(Shape::Bars, Style::Ours(0)), (Shape::Steps, Style::Ours(1))];
    for (nth, (name, (shape, style))) in Luck::names().into_iter().zip(shapes).enumerate() {
        let dots = luck.bars.iter().map(|&(gap, shares)| {
            let [low, high] = [-0.5, 0.5].map(|side| words::signed(gap + side * luck.step));
            let (value, name) = (shares[nth], name.to_string());
            Dot {
                tick: Some(tick(gap)),
                rate: Estimate::exactly(value),
                notes: vec![
                    text!("A gap of {low} to {high}", low, high),
                    name,
                    text!(
                        "{share} of {trials} trials",
                        share = words::percent(value),
                        trials = luck.trials
                    ),
                ],
            }
        });
        figure.traces.push(Trace {
            shape,
            dots: dots.collect(),
            ..Trace::new(&name.to_string(), style)
        });
    }
    figure
}
