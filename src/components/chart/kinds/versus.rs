//! A few arms against each other, as bars on a scale from 0% to 100%, with values in large type.

use turncoat_core::text;
use turncoat_lab::{Report, Row, words};

use super::points::{measure_title, style_of};
use crate::components::chart::font::Font;
use crate::components::chart::geometry::{Position, Rect};
use crate::components::chart::label::{Align, Label, MIDDLE_TO_BASELINE_EM};
use crate::components::chart::legend;
use crate::components::chart::node::{Colour, Node};
use crate::components::chart::overlays::Overlays;
use crate::components::chart::plot::{Plot, Room};
use crate::components::chart::style::Style;
use crate::components::chart::target::{Source, Target};
use crate::components::chart::trace::{Shape, Trace};

/// More arms than this are drawn as dots on two axes.
const MOST_ARMS: usize = 4;
/// The scale is labelled at the ends of this many equal parts.
const SCALE_PARTS: u8 = 4;
/// The height of the scale's labels, with the space above them.
const SCALE_HEIGHT_EM: f64 = 1.7;

/// The size of an arm's name.
const NAME_SIZE_EM: f64 = 1.2;
/// The most lines of an arm's name, or of its difference from another.
const MOST_LINES: usize = 3;
/// The greatest width of the other arm's name in such a difference.
const OTHER_NAME_WIDTH_EM: f64 = 24.0;
/// The space above each arm's name.
const ARM_GAP_EM: f64 = 1.2;
/// The space above and below a bar.
const BAR_GAP_EM: f64 = 0.35;

/// On screen the bars together are this share of the width thick, within the next two limits.
const ALL_BARS_PER_WIDTH: f64 = 0.18;
/// The least thickness of a bar.
const LEAST_THICKNESS_EM: f64 = 2.0;
/// The greatest thickness of a bar.
const GREATEST_THICKNESS_EM: f64 = 4.5;
/// The size of a value, as a share of its bar's thickness.
const VALUE_SIZE_PER_THICKNESS: f64 = 0.7;
/// The height of an interval's ends, as a share of its bar's thickness.
const CAP_PER_THICKNESS: f64 = 0.36;

/// The opacity of a bar, which lets its interval show.
const BAR_OPACITY: f64 = 0.62;
/// The opacity of the track that shows the whole scale behind a bar.
const TRACK_OPACITY: f64 = 0.55;
/// The width of an interval's lines.
const INTERVAL_WIDTH_EM: f64 = 0.14;
/// The radius of the previous run's marker.
const PREVIOUS_RADIUS_EM: f64 = 0.5;

/// Whether `report` compares a few arms and nothing else: no sweep, published figure or guess.
pub fn suits(report: &Report, overlays: &Overlays) -> bool {
    report.experiment.axes().is_empty()
        && !report.experiment.has_parts()
        && (2..=MOST_ARMS).contains(&report.rows.len())
        && report.rows.iter().all(|row| row.paper.is_none())
        && overlays.guess.is_empty()
}

/// The size and scale that all the bars share.
struct Bars {
    font_size: f64,
    thickness: f64,
    /// The x of the scale's end. The values stand to the right of it.
    right: f64,
}

/// Lays the arms of `report` out, one under another.
pub fn draw(report: &Report, overlays: &Overlays, room: Room) -> Plot {
    let least = LEAST_THICKNESS_EM * room.font_size;
    let wanted = match room.height {
        Some(height) => {
            let spare = height - draw_with(report, overlays, room, least).height;
            least + (spare / report.rows.len() as f64).floor()
        }
        None => ALL_BARS_PER_WIDTH * room.width / report.rows.len() as f64,
    };
    draw_with(report, overlays, room, wanted.clamp(least, GREATEST_THICKNESS_EM * room.font_size))
}

/// Lays the arms out with bars of this `thickness`.
fn draw_with(report: &Report, overlays: &Overlays, room: Room, thickness: f64) -> Plot {
    let font_size = room.font_size;
    let previous_rates: Vec<Option<f64>> =
        report.rows.iter().map(|row| previous_rate(row, overlays)).collect();
    let value_font = Font::bold(VALUE_SIZE_PER_THICKNESS * thickness);
    let values =
        report.rows.iter().map(|row| value_font.width(&words::percent(row.win_rate.value)));
    // Room for two digits keeps the bars still while a run starts.
    let value_width = values.fold(value_font.width("00.0%"), f64::max);
    let bars = Bars { font_size, thickness, right: room.width - value_width - font_size };

    let mut plot = Plot::headed(&measure_title(report), room);
    if previous_rates.iter().any(Option::is_some) {
        let ghost = Trace::new(&text!("Previous run"), Style::Previous, Shape::Dots, Vec::new());
        legend::draw_on_top(&[&ghost], font_size, &mut plot);
    }
    // A pinned run comes before the current one, and so keeps its place and its colours.
    let mut in_order: Vec<usize> = (0..report.rows.len()).collect();
    in_order
        .sort_by_cached_key(|&index| usize::from(!report.experiment.points()[index].is_pinned()));
    for (place, index) in in_order.into_iter().enumerate() {
        let track = bars.draw_arm(report, index, place, &mut plot);
        if let Some(rate) = previous_rates[index] {
            let centre = Position::new(bars.x(rate), track.bottom);
            plot.nodes.push(Style::Previous.marker(centre, PREVIOUS_RADIUS_EM * font_size));
        }
    }
    bars.draw_scale(&mut plot);
    plot.caption.push(text!(
        "The line at the end of each bar shows where the true value very likely lies (a 95% \
         interval)."
    ));
    plot
}

/// The win rate that the arm of `row` had in the previous run.
fn previous_rate(row: &Row, overlays: &Overlays) -> Option<f64> {
    let previous =
        overlays.previous.as_ref()?.rows.iter().find(|other| other.label == row.label)?;
    (previous.rate.games > 0).then_some(previous.win_rate.value)
}

/// How far `row` is from the arm that it is compared with. It is `None` until both have games.
fn difference(report: &Report, row: &Row, font: Font) -> Option<String> {
    let comparison = row.comparison?;
    let other = &report.rows[comparison.against];
    let names = report.rows.iter().map(|arm| arm.label.as_str());
    (row.rate.games > 0 && other.rate.games > 0).then(|| {
        text!(
            "{gap} points against “{other}” (95% interval {span})",
            gap = words::signed(comparison.difference.value),
            other = font.shorten_among(&other.label, names, OTHER_NAME_WIDTH_EM * font.size),
            span = words::span(comparison.difference)
        )
    })
}

impl Bars {
    fn x(&self, rate: f64) -> f64 {
        self.right * rate
    }

    /// Draws the name, difference and bar of the row with this `index`, and gives the bar's track.
    /// Its `place` from the top chooses its colour.
    fn draw_arm(&self, report: &Report, index: usize, place: usize, plot: &mut Plot) -> Rect {
        let row = &report.rows[index];
        let font = Font::regular(self.font_size);
        let name_font = Font::bold(NAME_SIZE_EM * font.size);
        plot.height += ARM_GAP_EM * font.size;
        let name = name_font.wrap(&row.label, plot.width, MOST_LINES);
        plot.append_lines(&name, name_font, Colour::Strong);
        if row.comparison.is_some() {
            // An empty line keeps the place until there is a difference.
            let words = difference(report, row, font).unwrap_or_default();
            plot.height += BAR_GAP_EM * font.size / 2.0;
            plot.append_lines(&font.wrap(&words, plot.width, MOST_LINES), font, Colour::Muted);
        }

        let top = plot.height + BAR_GAP_EM * font.size;
        let track = Rect { left: 0.0, top, right: self.right, bottom: top + self.thickness };
        plot.nodes.push(Node::rectangle(track).fill(Colour::Grid).opacity(TRACK_OPACITY));
        plot.height = track.bottom;
        if row.rate.games > 0 {
            let style = style_of(&report.experiment, &report.experiment.points()[index], place);
            let colour = if let Style::Ours(_) = style { style.colour() } else { Colour::Muted };
            let position = self.draw_bar(row, track, colour, plot);
            let source = Source::WinRate { row: index };
            plot.targets.push(Target { position, area: Some(track), series: place, source });
        }
        track
    }

    /// Draws a row's bar, interval and value, and gives the middle of the bar's end.
    fn draw_bar(&self, row: &Row, track: Rect, colour: Colour, plot: &mut Plot) -> Position {
        let rate = row.win_rate;
        let end = Position::new(self.x(rate.value), track.top + self.thickness / 2.0);
        let bar = Node::rectangle(Rect { right: end.x, ..track });
        plot.nodes.push(bar.fill(colour).opacity(BAR_OPACITY).of_result());

        let cap = CAP_PER_THICKNESS * self.thickness / 2.0;
        let mut interval = Vec::new();
        for x in [self.x(rate.low), self.x(rate.high)] {
            interval.extend([0.0, -cap, cap, 0.0].map(|drop| Position::new(x, end.y + drop)));
        }
        plot.nodes.push(Node::line(&interval, Colour::Strong, INTERVAL_WIDTH_EM * self.font_size));

        let font = Font::bold(VALUE_SIZE_PER_THICKNESS * self.thickness);
        let anchor = Position::new(plot.width, end.y + MIDDLE_TO_BASELINE_EM * font.size);
        let value = Label::new(anchor, &words::percent(rate.value), font, colour);
        plot.labels.push(value.aligned(Align::End));
        end
    }

    /// Labels the scale under the last bar. Where it is short, only its ends are labelled.
    fn draw_scale(&self, plot: &mut Plot) {
        let font = Font::regular(self.font_size);
        let has_room = self.right / f64::from(SCALE_PARTS) > font.width("100%") + font.size;
        let parts = if has_room { SCALE_PARTS } else { 1 };
        plot.height = (plot.height + SCALE_HEIGHT_EM * font.size).floor();
        for part in 0..=parts {
            let rate = f64::from(part) / f64::from(parts);
            let anchor = Position::new(self.x(rate), plot.height - BAR_GAP_EM * font.size);
            let label = Label::new(anchor, &format!("{:.0}%", 100.0 * rate), font, Colour::Muted);
            plot.labels.push(label.aligned(Align::Middle).kept_within(plot.width));
        }
    }
}
