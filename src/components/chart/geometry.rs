//! Places and sizes on a chart, in pixels.

/// A place on a chart, measured from its top left corner.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Position {
    /// The distance to the right.
    pub x: f64,
    /// The distance downwards.
    pub y: f64,
}

impl Position {
    /// The top left corner.
    pub const ORIGIN: Self = Self::new(0.0, 0.0);

    pub const fn new(x: f64, y: f64) -> Self {
        Self { x, y }
    }

    /// The place that lies `share` of the way from here to `end`.
    pub fn towards(self, end: Self, share: f64) -> Self {
        Self::new(self.x + share * (end.x - self.x), self.y + share * (end.y - self.y))
    }
}

/// The size of a rectangle.
#[derive(Clone, Copy)]
pub struct Size {
    /// The extent from left to right.
    pub width: f64,
    /// The extent from top to bottom.
    pub height: f64,
}
