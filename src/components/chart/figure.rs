//! Laying out traces on two axes, in a box of a given width.

use turncoat_lab::{Layout, Tick, words};

use super::frame::{Frame, YAxis, needs_slanted_labels};
use super::geometry::{Position, Size};
use super::labels::{font_size_for, shorten, text_width};
use super::legend::{self, TraceEnd};
use super::node::{Colour, Node};
use super::placement::Obstacles;
use super::plot::{Plot, Target, heading};
use super::style::{Style, THIN_LINE};
use super::trace::{PlacedDot, Shape, Trace};

/// A chart that is narrower than this has its legend on top.
const LEAST_WIDTH_FOR_SIDE_LEGEND: f64 = 560.0;
/// A chart with more names than this has its legend on top.
const MOST_NAMES_IN_SIDE_LEGEND: usize = 8;

/// The margin to the left of the frame, which holds the percentages.
const LEFT_MARGIN_EM: f64 = 3.2;
/// The margin to the right of the frame, when it is empty.
const RIGHT_MARGIN: f64 = 2.0;
/// The margin to the right of the frame, when it holds the legend.
const LEGEND_MARGIN_EM: f64 = 8.4;
/// The space above the frame.
const TOP_GAP_EM: f64 = 1.6;
/// The space above the frame, when it holds a mark's label.
const TOP_GAP_WITH_MARK_EM: f64 = 2.2;
/// The margin below the frame, for one line of labels.
const BOTTOM_MARGIN_EM: f64 = 2.2;
/// What names on the x axis add to that margin, since they may take two lines.
const SECOND_LINE_EM: f64 = 1.2;
/// What the x axis's title adds to that margin.
const X_TITLE_EM: f64 = 1.4;
/// What slanted labels add to that margin, and to the chart's height.
const SLANTED_LABELS_EM: f64 = 4.0;

/// The frame and its bottom margin are this share of the width tall, within the next two limits.
const HEIGHT_PER_WIDTH: f64 = 0.47;
/// The least height of the frame and its bottom margin.
const LEAST_HEIGHT: f64 = 270.0;
/// The greatest height of the frame and its bottom margin.
const GREATEST_HEIGHT: f64 = 520.0;

/// The y axis holds a dot's interval only this far from its rate. Otherwise the wide intervals at
/// the start of a run would make the axis lurch.
const DOT_REACH: f64 = 0.06;
/// The y axis holds a curve's band only this far from its rate.
const CURVE_REACH: f64 = 0.02;

/// The greatest distance between traces that stand side by side.
const WIDEST_SPACING_EM: f64 = 1.5;
/// A rate is written above its dot only in a column that is wider than this.
const VALUE_LABEL_WIDTH_EM: f64 = 3.6;
/// The space under a written rate. It is also the room that is left for the dot's marker.
const VALUE_LABEL_GAP_EM: f64 = 0.5;
/// A written rate moves above a published interval that ends less than this far above the dot's.
const VALUE_LABEL_CLEARANCE_EM: f64 = 2.0;
/// The greatest width of a lone dot's name.
const LONE_NAME_WIDTH_EM: f64 = 9.0;
/// The width of the outline that keeps a label legible across a line.
const HALO_WIDTH: f64 = 4.0;
/// The middle of a mark's label stays this far from the chart's right edge.
const MARK_LABEL_MARGIN_EM: f64 = 4.0;
/// The space between a mark's label and the frame.
const MARK_LABEL_GAP_EM: f64 = 0.4;

/// What a chart shows, apart from its size.
pub struct Figure {
    /// The title of the y axis, which heads the chart.
    pub title: String,
    /// The x axis's title and ticks.
    pub layout: Layout,
    /// The traces, from back to front.
    pub traces: Vec<Trace>,
    /// A place on the x axis to draw attention to.
    pub mark: Option<Mark>,
}

/// A vertical line with a label.
pub struct Mark {
    /// Where the line stands.
    pub tick: Tick,
    /// The words above the line.
    pub label: String,
}

/// Where a chart's legend goes.
#[derive(Clone, Copy, PartialEq)]
enum LegendPlace {
    /// The names are in rows above the frame.
    OnTop,
    /// Each name is at the end of its line.
    Beside,
}

/// A trace whose dots have been given their places.
struct PlacedTrace<'a> {
    /// The trace.
    trace: &'a Trace,
    /// Its dots that are on the chart, from left to right.
    dots: Vec<PlacedDot<'a>>,
}

impl Figure {
    /// Lays the figure out for this `width`.
    pub fn draw(&self, width: f64) -> Plot {
        let font_size = font_size_for(width);
        let mut nodes = vec![heading(&self.title, font_size, width)];

        let named: Vec<&Trace> =
            self.traces.iter().rev().filter(|trace| trace.is_in_legend()).collect();
        let legend_place = self.legend_place(named.len(), width);
        let header_bottom = match legend_place {
            LegendPlace::OnTop => legend::draw_on_top(&named, width, font_size, &mut nodes),
            LegendPlace::Beside => font_size,
        };
        let (frame, height) = self.frame_and_height(width, header_bottom, legend_place);
        frame.draw_y_axis(&mut nodes);
        frame.draw_x_axis(height, &mut nodes);

        let traces = self.place_traces(&frame);
        for placed in &traces {
            placed.trace.draw(&placed.dots, &frame, &mut nodes);
        }
        self.draw_value_labels(&traces, &frame, &mut nodes);
        draw_lone_names(&traces, &frame, width, &mut nodes);
        if let Some(mark) = &self.mark {
            mark.draw(&frame, width, &mut nodes);
        }
        if legend_place == LegendPlace::Beside {
            legend::draw_beside(named_ends(&traces), &frame, width, &mut nodes);
        }
        Plot { title: self.title.clone(), width, height, nodes, targets: targets(&traces) }
    }

    /// The legend goes beside the lines if there are a few of them, and room for their names.
    fn legend_place(&self, name_count: usize, width: f64) -> LegendPlace {
        let has_lines = self.layout.is_numeric()
            && self.mark.is_none()
            && self.traces.iter().all(|trace| trace.shape != Shape::Bars);
        let has_room = width >= LEAST_WIDTH_FOR_SIDE_LEGEND
            && (1..=MOST_NAMES_IN_SIDE_LEGEND).contains(&name_count);
        if has_lines && has_room { LegendPlace::Beside } else { LegendPlace::OnTop }
    }

    /// The frame that goes under the heading and any legend on top, and the whole chart's height.
    fn frame_and_height(
        &self,
        width: f64,
        header_bottom: f64,
        legend_place: LegendPlace,
    ) -> (Frame<'_>, f64) {
        let layout = &self.layout;
        let font_size = font_size_for(width);
        let top_gap_em = if self.mark.is_some() { TOP_GAP_WITH_MARK_EM } else { TOP_GAP_EM };
        let top = header_bottom + top_gap_em * font_size;
        let left = LEFT_MARGIN_EM * font_size;
        let right = match legend_place {
            LegendPlace::OnTop => width - RIGHT_MARGIN,
            LegendPlace::Beside => width - LEGEND_MARGIN_EM * font_size,
        };

        let has_slanted_labels =
            needs_slanted_labels(layout, width - left - RIGHT_MARGIN, font_size);
        let slant_margin = if has_slanted_labels { SLANTED_LABELS_EM * font_size } else { 0.0 };
        let body_height = (width * HEIGHT_PER_WIDTH).clamp(LEAST_HEIGHT, GREATEST_HEIGHT);
        let height = (top + body_height + slant_margin).round();
        let mut bottom_margin_em = BOTTOM_MARGIN_EM;
        if !layout.is_numeric() {
            bottom_margin_em += SECOND_LINE_EM;
        }
        if !layout.x_title.is_empty() {
            bottom_margin_em += X_TITLE_EM;
        }
        let bottom = height - bottom_margin_em * font_size - slant_margin;

        let y_axis = YAxis::holding(self.traces.iter().flat_map(rates_to_hold));
        let frame =
            Frame { layout, y_axis, font_size, has_slanted_labels, left, right, top, bottom };
        (frame, height)
    }

    /// Places every trace's dots. On an axis of names, traces stand side by side in each column.
    fn place_traces(&self, frame: &Frame<'_>) -> Vec<PlacedTrace<'_>> {
        let takes_room = |trace: &Trace| !trace.is_horizontal() && !trace.overlaps_next;
        let side_by_side = self.traces.iter().filter(|trace| takes_room(trace)).count() as f64;
        let spacing = if self.layout.is_numeric() {
            0.0
        } else {
            (frame.column_width() / (side_by_side + 1.0)).min(WIDEST_SPACING_EM * frame.font_size)
        };
        let mut shift = -spacing * (side_by_side - 1.0) / 2.0;
        let mut placed = Vec::new();
        for trace in &self.traces {
            placed.push(PlacedTrace { trace, dots: trace.place(frame, shift) });
            if takes_room(trace) {
                shift += spacing;
            }
        }
        placed
    }

    /// Writes each rate above its dot, if the run has only one series and there is room.
    fn draw_value_labels(
        &self,
        traces: &[PlacedTrace<'_>],
        frame: &Frame<'_>,
        nodes: &mut Vec<Node>,
    ) {
        let series: Vec<&PlacedTrace<'_>> = traces
            .iter()
            .filter(|placed| placed.trace.style.is_this_run() && !placed.trace.is_horizontal())
            .collect();
        let [only] = series[..] else { return };
        let has_room = frame.column_width() > VALUE_LABEL_WIDTH_EM * frame.font_size;
        if only.trace.shape == Shape::Dots && has_room {
            for dot in &only.dots {
                nodes.push(self.value_label(dot, frame).fill(only.trace.style.colour()));
            }
        }
    }

    /// A dot's rate, written above its interval and clear of any published figure.
    fn value_label(&self, placed: &PlacedDot<'_>, frame: &Frame<'_>) -> Node {
        let dot = placed.dot;
        let near_until = frame.y(dot.rate.high) - VALUE_LABEL_CLEARANCE_EM * frame.font_size;
        let published = self.traces.iter().filter(|trace| trace.style == Style::Published);
        let mut highest = dot.rate.high;
        for other in published.flat_map(|trace| &trace.dots) {
            if other.tick == dot.tick && frame.y(other.rate.high) > near_until {
                highest = highest.max(other.rate.high);
            }
        }
        let gap = VALUE_LABEL_GAP_EM * frame.font_size;
        let y = frame.y(highest).min(placed.position.y - gap) - gap;
        let anchor = Position::new(placed.position.x, y);
        with_halo(Node::text(anchor, &words::percent(dot.rate.value), frame.font_size).centred())
    }
}

impl Mark {
    /// Draws the mark, if it lies on the x axis.
    fn draw(&self, frame: &Frame<'_>, chart_width: f64, nodes: &mut Vec<Node>) {
        let Some(x) = frame.x(&self.tick) else { return };
        let ends = [Position::new(x, frame.top), Position::new(x, frame.bottom)];
        nodes.push(Node::line(&ends, Colour::Strong, THIN_LINE).dashed());
        let anchor = Position {
            x: x.min(chart_width - MARK_LABEL_MARGIN_EM * frame.font_size),
            y: frame.top - MARK_LABEL_GAP_EM * frame.font_size,
        };
        nodes.push(Node::text(anchor, &self.label, frame.font_size).centred().emphasised());
    }
}

/// The lowest and the highest rate that the y axis must hold for each dot of `trace`.
fn rates_to_hold(trace: &Trace) -> impl Iterator<Item = f64> {
    let reach = if trace.shape == Shape::Curve { CURVE_REACH } else { DOT_REACH };
    let rates = trace.dots.iter().map(|dot| dot.rate);
    rates
        .flat_map(move |rate| [rate.low.max(rate.value - reach), rate.high.min(rate.value + reach)])
}

/// Writes each lone dot's name beside it, where it covers the least.
fn draw_lone_names(
    traces: &[PlacedTrace<'_>],
    frame: &Frame<'_>,
    chart_width: f64,
    nodes: &mut Vec<Node>,
) {
    let mut obstacles = Obstacles::default();
    for placed in traces {
        let path: Vec<Position> = placed.dots.iter().map(|dot| dot.position).collect();
        obstacles.add_line(&path);
    }
    let font_size = frame.font_size - 1.0;
    for PlacedTrace { trace, dots } in traces {
        let (Shape::Lone, Some(dot)) = (trace.shape, dots.first()) else { continue };
        let name = shorten(&trace.name, font_size, LONE_NAME_WIDTH_EM * frame.font_size);
        let size = Size { width: text_width(&name, font_size), height: frame.font_size };
        let anchor = obstacles.place_label(dot.position, size, frame.left..chart_width);
        nodes.push(with_halo(Node::text(anchor, &name, font_size)).fill(trace.style.colour()));
    }
}

/// The right end of each trace that the legend names.
fn named_ends<'a>(traces: &[PlacedTrace<'a>]) -> Vec<TraceEnd<'a>> {
    let end_of = |placed: &PlacedTrace<'a>| {
        Some(TraceEnd { trace: placed.trace, y: placed.dots.last()?.position.y })
    };
    traces.iter().filter(|placed| placed.trace.is_in_legend()).filter_map(end_of).collect()
}

/// A target for each dot of this run.
fn targets(traces: &[PlacedTrace<'_>]) -> Vec<Target> {
    traces
        .iter()
        .filter(|placed| placed.trace.style.is_this_run())
        .flat_map(|placed| &placed.dots)
        .map(|placed| Target { position: placed.position, notes: placed.dot.notes.clone() })
        .collect()
}

/// Makes a label bold, and legible where it crosses a line.
fn with_halo(label: Node) -> Node {
    label.bold().stroke(Colour::Background, HALO_WIDTH).attribute("paint-order", "stroke")
}
