//! Werewolf: where the seats are in the drawing of the village.

use std::f64::consts::TAU;

/// Both coordinates of the centre of the drawing, which is a square.
pub const CENTRE: f64 = 210.0;

/// A point of the drawing.
#[derive(Clone, Copy)]
pub struct Point {
    /// The distance from the left edge.
    pub x: f64,
    /// The distance from the top edge.
    pub y: f64,
}

impl Point {
    /// The point that lies this `distance` from here in the direction of `target`.
    pub fn towards(self, target: Self, distance: f64) -> Self {
        let dx = target.x - self.x;
        let dy = target.y - self.y;
        let length = dx.hypot(dy).max(1.0);
        Self { x: self.x + distance * dx / length, y: self.y + distance * dy / length }
    }

    /// The coordinates as SVG takes them, rounded to whole numbers.
    pub fn to_svg(self) -> String {
        format!("{:.0} {:.0}", self.x, self.y)
    }
}

/// The circle on which the players sit.
#[derive(Clone, Copy, PartialEq)]
pub struct Ring {
    /// The number of players.
    seats: usize,
    /// The radius of the circle.
    pub radius: f64,
    /// The radius of each player's token.
    pub token_radius: f64,
}

impl Ring {
    /// The ring for a village with this many `seats`.
    pub fn new(seats: usize) -> Self {
        match seats {
            ..=6 => Self { seats, radius: 116.0, token_radius: 33.0 },
            7..=10 => Self { seats, radius: 158.0, token_radius: 31.0 },
            _ => Self { seats, radius: 174.0, token_radius: 18.0 },
        }
    }

    /// Whether the village is small enough to leave room around it for speech bubbles.
    pub fn has_room_for_bubbles(self) -> bool {
        self.seats <= 6
    }

    /// Whether a token is large enough to hold the name of a role.
    pub fn has_large_tokens(self) -> bool {
        self.token_radius > 30.0
    }

    /// The centre of the token of `seat`. The seats go clockwise from the top.
    pub fn position(self, seat: usize) -> Point {
        let angle = TAU * seat as f64 / self.seats as f64;
        Point {
            x: (CENTRE + self.radius * angle.sin()).round(),
            y: (CENTRE - self.radius * angle.cos()).round(),
        }
    }
}
