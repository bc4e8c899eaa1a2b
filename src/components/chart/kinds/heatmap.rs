//! Win rates as a grid, with a column for each place on the x axis and a row for each series.

use turncoat_core::text;
use turncoat_lab::{Experiment, Layout, Report, Tick, words};

use super::points::notes_of;
use crate::components::chart::frame::{Frame, YAxis, needs_slanted_labels};
use crate::components::chart::geometry::{Position, Size};
use crate::components::chart::labels::{
    MIDDLE_TO_BASELINE_EM, font_size_for, shorten, text_width, wrap,
};
use crate::components::chart::node::{Colour, Node};
use crate::components::chart::plot::{Plot, Target, heading};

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
/// The margin for the rows' names is this much wider than they are.
const NAME_PADDING_EM: f64 = 0.6;
/// The space between the grid and the rows' names or their title.
const NAME_GAP_EM: f64 = 0.5;
/// The most lines of a row's name.
const MOST_NAME_LINES: usize = 2;
/// The distance from the top of a row's name to its first line.
const FIRST_LINE_EM: f64 = 0.9;
/// The distance between the lines of a row's name.
const LINE_HEIGHT_EM: f64 = 1.1;

/// The y of the grid's top edge.
const TOP_EM: f64 = 3.8;
/// The y of the grid's top edge, when the rows have a title.
const TOP_WITH_TITLE_EM: f64 = 5.0;
/// The margin below the grid.
const BOTTOM_MARGIN_EM: f64 = 4.8;
/// The margin below the grid, when its labels are slanted.
const SLANTED_BOTTOM_MARGIN_EM: f64 = 8.4;
/// The grid is this share of the chart's width tall, within the next two limits.
const HEIGHT_PER_WIDTH: f64 = 0.4;
/// The least height of a row.
const LEAST_ROW_HEIGHT_EM: f64 = 2.5;
/// The greatest height of a row.
const GREATEST_ROW_HEIGHT_EM: f64 = 5.0;

/// The y of the top edge of the legend's squares.
const LEGEND_TOP_EM: f64 = 1.9;
/// The y of the legend's words.
const LEGEND_BASELINE_EM: f64 = 2.75;
/// The distance from the start of a legend's entry to its words.
const LEGEND_INDENT_EM: f64 = 1.3;
/// The distance from the start of the legend's first entry to that of its second.
const LEGEND_ENTRY_WIDTH_EM: f64 = 7.6;

/// A cell is this many times as wide as its border, up to the next limit.
const WIDTH_PER_BORDER: f64 = 12.0;
/// The greatest width of a cell's border.
const WIDEST_BORDER: f64 = 3.0;
/// A cell must be this much wider than its number.
const CELL_PADDING_EM: f64 = 0.6;

/// The place and size of the cells.
struct Grid<'a> {
    /// The rectangle that the cells fill. Its y axis is not used.
    frame: Frame<'a>,
    /// The number of the series in each row, from the top down.
    row_series: Vec<usize>,
    /// The height of each row.
    row_height: f64,
}

/// Lays the heat map of `report` out for this `width`.
pub fn draw(report: &Report, width: f64) -> Plot {
    let experiment = &report.experiment;
    let font_size = font_size_for(width);
    let columns = evenly_spaced(experiment.layout());
    let row_series = series_on_x_axis(experiment);
    let row_names: Vec<String> =
        row_series.iter().map(|&series| experiment.layout().series_name(series)).collect();
    let rows_title = rows_title(experiment, &row_names);

    let widest_name = row_names.iter().map(|name| text_width(name, font_size)).fold(0.0, f64::max);
    let left = widest_name.min(MOST_NAME_SHARE * width) + NAME_PADDING_EM * font_size;
    let top_em = if rows_title.is_some() { TOP_WITH_TITLE_EM } else { TOP_EM };
    let top = top_em * font_size;
    let row_count = row_series.len() as f64;
    let row_height = (HEIGHT_PER_WIDTH * width / row_count)
        .clamp(LEAST_ROW_HEIGHT_EM * font_size, GREATEST_ROW_HEIGHT_EM * font_size);
    let bottom = top + row_height * row_count;
    let has_slanted_labels = needs_slanted_labels(&columns, width - left, font_size);
    let margin_em = if has_slanted_labels { SLANTED_BOTTOM_MARGIN_EM } else { BOTTOM_MARGIN_EM };
    let height = (bottom + margin_em * font_size).round();
    let frame = Frame {
        layout: &columns,
        y_axis: YAxis::FULL,
        font_size,
        has_slanted_labels,
        left,
        right: width,
        top,
        bottom,
    };
    let grid = Grid { frame, row_series, row_height };

    let title = report.measure().to_string();
    let mut nodes = vec![heading(&title, font_size, width)];
    grid.frame.draw_x_axis(height, &mut nodes);
    if let Some(rows_title) = rows_title {
        let anchor = Position::new(0.0, top - NAME_GAP_EM * font_size);
        let text = shorten(&format!("↓ {rows_title}"), font_size, width);
        nodes.push(Node::text(anchor, &text, font_size).emphasised());
    }
    draw_legend(font_size, &mut nodes);
    grid.draw_row_names(&row_names, &mut nodes);
    let targets = grid.draw_cells(report, &mut nodes);
    Plot { title, width, height, nodes, targets }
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

fn draw_legend(font_size: f64, nodes: &mut Vec<Node>) {
    let square = Size { width: font_size, height: font_size };
    let entries = [(LOSING_COLOUR, text!("Below 50%")), (WINNING_COLOUR, text!("Above 50%"))];
    let mut x = 0.0;
    for (colour, label) in entries {
        let top_left = Position::new(x, LEGEND_TOP_EM * font_size);
        nodes.push(Node::rectangle(top_left, square, colour).opacity(GREATEST_OPACITY));
        let anchor =
            Position::new(x + LEGEND_INDENT_EM * font_size, LEGEND_BASELINE_EM * font_size);
        nodes.push(Node::text(anchor, &label, font_size).fill(Colour::Muted));
        x += LEGEND_ENTRY_WIDTH_EM * font_size;
    }
}

impl Grid<'_> {
    /// The y of the middle of this `row`.
    fn row_middle(&self, row: usize) -> f64 {
        self.frame.top + (row as f64 + 0.5) * self.row_height
    }

    fn draw_row_names(&self, names: &[String], nodes: &mut Vec<Node>) {
        let font_size = self.frame.font_size;
        let right = self.frame.left - NAME_GAP_EM * font_size;
        for (row, name) in names.iter().enumerate() {
            let lines = wrap(name, font_size, right, MOST_NAME_LINES);
            let half_height_em = LINE_HEIGHT_EM / 2.0 * lines.len() as f64;
            for (index, line) in lines.iter().enumerate() {
                let drop_em = FIRST_LINE_EM + LINE_HEIGHT_EM * index as f64 - half_height_em;
                let anchor = Position::new(right, self.row_middle(row) + drop_em * font_size);
                nodes.push(Node::text(anchor, line, font_size).right_aligned().fill(Colour::Muted));
            }
        }
    }

    /// Draws a cell for each point that has games, and gives the cells' targets.
    fn draw_cells(&self, report: &Report, nodes: &mut Vec<Node>) -> Vec<Target> {
        let all_points = report.experiment.points().iter().zip(&report.rows);
        let played = all_points.filter(|(_, result)| result.rate.games > 0);
        let distances = played.clone().map(|(_, result)| (result.win_rate.value - EVEN_RATE).abs());
        let full_distance = distances.fold(LEAST_FULL_DISTANCE, f64::max);

        let mut targets = Vec::new();
        for (point, result) in played {
            let row = self.row_series.iter().position(|&series| series == point.series);
            let Some(row) = row else { continue };
            let Some(column) = point.tick else { continue };
            let x = self.frame.left + (column as f64 + 0.5) * self.frame.column_width();
            let centre = Position::new(x, self.row_middle(row));
            nodes.push(self.cell(centre, result.win_rate.value, full_distance));
            if let Some(number) = self.cell_number(centre, result.win_rate.value) {
                nodes.push(number);
            }
            targets.push(Target { position: centre, notes: notes_of(result) });
        }
        targets
    }

    /// The cell for a `rate`. It has the greatest opacity at `full_distance` from the even rate.
    fn cell(&self, centre: Position, rate: f64, full_distance: f64) -> Node {
        let size = Size { width: self.frame.column_width(), height: self.row_height };
        let top_left = Position::new(centre.x - size.width / 2.0, centre.y - size.height / 2.0);
        let colour = if rate < EVEN_RATE { LOSING_COLOUR } else { WINNING_COLOUR };
        let distance = (rate - EVEN_RATE).abs();
        let opacity = LEAST_OPACITY + (GREATEST_OPACITY - LEAST_OPACITY) * distance / full_distance;
        Node::rectangle(top_left, size, colour)
            .number("fill-opacity", opacity)
            .stroke(Colour::Background, (size.width / WIDTH_PER_BORDER).min(WIDEST_BORDER))
    }

    /// A cell's `rate` in the longest form that fits, if any does.
    fn cell_number(&self, centre: Position, rate: f64) -> Option<Node> {
        let font_size = self.frame.font_size;
        let fits = |text: &String| {
            text_width(text, font_size) + CELL_PADDING_EM * font_size < self.frame.column_width()
        };
        let text = [words::percent(rate), format!("{:.0}", 100.0 * rate)].into_iter().find(fits)?;
        let anchor = Position::new(centre.x, centre.y + MIDDLE_TO_BASELINE_EM * font_size);
        Some(Node::text(anchor, &text, font_size).centred().emphasised())
    }
}
