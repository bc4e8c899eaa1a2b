//! One game of an experiment, played again from the seed: to be watched, or with a person in a seat.
//!
//! A [`ReplayRequest`] names the game, and a [`Replayer`] turns it into a [`Replay`]. Nothing is
//! kept between a person's moves: the request holds them all, and the game is played up to them
//! afresh.
//!
//! A replay is made in two passes. The first plays the game just as a run does, and records each
//! move. The second goes through those moves to describe them, so that asking for a belief at every
//! step can't change the game.

mod content;
mod export;
mod person;
mod playback;
mod recording;
mod replayer;
mod request;
mod result;
mod seek;
mod steps;

pub use content::{
    AnyScene, Believer, GameResult, MarkAccuracy, Move, Question, Replay, ReplayStep, RoleLabel,
    SeatResult,
};
pub use playback::onlooker;
pub use replayer::Replayer;
pub use request::{Action, Find, ReplayLink, ReplayRequest, Sight};
pub use steps::outcome;
