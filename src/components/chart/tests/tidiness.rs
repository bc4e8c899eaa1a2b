//! The check that a plot's texts neither overlap nor leave it.

use crate::components::chart::geometry::Position;
use crate::components::chart::label::{Align, Label, SLANT_DEGREES};
use crate::components::chart::plot::Plot;

/// Things may touch or stick out by this many pixels, which nobody can see.
const TOLERANCE: f64 = 0.6;

/// Panics unless every text and target of `plot` is inside it, and no two texts overlap.
pub fn assert_tidy(plot: &Plot, case: &str) {
    let is_inside = |place: &Position| {
        (-TOLERANCE..=plot.width + TOLERANCE).contains(&place.x)
            && (-TOLERANCE..=plot.height + TOLERANCE).contains(&place.y)
    };
    let written: Vec<&Label> = plot.labels.iter().filter(|label| !label.text.is_empty()).collect();
    let outlines: Vec<[Position; 4]> = written.iter().map(|label| corners(label)).collect();
    for (index, (label, outline)) in written.iter().zip(&outlines).enumerate() {
        assert!(outline.iter().all(is_inside), "{case}: “{}” leaves the chart", label.text);
        for (other, other_outline) in written.iter().zip(&outlines).take(index) {
            let is_apart = has_separating_side(outline, other_outline)
                || has_separating_side(other_outline, outline);
            assert!(is_apart, "{case}: “{}” overlaps “{}”", label.text, other.text);
        }
    }
    assert!(plot.targets.iter().all(|target| is_inside(&target.position)), "{case}");
}

/// The corners of a label, clockwise from its top left, after any slant.
fn corners(label: &Label) -> [Position; 4] {
    let bounds = label.bounds();
    let degrees = if label.align == Align::SlantedEnd { SLANT_DEGREES } else { 0.0 };
    let (sine, cosine) = degrees.to_radians().sin_cos();
    let turned = |x: f64, y: f64| {
        let across = x - label.anchor.x;
        let down = y - label.anchor.y;
        Position {
            x: label.anchor.x + across * cosine - down * sine,
            y: label.anchor.y + across * sine + down * cosine,
        }
    };
    [
        turned(bounds.left, bounds.top),
        turned(bounds.right, bounds.top),
        turned(bounds.right, bounds.bottom),
        turned(bounds.left, bounds.bottom),
    ]
}

/// Whether all of `other` lies beyond one side of `outline`.
fn has_separating_side(outline: &[Position; 4], other: &[Position; 4]) -> bool {
    (0..4).any(|side| {
        let start = outline[side];
        let end = outline[(side + 1) % 4];
        let distance_beyond = |place: &Position| {
            ((end.y - start.y) * (place.x - start.x) - (end.x - start.x) * (place.y - start.y))
                / start.distance_to(end)
        };
        other.iter().all(|place| distance_beyond(place) > -TOLERANCE)
    })
}

#[test]
#[should_panic(expected = "overlaps")]
fn the_check_sees_a_slanted_label_cross_an_upright_one() {
    use crate::components::chart::font::Font;
    use crate::components::chart::node::Colour;

    let label =
        |x, y| Label::new(Position::new(x, y), "Werewolf", Font::regular(10.0), Colour::Muted);
    let labels = vec![label(60.0, 70.0), label(100.0, 40.0).aligned(Align::SlantedEnd)];
    assert_tidy(&Plot { height: 200.0, labels, ..Plot::empty(200.0) }, "two labels");
}
