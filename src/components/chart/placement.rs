//! Placing labels so that they cover neither each other nor the chart's lines.

use std::ops::Range;

use super::geometry::{Position, Rect, Size};
use super::label::{Label, MIDDLE_TO_BASELINE_EM};
use super::plot::Plot;

/// A line is sampled at this many steps between one corner and the next.
const STEPS_PER_SEGMENT: u8 = 12;
/// A corner counts as this many samples, because a marker is drawn there.
const CORNER_WEIGHT: usize = 3;

/// The space between a dot's centre and a label to its left or right.
const SIDE_GAP_EM: f64 = 0.8;
/// The space that a label keeps clear on either side.
const SIDE_MARGIN: f64 = 3.0;
/// A label that is this far outside its room is so only by rounding.
const ROUNDING: f64 = 1e-6;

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

/// What a label must not cover, and what it had better not.
pub struct Obstacles {
    /// The part of the chart that labels must stay in.
    room: Rect,
    /// The space that each label in that part takes.
    labels: Vec<Rect>,
    /// Places along every line.
    samples: Vec<Position>,
}

impl Obstacles {
    /// The labels that `plot` has so far, as obstacles to others that must stay in `room`.
    pub fn new(plot: &Plot, room: Rect) -> Self {
        let labels = plot.labels.iter().map(Label::bounds).filter(|label| label.overlaps(room));
        Self { room, labels: labels.collect(), samples: Vec::new() }
    }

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

    /// Adds to `plot` whichever of `candidates` covers the least of the lines, preferring the
    /// earlier. If each would overlap a label or leave the room, none is added.
    pub fn add_best(&mut self, candidates: Vec<Label>, plot: &mut Plot) {
        let free = candidates.into_iter().filter(|label| self.is_free(label.bounds()));
        if let Some(best) = free.min_by_key(|label| self.count_covered(label.bounds())) {
            self.labels.push(best.bounds());
            plot.labels.push(best);
        }
    }

    fn is_free(&self, bounds: Rect) -> bool {
        let corners =
            [Position::new(bounds.left, bounds.top), Position::new(bounds.right, bounds.bottom)];
        let padded =
            Rect { left: bounds.left - SIDE_MARGIN, right: bounds.right + SIDE_MARGIN, ..bounds };
        corners.into_iter().all(|corner| self.room.distance_to(corner) < ROUNDING)
            && !self.labels.iter().any(|label| label.overlaps(padded))
    }

    /// How many samples lie under a label with these `bounds`, or right beside it.
    fn count_covered(&self, bounds: Rect) -> usize {
        let across = bounds.left - SIDE_MARGIN..bounds.right + SIDE_MARGIN;
        let down = bounds.top - SIDE_MARGIN..bounds.bottom + SIDE_MARGIN;
        self.samples.iter().filter(|at| across.contains(&at.x) && down.contains(&at.y)).count()
    }
}

/// The places where a label of this `size` can start around a `dot`, from the best to the worst.
pub fn places_around(dot: Position, size: Size) -> [Position; 8] {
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
