//! Which player has which seat.

use crate::{Game, Player, Seat, Seats};

/// The player in each seat of one game. It starts with every seat empty.
///
/// The players are borrowed, so that they keep their memory from one game to the next.
pub struct Lineup<'a, G: Game> {
    /// The player in each seat, indexed by [`Seat::index`].
    players: [Option<&'a mut Player<G>>; Seat::MAX],
}

impl<G: Game> Default for Lineup<'_, G> {
    fn default() -> Self {
        Self { players: [const { None }; Seat::MAX] }
    }
}

impl<'a, G: Game> Lineup<'a, G> {
    /// Gives each of `seats` to the player that has the same index in `players`. The other seats
    /// stay as they are.
    #[inline]
    pub fn seat(&mut self, seats: Seats, players: &'a mut [Player<G>]) {
        for (index, (occupant, player)) in self.players.iter_mut().zip(players).enumerate() {
            if seats.contains(Seat(index as u8)) {
                *occupant = Some(player);
            }
        }
    }

    /// Puts `player` in `seat`, in place of whoever had it.
    pub fn put(&mut self, seat: Seat, player: &'a mut Player<G>) {
        self.players[seat.index()] = Some(player);
    }

    /// Returns the player in `seat`, or `None` if the seat is empty.
    #[inline]
    pub fn at(&mut self, seat: Seat) -> Option<&mut Player<G>> {
        self.players[seat.index()].as_deref_mut()
    }
}
