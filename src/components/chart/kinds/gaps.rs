//! The histogram of the gap between two points over many trials, with the published gap marked.

use turncoat_core::stats::Estimate;
use turncoat_core::{text, tr};
use turncoat_lab::{Layout, Luck, Report, Tick, words};

use crate::components::chart::figure::{Figure, Mark};
use crate::components::chart::plot::{Plot, Room};
use crate::components::chart::style::Style;
use crate::components::chart::target::Source;
use crate::components::chart::tooltip::Tooltip;
use crate::components::chart::trace::{Dot, Shape, Trace};

/// The gaps that the x axis shows until there are trials.
const PLACEHOLDER_GAPS: [f64; 3] = [-0.1, 0.0, 0.1];

/// The shapes of the two histograms: of trials on separate deals, and on the same deals.
const SHAPES: [Shape; 2] = [Shape::Bars, Shape::Steps];

/// Lays the histograms of `report` out.
pub fn draw(report: &Report, room: Room) -> Plot {
    let figure = figure(report);
    let mut caption = vec![text!(
        "Each trial repeats the same small experiment. The higher the chart, the more trials \
         ended with that gap."
    )];
    if figure.mark.is_some()
        && let Some(source) = report.experiment.source()
    {
        caption
            .push(text!("The dashed line is the gap published in {source}.", source = tr(source)));
    }
    Plot { caption, ..figure.draw_in(room) }
}

/// The gaps between the first two points of `report`.
fn figure(report: &Report) -> Figure {
    let first = &report.rows[0].label;
    let second = &report.rows[1].label;
    let x_title = text!("“{second}” less “{first}”, in points", second, first);
    let layout_with = |ticks: Vec<Tick>| Layout { x_title, ticks, series: Vec::new() };
    let Some(luck) = &report.luck else {
        return Figure {
            title: text!("Share of trials"),
            layout: layout_with(PLACEHOLDER_GAPS.map(tick_at).into()),
            traces: Vec::new(),
            mark: None,
        };
    };

    let games = words::count(luck.games);
    let mark = luck.paper.map(|(gap, _games_needed)| Mark {
        tick: tick_at(gap),
        label: text!("Published: {figure}", figure = words::signed(gap)),
    });
    let names = Luck::names().into_iter().enumerate();
    Figure {
        title: text!("Share of trials, each of {games} games a side", games),
        layout: layout_with(luck.bars.iter().map(|&(gap, _shares)| tick_at(gap)).collect()),
        traces: names.map(|(number, name)| histogram(luck, number, &name.to_string())).collect(),
        mark,
    }
}

/// One of the two histograms. Its `number` is its place in [`Luck::names`].
fn histogram(luck: &Luck, number: usize, name: &str) -> Trace {
    let mut dots = Vec::new();
    for (index, &(gap, shares)) in luck.bars.iter().enumerate() {
        dots.push(Dot {
            tick: Some(tick_at(gap)),
            rate: Estimate::exactly(shares[number]),
            source: Some(Source::Bin { histogram: number, index }),
        });
    }
    Trace::new(name, Style::Ours(number), SHAPES[number], dots)
}

/// The tooltip for the bin with this `index` in a `histogram`.
pub fn tooltip(luck: &Luck, histogram: usize, index: usize) -> Option<Tooltip> {
    let &(gap, shares) = luck.bars.get(index)?;
    let heading = text!(
        "A gap of {low} to {high}",
        low = words::signed(gap - 0.5 * luck.step),
        high = words::signed(gap + 0.5 * luck.step)
    );
    let count = text!(
        "{share} of {trials} trials, each of {games} games a side.",
        share = words::percent(*shares.get(histogram)?),
        trials = words::count(luck.trials as u64),
        games = words::count(luck.games)
    );
    Some(Tooltip { heading, lines: vec![Luck::names().get(histogram)?.to_string(), count] })
}

fn tick_at(gap: f64) -> Tick {
    Tick { label: words::signed(gap).replace(".0", ""), number: Some(gap) }
}
