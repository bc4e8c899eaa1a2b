//! The error of a game that could not be finished.

use std::error::Error;
use std::fmt;

use crate::{GameId, Message, Seat, message};

/// The error of a game that could not be finished.
///
/// It is displayed in the reader's language, with the game and the seat counted from 1:
/// `Game 3 of seed 1 stopped at seat 2. Nobody sits there.`
#[derive(Clone, Debug, PartialEq)]
pub struct Fault {
    /// The game that stopped.
    pub id: GameId,
    /// The seat that was deciding.
    pub seat: Seat,
    /// What went wrong.
    pub cause: Message,
}

impl From<Fault> for Message {
    /// Words the fault. The message keeps the arguments of the cause, for programs to read.
    fn from(fault: Fault) -> Self {
        let mut message = message!(
            "game-fault",
            "Game {game} of seed {seed} stopped at seat {seat}. {cause}",
            game = fault.id.number + 1,
            seed = fault.id.seed,
            seat = fault.seat.0 + 1,
            cause = fault.cause
        );
        message.args.extend(fault.cause.args);
        message
    }
}

impl fmt::Display for Fault {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        Message::from(self.clone()).fmt(formatter)
    }
}

// The cause is part of the displayed text, so it is not also given as the error's source.
impl Error for Fault {}
