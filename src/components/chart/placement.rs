//! Placing labels so that they cover neither each other nor the chart's lines.

use std::ops::Range;

use super::geometry::{Position, Size};
use super::labels::MIDDLE_TO_BASELINE_EM;

/// A line is sampled at this many steps between one corner and the next.
const STEPS_PER_SEGMENT: u8 = 12;
/// A corner counts as this many samples, because a marker is drawn there.
const CORNER_WEIGHT: usize = 3;
/// A label that leaves the chart counts as covering this many samples.
const OUTSIDE_PENALTY: usize = 1000;

/// The space between a dot's centre and a label to its left or right.
const SIDE_GAP_EM: f64 = 0.8;
/// The height of a label's capitals.
const CAPITAL_HEIGHT_EM: f64 = 0.7;
/// The space that a label keeps clear on either side.
const SIDE_MARGIN: f64 = 4.0;
/// The space that a label keeps clear above it.
const TOP_MARGIN: f64 = 1.0;
/// The space that a label keeps clear below its baseline.
const BOTTOM_MARGIN: f64 = 5.0;

/// A label in a column of labels.
#[derive(Clone, Copy)]
pub struct Block {
    /// Where the label's top would be if it were alone.
    pub wanted_top: f64,
    /// The height of all its lines.
    pub height: f64,
}

/// The top of each of `blocks`, which are given from top to bottom. Each is moved just far enough
/// that none overlaps another or leaves `room`.
pub fn stack(blocks: &[Block], room: Range<f64>) -> Vec<f64> {
    let mut tops = Vec::new();
    let mut free_from = room.start;
    for block in blocks {
        let top = block.wanted_top.max(free_from);
        tops.push(top);
        free_from = top + block.height;
    }
    let mut free_until = room.end;
    for (top, block) in tops.iter_mut().zip(blocks).rev() {
        *top = top.min(free_until - block.height);
        free_until = *top;
    }
    tops
}

/// What a label should not cover.
#[derive(Default)]
pub struct Obstacles {
    /// Places along every line and label so far.
    samples: Vec<Position>,
}

impl Obstacles {
    /// Adds a line through `path`.
    pub fn add_line(&mut self, path: &[Position]) {
        for &corner in path {
            self.samples.extend([corner; CORNER_WEIGHT]);
        }
        for (&start, &end) in path.iter().zip(path.iter().skip(1)) {
            for step in 1..STEPS_PER_SEGMENT {
                let share = f64::from(step) / f64::from(STEPS_PER_SEGMENT);
                self.samples.push(start.towards(end, share));
            }
        }
    }

    /// Where to start a label of this `size` beside a `dot`: on the emptiest side that keeps it
    /// within `x_range`. The label then becomes an obstacle itself.
    pub fn place_label(&mut self, dot: Position, size: Size, x_range: Range<f64>) -> Position {
        let cost = |start: &Position| {
            let is_inside = x_range.contains(&start.x) && x_range.contains(&(start.x + size.width));
            self.count_covered(*start, size) + if is_inside { 0 } else { OUTSIDE_PENALTY }
        };
        let start = places_around(dot, size).into_iter().min_by_key(cost).unwrap_or(dot);
        for y in [start.y, start.y - CAPITAL_HEIGHT_EM * size.height] {
            self.add_line(&[Position::new(start.x, y), Position::new(start.x + size.width, y)]);
        }
        start
    }

    /// How many samples lie under a label that starts at `start`.
    fn count_covered(&self, start: Position, size: Size) -> usize {
        let across = start.x - SIDE_MARGIN..start.x + size.width + SIDE_MARGIN;
        let down = start.y - size.height - TOP_MARGIN..start.y + BOTTOM_MARGIN;
        self.samples.iter().filter(|at| across.contains(&at.x) && down.contains(&at.y)).count()
    }
}

/// The places where a label of this `size` can start around a `dot`, from the best to the worst.
fn places_around(dot: Position, size: Size) -> [Position; 8] {
    let right = dot.x + SIDE_GAP_EM * size.height;
    let left = dot.x - SIDE_GAP_EM * size.height - size.width;
    let centred = dot.x - size.width / 2.0;

    let lowered_by = |ems: f64| dot.y + ems * size.height;
    let above = lowered_by(-0.9);
    let slightly_above = lowered_by(-0.5);
    let level = lowered_by(MIDDLE_TO_BASELINE_EM);
    let slightly_below = lowered_by(1.2);
    let below = lowered_by(1.55);
    [
        Position::new(right, level),
        Position::new(centred, above),
        Position::new(centred, below),
        Position::new(left, level),
        Position::new(right, slightly_above),
        Position::new(right, slightly_below),
        Position::new(left, slightly_above),
        Position::new(left, slightly_below),
    ]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn labels_make_room_for_each_other_inside_the_chart() {
        // The second label moves below the first, and the third moves up to end at 100.
        let blocks = [10.0, 12.0, 95.0].map(|wanted_top| Block { wanted_top, height: 10.0 });
        assert_eq!(stack(&blocks, 0.0..100.0), [10.0, 20.0, 90.0]);
    }
}
