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
    pub const fn new(x: f64, y: f64) -> Self {
        Self { x, y }
    }

    pub fn distance_to(self, other: Self) -> f64 {
        ((self.x - other.x).powi(2) + (self.y - other.y).powi(2)).sqrt()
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

/// An upright rectangle.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Rect {
    pub left: f64,
    pub top: f64,
    pub right: f64,
    pub bottom: f64,
}

impl Rect {
    /// The rectangle that reaches this far from `centre`, across and down.
    pub fn around(centre: Position, across: f64, down: f64) -> Self {
        let Position { x, y } = centre;
        Self { left: x - across, top: y - down, right: x + across, bottom: y + down }
    }

    pub fn width(self) -> f64 {
        self.right - self.left
    }

    pub fn height(self) -> f64 {
        self.bottom - self.top
    }

    pub fn overlaps(self, other: Self) -> bool {
        self.left < other.right
            && other.left < self.right
            && self.top < other.bottom
            && other.top < self.bottom
    }

    /// How far `place` is from the rectangle. A place inside it is at no distance.
    pub fn distance_to(self, place: Position) -> f64 {
        let x = place.x.max(self.left).min(self.right);
        let y = place.y.max(self.top).min(self.bottom);
        place.distance_to(Position::new(x, y))
    }
}
