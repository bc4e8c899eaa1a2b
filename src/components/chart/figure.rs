//! Laying out traces on two axes, in a box of a given width.

use turncoat_lab::{Layout, Tick, words};

use super::font::Font;
use super::frame::{Frame, YAxis};
use super::geometry::{Position, Rect, Size};
use super::label::{Align, Label};
use super::legend::{self, TraceEnd};
use super::node::{Colour, Node};
use super::placement::{Obstacles, places_around};
use super::plot::{Plot, Room};
use super::style::{Style, THIN_LINE};
use super::target::Target;
use super::trace::{PlacedDot, Shape, Trace, bin_width};
use super::x_axis::XAxis;

/// A chart that is narrower than this has its legend on top.
const LEAST_WIDTH_FOR_SIDE_LEGEND_EM: f64 = 40.0;
/// A chart with more names than this has its legend on top.
const MOST_NAMES_IN_SIDE_LEGEND: usize = 8;

/// The margin to the right of the frame, when it is empty.
const RIGHT_MARGIN: f64 = 2.0;
/// The space above the frame, which may hold a written rate or a mark's label.
const TOP_GAP_EM: f64 = 1.9;

/// On screen the frame is this share of the width tall, within the next two limits.
const HEIGHT_PER_WIDTH: f64 = 0.4;
/// The least height of the frame on screen.
const LEAST_HEIGHT: f64 = 220.0;
/// The greatest height of the frame on screen.
const GREATEST_HEIGHT: f64 = 450.0;
/// The least height of the frame in a room of a set height, which keeps its percentages apart.
const LEAST_SET_HEIGHT_EM: f64 = 11.0;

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
/// The size of a lone dot's name.
const LONE_NAME_SIZE_EM: f64 = 0.93;
/// The most lone dots that are named on the chart. The table and the tooltips have the rest.
const MOST_LONE_NAMES: usize = 16;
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

/// A trace whose dots have been given their places.
struct PlacedTrace<'a> {
    /// The trace.
    trace: &'a Trace,
    /// Its dots that are on the chart, from left to right.
    dots: Vec<PlacedDot<'a>>,
}

impl Figure {
    /// Lays the figure out for a box of this `width` on screen.
    pub fn draw(&self, width: f64) -> Plot {
        self.draw_in(Room::on_screen(width))
    }

    /// Lays the figure out in `room`.
    pub fn draw_in(&self, room: Room) -> Plot {
        let mut plot = Plot::headed(&self.title, room);
        let named: Vec<&Trace> =
            self.traces.iter().rev().filter(|trace| trace.is_in_legend()).collect();
        let frame_beside_legend = self.frame_beside_legend(&named, room, plot.height);
        let has_side_legend = frame_beside_legend.is_some();
        let frame = frame_beside_legend.unwrap_or_else(|| {
            legend::draw_on_top(&named, room.font_size, &mut plot);
            self.frame(room, plot.height, RIGHT_MARGIN)
        });
        let label_room =
            Rect { left: 0.0, top: plot.height, right: room.width, bottom: frame.bottom };
        plot.height = (frame.bottom + frame.x_axis.height).round();
        frame.draw(&mut plot);

        let traces = self.place_traces(&frame);
        for placed in &traces {
            placed.trace.draw(&placed.dots, &frame, &mut plot.nodes);
        }
        if let Some(mark) = &self.mark {
            mark.draw(&frame, &mut plot);
        }
        if has_side_legend {
            legend::draw_beside(named_ends(&traces), &frame, &mut plot);
        }
        // These labels come last, because each is left out if it finds no free place.
        let mut obstacles = Obstacles::new(&plot, label_room);
        self.draw_value_labels(&traces, &frame, &mut obstacles, &mut plot);
        draw_lone_names(&traces, frame.font_size, &mut obstacles, &mut plot);
        plot.targets = targets(&traces, &frame);
        plot
    }

    /// The frame that leaves a margin for the names at the ends of their lines. There is none
    /// unless the figure has a few lines, and room for their whole names.
    fn frame_beside_legend(
        &self,
        named: &[&Trace],
        room: Room,
        header_bottom: f64,
    ) -> Option<Frame<'_>> {
        let has_lines = self.layout.is_numeric()
            && self.mark.is_none()
            && self.traces.iter().all(|trace| trace.shape != Shape::Bars);
        let has_room = room.width >= LEAST_WIDTH_FOR_SIDE_LEGEND_EM * room.font_size
            && (1..=MOST_NAMES_IN_SIDE_LEGEND).contains(&named.len());
        if !has_lines || !has_room {
            return None;
        }
        let frame = self.frame(room, header_bottom, legend::SIDE_MARGIN_EM * room.font_size);
        legend::fits_beside(named, room.font_size, frame.bottom - frame.top).then_some(frame)
    }

    /// The frame that goes under the heading and any legend on top.
    fn frame(&self, room: Room, header_bottom: f64, right_margin: f64) -> Frame<'_> {
        let font_size = room.font_size;
        let y_axis = YAxis::holding(self.traces.iter().flat_map(Trace::extremes));
        let left = y_axis.margin(font_size);
        let x_axis = XAxis::new(&self.layout, left, room.width - right_margin, room);
        let top = header_bottom + TOP_GAP_EM * font_size;
        let height = match room.height {
            Some(whole) => (whole - top - x_axis.height).max(LEAST_SET_HEIGHT_EM * font_size),
            None => (HEIGHT_PER_WIDTH * room.width).clamp(LEAST_HEIGHT, GREATEST_HEIGHT),
        };
        Frame { x_axis, y_axis, font_size, top, bottom: top + height }
    }

    /// Places every trace's dots. On an axis of names, traces stand side by side in each column.
    fn place_traces(&self, frame: &Frame<'_>) -> Vec<PlacedTrace<'_>> {
        let takes_room = |trace: &Trace| !trace.is_horizontal() && !trace.overlaps_next;
        let side_by_side = self.traces.iter().filter(|trace| takes_room(trace)).count() as f64;
        let spacing = if self.layout.is_numeric() {
            0.0
        } else {
            (frame.x_axis.column_width() / (side_by_side + 1.0))
                .min(WIDEST_SPACING_EM * frame.font_size)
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
        obstacles: &mut Obstacles,
        plot: &mut Plot,
    ) {
        let series: Vec<&PlacedTrace<'_>> = traces
            .iter()
            .filter(|placed| placed.trace.style.is_this_run() && !placed.trace.is_horizontal())
            .collect();
        let [only] = series[..] else { return };
        let has_room = frame.x_axis.column_width() > VALUE_LABEL_WIDTH_EM * frame.font_size;
        if only.trace.shape == Shape::Dots && has_room {
            for dot in &only.dots {
                let label = self.value_label(dot, only.trace.style.colour(), frame);
                obstacles.add_best(vec![label.kept_within(plot.width)], plot);
            }
        }
    }

    /// A dot's rate, written above its interval and clear of any published figure.
    fn value_label(&self, placed: &PlacedDot<'_>, colour: Colour, frame: &Frame<'_>) -> Label {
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
        let font = Font::bold(frame.font_size);
        let label = Label::new(anchor, &words::percent(dot.rate.value), font, colour);
        label.aligned(Align::Middle).with_halo()
    }
}

impl Mark {
    /// Draws the mark, if it lies on the x axis.
    fn draw(&self, frame: &Frame<'_>, plot: &mut Plot) {
        let Some(x) = frame.x_axis.x(&self.tick) else { return };
        let ends = [Position::new(x, frame.top), Position::new(x, frame.bottom)];
        plot.nodes.push(Node::line(&ends, Colour::Strong, THIN_LINE).dashed());

        let font = Font::bold(frame.font_size);
        let text = font.shorten(&self.label, plot.width - frame.x_axis.left);
        // The label stays clear of the highest percentage on the y axis.
        let anchor = Position {
            x: x.max(frame.x_axis.left + font.width(&text) / 2.0),
            y: frame.top - MARK_LABEL_GAP_EM * font.size,
        };
        let label = Label::new(anchor, &text, font, Colour::Strong).aligned(Align::Middle);
        plot.labels.push(label.kept_within(plot.width));
    }
}

/// Writes each lone dot's name beside it, where it covers the least.
fn draw_lone_names(
    traces: &[PlacedTrace<'_>],
    font_size: f64,
    obstacles: &mut Obstacles,
    plot: &mut Plot,
) {
    let lone = traces.iter().filter(|placed| placed.trace.shape == Shape::Lone);
    if lone.clone().next().is_none() {
        return;
    }
    for placed in traces {
        let path: Vec<Position> = placed.dots.iter().map(|dot| dot.position).collect();
        obstacles.add_line(&path);
    }
    let font = Font::bold(LONE_NAME_SIZE_EM * font_size);
    for PlacedTrace { trace, dots } in lone.take(MOST_LONE_NAMES) {
        let Some(dot) = dots.first() else { continue };
        let name = font.shorten(&trace.name, LONE_NAME_WIDTH_EM * font_size);
        let size = Size { width: font.width(&name), height: font_size };
        let label_at = |start| Label::new(start, &name, font, trace.style.colour()).with_halo();
        obstacles.add_best(places_around(dot.position, size).map(label_at).into(), plot);
    }
}

/// The right end of each trace that the legend names.
fn named_ends<'a>(traces: &[PlacedTrace<'a>]) -> Vec<TraceEnd<'a>> {
    let end_of = |placed: &PlacedTrace<'a>| {
        Some(TraceEnd { trace: placed.trace, y: placed.dots.last()?.position.y })
    };
    traces.iter().filter(|placed| placed.trace.is_in_legend()).filter_map(end_of).collect()
}

/// A target for each dot of this run that has a source. A histogram's bin is a whole column.
fn targets(traces: &[PlacedTrace<'_>], frame: &Frame<'_>) -> Vec<Target> {
    let mut targets = Vec::new();
    let ours = traces.iter().filter(|placed| placed.trace.style.is_this_run());
    for (series, PlacedTrace { trace, dots }) in ours.enumerate() {
        let is_histogram = matches!(trace.shape, Shape::Bars | Shape::Steps);
        let column_width = bin_width(dots).filter(|_| is_histogram);
        for &PlacedDot { dot, position } in dots {
            let area = column_width.map(|width| Rect {
                top: frame.top,
                bottom: frame.bottom,
                ..Rect::around(position, width / 2.0, 0.0)
            });
            targets.extend(dot.source.map(|source| Target { position, area, series, source }));
        }
    }
    targets
}
