//! How a game shows itself to people, so that they can watch it and play it.
//!
//! A game implements [`Shown`]. All the text that it returns is in the reader's language.

use serde::{Deserialize, Serialize};

use crate::catalog::Playable;
use crate::{Seat, Seats, text};

/// One sentence of commentary on a game.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Line {
    /// The sentence itself.
    pub text: String,
    /// Whether the sentence tells of something that some players do not know.
    pub secret: bool,
}

impl Line {
    /// Creates a line about something that every player sees.
    pub fn open(text: String) -> Self {
        Self { text, secret: false }
    }

    /// Creates a line about something that some players do not see.
    pub fn secret(text: String) -> Self {
        Self { text, secret: true }
    }
}

/// The part of the board that a person can click to make a [`Pick`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Spot {
    /// The pick has no place on the board, and is offered only as a button.
    Nowhere,
    /// The player in the seat with this index.
    Seat(u8),
    /// The card at this position in the person's hand.
    Card(u8),
    /// The cell of the board at these x and y coordinates.
    Cell(i8, i8),
    /// One orientation of a card, in the game's own encoding.
    Way(u8),
}

/// One step by which a person chooses a move. A move may take several, such as a card and then
/// the player to use it on.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Pick {
    /// The text on the pick's button.
    pub label: String,
    /// Where on the board the pick can be clicked.
    pub spot: Spot,
}

impl Pick {
    /// Creates a pick that is only a button.
    pub fn word(label: String) -> Self {
        Self { label, spot: Spot::Nowhere }
    }

    /// Creates the pick of the player in `seat`.
    pub fn seat(seat: Seat) -> Self {
        Self { label: name(seat), spot: Spot::Seat(seat.0) }
    }
}

/// Returns what people call a seat. `Seat(0)` is `Player 1`.
pub fn name(seat: Seat) -> String {
    text!("Player {number}", number = seat.0 + 1)
}

/// Returns what people call a set of seats: `nobody`, `Player 2` or `Players 2, 5`.
pub fn names(seats: Seats) -> String {
    let numbers: Vec<String> = seats.map(|seat| (seat.0 + 1).to_string()).collect();
    match numbers.as_slice() {
        [] => text!("nobody"),
        [number] => text!("Player {number}", number),
        _ => text!("Players {numbers}", numbers = numbers.join(&text!(", "))),
    }
}

/// Formats a share as a whole percentage, so that 0.256 becomes `26%`.
pub fn percent(share: impl Into<f64>) -> String {
    // Adding zero turns −0 into 0.
    let rounded = (100.0 * share.into()).round() + 0.0;
    format!("{rounded}%")
}

/// A game that can be drawn, commented on, and played by a person.
///
/// Only [`Shown::lay_bare`] and [`Shown::log`] get the game itself. The other methods work from
/// views and witnessed events, so a seat's picture can hold no more than that seat knows.
pub trait Shown: Playable {
    /// Everything that is needed to draw one moment of the game.
    type Scene;

    /// Returns the scene that `views` show together. They are one seat's view, or everyone's.
    ///
    /// `seen` holds every event that those seats have witnessed. The last `fresh` of them have
    /// just happened.
    fn scene(views: &[Self::View<'_>], seen: &[Self::Event], fresh: usize) -> Self::Scene;

    /// Adds to `scene` and `lines` what no seat sees, such as face-down cards, for a spectator who
    /// is shown everything. `fresh` holds the events that have just happened.
    fn lay_bare(
        &self,
        _marks: &Self::Marks,
        _fresh: &[Self::Event],
        _scene: &mut Self::Scene,
        _lines: &mut Vec<Line>,
    ) {
    }

    /// Returns the name of the day or the round to which the next move belongs.
    fn when(view: Self::View<'_>, seen: &[Self::Event]) -> String;

    /// Returns how many of `events` came before the next round began, for a move that has ended a
    /// round. It returns `None` if the commentary needs no line to mark that place.
    fn round_end(_view: Self::View<'_>, _events: &[Self::Event]) -> Option<usize> {
        None
    }

    /// Returns the commentary on the events of one move.
    fn tell(events: &[Self::Event]) -> Vec<Line>;

    /// Returns the role of `seat`, if the view's seat is sure of it.
    fn known(view: Self::View<'_>, seat: Seat) -> Option<Self::Role>;

    /// Returns the question that a person is asked when the view's seat must move.
    fn question(view: Self::View<'_>) -> String;

    /// Returns the moves that a person is offered, each with the picks that lead to it.
    ///
    /// A link stores a move as its position in this list, so the order must never change.
    fn offers(view: Self::View<'_>) -> Vec<(Self::Move, Vec<Pick>)>;

    /// Returns a move to make without asking the person, if one follows from their `last` move.
    fn unasked(_view: Self::View<'_>, _last: Self::Move) -> Option<Self::Move> {
        None
    }

    /// Writes the finished game in the log format of its community's tools, if there is such a
    /// format. `names` has the name of each seat's player.
    fn log(&self, _events: &[Self::Event], _names: Vec<String>) -> Option<String> {
        None
    }

    /// Describes a move in a few words, or returns `None` for a move that does nothing. By default
    /// it joins the labels of the move's picks.
    fn describe(view: Self::View<'_>, choice: Self::Move) -> Option<String> {
        let (_, picks) = Self::offers(view).into_iter().find(|(offered, _)| *offered == choice)?;
        let labels: Vec<&str> = picks.iter().map(|pick| pick.label.as_str()).collect();
        Some(labels.join(" · "))
    }
}
