//! What every hidden-role game in Turncoat shares.
//!
//! A [`Game`] is stepped from outside. Each seat is a [`Player`]: an [`Agent`] that acts on the
//! seat's view, and an [`Estimator`] that turns what the seat saw into a [`Belief`]. All chance
//! comes from seeded [`Stream`]s, so a seed and a game's number replay that game anywhere.

mod agent;
mod belief;
mod best;
pub mod catalog;
mod choices;
mod compat;
pub mod conformance;
mod estimator;
pub mod evidence;
mod game;
mod introduction;
mod language;
pub mod learning;
mod message;
mod oracle;
pub mod oracles;
mod play;
mod player;
pub mod pulse;
pub mod rehearsal;
mod score;
pub mod scripting;
pub mod search;
mod seat;
pub mod setting;
pub mod show;
pub mod solver;
pub mod stats;
mod stream;
pub mod why;

pub use agent::{Agent, Turn, Uniform, no_move};
pub use belief::Belief;
pub use best::Best;
pub use choices::Choices;
pub use estimator::{Estimator, Insight};
pub use game::{Events, Game, IllegalMove, Role};
pub use introduction::Introduced;
pub use language::{phrase, speak, tr};
pub use message::Message;
pub use oracle::{Oracle, Tip};
pub use play::{Decision, Fault, Lineup, Referee};
pub use player::Player;
pub use score::{Bin, Score, Scorecard};
pub use seat::{Seat, Seats};
pub use stream::{GameId, Stream};
