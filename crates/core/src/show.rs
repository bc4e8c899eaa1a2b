//! How a game shows itself to people: to be watched, and to be played.

use serde::{Deserialize, Serialize};

use crate::catalog::Playable;
use crate::{Seat, Seats, text};

/// One sentence of commentary.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Line {
    /// The sentence.
    pub text: String,
    /// Whether some at the table don't know of it.
    pub secret: bool,
}

impl Line {
    /// What everyone sees.
    pub fn open(text: String) -> Self {
        Self { text, secret: false }
    }

    /// What only some do.
    pub fn secret(text: String) -> Self {
        Self { text, secret: true }
    }
}

/// What can be touched on the table to make a choice.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Spot {
    /// Nothing: it is only a button.
    Nowhere,
    /// A player.
    Seat(u8),
    /// A card, by its place in the hand.
    Card(u8),
    /// A place on the table.
    Cell(i8, i8),
    /// One way up for a card, in the game's own code.
    Way(u8),
}

/// One of the few choices that make up a move.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Pick {
    /// Its name.
    pub label: String,
    /// Where it is.
    pub spot: Spot,
}

impl Pick {
    /// A choice among words.
    pub fn word(label: String) -> Self {
        Self { label, spot: Spot::Nowhere }
    }

    /// A choice of player.
    pub fn seat(seat: Seat) -> Self {
        Self { label: name(seat), spot: Spot::Seat(seat.0) }
    }
}

/// What people call a seat.
pub fn name(seat: Seat) -> String {
    text!("Player {number}", number = seat.0 + 1)
}

/// `Player 2`, `Players 2, 5` or `nobody`.
pub fn names(seats: Seats) -> String {
    let numbers = seats.map(|seat| (seat.0 + 1).to_string()).collect::<Vec<_>>().join(", ");
    match seats.len() {
        0 => text!("nobody"),
        1 => text!("Player {number}", number = numbers),
        _ => text!("Players {numbers}", numbers),
    }
}

/// A share in whole percent.
pub fn percent(share: impl Into<f64>) -> String {
    // Adding zero turns −0 into 0.
    format!("{}%", (100.0 * share.into()).round() + 0.0)
}

/// A game that can be drawn and told. All but [`Shown::lay_bare`] work from views and witnessed events,
/// so a seat's picture can hold no more than the seat knows.
pub trait Shown: Playable {
    /// All that is needed to draw one moment.
    type Scene;

    /// What these views show between them: one seat's, or everyone's. `seen` is every event that
    /// they have witnessed, of which the last `fresh` have just happened.
    fn scene(views: &[Self::View<'_>], seen: &[Self::Event], fresh: usize) -> Self::Scene;

    /// Adds what no seat sees, for an onlooker who sees everything.
    fn lay_bare(
        &self,
        _marks: &Self::Marks,
        _fresh: &[Self::Event],
        _scene: &mut Self::Scene,
        _lines: &mut Vec<Line>,
    ) {
    }

    /// The day or the round that the next move belongs to.
    fn when(view: Self::View<'_>, seen: &[Self::Event]) -> String;

    /// For a move that has ended a round: how many of its `events` came before the next round
    /// began. `None` if the commentary needs no line to mark that place.
    fn round_end(_view: Self::View<'_>, _events: &[Self::Event]) -> Option<usize> {
        None
    }

    /// The commentary on one move's events.
    fn tell(events: &[Self::Event]) -> Vec<Line>;

    /// The role of `seat`, if the view's seat is sure of it.
    fn known(view: Self::View<'_>, seat: Seat) -> Option<Self::Role>;

    /// What the view's seat is being asked.
    fn question(view: Self::View<'_>) -> String;

    /// The moves that a person is offered, each as the picks that lead to it. Links hold a move as its
    /// place in this list, so the order must never change.
    fn offers(view: Self::View<'_>) -> Vec<(Self::Move, Vec<Pick>)>;

    /// A move that needs no asking, since it follows from the person's `last` one.
    fn unasked(_view: Self::View<'_>, _last: Self::Move) -> Option<Self::Move> {
        None
    }

    /// The finished game as its community's tools read it, if it has such a format.
    fn log(&self, _events: &[Self::Event], _names: Vec<String>) -> Option<String> {
        None
    }

    /// A move in a few words; `None` for one that does nothing.
    fn describe(view: Self::View<'_>, choice: Self::Move) -> Option<String> {
        let (_, picks) = Self::offers(view).into_iter().find(|(offered, _)| *offered == choice)?;
        Some(picks.iter().map(|pick| pick.label.as_str()).collect::<Vec<_>>().join(" · "))
    }
}
