//! SVG elements as data, to become Yew nodes or text.

use yew::Html;
use yew::virtual_dom::VTag;

/// The series' colours on white, after Okabe and Ito. `base.css` has them for both themes.
const SERIES: [&str; 6] = ["#bf3d1c", "#0b66a8", "#00795c", "#a2478c", "#8f6400", "#5b54c7"];

/// A colour by its job.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Ink {
    Ground,
    Grid,
    Muted,
    Strong,
    Series(usize),
}

#[derive(Clone, Copy)]
pub enum Palette {
    /// CSS variables, which follow the theme.
    ReplayView,
    /// Fixed colours, since editors and slides know no variables.
    Print,
}

impl Ink {
    fn colour(self, palette: Palette) -> String {
        let (variable, print) = match self {
            Self::Ground => ("panel".to_owned(), "#ffffff"),
            Self::Grid => ("grid".to_owned(), "#e9e4da"),
            Self::Muted => ("muted".to_owned(), "#665f57"),
            Self::Strong => ("ink".to_owned(), "#221f1c"),
            Self::Series(nth) => {
                (format!("series-{}", nth % SERIES.len()), SERIES[nth % SERIES.len()])
            }
        };
        match palette {
            Palette::ReplayView => format!("var(--{variable})"),
            Palette::Print => print.to_owned(),
        }
    }
}

pub struct Node {
    tag: &'static str,
    attributes: Vec<(&'static str, String)>,
    inks: Vec<(&'static str, Ink)>,
    text: String,
}

fn rounded(number: f64) -> f64 {
    (number * 100.0).round() / 100.0
}

impl Node {
    pub fn new(tag: &'static str) -> Self {
        Self { tag, attributes: Vec::new(), inks: Vec::new(), text: String::new() }
    }

    pub fn text(x: f64, y: f64, text: &str, size: f64) -> Self {
        Self {
            text: text.to_owned(),
            ..Self::new("text").num("x", x).num("y", y).num("font-size", size)
        }
    }

    pub fn line(points: &[(f64, f64)], ink: Ink, width: f64) -> Self {
        let line = Self::new("polyline")
            .through(points)
            .set("fill", "none")
            .set("stroke-linejoin", "round");
        line.stroke(ink, width)
    }

    pub fn area(points: &[(f64, f64)], ink: Ink) -> Self {
        Self::new("polygon").through(points).fill(ink)
    }

    pub fn rect((x, y): (f64, f64), (width, height): (f64, f64), ink: Ink) -> Self {
        Self::new("rect")
            .num("x", x)
            .num("y", y)
            .num("width", width)
            .num("height", height)
            .fill(ink)
    }

    /// The `nth` series' marker: shapes tell series apart where colour can't.
    pub fn marker(nth: usize, (x, y): (f64, f64), radius: f64) -> Self {
        let corners: &[(f64, f64)] = match nth % 5 {
            0 => return Self::new("circle").num("cx", x).num("cy", y).num("r", radius),
            1 => &[(-0.9, -0.9), (0.9, -0.9), (0.9, 0.9), (-0.9, 0.9)],
            2 => &[(0.0, -1.3), (1.2, 0.9), (-1.2, 0.9)],
            3 => &[(0.0, 1.3), (1.2, -0.9), (-1.2, -0.9)],
            _ => &[(0.0, -1.3), (1.3, 0.0), (0.0, 1.3), (-1.3, 0.0)],
        };
        let points: Vec<_> =
            corners.iter().map(|(dx, dy)| (x + dx * radius, y + dy * radius)).collect();
        Self::new("polygon").through(&points)
    }

    fn through(self, points: &[(f64, f64)]) -> Self {
        let pairs: Vec<String> =
            points.iter().map(|&(x, y)| format!("{},{}", rounded(x), rounded(y))).collect();
        self.set("points", &pairs.join(" "))
    }

    /// `value` must be our own words: only a node's text is escaped.
    pub fn set(mut self, name: &'static str, value: &str) -> Self {
        self.attributes.push((name, value.to_owned()));
        self
    }

    pub fn num(self, name: &'static str, value: f64) -> Self {
        self.set(name, &rounded(value).to_string())
    }

    pub fn fill(mut self, ink: Ink) -> Self {
        self.inks.push(("fill", ink));
        self
    }

    pub fn stroke(mut self, ink: Ink, width: f64) -> Self {
        self.inks.push(("stroke", ink));
        self.num("stroke-width", width)
    }

    fn all_attributes(&self, palette: Palette) -> impl Iterator<Item = (&'static str, String)> {
        let inks = self.inks.iter().map(move |&(name, ink)| (name, ink.colour(palette)));
        self.attributes.iter().cloned().chain(inks)
    }

    pub fn html(&self) -> Html {
        let mut element = VTag::new(self.tag);
        self.all_attributes(Palette::ReplayView)
            .for_each(|(name, value)| element.add_attribute(name, value));
        if !self.text.is_empty() {
            element.add_child(self.text.as_str().into());
        }
        element.into()
    }

    pub fn markup(&self, palette: Palette) -> String {
        let attributes: String = self
            .all_attributes(palette)
            .map(|(name, value)| format!(" {name}=\"{value}\""))
            .collect();
        let text = self.text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;");
        format!("<{0}{attributes}>{text}</{0}>\n", self.tag)
    }
}
