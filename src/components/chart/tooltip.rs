//! What a tooltip says, and where it goes.

use turncoat_core::stats::Estimate;
use turncoat_core::text;
use turncoat_lab::words;

use super::geometry::{Position, Rect, Size};

/// The space between a tooltip and the place that it explains.
const GAP: f64 = 16.0;

/// The words that explain one place on a chart.
pub struct Tooltip {
    /// What the place is.
    pub heading: String,
    /// What was measured there, a line at a time.
    pub lines: Vec<String>,
}

impl Tooltip {
    /// The tooltip of a `value` on a line with this `name`, which may be empty. Its `place` on the
    /// x axis is given in words, and `measure` is the title of the y axis.
    pub fn of_reading(name: &str, place: String, measure: &str, value: Estimate) -> Self {
        let mut lines = vec![named(measure, &words::percent(value.value))];
        if value.low < value.high {
            lines.push(interval_sentence(value));
        }
        if name.is_empty() {
            return Self { heading: place, lines };
        }
        lines.insert(0, place);
        Self { heading: name.to_owned(), lines }
    }

    /// The tooltip as a screen reader says it.
    pub fn spoken(&self) -> String {
        format!("{}\n{}", self.heading, self.lines.join("\n"))
    }
}

/// A `value` after its `name`, or by itself if the name is empty.
pub fn named(name: &str, value: &str) -> String {
    if name.is_empty() { value.to_owned() } else { text!("{name}: {value}", name, value) }
}

/// A 95% interval in plain words.
pub fn interval_sentence(estimate: Estimate) -> String {
    text!(
        "The true value is very likely between {low} and {high} (95% interval).",
        low = words::percent(estimate.low),
        high = words::percent(estimate.high)
    )
}

/// The top left corner for a tooltip of this `size` that explains `place` and stays in `bounds`.
/// It goes above the place if it can, because a finger hides what is below.
pub fn corner(place: Position, size: Size, bounds: Rect) -> Position {
    let above = place.y - GAP - size.height;
    let has_more_room_above = place.y - bounds.top > bounds.bottom - place.y;
    let y = if above >= bounds.top || has_more_room_above { above } else { place.y + GAP };
    Position {
        x: (place.x - size.width / 2.0).min(bounds.right - size.width).max(bounds.left),
        y: y.min(bounds.bottom - size.height).max(bounds.top),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_tooltip_goes_above_its_place_unless_it_would_leave_the_bounds() {
        let bounds = Rect { left: 0.0, top: 0.0, right: 300.0, bottom: 300.0 };
        let size = Size { width: 100.0, height: 50.0 };
        assert_eq!(corner(Position::new(150.0, 100.0), size, bounds), Position::new(100.0, 34.0));
        assert_eq!(corner(Position::new(295.0, 10.0), size, bounds), Position::new(200.0, 26.0));
    }
}
