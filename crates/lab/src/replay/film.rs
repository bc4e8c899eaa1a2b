//! A game as the page gets it: only what the chosen seat may see, and nothing that needs an engine.

use serde::{Deserialize, Serialize};
use turncoat_core::show::{Line, Pick};
use turncoat_core::why::Reason;

use super::{Cue, Scene};

/// A game, or as much of it as has been played.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Film {
    /// The game that this really is.
    pub cue: Cue,
    /// Why that is not quite the one asked for.
    pub problems: Vec<String>,
    /// The name of its game.
    pub game: String,
    /// How many games its point has.
    pub games: u64,
    /// Each of the game's roles: its name, and its side.
    pub roles: Vec<(String, u8)>,
    /// Every move that anything came of.
    pub steps: Vec<Step>,
    /// Whose belief the steps hold, and where it comes from.
    pub mind: Option<(u8, String)>,
    /// What the person must decide, if the game is not over.
    pub ask: Option<Ask>,
    /// How it ended, if it has.
    pub ending: Option<Ending>,
}

/// What came of one move, or of one round of simultaneous moves.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Step {
    /// The day or the round in which its moves were made. Its last lines may tell how the next began.
    pub when: String,
    /// The commentary; none if it all happened out of sight.
    pub lines: Vec<Line>,
    /// The table afterwards.
    pub scene: Scene,
    /// Each seat's role, where that is known.
    pub roles: Vec<Option<u8>>,
    /// The agents' moves that led to it.
    pub moves: Vec<Move>,
    /// For each seat, its chance of each side.
    pub belief: Vec<Vec<f32>>,
}

/// One agent's move.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Move {
    /// Whose it was.
    pub seat: u8,
    /// What it was.
    pub what: String,
    /// The agent's own account.
    pub why: Reason,
}

/// A decision for the person.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Ask {
    /// The question.
    pub question: String,
    /// Each legal move, as the picks that lead to it.
    pub offers: Vec<Vec<Pick>>,
}

/// The end of a game.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Ending {
    /// Whether the person won, or else the measured seat or side.
    pub won: bool,
    /// By seat.
    pub sitters: Vec<Sitter>,
    /// The accuracy of the person's marks, and of the Bayes estimator at the same moments.
    pub accuracy: Option<[f64; 2]>,
    /// The game as an AIWolf log, if it is Werewolf.
    pub log: Option<String>,
}

/// Who was in a seat.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Sitter {
    /// The agent's name; empty for the person.
    pub agent: String,
    /// The same for people.
    pub label: String,
    /// Their role, by its place.
    pub role: u8,
    /// Whether they won.
    pub won: bool,
}
