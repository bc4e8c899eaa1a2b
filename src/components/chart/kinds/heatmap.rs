//! Win rates as a grid, with a column for each place on the x axis and a row for each series.

use turncoat_core::text;
use turncoat_lab::{Experiment, Layout, Report, Tick, words};

use super::points::measure_title;
use crate::components::chart::font::Font;
use crate::components::chart::geometry::{Position, Rect};
use crate::components::chart::label::{Align, LINE_HEIGHT_EM, Label, MIDDLE_TO_BASELINE_EM};
use crate::components::chart::node::{Colour, Node};
use crate::components::chart::plot::{Plot, Room};
use crate::components::chart::target::{Source, Target};
use crate::components::chart::x_axis::XAxis;

/// The win rate at which the cells' colour changes.
const EVEN_RATE: f64 = 0.5;
/// The colour of a cell below that rate.
const LOSING_COLOUR: Colour = Colour::Series(1);
/// The colour of any other cell.
const WINNING_COLOUR: Colour = Colour::Series(0);
/// The opacity of a cell at the even rate.
const LEAST_OPACITY: f64 = 0.04;
/// The opacity of the cell that is furthest from it. Any more makes the cell's number hard to read.
const GREATEST_OPACITY: f64 = 0.6;
/// Only a cell at least this far from the even rate can have the greatest opacity.
const LEAST_FULL_DISTANCE: f64 = 0.1;

/// The rows' names take at most this share of the width.
const MOST_NAME_SHARE: f64 = 0.26;
/// The space between the grid and the rows' names or their title.
const NAME_GAP_EM: f64 = 0.5;
/// The most lines of a row's name.
const MOST_NAME_LINES: usize = 3;

/// On screen the grid is this share of the chart's width tall, within the next two limits.
const HEIGHT_PER_WIDTH: f64 = 0.4;
/// The least height of a row on screen.
const LEAST_ROW_HEIGHT_EM: f64 = 2.5;
/// The greatest height of a row.
const GREATEST_ROW_HEIGHT_EM: f64 = 5.0;
/// The least height of a row in a room of a set height.
const LEAST_SET_ROW_HEIGHT_EM: f64 = 1.3;

/// The distance from the start of a legend's entry to its words.
const LEGEND_INDENT_EM: f64 = 1.3;
/// The space above the legend, and half of that between its entries.
const LEGEND_GAP_EM: f64 = 0.5;

/// A cell is this many times as wide as its border, up to the next limit.
const WIDTH_PER_BORDER: f64 = 12.0;
/// The greatest width of a cell's border.
const WIDEST_BORDER: f64 = 3.0;
/// A cell must be this much wider than its number.
const CELL_PADDING_EM: f64 = 0.3;

/// The place and size of the cells.
struct Grid<'a> {
    /// The columns.
    x_axis: XAxis<'a>,
    /// The y of the top edge.
    top: f64,
    /// The number of the series in each row, from the top down.
    row_series: Vec<usize>,
    /// The height of each row.
    row_height: f64,
    font: Font,
}

/// Lays the heat map of `report` out.
pub fn draw(report: &Report, room: Room) -> Plot {
    let experiment = &report.experiment;
    let font = Font::regular(room.font_size);
    let columns = evenly_spaced(experiment.layout());
    let row_series = series_on_x_axis(experiment);
    let row_names: Vec<String> =
        row_series.iter().map(|&series| row_name(experiment, series)).collect();

    let mut plot = Plot::headed(&measure_title(report), room);
    draw_legend(font, &mut plot);
    if let Some(rows_title) = rows_title(experiment, &row_names) {
        let title_font = Font::bold(font.size);
        let line = title_font.shorten(&format!("↓ {rows_title}"), room.width);
        plot.height += NAME_GAP_EM * font.size;
        plot.append_lines(&[line], title_font, Colour::Strong);
    }

    let top = plot.height + NAME_GAP_EM * font.size;
    let left = font.widest(&row_names).min(MOST_NAME_SHARE * room.width) + NAME_GAP_EM * font.size;
    let x_axis = XAxis::new(&columns, left, room.width, room);
    let row_count = row_series.len() as f64;
    let (grid_height, least_em) = match room.height {
        Some(whole) => (whole - top - x_axis.height, LEAST_SET_ROW_HEIGHT_EM),
        None => (HEIGHT_PER_WIDTH * room.width, LEAST_ROW_HEIGHT_EM),
    };
    let row_height =
        (grid_height / row_count).clamp(least_em * font.size, GREATEST_ROW_HEIGHT_EM * font.size);
    let bottom = top + row_height * row_count;
    x_axis.draw(bottom, &mut plot);
    plot.height = (bottom + x_axis.height).round();

    let grid = Grid { x_axis, top, row_series, row_height, font };
    grid.draw_row_names(&row_names, &mut plot);
    grid.draw_cells(report, &mut plot);
    plot.caption.push(caption(report));
    plot
}

/// Says what the colours are and, since no cell shows its interval, how wide the widest is.
fn caption(report: &Report) -> String {
    let played = report.rows.iter().filter(|row| row.rate.games > 0).map(|row| row.win_rate);
    let reaches = played.map(|rate| (rate.high - rate.value).max(rate.value - rate.low));
    let Some(reach) = reaches.reduce(f64::max) else {
        return text!("A stronger colour is further from 50%.");
    };
    text!(
        "A stronger colour is further from 50%. Each cell is very likely within {reach} points of \
         its true value (95% intervals).",
        reach = words::points(reach)
    )
}

/// The name of the row for a `series`. The series that stands beside a baseline may have none.
fn row_name(experiment: &Experiment, series: usize) -> String {
    let name = &experiment.layout().series[series];
    if name.is_empty() { text!("Main setup") } else { name.clone() }
}

/// `layout` without its ticks' numbers, so that every column is as wide as the next.
fn evenly_spaced(layout: &Layout) -> Layout {
    let ticks = layout.ticks.iter().map(|tick| Tick { label: tick.label.clone(), number: None });
    Layout { ticks: ticks.collect(), ..layout.clone() }
}

/// The numbers of the series that have a point on the x axis, which a baseline has not.
fn series_on_x_axis(experiment: &Experiment) -> Vec<usize> {
    let is_on_axis = |&series: &usize| {
        experiment.points().iter().any(|point| point.series == series && point.tick.is_some())
    };
    (0..experiment.layout().series.len()).filter(is_on_axis).collect()
}

/// The title of the setting that varies from row to row, unless the rows' names already say it.
fn rows_title(experiment: &Experiment, row_names: &[String]) -> Option<String> {
    let second_axis = experiment.axes().get(1)?;
    let title = experiment.schema().field(&second_axis.key)?.title();
    if row_names[0].contains(&title) { None } else { Some(title) }
}

fn draw_legend(font: Font, plot: &mut Plot) {
    let entries = [(LOSING_COLOUR, text!("Below 50%")), (WINNING_COLOUR, text!("Above 50%"))];
    let top = plot.height + LEGEND_GAP_EM * font.size;
    let mut left = 0.0;
    for (colour, words) in entries {
        let square = Rect { left, top, right: left + font.size, bottom: top + font.size };
        plot.nodes.push(Node::rectangle(square).fill(colour).opacity(GREATEST_OPACITY));
        let anchor = Position {
            x: left + LEGEND_INDENT_EM * font.size,
            y: top + (0.5 + MIDDLE_TO_BASELINE_EM) * font.size,
        };
        let label = Label::new(anchor, &words, font, Colour::Muted);
        left = label.bounds().right + 2.0 * LEGEND_GAP_EM * font.size;
        plot.labels.push(label);
    }
    plot.height = top + font.size;
}

impl Grid<'_> {
    /// The y of the middle of this `row`.
    fn row_middle(&self, row: usize) -> f64 {
        self.top + (row as f64 + 0.5) * self.row_height
    }

    fn draw_row_names(&self, names: &[String], plot: &mut Plot) {
        let font = self.font;
        let right = self.x_axis.left - NAME_GAP_EM * font.size;
        let line_height = LINE_HEIGHT_EM * font.size;
        let most_lines = ((self.row_height / line_height) as usize).min(MOST_NAME_LINES);
        for (row, name) in names.iter().enumerate() {
            let lines = font.wrap(name, right, most_lines);
            let rise = line_height * (lines.len() - 1) as f64 / 2.0;
            let y = self.row_middle(row) - rise + MIDDLE_TO_BASELINE_EM * font.size;
            plot.write_lines(&lines, Position::new(right, y), font, Colour::Muted, Align::End);
        }
    }

    /// Draws a cell for each point that has games, and makes it a target.
    fn draw_cells(&self, report: &Report, plot: &mut Plot) {
        let played = report.rows.iter().enumerate().filter(|(_, result)| result.rate.games > 0);
        let distances = played.clone().map(|(_, result)| (result.win_rate.value - EVEN_RATE).abs());
        let full_distance = distances.fold(LEAST_FULL_DISTANCE, f64::max);

        for (index, result) in played {
            let point = &report.experiment.points()[index];
            let row = self.row_series.iter().position(|&series| series == point.series);
            let Some(row) = row else { continue };
            let Some(column) = point.tick else { continue };
            let centre = Position::new(self.x_axis.column_middle(column), self.row_middle(row));
            let area =
                Rect::around(centre, self.x_axis.column_width() / 2.0, self.row_height / 2.0);
            plot.nodes.push(cell(area, result.win_rate.value, full_distance));
            plot.labels.extend(self.cell_number(centre, result.win_rate.value));
            let source = Source::WinRate { row: index };
            plot.targets.push(Target { position: centre, area: Some(area), series: row, source });
        }
        // The arrow keys go along each row in turn.
        plot.targets.sort_by_cached_key(|target| target.series);
    }

    /// A cell's `rate`, in full if the cells are wide and otherwise in whole percent, if that fits.
    fn cell_number(&self, centre: Position, rate: f64) -> Option<Label> {
        let font = Font::bold(self.font.size);
        let room = self.x_axis.column_width() - CELL_PADDING_EM * font.size;
        let is_wide = font.width("100.0%") < room;
        let text = if is_wide { words::percent(rate) } else { format!("{:.0}", 100.0 * rate) };
        if font.width(&text) > room {
            return None;
        }
        let anchor = Position::new(centre.x, centre.y + MIDDLE_TO_BASELINE_EM * font.size);
        Some(Label::new(anchor, &text, font, Colour::Strong).aligned(Align::Middle))
    }
}

/// The cell for a `rate`. It has the greatest opacity at `full_distance` from the even rate.
fn cell(area: Rect, rate: f64, full_distance: f64) -> Node {
    let colour = if rate < EVEN_RATE { LOSING_COLOUR } else { WINNING_COLOUR };
    let distance = (rate - EVEN_RATE).abs();
    let opacity = LEAST_OPACITY + (GREATEST_OPACITY - LEAST_OPACITY) * distance / full_distance;
    Node::rectangle(area)
        .fill(colour)
        .number("fill-opacity", opacity)
        .stroke(Colour::Background, (area.width() / WIDTH_PER_BORDER).min(WIDEST_BORDER))
        .of_result()
}
