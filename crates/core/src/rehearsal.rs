//! Rehearsals: the simulated games from which an estimator learns before an experiment starts.
//!
//! An estimator has to know how each role tends to behave. It finds out by watching seeded games
//! between known agents, with every role shown. What it learns depends only on the rules, so every
//! thread learns the same, and can keep it in a [`Cache`](crate::Cache).

use crate::{Agent, BeliefSource, Game, GameId, Lineup, Player, Referee, Seat};

#[doc(hidden)]
#[allow(deprecated)]
pub use crate::compat::Lessons;

/// Rehearsals have a seed of their own, so that no estimator is measured on the deals that it
/// learned from. It spells "turncoat" in ASCII.
const SEED: u64 = 0x7475_726e_636f_6174;

/// A fixed series of training games under one set of rules.
pub struct Rehearsal<G: Game> {
    /// The rules of every game.
    rules: G::Rules,
    /// The players of the latest game, in seat order.
    players: Vec<Player<G>>,
    /// The referee, which records every event.
    referee: Referee<G>,
    /// The number of the next game.
    next_game: u64,
}

impl<G: Game> Rehearsal<G> {
    /// Creates a rehearsal that starts at its first game.
    pub fn new(rules: &G::Rules) -> Self {
        Self {
            rules: rules.clone(),
            players: Vec::new(),
            referee: Referee::recording(),
            next_game: 0,
        }
    }

    /// Plays the next game, with a new player from `player_for` in each seat.
    ///
    /// Returns the finished game and all of its events, secrets included, or `None` if the game
    /// could not be finished.
    pub fn play(
        &mut self,
        player_for: &mut dyn FnMut(Seat) -> (Box<dyn Agent<G>>, BeliefSource<G>),
    ) -> Option<(G, &[G::Event])> {
        let id = GameId { seed: SEED, number: self.next_game };
        self.next_game += 1;
        let mut game = self.referee.deal(&self.rules, &[], id);

        let games_in_set = 1;
        self.players.clear();
        for seat in game.seats() {
            let (agent, belief_source) = player_for(seat);
            let mut player = Player::new(agent, belief_source);
            player.meet(id, seat, games_in_set);
            self.players.push(player);
        }

        let mut lineup = Lineup::default();
        lineup.seat(game.seats(), &mut self.players);
        let scored = false;
        self.referee.play(&mut game, id, lineup, scored).ok()?;
        Some((game, self.referee.record()))
    }
}
