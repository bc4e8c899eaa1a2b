//! A chart as an SVG file that stands alone on a slide.

use turncoat_core::text;
use turncoat_lab::{Report, words};

use super::font::{Font, join_sentences};
use super::geometry::{Position, Rect};
use super::kinds::ChartContent;
use super::node::{Colour, Node};
use super::overlays::Overlays;
use super::plot::{Plot, Room};

/// The width of the picture.
const WIDTH: f64 = 1280.0;
/// The height of the picture, unless its contents need more even in the smallest type.
const HEIGHT: f64 = 720.0;
/// The space to the left and right of the contents, and between two charts.
const SIDE_MARGIN: f64 = 48.0;
/// The space above and below the contents.
const TOP_MARGIN: f64 = 28.0;
/// The width of the contents.
const INNER_WIDTH: f64 = WIDTH - 2.0 * SIDE_MARGIN;

/// The sizes of ordinary text to try. The first at which everything fits is taken.
const FONT_SIZES: [f64; 5] = [22.0, 20.0, 18.0, 16.0, 15.0];
/// The least height of a chart, so that the words leave it the larger part of the picture.
const LEAST_CHART_HEIGHT: f64 = 380.0;
/// In small type, a chart needs only this height.
const ENOUGH_CHART_HEIGHT_EM: f64 = 20.0;
/// The size of the title.
const TITLE_SIZE_EM: f64 = 1.8;
/// The size of the finding.
const FINDING_SIZE_EM: f64 = 1.1;
/// The size of the notes at the foot.
const NOTE_SIZE_EM: f64 = 0.82;
/// The size of the text of two charts that stand side by side.
const PAIRED_CHART_SIZE_EM: f64 = 0.88;
/// The space above and below the charts.
const CHART_GAP_EM: f64 = 0.8;
/// The space between two paragraphs.
const PARAGRAPH_GAP_EM: f64 = 0.3;
/// The space that a paragraph adds under each of its lines.
const LEADING_EM: f64 = 0.12;
/// The most lines of the title.
const MOST_TITLE_LINES: usize = 3;
/// The most lines of any other paragraph.
const MOST_LINES: usize = 12;

/// The fonts to use, of which the last few have Japanese letters.
const FONT_FAMILY: &str =
    "'Helvetica', Arial, 'Noto Sans', 'Hiragino Sans', 'Noto Sans CJK JP', 'Yu Gothic', sans-serif";

/// The chart as a file of its own, with all that a reader needs to understand it.
pub fn to_svg(report: &Report, overlays: &Overlays) -> String {
    let Picture { height, parts } = Picture::of(report, overlays);
    let whole = Rect { left: 0.0, top: 0.0, right: WIDTH, bottom: height };
    let mut markup = Node::rectangle(whole).fill(Colour::Background).to_markup();
    for Part { corner: Position { x, y }, plot } in parts {
        let group = format!("<g transform=\"translate({x} {y:.1})\">\n{}</g>\n", plot.to_markup());
        markup.push_str(&group);
    }
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{WIDTH}\" height=\"{height}\" \
         viewBox=\"0 0 {WIDTH} {height}\" font-family=\"{FONT_FAMILY}\">\n{markup}</svg>\n"
    )
}

/// A picture that has been laid out.
pub struct Picture {
    pub height: f64,
    /// The words above the charts, the charts, and the words below them.
    pub parts: Vec<Part>,
}

/// A plot at its place in a picture.
pub struct Part {
    /// The place of the plot's top left corner.
    pub corner: Position,
    pub plot: Plot,
}

/// The words round the charts, which are the same at any size.
struct Wording {
    title: String,
    /// What is played, and what differs between the points.
    setup: String,
    finding: String,
    /// What the bars and bands are, and how many games were played.
    notes: String,
}

impl Picture {
    /// Lays `report` out in the largest type that fits. The previous run is left out.
    pub fn of(report: &Report, overlays: &Overlays) -> Self {
        let shown = Overlays { previous: None, ..overlays.clone() };
        let draw_charts = |height: f64, font_size: f64| charts(report, &shown, height, font_size);
        let wording = Wording::of(report, &draw_charts(HEIGHT, FONT_SIZES[0]));

        let mut picture = Self { height: f64::MAX, parts: Vec::new() };
        for font_size in FONT_SIZES {
            if picture.height <= HEIGHT {
                break;
            }
            let head = wording.head(font_size);
            let foot = wording.foot(font_size);
            let gap = CHART_GAP_EM * font_size;
            let rest = head.height + foot.height + 2.0 * (gap + TOP_MARGIN);
            let least = LEAST_CHART_HEIGHT.min(ENOUGH_CHART_HEIGHT_EM * font_size);
            let room = (HEIGHT - rest).floor().max(least);
            let plots = draw_charts(room, font_size);
            let chart_height = plots.iter().map(|plot| plot.height).fold(room, f64::max);
            let height = (rest + chart_height).ceil().max(HEIGHT);

            let chart_top = TOP_MARGIN + head.height + gap;
            let foot_corner = Position::new(SIDE_MARGIN, height - TOP_MARGIN - foot.height);
            let mut parts =
                vec![Part { corner: Position::new(SIDE_MARGIN, TOP_MARGIN), plot: head }];
            for (index, plot) in plots.into_iter().enumerate() {
                let x = SIDE_MARGIN + (plot.width + SIDE_MARGIN) * index as f64;
                parts.push(Part { corner: Position::new(x, chart_top), plot });
            }
            parts.push(Part { corner: foot_corner, plot: foot });
            picture = Self { height, parts };
        }
        picture
    }
}

/// The report's chart or, if it has learners, their curves and their results side by side.
fn charts(report: &Report, overlays: &Overlays, height: f64, font_size: f64) -> Vec<Plot> {
    let whole = Room { width: INNER_WIDTH, height: Some(height), font_size };
    if !report.has_learners() {
        return vec![ChartContent::Results.draw(report, overlays, whole)];
    }
    let half = Room {
        width: (INNER_WIDTH - SIDE_MARGIN) / 2.0,
        font_size: (PAIRED_CHART_SIZE_EM * font_size).round(),
        ..whole
    };
    [ChartContent::Curves, ChartContent::Results]
        .map(|content| content.draw(report, overlays, half))
        .into()
}

impl Wording {
    fn of(report: &Report, plots: &[Plot]) -> Self {
        let captions: Vec<String> =
            plots.iter().map(|plot| join_sentences(&plot.caption)).collect();
        let mut notes = match &captions[..] {
            [left, right] => vec![text!("Left: {left}", left), text!("Right: {right}", right)],
            _ => captions,
        };
        notes.extend(report.brier_warning().map(|warning| warning.to_string()));
        notes.push(games_played(report));
        Self {
            title: report.experiment.heading(),
            setup: join_sentences(&report.experiment.setup()),
            finding: report.finding.as_ref().map(ToString::to_string).unwrap_or_default(),
            notes: join_sentences(&notes),
        }
    }

    /// The title and the setup.
    fn head(&self, font_size: f64) -> Plot {
        let mut plot = Plot::empty(INNER_WIDTH);
        let title_font = Font::bold(TITLE_SIZE_EM * font_size);
        let title = title_font.wrap(&self.title, INNER_WIDTH, MOST_TITLE_LINES);
        plot.append_lines(&title, title_font, Colour::Strong);
        append_paragraph(&self.setup, Font::regular(font_size), Colour::Muted, &mut plot);
        plot
    }

    /// The finding and the notes.
    fn foot(&self, font_size: f64) -> Plot {
        let mut plot = Plot::empty(INNER_WIDTH);
        let finding_font = Font::regular(FINDING_SIZE_EM * font_size);
        append_paragraph(&self.finding, finding_font, Colour::Strong, &mut plot);
        let note_font = Font::regular(NOTE_SIZE_EM * font_size);
        append_paragraph(&self.notes, note_font, Colour::Muted, &mut plot);
        plot
    }
}

fn append_paragraph(words: &str, font: Font, colour: Colour, plot: &mut Plot) {
    if words.is_empty() {
        return;
    }
    plot.height += PARAGRAPH_GAP_EM * font.size;
    for line in font.wrap(words, plot.width, MOST_LINES) {
        plot.append_lines(&[line], font, colour);
        plot.height += LEADING_EM * font.size;
    }
}

/// The games that the results rest on. In a stopped run, they are fewer than were asked for.
fn games_played(report: &Report) -> String {
    let counts = report.rows.iter().map(|row| row.rate.games);
    let least = words::count(counts.clone().min().unwrap_or(0));
    let most = words::count(counts.max().unwrap_or(0));
    if report.rows.len() == 1 {
        text!("Simulated with Turncoat, over {games} games.", games = most)
    } else if least == most {
        text!("Simulated with Turncoat, over {games} games for each result.", games = most)
    } else {
        text!("Simulated with Turncoat, over {least} to {most} games for each result.", least, most)
    }
}
