//! The plot's scales, grid and axes.

use turncoat_lab::{Layout, Tick};

use super::labels::{width, wrap};
use super::node::{Ink, Node};

pub struct Frame<'a> {
    pub layout: &'a Layout,
    pub font: f64,
    pub slanted: bool,
    pub left: f64,
    pub right: f64,
    pub top: f64,
    pub bottom: f64,
    /// The y axis in whole percent: lowest, highest and step.
    pub percents: (i32, i32, i32),
}

/// A y axis with round ends that holds `rates`.
pub fn y_axis(rates: impl Iterator<Item = f64>) -> (i32, i32, i32) {
    let (low, high) = rates.fold((100.0f64, 0.0f64), |(low, high), rate| {
        (low.min(rate * 100.0), high.max(rate * 100.0))
    });
    if low > high {
        return (0, 100, 20);
    }
    // Never so close up that noise looks like a cliff.
    let room = ((10.0 - (high - low)) / 2.0).max(1.0);
    // Only an accuracy can be below zero.
    let (low, high) =
        (if low < 0.0 { low } else { (low - room).max(0.0) }, (high + room).min(100.0));
    let step = [2.0, 5.0, 10.0, 20.0, 50.0]
        .into_iter()
        .find(|step| (high - low) / step <= 6.5)
        .unwrap_or(200.0);
    (((low / step).floor() * step) as i32, ((high / step).ceil() * step) as i32, step as i32)
}

/// Whether the names along `room` pixels are too crowded to stand upright.
pub fn must_slant(layout: &Layout, room: f64, font: f64) -> bool {
    let slot = room / layout.ticks.len() as f64 - 4.0;
    !layout.is_numeric()
        && layout.ticks.iter().any(|tick| wrap(&tick.label, font, slot, 2).concat().contains('…'))
}

impl Frame<'_> {
    pub fn y(&self, rate: f64) -> f64 {
        let (low, high) = (f64::from(self.percents.0), f64::from(self.percents.1));
        self.bottom
            - ((rate * 100.0 - low) / (high - low)).clamp(0.0, 1.0) * (self.bottom - self.top)
    }

    /// The width that each tick has to itself.
    pub fn slot(&self) -> f64 {
        (self.right - self.left) / self.layout.ticks.len() as f64
    }

    /// Where `tick` lies, if it is on this axis; it may come from another run.
    pub fn x(&self, tick: &Tick) -> Option<f64> {
        let ticks = &self.layout.ticks;
        if !self.layout.is_numeric() {
            return ticks
                .iter()
                .position(|own| own == tick)
                .map(|at| self.left + (at as f64 + 0.5) * self.slot());
        }
        let numbers = ticks.iter().filter_map(|tick| tick.number);
        let (least, most) = numbers.fold((f64::MAX, f64::MIN), |(least, most), number| {
            (least.min(number), most.max(number))
        });
        let inset = 1.5 * self.font;
        let share = Some((tick.number? - least) / (most - least))
            .filter(|share| (-0.011..=1.011).contains(share))?;
        Some(self.left + inset + share * (self.right - self.left - 2.0 * inset))
    }

    pub fn draw_y_axis(&self, nodes: &mut Vec<Node>) {
        let (low, high, step) = self.percents;
        for percent in (low..=high).step_by(step as usize) {
            let y = self.y(f64::from(percent) / 100.0);
            nodes.push(Node::line(&[(self.left, y), (self.right, y)], Ink::Grid, 1.0));
            let label = Node::text(
                self.left - 8.0,
                y + 0.35 * self.font,
                &format!("{percent}%").replace('-', "−"),
                self.font,
            );
            nodes.push(label.set("text-anchor", "end").fill(Ink::Muted));
        }
    }

    pub fn draw_x_axis(&self, height: f64, nodes: &mut Vec<Node>) {
        let centred = |x: f64, y: f64, text: &str| {
            Node::text(x, y, text, self.font).set("text-anchor", "middle")
        };
        let mut ticks: Vec<_> =
            self.layout.ticks.iter().filter_map(|tick| Some((self.x(tick)?, tick))).collect();
        ticks.sort_by(|(left, _), (right, _)| left.total_cmp(right));
        let mut free_from = f64::MIN;
        for (x, tick) in ticks {
            if self.slanted {
                if x >= free_from {
                    free_from = x + 1.4 * self.font;
                    let label = Node::text(
                        0.0,
                        0.0,
                        &wrap(&tick.label, self.font, 7.5 * self.font, 1).concat(),
                        self.font,
                    );
                    let place = format!(
                        "translate({} {}) rotate(-55)",
                        (x + 4.0).round(),
                        (self.bottom + self.font).round()
                    );
                    nodes.push(
                        label.set("transform", &place).set("text-anchor", "end").fill(Ink::Muted),
                    );
                }
                continue;
            }
            let room = if self.layout.is_numeric() { f64::MAX } else { self.slot() - 4.0 };
            let lines = wrap(&tick.label, self.font, room, 2);
            let half = lines.iter().map(|line| width(line, self.font)).fold(0.0, f64::max) / 2.0;
            // Crowded labels are skipped rather than overlapped.
            if x - half >= free_from {
                free_from = x + half + if self.layout.is_numeric() { self.font } else { 2.0 };
                for (line, text) in (0..).zip(&lines) {
                    nodes.push(
                        centred(x, self.bottom + (1.5 + 1.2 * f64::from(line)) * self.font, text)
                            .fill(Ink::Muted),
                    );
                }
            }
        }
        // On a phone a long title shrinks rather than loses its end.
        let size =
            self.font * (self.right / width(&self.layout.x_title, self.font)).clamp(0.75, 1.0);
        let text = wrap(&self.layout.x_title, size, self.right + 1.0, 1).concat();
        let middle = ((self.left + self.right) / 2.0).min(self.right - width(&text, size) / 2.0);
        let title =
            Node::text(middle, height - 0.4 * self.font, &text, size).set("text-anchor", "middle");
        nodes.push(title.set("font-weight", "600").fill(Ink::Strong));
    }
}
