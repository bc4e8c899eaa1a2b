//! Win rates as a grid: a column for each place on the x axis, and a row for each series.

use turncoat_core::tr;
use turncoat_lab::{Layout, Report, Tick, words};

use super::frame::{Frame, must_slant};
use super::labels::{self, wrap};
use super::node::{Ink, Node};
use super::plot::{Plot, Spot, font_for, heading};
use super::points::notes;

/// Any deeper, and the number in a cell gets hard to read.
const DEEPEST: f64 = 0.6;

pub fn draw(report: &Report, width: f64) -> Plot {
    let (layout, points, font) =
        (report.experiment.layout(), report.experiment.points(), font_for(width));
    let rows: Vec<usize> = (0..layout.series.len())
        .filter(|&series| points.iter().any(|point| point.series == series && point.tick.is_some()))
        .collect();
    let name = |series: usize| layout.series_name(series);
    let left = rows
        .iter()
        .map(|&series| labels::width(&name(series), font))
        .fold(0.0, f64::max)
        .min(0.26 * width)
        + 0.6 * font;
    // A choice's values don't name their setting, as numbers do.
    let swept = report
        .experiment
        .axes()
        .get(1)
        .and_then(|axis| report.experiment.schema().field(&axis.key));
    let rows_title =
        swept.map(|field| field.title()).filter(|title| !name(rows[0]).contains(title));
    // Columns are evenly spaced, whatever their values.
    let ticks = layout.ticks.iter().map(|tick| Tick { label: tick.label.clone(), number: None });
    let columns = Layout { ticks: ticks.collect(), ..layout.clone() };
    let slanted = must_slant(&columns, width - left, font);
    let (top, tall) = (
        if rows_title.is_some() { 5.0 } else { 3.8 } * font,
        (0.4 * width / rows.len() as f64).clamp(2.5 * font, 5.0 * font),
    );
    let bottom = top + tall * rows.len() as f64;
    let height = (bottom + font * if slanted { 8.4 } else { 4.8 }).round();
    let frame = Frame {
        layout: &columns,
        font,
        slanted,
        left,
        right: width,
        top,
        bottom,
        percents: (0, 100, 20),
    };

    let title = report.measure().to_string();
    let mut nodes = vec![heading(&title, font, width)];
    frame.draw_x_axis(height, &mut nodes);
    nodes.extend(rows_title.map(|title| {
        Node::text(
            0.0,
            top - 0.5 * font,
            &wrap(&format!("↓ {title}"), font, width, 1).concat(),
            font,
        )
        .set("font-weight", "600")
        .fill(Ink::Strong)
    }));
    let mut x = 0.0;
    for (ink, key) in [(Ink::Series(1), "Below 50%"), (Ink::Series(0), "Above 50%")] {
        nodes.push(Node::rect((x, 1.9 * font), (font, font), ink).num("opacity", DEEPEST));
        nodes.push(Node::text(x + 1.3 * font, 2.75 * font, &tr(key), font).fill(Ink::Muted));
        x += 7.6 * font;
    }
    for (row, &series) in (0..).zip(&rows) {
        let lines = wrap(&name(series), font, left - 0.5 * font, 2);
        for (line, text) in (0..).zip(&lines) {
            let y = top
                + (f64::from(row) + 0.5) * tall
                + (0.9 + 1.1 * f64::from(line) - 0.55 * lines.len() as f64) * font;
            nodes.push(
                Node::text(left - 0.5 * font, y, text, font)
                    .set("text-anchor", "end")
                    .fill(Ink::Muted),
            );
        }
    }

    let played = || points.iter().zip(&report.rows).filter(|(_, row)| row.rate.games > 0);
    let furthest = played().map(|(_, row)| (row.win_rate.value - 0.5).abs()).fold(0.1, f64::max);
    let (wide, mut spots) = (frame.slot(), Vec::new());
    for (point, row) in played() {
        let Some((column, line)) =
            point.tick.zip(rows.iter().position(|&series| series == point.series))
        else {
            continue;
        };
        let (x, y, rate) = (
            left + (column as f64 + 0.5) * wide,
            top + (line as f64 + 0.5) * tall,
            row.win_rate.value,
        );
        let cell = Node::rect(
            (x - wide / 2.0, y - tall / 2.0),
            (wide, tall),
            Ink::Series((rate < 0.5).into()),
        );
        nodes.push(
            cell.num("fill-opacity", 0.04 + (DEEPEST - 0.04) * (rate - 0.5).abs() / furthest)
                .stroke(Ink::Ground, (wide / 12.0).min(3.0)),
        );
        let fitting = [words::percent(rate), format!("{:.0}", 100.0 * rate)]
            .into_iter()
            .find(|text| labels::width(text, font) + 0.6 * font < wide);
        nodes.extend(fitting.map(|text| {
            Node::text(x, y + 0.35 * font, &text, font)
                .set("text-anchor", "middle")
                .set("font-weight", "600")
                .fill(Ink::Strong)
        }));
        spots.push(Spot { x, y, notes: notes(row) });
    }
    Plot { title, width, height, nodes, spots }
}
