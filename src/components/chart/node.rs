//! SVG elements as data, which become Yew nodes or text.

use std::fmt::Write;

use yew::Html;
use yew::virtual_dom::VTag;

use super::geometry::{Position, Rect};

/// The series' colours on white, after Okabe and Ito. `base.css` has them for both themes.
const SERIES_COLOURS: [&str; 6] =
    ["#bf3d1c", "#0b66a8", "#00795c", "#a2478c", "#8f6400", "#5b54c7"];

/// A colour, named by what it is used for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Colour {
    /// The colour behind the chart.
    Background,
    /// The colour of the grid's lines.
    Grid,
    /// The colour of secondary text and marks.
    Muted,
    /// The colour of titles and emphasised marks.
    Strong,
    /// The colour of the series with this number. The colours repeat when they run out.
    Series(usize),
}

impl Colour {
    /// The colour as a CSS variable, which follows the page's theme.
    fn on_screen(self) -> String {
        match self {
            Self::Background => "var(--panel)".to_owned(),
            Self::Grid => "var(--grid)".to_owned(),
            Self::Muted => "var(--muted)".to_owned(),
            Self::Strong => "var(--ink)".to_owned(),
            Self::Series(number) => format!("var(--series-{})", number % SERIES_COLOURS.len()),
        }
    }

    /// The colour as a fixed value, since editors and slides know no variables.
    fn in_file(self) -> &'static str {
        match self {
            Self::Background => "#ffffff",
            Self::Grid => "#e9e4da",
            Self::Muted => "#665f57",
            Self::Strong => "#221f1c",
            Self::Series(number) => SERIES_COLOURS[number % SERIES_COLOURS.len()],
        }
    }
}

/// The shape that marks a dot. Shapes tell series apart where colour can't.
#[derive(Clone, Copy)]
pub enum Marker {
    Circle,
    Square,
    TriangleUp,
    TriangleDown,
    Diamond,
}

impl Marker {
    /// The marker of the series with this `number`. The markers repeat when they run out.
    pub fn of_series(number: usize) -> Self {
        let all = [Self::Circle, Self::Square, Self::TriangleUp, Self::TriangleDown, Self::Diamond];
        all[number % all.len()]
    }
}

/// One SVG element.
pub struct Node {
    /// The element's name.
    tag: &'static str,
    /// The name and value of each attribute that is not a colour.
    attributes: Vec<(&'static str, String)>,
    /// The name and value of each attribute that is a colour.
    colours: Vec<(&'static str, Colour)>,
    /// The text inside the element, which may be empty.
    text: String,
}

impl Node {
    fn new(tag: &'static str) -> Self {
        Self { tag, attributes: Vec::new(), colours: Vec::new(), text: String::new() }
    }

    /// One line of text, which starts at `anchor`.
    pub fn text(anchor: Position, text: &str, font_size: f64) -> Self {
        let mut node = Self::new("text").at(anchor).number("font-size", font_size);
        node.text = text.to_owned();
        node
    }

    /// A line through `path`.
    pub fn line(path: &[Position], colour: Colour, width: f64) -> Self {
        Self::new("polyline")
            .through(path)
            .attribute("fill", "none")
            .attribute("stroke-linejoin", "round")
            .stroke(colour, width)
    }

    /// The area inside `outline`.
    pub fn area(outline: &[Position], colour: Colour) -> Self {
        Self::new("polygon").through(outline).fill(colour)
    }

    /// Separate straight lines, each between its two ends, as one element.
    pub fn segments(ends: &[[Position; 2]], colour: Colour, width: f64) -> Self {
        let mut path = String::new();
        for pair in ends {
            path.push('M');
            push_positions(pair, &mut path);
        }
        Self::new("path").attribute("d", &path).stroke(colour, width)
    }

    /// A rectangle, as yet with no colour.
    pub fn rectangle(area: Rect) -> Self {
        Self::new("rect")
            .at(Position::new(area.left, area.top))
            .number("width", area.width())
            .number("height", area.height())
    }

    /// A marker that looks about as large as a circle of this `radius`.
    pub fn marker(marker: Marker, centre: Position, radius: f64) -> Self {
        let Position { x, y } = centre;
        let corners_in_radii: &[(f64, f64)] = match marker {
            Marker::Circle => {
                return Self::new("circle").number("cx", x).number("cy", y).number("r", radius);
            }
            Marker::Square => &[(-0.9, -0.9), (0.9, -0.9), (0.9, 0.9), (-0.9, 0.9)],
            Marker::TriangleUp => &[(0.0, -1.3), (1.2, 0.9), (-1.2, 0.9)],
            Marker::TriangleDown => &[(0.0, 1.3), (1.2, -0.9), (-1.2, -0.9)],
            Marker::Diamond => &[(0.0, -1.3), (1.3, 0.0), (0.0, 1.3), (-1.3, 0.0)],
        };
        let corners: Vec<Position> = corners_in_radii
            .iter()
            .map(|(right, down)| Position::new(x + right * radius, y + down * radius))
            .collect();
        Self::new("polygon").through(&corners)
    }

    fn at(self, position: Position) -> Self {
        self.number("x", position.x).number("y", position.y)
    }

    fn through(self, path: &[Position]) -> Self {
        let mut points = String::new();
        push_positions(path, &mut points);
        self.attribute("points", &points)
    }

    /// Adds an attribute. Its `value` must not come from a user, because it is not escaped.
    pub fn attribute(mut self, name: &'static str, value: &str) -> Self {
        self.attributes.push((name, value.to_owned()));
        self
    }

    /// Adds an attribute whose value is a number.
    pub fn number(self, name: &'static str, value: f64) -> Self {
        let mut digits = String::new();
        push_number(value, &mut digits);
        self.attribute(name, &digits)
    }

    pub fn fill(mut self, colour: Colour) -> Self {
        self.colours.push(("fill", colour));
        self
    }

    pub fn stroke(mut self, colour: Colour, width: f64) -> Self {
        self.colours.push(("stroke", colour));
        self.number("stroke-width", width)
    }

    pub fn opacity(self, opacity: f64) -> Self {
        self.number("opacity", opacity)
    }

    pub fn dashed(self) -> Self {
        self.attribute("stroke-dasharray", "6 5")
    }

    pub fn dotted(self) -> Self {
        self.attribute("stroke-dasharray", "2 4")
    }

    /// Marks the element as a result of this run, which has a tooltip.
    pub fn of_result(self) -> Self {
        self.attribute("class", "target")
    }

    /// The element for the screen.
    pub fn to_html(&self) -> Html {
        let mut element = VTag::new(self.tag);
        for (name, value) in &self.attributes {
            element.add_attribute(name, value.clone());
        }
        for (name, colour) in &self.colours {
            element.add_attribute(name, colour.on_screen());
        }
        if !self.text.is_empty() {
            element.add_child(self.text.as_str().into());
        }
        element.into()
    }

    /// The element as a line of an SVG file.
    pub fn to_markup(&self) -> String {
        let plain = self.attributes.iter().map(|(name, value)| (name, value.as_str()));
        let colours = self.colours.iter().map(|(name, colour)| (name, colour.in_file()));
        let attributes: String =
            plain.chain(colours).map(|(name, value)| format!(" {name}=\"{value}\"")).collect();
        let text = self.text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;");
        format!("<{tag}{attributes}>{text}</{tag}>\n", tag = self.tag)
    }
}

/// Appends `path` in the form of a `points` attribute.
fn push_positions(path: &[Position], text: &mut String) {
    for (index, position) in path.iter().enumerate() {
        if index > 0 {
            text.push(' ');
        }
        push_number(position.x, text);
        text.push(',');
        push_number(position.y, text);
    }
}

/// Appends `number` to two decimal places, which is finer than any screen shows. It goes by way of
/// integers, which are much quicker to format.
fn push_number(number: f64, text: &mut String) {
    debug_assert!(number.is_finite());
    let hundredths = (number.abs() * 100.0).round() as u32;
    if number < 0.0 {
        text.push('-');
    }
    // Writing to a string cannot fail.
    let _ = match hundredths % 100 {
        0 => write!(text, "{}", hundredths / 100),
        fraction => write!(text, "{}.{fraction:02}", hundredths / 100),
    };
}
